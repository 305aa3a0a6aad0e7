import type { DeclaredRelation, FieldType, Row } from "@metamaps/core";
import type { Fixture, FixtureTable } from "@metamaps/core/testing";
import { Dice } from "./dice.ts";
import { CREATURES, DEEDS, GEAR, GUILDS, MATERIALS, REALMS, ROLES, TRAITS } from "./lore.ts";

const SEED = 20_190_901;
const FIRST_DAY = Date.UTC(2020, 0, 1);
const DAY_MS = 86_400_000;

type Player = Row & { id: number; guild_id: number; joined_on: string };
type Quest = Row & { id: number; guild_id: number; status: string };

/** A world of guilds. `completion` declares no key at all, and `item` no relation: those are there to be found. */
export function generateWorld(): Fixture {
  const dice = new Dice(SEED);
  const realms = REALMS.map((name, i) => ({ id: i + 1, name }));
  const guilds = GUILDS.map(({ name, realm }, i) => ({
    id: i + 1,
    name,
    realm_id: realm,
    founded_on: day(dice.between(0, 200)),
    treasury: dice.between(100_000, 9_000_000) / 100,
    latitude: dice.between(-4000, 6000) / 100,
    longitude: dice.between(-15_000, 15_000) / 100,
  }));
  const skills = GUILDS.flatMap(({ name: school, skills: names }) =>
    names.map((name) => ({ code: name.toLowerCase(), name, school })),
  );
  const players = generatePlayers(dice);
  const quests = generateQuests(dice, players);

  const playerSkills = players.flatMap(({ id, guild_id }) => {
    const known = [
      dice.pick(GUILDS[guild_id - 1]?.skills ?? []),
      ...(dice.chance(0.12) ? [dice.pick(skills).name] : []),
    ];
    return [...new Set(known)].map((name) => ({
      player_id: id,
      skill_code: name.toLowerCase(),
      level: dice.between(1, 5),
    }));
  });
  const completions = quests
    .filter(({ status }) => status !== "open")
    .flatMap((quest) => {
      const party = dice.some(
        players.filter(({ guild_id }) => guild_id === quest.guild_id),
        dice.between(1, 3),
      );
      const guests = dice.chance(0.2) ? [dice.pick(players)] : [];
      return [...new Set([...party, ...guests])].map(({ id }) => ({
        quest_id: quest.id,
        player_id: id,
        completed_at: moment(dice),
        score: dice.between(40, 100),
      }));
    });
  const items = Array.from({ length: 240 }, (_, i) => ({
    id: 5001 + i,
    name: `${dice.pick(MATERIALS)} ${dice.pick(GEAR)}`,
    rarity: dice.pick(["common", "common", "common", "rare", "rare", "legendary"]),
    weight: dice.between(1, 120) / 10,
    owner_id: dice.chance(0.9) ? dice.pick(players).id : null,
  }));

  const refers = (from: string, field: string, to: string, key = "id"): DeclaredRelation => ({
    from,
    fromFields: [field],
    to,
    toFields: [key],
  });
  return {
    tables: [
      table("realm", realms, ["id"], {}),
      table("guild", guilds, ["id"], {
        founded_on: "date",
        treasury: "decimal",
        latitude: "float",
        longitude: "float",
      }),
      table("player", players, ["id"], { joined_on: "date" }),
      table("skill", skills, ["code"], {}),
      table("player_skill", playerSkills, ["player_id", "skill_code"], {}),
      table("quest", quests, ["id"], { posted_at: "timestamptz", reward: "decimal" }),
      table("completion", completions, undefined, { completed_at: "timestamptz" }),
      table("item", items, ["id"], { weight: "float" }),
    ],
    relations: [
      refers("guild", "realm_id", "realm"),
      refers("player", "guild_id", "guild"),
      refers("player", "mentor_id", "player"),
      refers("player_skill", "player_id", "player"),
      refers("player_skill", "skill_code", "skill", "code"),
      refers("quest", "guild_id", "guild"),
      refers("quest", "posted_by", "player"),
    ],
  };
}

function generatePlayers(dice: Dice): Player[] {
  const handles = dice.some(
    TRAITS.flatMap((trait) => CREATURES.map((creature) => `${trait}_${creature}`)),
    96,
  );
  const players: Player[] = [];
  for (const [i, username] of handles.entries()) {
    const guild =
      i < GUILDS.length
        ? i + 1
        : Math.min(dice.between(1, GUILDS.length), dice.between(3, GUILDS.length + 3));
    const elders = players.filter(({ guild_id }) => guild_id === guild).slice(0, 3);
    players.push({
      id: i + 1,
      username,
      guild_id: guild,
      mentor_id: elders.length > 0 && dice.chance(0.35) ? dice.pick(elders).id : null,
      role: i < GUILDS.length ? "founder" : dice.pick(ROLES),
      xp: dice.between(5, 100) * dice.between(5, 100),
      is_active: dice.chance(0.85),
      joined_on: day(200 + 16 * i + dice.between(0, 15)),
      email: `${username}@example.org`,
      api_token: dice.hex(32),
    });
  }
  return players;
}

function generateQuests(dice: Dice, players: readonly Player[]): Quest[] {
  const titles = GUILDS.flatMap(({ things }, i) =>
    dice
      .some(
        things.flatMap((thing) => DEEDS.map((deed) => `${deed} the ${thing}`)),
        dice.between(4, 7),
      )
      .map((title) => ({ title, guild_id: i + 1 })),
  );
  return titles.map(({ title, guild_id }, i) => ({
    id: 1001 + i,
    title,
    guild_id,
    posted_by: dice.pick(players.filter((player) => player.guild_id === guild_id)).id,
    status: dice.pick(["open", "active", "done", "done"]),
    reward: dice.between(10, 400) * 2.5,
    posted_at: moment(dice),
  }));
}

/** A field is an integer, a boolean or text, as its values are, unless its type is named. */
function table(
  name: string,
  rows: readonly Row[],
  key: string[] | undefined,
  types: Record<string, FieldType>,
): FixtureTable {
  const typeOf = (field: string): FieldType => {
    const example = rows.find((row) => row[field] !== null)?.[field];
    return (
      types[field] ??
      (typeof example === "number" ? "integer" : typeof example === "boolean" ? "boolean" : "text")
    );
  };
  return {
    name,
    ...(key && { key }),
    fields: Object.keys(rows[0] ?? {}).map((field) => ({ name: field, type: typeOf(field) })),
    rows,
  };
}

function day(number: number): string {
  return new Date(FIRST_DAY + number * DAY_MS).toISOString().slice(0, 10);
}

function moment(dice: Dice): string {
  return `${day(dice.between(730, 1820))}T${dice.between(10, 23)}:${dice.between(10, 59)}:00Z`;
}
