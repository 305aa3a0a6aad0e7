import { sql } from "kysely";
import type { EngineStatistics } from "../dialect.ts";

/** Up to this many rows PostgreSQL picks them one by one, which reads the table but is not misled by its order. */
const MOST_ROWS_TO_PICK_FROM = 1_000_000;

/** PostgreSQL's estimate comes with its schema. */
export const statistics: EngineStatistics = {
  sample(_table, { rows, of }) {
    const method = sql.raw(of <= MOST_ROWS_TO_PICK_FROM ? "bernoulli" : "system");
    return sql`tablesample ${method} (${sql.lit((100 * rows) / of)}) repeatable (0)`;
  },
};
