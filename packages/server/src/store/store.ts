import { MetaMapsError } from "@metamaps/core";
import { Kysely, sql } from "kysely";
import { ConnectionStore } from "./connections.ts";
import { postgresDialect, sqliteDialect } from "./dialects.ts";
import { MapStore } from "./maps.ts";
import { type Engine, migratorFor } from "./migrations.ts";
import { PlayerStore } from "./players.ts";
import { ProfileStore } from "./profiles.ts";
import { Seal } from "./seal.ts";
import type { Database, Tables } from "./tables.ts";
import { TicketStore } from "./tickets.ts";

export interface Store {
  readonly db: Database;
  readonly players: PlayerStore;
  readonly tickets: TicketStore;
  readonly connections: ConnectionStore;
  readonly profiles: ProfileStore;
  readonly maps: MapStore;
}

export function engineOf(address: string): Engine {
  return /^postgres(ql)?:\/\//i.test(address) ? "postgres" : "sqlite";
}

export async function openStore(address: string, secret: string): Promise<Store> {
  const seal = new Seal(secret);
  const { db, isHost } = await openDatabase(address);
  return {
    db,
    players: new PlayerStore(db, isHost),
    tickets: new TicketStore(db),
    connections: new ConnectionStore(db, seal),
    profiles: new ProfileStore(db),
    maps: new MapStore(db),
  };
}

/** Opens the store and brings its tables up to date. A Hasura host's tables are Hasura's to migrate. */
export async function openDatabase(address: string): Promise<{ db: Database; isHost: boolean }> {
  const engine = engineOf(address);
  if (engine === "sqlite" && /^[a-z][\w+.-]+:\/\//i.test(address)) {
    throw new MetaMapsError("invalid-option", "The store is a SQLite file or a PostgreSQL database.", {
      path: ["store"],
      hint: "Give a path, or postgres://user@host/database.",
    });
  }
  let db: Database | undefined;
  try {
    const dialect = await (engine === "postgres" ? postgresDialect(address) : sqliteDialect(address));
    db = new Kysely<Tables>({ dialect });
    const isHost = engine === "postgres" && (await isHostDatabase(db));
    if (!isHost) await migrate(db, engine);
    return { db, isHost };
  } catch (error) {
    await db?.destroy();
    if (error instanceof MetaMapsError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    throw new MetaMapsError("connection-failed", `The store cannot be opened: ${message || code}`, {
      path: ["store"],
      hint: "Check its path or URL.",
    });
  }
}

async function migrate(db: Database, engine: Engine): Promise<void> {
  // Kysely takes a lock and a transaction of its own only on PostgreSQL. On a failure, closing rolls back.
  if (engine === "sqlite") await sql`begin`.execute(db);
  const { error } = await migratorFor(db, engine).migrateToLatest();
  if (/previously executed migration/.test(String(error))) {
    throw new MetaMapsError("newer-version", "The store was written by a later release.", {
      hint: "Upgrade MetaMaps to open it.",
    });
  }
  if (error) throw error;
  if (engine === "sqlite") await sql`commit`.execute(db);
}

async function isHostDatabase(db: Database): Promise<boolean> {
  const { rows } = await sql<Record<"own" | "maps" | "players", boolean>>`
    select
      to_regclass('metamaps_migration') is not null as own,
      to_regclass('metamaps_map') is not null as maps,
      exists (
        select from pg_attribute where attrelid = to_regclass('player') and attname = 'ethereum_address'
      ) as players`.execute(db);
  const { own, maps, players } = rows[0] ?? {};
  if (own || !players) return false;
  if (maps) return true;
  throw new MetaMapsError("invalid-option", "The database has a host's `player` table, but not our tables.", {
    path: ["store"],
    hint: "Apply the migration in the `hasura` folder of @metamaps/server first. docs/hasura.md shows how.",
  });
}
