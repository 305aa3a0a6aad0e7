import type { StatisticsStep, Table } from "@metamaps/core";
import { sql } from "kysely";
import { tableRef } from "../compile/column.ts";
import type { Dialect, Sql } from "../dialect.ts";
import { mysql } from "../mysql/index.ts";
import { postgres } from "../postgres/index.ts";
import { sqlite } from "../sqlite/index.ts";

/** How one engine sizes and samples a table without reading all of it. */
export interface EngineStatistics {
  /** A query for one number. */
  estimate?(table: Table): Sql;
  /** A quick count of distinct values, which may be off by a few percent. */
  approximateDistinct?(value: Sql): Sql;
  /** What follows `from table as t0`. */
  sample(table: Table, size: NonNullable<StatisticsStep["sample"]>): Sql;
}

/** A sample is taken in runs of neighbouring rows, which is quick, and shows the repeats that lie side by side. */
const RUNS = 500;
/** Up to this many rows PostgreSQL picks them one by one, which reads the table but is not misled by its order. */
const MOST_ROWS_TO_PICK_FROM = 1_000_000;

/** PostgreSQL's estimate comes with its schema. */
const postgresStatistics: EngineStatistics = {
  sample(_table, { rows, of }) {
    const method = sql.raw(of <= MOST_ROWS_TO_PICK_FROM ? "bernoulli" : "system");
    return sql`tablesample ${method} (${sql.lit((100 * rows) / of)}) repeatable (0)`;
  },
};

const mysqlStatistics: EngineStatistics = {
  estimate: ({ schema = "", name }) =>
    sql`select table_rows from information_schema.tables where table_schema = ${schema} and table_name = ${name}`,
  sample(table, { rows, of }) {
    const [lead] = table.key ?? [];
    const isNumbered = table.fields.some(({ name, type }) => name === lead && type === "integer");
    if (lead === undefined || !isNumbered || of <= MOST_ROWS_TO_PICK_FROM)
      return sql`where rand(0) < ${sql.lit(rows / of)}`;
    // There is no `tablesample`, but the key's index finds stretches of it.
    const key = sql.id(lead);
    const runs = Array.from({ length: RUNS }, (_, i) => sql`select ${sql.lit(i / RUNS)} as place`);
    const ends = sql`select min(${key}) as low, max(${key}) - min(${key}) + 1 as span from ${tableRef(table)}`;
    return sql`join (select floor(low + span * place) as first, floor(low + span * (place + ${sql.lit(rows / of / RUNS)})) as next from (${ends}) as ends, (${sql.join(runs, sql` union all `)}) as places limit ${sql.lit(RUNS)}) as runs on t0.${key} >= first and t0.${key} < next`;
  },
};

/** Both fail on a table without a rowid, and the profiler then does without. */
const sqliteStatistics: EngineStatistics = {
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
};

export const ENGINE_STATISTICS: ReadonlyMap<Dialect, EngineStatistics> = new Map([
  [postgres, postgresStatistics],
  [mysql, mysqlStatistics],
  [sqlite, sqliteStatistics],
]);
