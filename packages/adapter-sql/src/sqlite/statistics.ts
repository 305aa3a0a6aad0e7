import { sql } from "kysely";
import { tableRef } from "../compile/column.ts";
import type { EngineStatistics } from "../dialect.ts";
import { hasTextAffinity } from "./syntax.ts";

/** A sample is taken in runs of neighbouring rows, which is quick, and shows the repeats that lie side by side. */
const RUNS = 500;

/** The estimate and the sample fail on a table without a rowid, and the profiler then does without. */
export const statistics: EngineStatistics = {
  estimate(table) {
    const ref = tableRef(table);
    // A rowid may be the table's own id, with any gaps, so a wide span is checked by a count that reads no rows.
    return sql`select case when span > 1000000 then (select count(*) from ${ref}) else coalesce(span, 0) end from (select (select max(_rowid_) from ${ref}) - (select min(_rowid_) from ${ref}) + 1 as span)`;
  },
  sample(table, { rows }) {
    const ref = tableRef(table);
    const runs = sql`with recursive metamaps_runs(n) as (select 0 union all select n + 1 from metamaps_runs where n < ${sql.lit(RUNS - 1)})`;
    const [low, high] = [sql`(select min(_rowid_) from ${ref})`, sql`(select max(_rowid_) from ${ref})`];
    const start = sql`${low} + (1.0 * ${high} - ${low}) * metamaps_runs.n / ${sql.lit(RUNS)}`;
    const run = sql`select _rowid_ from ${ref} where _rowid_ >= ${start} order by _rowid_ limit ${sql.lit(Math.ceil(rows / RUNS))}`;
    return sql`where t0._rowid_ in (${runs} select t1._rowid_ from metamaps_runs cross join ${ref} as t1 where t1._rowid_ in (${run}))`;
  },
  // To compare dates as core does, SQLite calls back into JavaScript for every value, at many times a count's cost.
  // Numbers it compares with no help.
  asStored: (field) => (hasTextAffinity(field) ? field : { ...field, type: "decimal" }),
};
