import { sql } from "kysely";
import { columnOf, isNumeric, tableRef } from "../compile/column.ts";
import type { Column, EngineStatistics, Sql } from "../dialect.ts";

/** It can be no subquery, so the wire picks the table's size out of its answer. */
export const SHOW_STATS = "show stats for";
const MOST_HASHED_FIELDS = 8;

export const statistics: EngineStatistics = {
  estimate: (table) => sql`${sql.raw(SHOW_STATS)} ${tableRef(table)}`,
  approximateDistinct: (value) => sql`approx_distinct(${value})`,

  // `tablesample` takes no seed, so rows are picked by a hash of their values.
  sample(table, { rows, of }) {
    const parts = table.fields
      .filter(({ type, bulky }) => type !== "json" && type !== "binary" && !bulky)
      .slice(0, MOST_HASHED_FIELDS)
      .map(({ name }) => sql`coalesce(${bytesOf(columnOf(table, "t0", name))}, x'')`);
    if (parts.length === 0) return sql`tablesample bernoulli (${sql.lit((100 * rows) / of)})`;
    const hash = sql`from_big_endian_64(xxhash64(${sql.join(parts, sql` || `)}))`;
    return sql`where abs(${hash} % ${sql.lit(Math.ceil(of))}) < ${sql.lit(rows)}`;
  },
};

/** Spelling numbers out would take most of the scan's time. */
function bytesOf({ ref, field }: Column): Sql {
  if (field.type === "integer") return sql`to_big_endian_64(${ref})`;
  return isNumeric(field)
    ? sql`to_ieee754_64(cast(${ref} as double))`
    : sql`to_utf8(cast(${ref} as varchar))`;
}
