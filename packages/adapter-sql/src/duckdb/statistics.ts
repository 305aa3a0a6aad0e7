import { sql } from "kysely";
import type { EngineStatistics } from "../dialect.ts";

/** Sizes come with the schema. Rows are picked one by one, because DuckDB's quicker way takes 2,048 at a time. */
export const statistics: EngineStatistics = {
  sample: (_table, { rows, of }) =>
    sql`tablesample bernoulli (${sql.lit((100 * rows) / of)} percent) repeatable (1)`,
};
