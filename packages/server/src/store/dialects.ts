import { closeSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import { type Dialect, PostgresDialect, type SqliteDatabase, SqliteDialect } from "kysely";
import { LRUCache } from "lru-cache";

const BUSY_MS = 5000;
const MOST_STATEMENTS = 100;

export type Engine = "sqlite" | "postgres";

export function engineOf(address: string): Engine {
  if (/^postgres(ql)?:\/\//i.test(address)) return "postgres";
  if (!/^[a-z][\w+.-]+:\/\//i.test(address)) return "sqlite";
  throw new MetaMapsError("invalid-option", "The store is a SQLite file or a PostgreSQL database.", {
    path: ["store"],
    hint: "Give a path, or postgres://user@host/database.",
  });
}

export async function postgresDialect(url: string): Promise<Dialect> {
  const { default: pg } = await import("pg");
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: BUSY_MS });
  // A connection that breaks fails its next query, not the process.
  pool.on("error", () => undefined).on("connect", (client) => client.on("error", () => undefined));
  return new PostgresDialect({ pool });
}

export async function sqliteDialect(path: string): Promise<Dialect> {
  const { DatabaseSync } = await import("@photostructure/sqlite");
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  closeSync(openSync(path, "a", 0o600));
  const file = new DatabaseSync(path, { timeout: BUSY_MS });
  // A transaction that takes its lock late fails at once, rather than wait, if another process is writing.
  const statements = new LRUCache<string, ReturnType<typeof file.prepare>>({
    max: MOST_STATEMENTS,
    memoMethod: (text) => file.prepare(text === "begin" ? "begin immediate" : text),
  });
  const database: SqliteDatabase = {
    close: () => file.close(),
    prepare(text) {
      const statement = statements.memo(text);
      return {
        reader: statement.columns().length > 0,
        all: (values) => statement.all(...values),
        run: (values) => statement.run(...values),
        iterate: (values) => statement.iterate(...values),
      };
    },
  };
  return new SqliteDialect({ database });
}
