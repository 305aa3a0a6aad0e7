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
  /** Counts the changes of who may read it, and of what they may set. */
  readonly sharingVersion: number;
}

/** What is left out stays as it is. */
export interface SharingChange {
  readonly visibility?: Visibility | undefined;
  readonly readers?: readonly string[] | undefined;
  readonly openFilters?: readonly string[] | undefined;
}

const MOST_ABSENT_FILTERS = 100;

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

  /** Undefined, with nothing changed, unless the map is still at both of these versions. */
  save({ id, version, sharingVersion }: StoredMap, view: View): Promise<StoredMap | undefined> {
    const text = toJson(view);
    return this.#db.transaction().execute(async (db) => {
      // Raising the version first locks the row, so of two saves at once the second finds nothing to update.
      const map = db.updateTable("metamaps_map").where("id", "=", id).returningAll();
      const before = await map
        .set({ version: version + 1 })
        .where("version", "=", version)
        .where("sharing_version", "=", sharingVersion)
        .executeTakeFirst();
      if (!before) return undefined;
      const { view: earlier, updatedAt, openFilters } = readMap(before);
      await db
        .insertInto("metamaps_map_version")
        .values({ map_id: id, version, view: toJson(earlier), saved_at: updatedAt })
        .execute();
      // What the owner opened was a filter on one field, not whatever takes its id later. It is open whenever it is back.
      const opened = [
        ...openFilters.map((filter) => targetOf(earlier, filter)),
        ...fromJson<string[]>(before.absent_filters),
      ];
      const stillOpen = (view.filters ?? []).flatMap(({ id = "" }) =>
        id && opened.includes(targetOf(view, id)) ? id : [],
      );
      const absent = opened.filter(
        (target) => !stillOpen.some((filter) => targetOf(view, filter) === target),
      );
      const changes = {
        view: text,
        open_filters: toJson(stillOpen),
        absent_filters: toJson(absent.slice(0, MOST_ABSENT_FILTERS)),
        updated_at: now(),
      };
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

  /** False, with nothing changed, if a `version` is given and the sharing has changed since. */
  share(id: string, { visibility, readers, openFilters }: SharingChange, version?: number): Promise<boolean> {
    return this.#db.transaction().execute(async (db) => {
      const changed = await db
        .updateTable("metamaps_map")
        .set((is) => ({
          sharing_version: is("sharing_version", "+", 1),
          visibility,
          ...(openFilters && { open_filters: toJson(openFilters), absent_filters: "[]" }),
        }))
        .where("id", "=", id)
        .$if(version !== undefined, (map) => map.where("sharing_version", "=", version ?? 0))
        .returning("id")
        .executeTakeFirst();
      if (!changed || !readers) return changed !== undefined;
      await db.deleteFrom("metamaps_map_reader").where("map_id", "=", id).execute();
      const rows = [...new Set(readers)].map((player_id) => ({ map_id: id, player_id }));
      if (rows.length > 0) await db.insertInto("metamaps_map_reader").values(rows).execute();
      return true;
    });
  }

  /** The rows of a map that was saved from a backup, as JSON. */
  async backupOf(id: string): Promise<string | undefined> {
    const row = this.#db.selectFrom("metamaps_map_backup").select("backup").where("map_id", "=", id);
    return (await row.executeTakeFirst())?.backup;
  }

  async keepBackup(id: string, backup: string | undefined): Promise<void> {
    await this.#db.transaction().execute(async (db) => {
      await db.deleteFrom("metamaps_map_backup").where("map_id", "=", id).execute();
      if (backup) await db.insertInto("metamaps_map_backup").values({ map_id: id, backup }).execute();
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
    sharingVersion: row.sharing_version,
  };
}

function targetOf(view: View, filterId: string): string {
  const filter = view.filters?.find(({ id }) => id === filterId);
  return JSON.stringify(filter && [filterId, filter.node, filter.edge, filter.field]) ?? "";
}
