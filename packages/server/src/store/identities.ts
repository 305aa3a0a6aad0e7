import type { View } from "@metamaps/core";
import type { ConnectionStore } from "./connections.ts";
import { type Database, fromJson, toJson } from "./tables.ts";

/** The view tied to the sources that have its names now, wherever it is not tied to one yet. */
export async function withIdentities(
  connections: ConnectionStore,
  playerId: string,
  view: View,
): Promise<View> {
  if (!view.sources) return view;
  const sources = Object.entries(view.sources).map(async ([name, source]) => {
    const identity = source?.identity ?? (await connections.named(playerId, name))?.identity;
    return [name, identity === undefined ? source : { ...source, identity }];
  });
  return { ...view, sources: Object.fromEntries(await Promise.all(sources)) };
}

/** Release 1.0's maps know their sources only by name. This ties them, and their versions, before a name can change hands. */
export async function tieOldMaps(db: Database, connections: ConnectionStore): Promise<void> {
  for (const { id, player_id } of await db.selectFrom("metamaps_map").select(["id", "player_id"]).execute()) {
    const tied = async (view: unknown) =>
      toJson(await withIdentities(connections, player_id, fromJson(view)));
    const newest = db.selectFrom("metamaps_map").select(["version", "view"]).where("id", "=", id);
    for (const { version, view } of await newest.execute()) {
      const row = db.updateTable("metamaps_map").where("id", "=", id).where("version", "=", version);
      await row.set({ view: await tied(view) }).execute();
    }
    const earlier = db
      .selectFrom("metamaps_map_version")
      .select(["version", "view"])
      .where("map_id", "=", id);
    for (const { version, view } of await earlier.execute()) {
      const row = db
        .updateTable("metamaps_map_version")
        .where("map_id", "=", id)
        .where("version", "=", version);
      await row.set({ view: await tied(view) }).execute();
    }
  }
}
