import { composed } from "../../sheet.ts";
import { type Attributes, LONGEST_ELEMENT } from "./archive.ts";
import { add, type Book, unescaped } from "./book.ts";
import type { Serial } from "./times.ts";

const MOST_COLUMNS = 16_384;

export type Cell = string | number | boolean | Serial;

/** A row's filled cells alone, so that one far to the right costs no more than any other. Columns count from 0. */
export interface SparseRow {
  readonly number: number;
  readonly columns: number[];
  readonly cells: Cell[];
}

export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The rows of a sheet that hold anything. Its merged cells are listed after them, and are added to `merges`. */
export async function* readRows(book: Book, part: string, merges?: Merge[]): AsyncGenerator<SparseRow[]> {
  const page: SparseRow[] = [];
  let row: SparseRow = { number: 0, columns: [], cells: [] };
  let [column, cell, text] = [-1, {} as Attributes, ""];
  let [isInValue, isInGuide] = [false, false];
  const pieces = book.archive.read(part, {
    open(name, attributes) {
      isInValue = name === "v" || name === "t";
      if (name === "c") {
        [cell, text] = [attributes, ""];
        column = attributes.r ? columnOf(attributes.r) : column + 1;
      } else if (name === "row") {
        [row, column] = [{ number: Number(attributes.r) || row.number + 1, columns: [], cells: [] }, -1];
      } else if (name === "rPh") isInGuide = true;
      else if (name === "mergeCell" && merges) add(book.archive, merges, mergeOf(attributes.ref ?? ""));
    },
    text(piece) {
      if (isInValue && !isInGuide) text += piece;
      if (text.length > LONGEST_ELEMENT) throw book.archive.tooLarge("has a cell of more than 32 MB");
    },
    close(name) {
      isInValue = false;
      if (name === "c") {
        const value = text === "" ? undefined : cellOf(book, cell, text);
        if (value === undefined) return;
        row.columns.push(column);
        if (row.cells.push(value) > MOST_COLUMNS)
          throw new Error("a row has more cells than a sheet has columns.");
      } else if (name === "row" && row.cells.length > 0) page.push(row);
      else if (name === "rPh") isInGuide = false;
    },
  });
  for await (const _piece of pieces) if (page.length > 0) yield page.splice(0);
}

/** Such as `XFD7`. */
export function addressOf(column: number, row: number | ""): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return `${column < 26 ? "" : addressOf(Math.floor(column / 26) - 1, "")}${letter}${row}`;
}

function cellOf(
  { strings, formats }: Book,
  { t: type = "n", s: style }: Attributes,
  text: string,
): Cell | undefined {
  if (type === "e") return undefined;
  if (type === "b") return text === "1" || text === "true";
  if (type === "d") return text.trim().replace(/(T00:00:00(\.0+)?)?Z?$/, "");
  const shared = type === "s" ? strings[Number(text)] : undefined;
  if (type === "s" && shared === undefined) throw new Error("a cell refers to text that is missing.");
  const number = type === "n" && text.trim() !== "" ? Number(text) : Number.NaN;
  if (!Number.isFinite(number)) return composed((shared ?? unescaped(text)).trim()) || undefined;
  const format = formats[Number(style ?? 0)];
  if (format) return { days: number, format };
  // A spreadsheet writes 19.99 as 19.989999999999998, which is the same double. Other programs write long ids.
  return /^-?\d{16,}$/.test(text) ? text : number;
}

function columnOf(address: string): number {
  const [, letters] = /^\$?([A-Z]{1,3})(?![A-Z])/.exec(address.toUpperCase()) ?? [];
  if (letters === undefined) throw new Error("a cell has no proper address.");
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = 26 * column + letters.charCodeAt(i) - 64;
  return column - 1;
}

function mergeOf(range: string): Merge {
  const [first = "", last = first] = range.split(":");
  const [top = 0, bottom = 0] = [first, last].map((address) => Number(address.replace(/\D/g, "")));
  return { top, bottom, left: columnOf(first), right: columnOf(last) };
}
