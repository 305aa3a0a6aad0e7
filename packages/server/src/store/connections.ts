import { randomUUID } from "node:crypto";
import { urlWithoutSecrets } from "@metamaps/core/internal";
import type { Selectable } from "kysely";
import { LRUCache } from "lru-cache";
import type { SourceDefinition } from "../options.ts";
import { compiledOnce } from "./compiled.ts";
import type { Seal } from "./seal.ts";
import { type ConnectionRole, type Database, fromMoment, now, type Tables } from "./tables.ts";

const OFFERED: readonly ConnectionRole[] = ["offered", "default"];
const MOST_OPENED = 100;

type ConnectionRow = Selectable<Tables["metamaps_connection"]>;

export interface SealedSource extends SourceDefinition {
  /** The operator gave it when starting the server, so no allow-list binds it. No route can set this. */
  readonly isTrusted?: boolean;
}

export interface StoredConnection {
  readonly id: string;
  readonly playerId: string;
  readonly name: string;
  readonly role: ConnectionRole;
  /** What maps know its source by. It follows from its first address and scope, and outlives a change of name or settings. */
  readonly identity: string;
  /** Undefined if the server's secret has changed since. */
  readonly source: SealedSource | undefined;
  /** Changes whenever `source` does. */
  readonly revision: string;
  readonly updatedAt: string;
}

export function addressOf({ settings }: SealedSource): string {
  return urlWithoutSecrets(settings.url);
}

export class ConnectionStore {
  readonly #db: Database;
  readonly #seal: Seal;
  readonly #named: (values: { playerId: string; name: string }) => Promise<ConnectionRow[]>;
  /** By all that went into opening them, so none can be stale. */
  readonly #opened = new LRUCache<string, { source: SealedSource | undefined }>({ max: MOST_OPENED });

  constructor(db: Database, seal: Seal) {
    this.#db = db;
    this.#seal = seal;
    this.#named = compiledOnce(db, ["playerId", "name"], ({ playerId, name }) =>
      this.#usable(playerId).where("name", "=", name),
    );
  }

  /** A player's own connections, and the offered ones whose names they have not taken. */
  async usableBy(playerId: string): Promise<StoredConnection[]> {
    const rows = await this.#usable(playerId).orderBy("name").execute();
    const ownNames = new Set(rows.filter((row) => row.player_id === playerId).map(({ name }) => name));
    return rows.filter((row) => row.player_id === playerId || !ownNames.has(row.name)).map(this.#read);
  }

  async named(playerId: string, name: string): Promise<StoredConnection | undefined> {
    if (name.includes("\0")) return undefined;
    const rows = await this.#named({ playerId, name });
    const row = rows.find(({ player_id }) => player_id === playerId) ?? rows[0];
    return row && this.#read(row);
  }

  async theDefault(): Promise<StoredConnection | undefined> {
    const all = this.#db.selectFrom("metamaps_connection").selectAll();
    const row = await all.where("role", "=", "default").executeTakeFirst();
    return row && this.#read(row);
  }

  /** Undefined if the player has a connection of this name already. */
  async add(playerId: string, name: string, source: SealedSource): Promise<StoredConnection | undefined> {
    const id = randomUUID();
    const sealed = this.#seal.close(source, `${playerId} ${id}`);
    const row = await this.#db
      .insertInto("metamaps_connection")
      .values({
        id,
        player_id: playerId,
        name,
        role: "own",
        sealed,
        identity: this.#identityOf(playerId, source),
        updated_at: now(),
      })
      .onConflict((conflict) => conflict.doNothing())
      .returningAll()
      .executeTakeFirst();
    return row && this.#read(row);
  }

  async replace({ id, playerId }: StoredConnection, source: SealedSource): Promise<StoredConnection> {
    const row = await this.#db
      .updateTable("metamaps_connection")
      .set({ sealed: this.#seal.close(source, `${playerId} ${id}`), updated_at: now() })
      .where("id", "=", id)
      .returningAll()
      .executeTakeFirstOrThrow();
    return this.#read(row);
  }

  async rename({ id }: StoredConnection, name: string): Promise<void> {
    await this.#db.updateTable("metamaps_connection").set({ name }).where("id", "=", id).execute();
  }

  /** Writes down the identities of release 1.0's connections, once `bind` has told their maps of them. */
  async identifyOldOnes(bind: () => Promise<void>): Promise<void> {
    const rows = await this.#db
      .selectFrom("metamaps_connection")
      .selectAll()
      .where("identity", "is", null)
      .execute();
    if (rows.length > 0) await bind();
    for (const { id, identity } of rows.map(this.#read))
      await this.#db.updateTable("metamaps_connection").set({ identity }).where("id", "=", id).execute();
  }

  /** Offers exactly these connections to every player. The first is the default. */
  async offer(ids: readonly string[]): Promise<void> {
    await this.#db.transaction().execute(async (db) => {
      const all = db.updateTable("metamaps_connection");
      await all.set({ role: "own" }).where("role", "in", OFFERED).execute();
      for (const [i, id] of ids.entries())
        await all
          .set({ role: i === 0 ? "default" : "offered" })
          .where("id", "=", id)
          .execute();
    });
  }

  async remove(id: string): Promise<void> {
    await this.#db.deleteFrom("metamaps_connection").where("id", "=", id).execute();
  }

  /** The same address under another role, or narrowed otherwise, has other rows, and must not stand in for this one. */
  #identityOf(playerId: string, source: SealedSource): string {
    const { settings, schemas, tables, exclude } = source;
    const parts = [playerId, addressOf(source), settings.user, settings.role, schemas, tables, exclude];
    return this.#seal.mark(JSON.stringify(parts));
  }

  #usable(playerId: string) {
    return this.#db
      .selectFrom("metamaps_connection")
      .selectAll()
      .where((is) => is.or([is("player_id", "=", playerId), is("role", "in", OFFERED)]));
  }

  #open({ sealed, player_id, id }: ConnectionRow): SealedSource | undefined {
    const key = `${player_id} ${id} ${sealed}`;
    const opened = this.#opened.get(key) ?? {
      source: this.#seal.open<SealedSource>(sealed, `${player_id} ${id}`),
    };
    this.#opened.set(key, opened);
    return opened.source;
  }

  readonly #read = (row: ConnectionRow): StoredConnection => {
    const source = this.#open(row);
    return {
      id: row.id,
      playerId: row.player_id,
      name: row.name,
      role: row.role,
      identity: row.identity ?? (source ? this.#identityOf(row.player_id, source) : row.id),
      source,
      // A sealed value starts with random bytes.
      revision: row.sealed.slice(0, 18),
      updatedAt: fromMoment(row.updated_at),
    };
  };
}
