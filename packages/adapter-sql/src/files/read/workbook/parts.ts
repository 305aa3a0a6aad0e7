import { MetaMapsError, type Value } from "@metamaps/core";
import type { ReadOptions } from "../../settings.ts";
import type { Line, Part, Place, Sheet } from "../../sheet.ts";
import { underHeader } from "../header.ts";
import { Archive } from "./archive.ts";
import { type Book, readBook } from "./book.ts";
import { downFiller, fillAcross } from "./merges.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { addressOf, readRows, type SparseRow } from "./rows.ts";
import { timeText } from "./times.ts";

const CELLS_AT_ONCE = 100_000;

/** Each sheet that holds anything. */
export async function workbookParts(path: string, { label }: Place, signal?: AbortSignal): Promise<Part[]> {
  const book = await readBook(await Archive.open(path, label));
  const parts: Part[] = [];
  for (const { name, part } of book.sheets) {
    for await (const _rows of readRows(book, part)) {
      const open: Part["open"] = async (place, options) =>
        sheetOf(book, await outlineOf(book, part, place, signal), place, options);
      parts.push({ part: name.trim(), open });
      break;
    }
  }
  return parts;
}

async function sheetOf(
  book: Book,
  outline: Outline,
  place: Place,
  options: ReadOptions,
): Promise<Sheet | undefined> {
  const { width, dated, merges } = outline;
  const cellsOf = ({ number, columns, cells }: SparseRow): Value[] => {
    const values = new Array<Value>(width).fill(null);
    for (const [i, cell] of cells.entries()) {
      const column = columns[i] as number;
      if (column >= width) continue;
      const value = typeof cell === "object" ? timeText(cell, dated.has(column), book.is1904) : cell;
      if (value === undefined) throw noDate(place, column, number);
      values[column] = value;
    }
    return values;
  };
  // The copies of a merged cell's text count as unpacked bytes, once however often the sheet is read.
  let [copied, spent] = [0, 0];
  const copy = (value: Value): Value => {
    copied += String(value).length;
    if (copied > spent) book.archive.spend(copied - spent);
    spent = Math.max(spent, copied);
    return value;
  };

  async function* all(): AsyncGenerator<Line[]> {
    copied = 0;
    const fillDown = downFiller(merges, copy);
    for await (const rows of outline.rows()) {
      const page: Line[] = [];
      for (const row of rows.filter(({ columns }) => columns.some((column) => column < width)))
        if (page.push(fillDown(row.number, cellsOf(row))) * width >= CELLS_AT_ONCE) yield page.splice(0);
      yield page;
    }
  }
  const sheet = await underHeader(all, place, options);
  return (
    sheet && {
      names: sheet.names,
      async *lines() {
        for await (const page of sheet.lines()) yield page.map((line) => fillAcross(line, sheet.names, copy));
      },
      leftOut: () => [...(sheet.leftOut?.() ?? []), ...outline.leftOut],
    }
  );
}

function noDate({ label }: Place, column: number, row: number): MetaMapsError {
  const message = `${label}, row ${row}: cell ${addressOf(column, row)} is formatted as a date, but its number is no date.`;
  return new MetaMapsError("invalid-source", message, { hint: "Format it as a number or as text." });
}
