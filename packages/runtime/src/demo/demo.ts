import { type Adapter, view } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { generateWorld } from "./world.ts";

const STARTER = view()
  .title("The guilds of the demo world")
  .node("realm", { key: ["id"], label: "name", z: 0 })
  .node("guild", { key: ["id"], label: "name", z: 0 })
  .node("player", { key: ["id"], label: "username", z: 1 })
  .node("skill", { key: ["code"], label: "name", z: 2 })
  .node("quest", { key: ["id"], label: "title", z: 3 })
  .edge("guild", "realm", { on: { realm_id: "id" } })
  .edge("player", "guild", { on: { guild_id: "id" } })
  .edge("player", "skill", {
    through: { table: "player_skill", from: { player_id: "id" }, to: { skill_code: "code" } },
  })
  .edge("player", "quest", {
    through: { table: "completion", from: { player_id: "id" }, to: { quest_id: "id" } },
  })
  .edge("quest", "guild", { on: { guild_id: "id" }, narrows: false })
  .multivalue("guild", "name", undefined, { id: "guilds" })
  .range("player", "xp", undefined, { id: "xp" })
  .search("quest", "title", undefined, { id: "quest" })
  .multitype(undefined, { id: "types" })
  .style("realm", { shape: "hexagon", size: 20 })
  .style("guild", { shape: "square", size: 15 })
  .style("player", { shape: "circle" })
  .style("skill", { shape: "diamond" });

export function demoAdapter(): Adapter {
  return { ...memoryAdapter(generateWorld()), starterView: STARTER.toJSON() };
}
