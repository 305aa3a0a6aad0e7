import { closeSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from "kysely";
import { LRUCache } from "lru-cache";
import type { StoreHealth, Trouble } from "./health.ts";

const LOCK_MS = 5000;
const LONGEST_PAUSE_MS = 50;
const MOST_STATEMENTS = 100;

/** By SQLite's fixed messages, since the driver leaves the code off some errors. */
const TROUBLES: readonly [RegExp, Trouble][] = [
  [/^(database (\w+ )?is locked|locking protocol)/, "locked"],
  [/^database or disk is full/, "full"],
  [/^(attempt to write a readonly database|access permission denied)/, "read-only"],
  [/^(disk I\/O error|unable to open database file)/, "unwritable"],
  [/^(database disk image is malformed|file is not a database)/, "damaged"],
];

/** SQLite would wait for a lock without yielding, so it is told not to wait, and we try again between other work. */
export async function sqliteDialect(path: string, health: StoreHealth): Promise<Dialect> {
  const { DatabaseSync } = await import("@photostructure/sqlite");
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  closeSync(openSync(path, "a", 0o600));
  const file = new DatabaseSync(path, { timeout: 0 });
  const statements = new LRUCache<string, ReturnType<typeof file.prepare>>({
    max: MOST_STATEMENTS,
    memoMethod: (text) => file.prepare(text),
  });
  /** All of Kysely's connections are this one file, so each keeps out while another is in a transaction. */
  let inTransaction: DatabaseConnection | undefined;

  function execute<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    // A transaction that took its lock late could not be tried again from there.
    const statement = statements.memo(sql === "begin" ? "begin immediate" : sql);
    // `all` resets a statement that fails. One left pending would keep later writes from being committed.
    const rows = statement.all(...parameters);
    if (rows.length > 0 || statement.columns().length > 0) return { rows };
    return { rows, numAffectedRows: BigInt(statements.memo("select changes() as count").all()[0].count) };
  }

  const connect = (): DatabaseConnection => ({
    async executeQuery<Row>(query: CompiledQuery) {
      const end = performance.now() + LOCK_MS;
      for (let pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
        if (inTransaction === undefined || inTransaction === this) {
          try {
            return execute<Row>(query);
          } catch (thrown) {
            const trouble = TROUBLES.find(([words]) => words.test((thrown as Error).message))?.[1];
            if (trouble !== "locked" || performance.now() > end)
              throw health.refusal(thrown, trouble, query.parameters);
          } finally {
            inTransaction = file.isOpen && file.isTransaction ? this : undefined;
          }
        }
        await sleep(pause);
      }
    },
    streamQuery() {
      throw new Error("The store streams no rows.");
    },
  });

  const send = (text: string) => async (connection: DatabaseConnection) =>
    void (await connection.executeQuery(CompiledQuery.raw(text)));
  const driver: Driver = {
    init: async () => undefined,
    acquireConnection: async () => connect(),
    releaseConnection: async () => undefined,
    beginTransaction: send("begin"),
    commitTransaction: send("commit"),
    // After some failures, a full disk among them, SQLite has rolled back by itself.
    rollbackTransaction: async (connection) =>
      inTransaction === connection ? send("rollback")(connection) : undefined,
    destroy: async () => file.close(),
  };
  return {
    createDriver: () => driver,
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
