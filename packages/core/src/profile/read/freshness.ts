import type { Catalog, Table } from "../../catalog/catalog.ts";
import { MetaMapsError } from "../../errors/error.ts";
import type { Fetcher } from "../../fetch/fetcher.ts";
import type { Measure } from "../../steps/step.ts";
import type { Budget } from "./budget.ts";
import { estimateStep, firstRow } from "./count.ts";

/** A table up to this size is counted again. A source up to this size in all is quick to profile at any change. */
const FEW_ROWS = 100_000;
/** Where rows cannot be counted cheaply, this many are asked for. */
const ROWS_PROBED = 100;
const [LEAST_GROWTH, FEWEST_NEW_ROWS] = [1.25, 10];
const MOST_FIELDS_PROBED = 200;
const LONGEST_CHECK_MS = 5000;

/** A table as it is declared today, and as a profile left it. */
interface Compared {
  readonly table: Table;
  readonly profiled: Table;
  /** The engine's own idea of its size at that time. */
  readonly estimate?: number | undefined;
}

/** A profile lists the tables in the order of the catalog that it was made from. */
export function beside(
  tables: readonly Table[],
  profile: Catalog,
  estimates: readonly (number | null)[] = [],
): Compared[] {
  return tables.map((table, i) => ({
    table,
    profiled: profile.tables[i] ?? table,
    estimate: estimates[i] ?? undefined,
  }));
}

/**
 * Whether the rows have changed enough to change a profile: an empty table or field was filled, or a table has grown
 * or shrunk by a quarter. What cannot be found out within a few seconds is taken to be as it was.
 */
export async function hasMovedOn(tables: readonly Compared[], budget: Budget): Promise<boolean> {
  const sizeOf = ({ profiled }: Compared): number => profiled.rows ?? 0;
  const isSmallSource = tables.reduce((sum, table) => sum + sizeOf(table), 0) <= FEW_ROWS;
  const differ = ([before, now]: Sizes): boolean => {
    if (isSmallSource || before === 0) return before !== now;
    return Math.abs(now - before) >= FEWEST_NEW_ROWS && Math.max(now / before, before / now) >= LEAST_GROWTH;
  };
  // A view may be slow however few its rows, so views come last.
  const ordered = tables
    .filter(({ table, profiled }) => profiled.rows !== undefined && (table.access?.kind ?? "root") === "root")
    .sort(
      (a, b) => Number(a.table.kind === "view") - Number(b.table.kind === "view") || sizeOf(a) - sizeOf(b),
    );
  if (ordered.length === 0) return false;
  const verdict = await budget.attempt(LONGEST_CHECK_MS, async (fetcher) => {
    for (const table of ordered) {
      const pairs = await sizesOf(fetcher, table).catch(passOverRefusal);
      if (pairs.some(differ)) return true;
    }
    return false;
  });
  return verdict === true;
}

type Sizes = readonly [before: number, now: number];

/** The table's size, and then that of each field that held no value. */
async function sizesOf(fetcher: Fetcher, { table, profiled, estimate }: Compared): Promise<Sizes[]> {
  const { capabilities } = fetcher.sourceOf(table);
  const before = profiled.rows ?? 0;
  const counts = (measure: Measure): boolean => capabilities?.measure?.(measure, table) ?? false;
  const rows: Measure = { as: "rows", op: "count" };
  if (before <= FEW_ROWS && !profiled.rowsEstimated && counts(rows)) {
    const unfilled = profiled.fields
      .filter(({ notNull, estimated, type }) => notNull === 0 && !estimated && type !== "json")
      .map(({ name }, i): Measure => ({ as: `filled${i}`, op: "count", field: name }))
      .filter(counts)
      .slice(0, MOST_FIELDS_PROBED);
    const measures = [rows, ...unfilled];
    const now = await firstRow(fetcher, {
      table,
      fields: measures.map(({ as }) => as),
      aggregate: { by: [], measures },
    });
    return measures.map(({ as }, i) => [i === 0 ? before : 0, Number(now[as])]);
  }

  const step = estimateStep(table, capabilities);
  const estimateNow = step ? (await firstRow(fetcher, step)).count : table.rows;
  if (before > FEW_ROWS && estimate !== undefined && typeof estimateNow === "number")
    return [[estimate, estimateNow]];
  if (!profiled.rowsEstimated && before <= FEW_ROWS && capabilities?.count?.(table))
    return [[before, await fetcher.count(table)]];
  const probed = await fetcher.rows({ table, fields: [], limit: ROWS_PROBED });
  return [[Math.min(before, ROWS_PROBED), probed.length]];
}

function passOverRefusal(error: unknown): Sizes[] {
  if (error instanceof MetaMapsError && ["permission-denied", "query-failed"].includes(error.code)) return [];
  throw error;
}
