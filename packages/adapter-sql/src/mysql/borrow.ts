import type { Connection, ConnectionOptions, Pool, PoolConnection } from "mysql2";
import { poolFailed, unusablePool } from "../connect/errors.ts";
import { READING } from "./client.ts";
import type { Session } from "./wire.ts";

const ENGINE = "MySQL";
const UNDO_MS = 3000;
/** What the wire sets, under MySQL's names and MariaDB's. */
const CHANGED = [
  ...["max_statement_time", "max_execution_time", "lock_wait_timeout", "time_zone", "sql_mode"],
  ...["sql_select_limit", "max_sort_length", "autocommit", "optimizer_switch"],
  ...["transaction_isolation", "transaction_read_only", "tx_isolation", "tx_read_only"],
];
const CHARSETS = ["character_set_client", "character_set_connection", "character_set_results"];
/** The driver's defaults, in place of whatever the host chose. */
const PLAIN: ConnectionOptions = {
  bigNumberStrings: false,
  decimalNumbers: false,
  dateStrings: false,
  namedPlaceholders: false,
  nestTables: false,
  typeCast: true,
};

/** One connection of the host's `mysql2` pool. MySQL has no settings for one transaction, so ours are undone by hand. */
export async function borrowFromPool(pool: Pool): Promise<Session> {
  const connection = await new Promise<PoolConnection>((resolve, reject) =>
    pool.getConnection((error, lent) => (error ? reject(error) : resolve(lent))),
  ).catch(poolFailed(ENGINE));
  const theirs = connection.config;
  // A copy, since a pool's connections may share theirs.
  const ours = (): ConnectionOptions =>
    Object.assign(Object.create(Object.getPrototypeOf(theirs)), theirs, PLAIN, READING, {
      queryFormat: undefined,
    });
  connection.config = ours();
  const ignore = (): void => undefined;
  connection.on("error", ignore);
  const release = (): void => {
    connection.config = theirs;
    connection.off("error", ignore).release();
  };

  const [shown] = await connection
    .promise()
    .query("show session variables where variable_name in (?)", [[...CHANGED, ...CHARSETS]])
    .catch((cause: unknown) => {
      connection.destroy();
      return poolFailed(ENGINE)(cause);
    });
  const before = new Map(shown as unknown as [string, string][]);
  if (CHARSETS.some((name) => before.get(name) !== "utf8mb4")) {
    release();
    throw unusablePool(
      "This pool's character set would lose some text.",
      'Create it with charset: "utf8mb4".',
    );
  }
  const undoing = CHANGED.flatMap((name) => {
    const value = before.get(name);
    return value === undefined
      ? []
      : `${name} = ${/^[\d.]+$/.test(value) ? value : connection.escape(value)}`;
  });

  return {
    connection,
    engine: ENGINE,
    // Not from the pool, which may have none to spare.
    async another(connectTimeout) {
      const Driver = Object.getPrototypeOf(connection.constructor) as new (options: object) => Connection;
      const other = new Driver({ config: Object.assign(ours(), { connectTimeout }) }).on("error", ignore);
      await other.promise().connect();
      return other;
    },
    async giveBack(prepared) {
      try {
        for (const text of prepared) connection.unprepare(text);
        await connection.promise().query({ sql: `set session ${undoing.join(", ")}`, timeout: UNDO_MS });
      } catch {
        return false;
      }
      release();
      return true;
    },
  };
}
