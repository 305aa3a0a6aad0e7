import { randomUUID } from "node:crypto";
import type { View } from "@metamaps/core";
import { type Selectable, sql } from "kysely";
import {
  type Database,
  fromJson,
  fromMoment,
  isUuid,
  now,
  type Tables,
  toJson,
  type Visibility,
} from "./tables.ts";

export interface MapEntry {
  readonly id: string;
  readonly playerId: string;
  readonly title: string;
  readonly version: number;
  readonly visibility: Visibility;
  readonly updatedAt: string;
}

export interface StoredMap extends MapEntry {
  readonly view: View;
  /** The ids of the filters that readers may set. */
  readonly openFilters: string[];
}

interface Sharing {
  readonly visibility: Visibility;
  readonly readers: readonly string[];
  readonly openFilters: readonly string[];
}

const TITLE = sql<string>`coalesce("view" ->> 'title', '')`.as("title");

/** A map's row holds its newest view. Each save moves the view before it among the versions. */
export class MapStore {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** A player's own maps and those shared with them, newest first. */
  async listFor(playerId: string): Promise<MapEntry[]> {
    const shared = this.#db
      .selectFrom("metamaps_map_reader")
      .select("map_id")
      .where("player_id", "=", playerId);
    const rows = await this.#db
      .selectFrom("metamaps_map")
      .select(["id", "player_id as playerId", TITLE, "version", "visibility", "updated_at as updatedAt"])
      .where((is) =>
        is.or([
          is("player_id", "=", playerId),
          is.and([is("visibility", "<>", "private"), is("id", "in", shared)]),
        ]),
      )
      .orderBy("updated_at", "desc")
      .execute();
    return rows.map((row) => ({ ...row, updatedAt: fromMoment(row.updatedAt) }));
  }

  async find(id: string): Promise<StoredMap | undefined> {
    if (!isUuid(id)) return undefined;
    const row = await this.#db.selectFrom("metamaps_map").selectAll().where("id", "=", id).executeTakeFirst();
    return row && readMap(row);
  }

  /** If the id is taken, that map is returned unchanged. */
  async add(playerId: string, view: View, id: string = randomUUID()): Promise<StoredMap> {
    const row = await this.#db
      .insertInto("metamaps_map")
      .values({
        id,
        player_id: playerId,
        view: toJson(view),
        version: 1,
        visibility: "private",
        open_filters: "[]",
        updated_at: now(),
      })
      .onConflict((conflict) => conflict.column("id").doUpdateSet({ id }))
      .returningAll()
      .executeTakeFirstOrThrow();
    return readMap(row);
  }

  /** Undefined, with nothing changed, unless `version` is still the map's newest. */
  save(id: string, version: number, view: View): Promise<StoredMap | undefined> {
    const text = toJson(view);
    return this.#db.transaction().execute(async (db) => {
      // Raising the version first locks the row, so of two saves at once the second finds nothing to update.
      const map = db.updateTable("metamaps_map").where("id", "=", id).returningAll();
      const before = await map
        .set({ version: version + 1 })
        .where("version", "=", version)
        .executeTakeFirst();
      if (!before) return undefined;
      const { view: earlier, updatedAt, openFilters } = readMap(before);
      await db
        .insertInto("metamaps_map_version")
        .values({ map_id: id, version, view: toJson(earlier), saved_at: updatedAt })
        .execute();
      // What the owner opened was a filter on one field, not whatever takes its id later.
      const stillOpen = openFilters.filter((filter) => targetOf(view, filter) === targetOf(earlier, filter));
      const changes = { view: text, open_filters: toJson(stillOpen), updated_at: now() };
      return readMap(await map.set(changes).executeTakeFirstOrThrow());
    });
  }

  /** The earlier versions, newest first. */
  async versionsOf(id: string): Promise<{ version: number; title: string; savedAt: string }[]> {
    const rows = await this.#versions(id)
      .select(["version", TITLE, "saved_at as savedAt"])
      .orderBy("version", "desc")
      .execute();
    return rows.map((row) => ({ ...row, savedAt: fromMoment(row.savedAt) }));
  }

  async viewAt(id: string, version: number): Promise<View | undefined> {
    const row = await this.#versions(id).select("view").where("version", "=", version).executeTakeFirst();
    return row && fromJson(row.view);
  }

  async readersOf(id: string): Promise<string[]> {
    const readers = this.#db.selectFrom("metamaps_map_reader").select("player_id").where("map_id", "=", id);
    return (await readers.orderBy("player_id").execute()).map(({ player_id }) => player_id);
  }

  async share(id: string, { visibility, readers, openFilters }: Sharing): Promise<void> {
    await this.#db.transaction().execute(async (db) => {
      const changes = { visibility, open_filters: toJson(openFilters) };
      await db.updateTable("metamaps_map").set(changes).where("id", "=", id).execute();
      await db.deleteFrom("metamaps_map_reader").where("map_id", "=", id).execute();
      const rows = [...new Set(readers)].map((player_id) => ({ map_id: id, player_id }));
      if (rows.length > 0) await db.insertInto("metamaps_map_reader").values(rows).execute();
    });
  }

  async remove(id: string): Promise<void> {
    await this.#db.deleteFrom("metamaps_map").where("id", "=", id).execute();
  }

  #versions(id: string) {
    return this.#db.selectFrom("metamaps_map_version").where("map_id", "=", id);
  }
}

function readMap(row: Selectable<Tables["metamaps_map"]>): StoredMap {
  const view = fromJson<View>(row.view);
  return {
    id: row.id,
    playerId: row.player_id,
    title: view.title ?? "",
    version: row.version,
    visibility: row.visibility,
    updatedAt: fromMoment(row.updated_at),
    view,
    openFilters: fromJson(row.open_filters),
  };
}

function targetOf(view: View, filterId: string): string {
  const filter = view.filters?.find(({ id }) => id === filterId);
  return JSON.stringify(filter && [filter.node, filter.edge, filter.field]) ?? "";
}
