import { readFile, stat } from "node:fs/promises";
import { MetaMapsError, type Value } from "@metamaps/core";
import { messageOf } from "../../connect/errors.ts";
import { composed, type Part, type Place } from "../sheet.ts";
import { underHeader } from "./header.ts";

/** A workbook is unpacked whole, to some ten times its size. */
const LARGEST_BYTES = 50 * 2 ** 20;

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
  return sheets.flatMap(({ sheet, data }): Part[] => {
    const lines = data
      .map((row, i) => ({ number: i + 1, cells: row.map(cellOf) }))
      .filter(({ cells }) => cells.some((cell) => cell !== null));
    if (lines.length === 0) return [];
    return [{ part: sheet.trim(), open: (place, options) => underHeader(() => [lines], place, options) }];
  });
}

/** A spreadsheet writes 19.99 as 19.989999999999998, which is the same double. Other programs write long ids. */
function parseNumber(text: string): number | string {
  return /^-?\d{16,}$/.test(text) ? text : Number(text);
}

function cellOf(cell: unknown): Value {
  if (typeof cell === "string") return composed(cell.trim()) || null;
  if (!(cell instanceof Date)) return (cell ?? null) as Value;
  // Days are stored as a double, which leaves a time a hair short of its second.
  const time = cell.getTime();
  const second = Math.round(time / 1000) * 1000;
  const [day = "", clock = ""] = new Date(Math.abs(second - time) <= 1 ? second : time)
    .toISOString()
    .split(/[TZ]/);
  if (day < "1900") return clock;
  return clock === "00:00:00.000" ? day : `${day}T${clock}`;
}
