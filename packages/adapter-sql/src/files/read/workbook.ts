import { readFile, stat } from "node:fs/promises";
import { MetaMapsError, type Value } from "@metamaps/core";
import { messageOf } from "../../connect/errors.ts";
import { composed, type Line, type Part, type Place } from "../sheet.ts";
import { underHeader } from "./header.ts";

/** A workbook is unpacked whole, to some ten times its size. */
const LARGEST_BYTES = 50 * 2 ** 20;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** Each sheet that holds anything. */
export async function workbookParts(path: string, { label }: Place): Promise<Part[]> {
  if ((await stat(path)).size > LARGEST_BYTES) {
    throw new MetaMapsError("too-large", `${label} is larger than 50 MB.`, {
      hint: "Save its sheets as CSV, which is read a piece at a time.",
    });
  }
  const { default: readWorkbook } = await import("read-excel-file/node");
  const sheets = await readFile(path)
    .then((bytes) => readWorkbook(bytes, { parseNumber }))
    .catch((cause) => {
      throw new MetaMapsError(
        "invalid-source",
        `${label} cannot be read as a workbook: ${messageOf(cause)}`,
        {
          hint: "Open it in a spreadsheet, and save it again as .xlsx with no password.",
          cause,
        },
      );
    });
  return sheets
    .filter(({ data }) => data.some((row) => row.some((cell) => cell !== null && String(cell).trim() !== "")))
    .map(({ sheet, data }) => ({
      part: sheet.trim(),
      async open(place, options) {
        const lines = linesOf(data, place);
        return underHeader(() => [lines], place, options);
      },
    }));
}

/** A spreadsheet writes 19.99 as 19.989999999999998, which is the same double. Other programs write long ids. */
function parseNumber(text: string): number | string {
  return /^-?\d{16,}$/.test(text) ? text : Number(text);
}

function linesOf(rows: readonly (readonly unknown[])[], { label }: Place): Line[] {
  // Dates, times and lengths of time all arrive as dates. A column with no day after 1900 holds no dates.
  const dated = new Set<number>();
  for (const [i, row] of rows.entries()) {
    for (const [column, cell] of row.entries()) {
      if (!(cell instanceof Date)) continue;
      if (cell.getUTCFullYear() > 1900) dated.add(column);
      if (cell.getUTCFullYear() <= 9999) continue;
      const message = `${label}, row ${i + 1}: cell ${column + 1} is formatted as a date, but its number is no date.`;
      throw new MetaMapsError("invalid-source", message, { hint: "Format it as a number or as text." });
    }
  }
  return rows
    .map((row, i) => ({ number: i + 1, cells: row.map((cell, column) => cellOf(cell, dated.has(column))) }))
    .filter(({ cells }) => cells.some((cell) => cell !== null));
}

function cellOf(cell: unknown, isAmongDates: boolean): Value {
  if (typeof cell === "string") return composed(cell.trim()) || null;
  if (!(cell instanceof Date)) return (cell ?? null) as Value;
  // Days are stored as a double, which leaves a time a hair short of its second.
  const second = Math.round(cell.getTime() / 1000) * 1000;
  const time = Math.abs(second - cell.getTime()) <= 1 ? second : cell.getTime();
  const elapsed = time - DAY_ZERO;
  if (elapsed >= 0 && (elapsed < DAY_MS || !isAmongDates)) return clockOf(elapsed);
  // Spreadsheets count a 29 February 1900, so the days before it are off by one.
  const shown = elapsed > 0 && elapsed < 60 * DAY_MS ? time + DAY_MS : time;
  return new Date(shown).toISOString().replace(/(T00:00:00\.000)?Z$/, "");
}

/** The hours go on past 24. */
function clockOf(elapsedMs: number): string {
  const hours = String(Math.floor(elapsedMs / HOUR_MS)).padStart(2, "0");
  return hours + new Date(elapsedMs).toISOString().slice(13, -1).replace(".000", "");
}
