import { sql } from "kysely";
import { tableRef } from "../compile/column.ts";
import type { EngineStatistics } from "../dialect.ts";

/** Up to this many rows are picked one by one, which reads the table. Beyond, the sample is runs of neighbours. */
const MOST_ROWS_TO_PICK_FROM = 1_000_000;
const RUNS = 500;

export const statistics: EngineStatistics = {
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
    const bounds = sql`floor(low + span * place) as first, floor(low + span * (place + ${sql.lit(rows / of / RUNS)})) as next`;
    const places = sql.join(runs, sql` union all `);
    const stretches = sql`select ${bounds} from (${ends}) as ends, (${places}) as places limit ${sql.lit(RUNS)}`;
    return sql`join (${stretches}) as runs on t0.${key} >= first and t0.${key} < next`;
  },
};
