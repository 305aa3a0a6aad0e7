import type { Kysely } from "kysely";
import type { Pool as MysqlPool } from "mysql2";
import type { Dialect } from "../dialect.ts";
import { borrowFromPool as borrowFromMysql } from "../mysql/borrow.ts";
import { mysql } from "../mysql/index.ts";
import { MysqlWire } from "../mysql/wire.ts";
import { borrowFromPool, type PgPool } from "../postgres/borrow.ts";
import { borrowFromKysely, checkKysely } from "../postgres/borrow-kysely.ts";
import { postgres } from "../postgres/index.ts";
import type { Line } from "../postgres/line.ts";
import { PostgresWire } from "../postgres/wire.ts";
import { timeoutMs } from "../settings.ts";
import { unusablePool } from "./errors.ts";

/** The dialect of a host's pool, which is known by its shape, since the host's copy of a driver may not be ours. */
export function borrowedDialect(given: unknown): Dialect {
  const has = (name: string, holder = given): boolean => name in Object(holder);
  if (has("getExecutor")) {
    checkKysely(given as Kysely<unknown>);
    return overPostgres(() => borrowFromKysely(given as Kysely<unknown>));
  }
  if (has("connect") && has("totalCount")) return overPostgres(() => borrowFromPool(given as PgPool));
  if (!has("getConnection"))
    throw unusablePool(
      "This is no pool that we know.",
      "Give a pool of pg or mysql2, or a Kysely instance. A lone client will not do, since others may be using it.",
    );
  // A pool of mysql2/promise wraps the plain one.
  const pool = (has("pool") ? (given as { pool: unknown }).pool : given) as MysqlPool;
  return {
    ...mysql,
    isBorrowed: true,
    credentials: [],
    connect: async (settings) => new MysqlWire(await borrowFromMysql(pool), timeoutMs(settings)),
  };
}

function overPostgres(borrow: () => Promise<Line>): Dialect {
  return {
    ...postgres,
    isBorrowed: true,
    credentials: ["role", "settings"],
    connect: async (settings) => new PostgresWire(await borrow(), timeoutMs(settings)),
  };
}
