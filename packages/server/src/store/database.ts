import { MetaMapsError } from "@metamaps/core";
import { Kysely, sql } from "kysely";
import { type Engine, engineOf } from "./engine.ts";
import { StoreHealth } from "./health.ts";
import { MIGRATION_NAMES, migratorFor } from "./migrations.ts";
import { postgresDialect } from "./postgres.ts";
import { sqliteDialect } from "./sqlite.ts";
import type { Database, Tables } from "./tables.ts";

/** Opens the store and brings its tables up to date. A Hasura host's tables are Hasura's to migrate. */
export async function openDatabase(
  address: string,
): Promise<{ db: Database; isHost: boolean; health: StoreHealth }> {
  const engine = engineOf(address);
  const health = new StoreHealth(address);
  let db: Database | undefined;
  try {
    const dialect = await (engine === "postgres" ? postgresDialect : sqliteDialect)(address, health);
    db = new Kysely<Tables>({ dialect });
    // Nothing is written before this, so a store that is refused stays as it was.
    const isCurrent = await checkVersion(db, engine);
    const isHost = engine === "postgres" && (await isHostDatabase(db));
    if (engine === "sqlite") await makeDurable(db);
    if (!isCurrent && isHost) throw hostIsBehind();
    if (!isCurrent) await db.connection().execute((one) => migrate(one, engine));
    return { db, isHost, health };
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

/** Whether the store has had all of our migrations. One that has had others too is refused. */
async function checkVersion(db: Database, engine: Engine): Promise<boolean> {
  const findLog =
    engine === "postgres"
      ? sql`select where to_regclass('metamaps_migration') is not null`
      : sql`select 1 from sqlite_master where name = 'metamaps_migration'`;
  if ((await findLog.execute(db)).rows.length === 0) return false;
  const applied = await db.selectFrom("metamaps_migration").select("name").execute();
  if (applied.every(({ name }) => MIGRATION_NAMES.includes(name)))
    return applied.length === MIGRATION_NAMES.length;
  throw new MetaMapsError("newer-version", "The store was written by a later release.", {
    path: ["store"],
    hint: "Upgrade MetaMaps to open it. Nothing in it was changed.",
  });
}

async function isHostDatabase(db: Database): Promise<boolean> {
  const { rows } = await sql`
    select from pg_attribute
    where attrelid = to_regclass('player') and attname = 'ethereum_address'
      and to_regclass('metamaps_player') is null`.execute(db);
  return rows.length > 0;
}

/** With `full`, a save is on the disk before it is acknowledged. */
async function makeDurable(db: Database): Promise<void> {
  await sql`pragma journal_mode = wal`.execute(db);
  await sql`pragma synchronous = full`.execute(db);
}

async function migrate(db: Database, engine: Engine): Promise<void> {
  // Kysely takes a lock and a transaction of its own only on PostgreSQL. On a failure, closing rolls back.
  if (engine === "sqlite") await sql`begin`.execute(db);
  const { error } = await migratorFor(db, engine).migrateToLatest();
  if (error) throw error;
  if (engine === "sqlite") await sql`commit`.execute(db);
}

function hostIsBehind(): MetaMapsError {
  const message = "The database has a host's `player` table, but not our tables as this release needs them.";
  return new MetaMapsError("invalid-option", message, {
    path: ["store"],
    hint: "Apply the migrations in the `hasura` folder of @metamaps/server first. docs/hasura.md shows how.",
  });
}
