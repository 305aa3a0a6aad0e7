import { sql } from "kysely";
import { columnOf, tableRef } from "../compile/column.ts";
import type { EngineStatistics } from "../statistics/engines.ts";

/** It can be no subquery, so the wire picks the table's size out of its answer. */
export const SHOW_STATS = "show stats for";
const MOST_HASHED_FIELDS = 8;

export const statistics: EngineStatistics = {
  estimate: (table) => sql`${sql.raw(SHOW_STATS)} ${tableRef(table)}`,
  approximateDistinct: (value) => sql`approx_distinct(${value})`,

  // `tablesample` takes no seed, so rows are picked by a hash of their values.
  sample(table, { rows, of }) {
    const texts = table.fields
      .filter(({ type, bulky }) => type !== "json" && type !== "binary" && !bulky)
      .slice(0, MOST_HASHED_FIELDS)
      .map(({ name }) => sql`cast(${columnOf(table, "t0", name).ref} as varchar)`);
    if (texts.length === 0) return sql`tablesample bernoulli (${sql.lit((100 * rows) / of)})`;
    const hash = sql`from_big_endian_64(xxhash64(to_utf8(concat_ws('|', ${sql.join(texts)}))))`;
    return sql`where abs(${hash} % ${sql.lit(Math.ceil(of))}) < ${sql.lit(rows)}`;
  },
};
