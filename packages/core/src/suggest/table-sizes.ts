import type { Table } from "../catalog/catalog.ts";
import { type ErrorCode, MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Fetcher } from "../fetch/fetcher.ts";

/** Enough rows to tell a main table from a list of codes, and few enough to read from any source. */
export const ROWS_PROBED = 100;
/** Failures that concern one table, such as a broken view, and leave the others readable. */
const OWN_FAILURES: readonly ErrorCode[] = ["permission-denied", "query-failed"];

/** Rough sizes that never cost a scan of a large table. One that cannot be read counts as empty. */
export class TableSizes {
  readonly #fetcher: Fetcher;
  readonly #known = new Map<Table, number>();
  firstFailure: MetaMapsError | undefined;

  constructor(fetcher: Fetcher) {
    this.#fetcher = fetcher;
  }

  async of(table: Table): Promise<number> {
    const size = this.#known.get(table) ?? (await this.#probe(table));
    this.#known.set(table, size);
    return size;
  }

  async #probe(table: Table): Promise<number> {
    if (table.access?.kind === "arguments") return 0;
    if (table.access?.kind === "parent") return ROWS_PROBED;
    if (table.rows !== undefined && (!table.rowsEstimated || table.rows > 10 * ROWS_PROBED))
      return table.rows;
    try {
      return (await this.#fetcher.rows({ table, fields: [], limit: ROWS_PROBED })).length;
    } catch (error) {
      if (!(error instanceof MetaMapsError) || !OWN_FAILURES.includes(error.code)) throw error;
      this.firstFailure ??= error;
      return 0;
    }
  }
}

/** Why a starter view found no table to draw. */
export async function nothingToDraw(tables: readonly Table[], sizes: TableSizes): Promise<MetaMapsError> {
  const error = (cause: string, hint: string): MetaMapsError =>
    new MetaMapsError("empty-source", `${cause}, so there is nothing to draw.`, { hint });
  const [first, second] = tables;
  if (!first)
    return error(
      "The source has no tables",
      "Check that its URL names the right database, and that this user may read its tables.",
    );
  for (const table of tables) {
    if (table.access?.kind === "arguments" || (await sizes.of(table)) > 0)
      return error(
        "The source has no rows that can be read without a filter",
        "Write a view that names its tables.",
      );
  }
  return error(
    second ? `None of the source's ${tables.length} tables has a row` : `${quote(first.name)} has no rows`,
    "`metamaps schema` draws the tables themselves. If there should be rows, check the export, or what this user may see.",
  );
}
