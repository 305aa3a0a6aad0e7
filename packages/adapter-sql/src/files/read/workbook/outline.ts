import { getHeapStatistics } from "node:v8";
import { MetaMapsError } from "@metamaps/core";
import type { Place } from "../../sheet.ts";
import { MOST_FIELDS } from "../../types/survey.ts";
import type { Book } from "./book.ts";
import { addressOf, type Merge, readRows, type SparseRow } from "./rows.ts";
import { isSurelyDate } from "./times.ts";

/** A few cells beyond this many empty columns are no part of the table. */
const WIDEST_GAP = 200;
const MOST_STRAY_CELLS = 100;
/** Rows times columns, filled or not. */
const LARGEST_AREA = 200_000_000;
const MOST_BYTES_KEPT = getHeapStatistics().heap_size_limit / 4;
const [BYTES_PER_ROW, BYTES_PER_CELL] = [400, 64];

/** What must be known of a whole sheet before its first row can be read. */
export interface Outline {
  readonly width: number;
  /** The columns that hold dates. */
  readonly dated: ReadonlySet<number>;
  /** From the top down. */
  readonly merges: readonly Merge[];
  readonly leftOut: readonly string[];
  /** Rows that fit in memory are kept, so that the sheet is parsed once. */
  rows(): AsyncIterable<readonly SparseRow[]> | Iterable<readonly SparseRow[]>;
}

export async function outlineOf(
  book: Book,
  part: string,
  { label }: Place,
  signal?: AbortSignal,
): Promise<Outline> {
  const used = new Map<number, { cells: number; firstRow: number }>();
  const dated = new Set<number>();
  const merges: Merge[] = [];
  const kept: SparseRow[][] = [];
  let [height, text, bytes] = [0, 0, 0];
  for await (const page of readRows(book, part, merges)) {
    signal?.throwIfAborted();
    for (const { number, columns, cells } of page) {
      for (const [i, cell] of cells.entries()) {
        const column = columns[i] as number;
        const use = used.get(column);
        if (use) use.cells++;
        else used.set(column, { cells: 1, firstRow: number });
        if (typeof cell === "string") text += cell.length;
        else if (typeof cell === "object" && isSurelyDate(cell)) dated.add(column);
      }
      bytes += BYTES_PER_ROW + BYTES_PER_CELL * cells.length;
    }
    height += page.length;
    if (bytes + 2 * text <= MOST_BYTES_KEPT) kept.push(page);
    else kept.length = 0;
  }
  // Many cells may refer to one long shared text.
  book.archive.spend(Math.max(0, text - (book.archive.sizeOf(part) ?? 0)));

  const columns = [...used].map(([column, use]) => ({ column, ...use })).sort((a, b) => a.column - b.column);
  const count = (some: typeof columns): number => some.reduce((sum, { cells }) => sum + cells, 0);
  const end = columns.findIndex(({ column }, i) => {
    if (column - (columns[i - 1]?.column ?? column) <= WIDEST_GAP) return false;
    return count(columns.slice(i)) <= Math.min(MOST_STRAY_CELLS, count(columns.slice(0, i)));
  });
  const strays = end < 0 ? [] : columns.splice(end);
  const width = (columns.at(-1)?.column ?? -1) + 1;
  if (width > MOST_FIELDS || width * height > LARGEST_AREA) {
    const message = `${label} reaches to column ${addressOf(width - 1, "")} over ${height} rows, which is more than we read.`;
    throw new MetaMapsError("too-large", message, {
      hint: "Delete the columns that are no part of the table, or save it as CSV.",
    });
  }
  const leftOut = strays.slice(0, 1).map(({ column, firstRow }) => {
    const [first, cells] = [addressOf(column, firstRow), count(strays)];
    const which = cells === 1 ? `cell ${first} was` : `${cells} cells from ${first} on were`;
    return `${label}: ${which} left out, as far to the right of the table.`;
  });
  merges.sort((a, b) => a.top - b.top);
  return { width, dated, merges, leftOut, rows: () => (kept.length > 0 ? kept : readRows(book, part)) };
}
