import { MetaMapsError, matchesName, type Value } from "@metamaps/core";
import { valueText } from "@metamaps/core/values";
import type { ReadOptions } from "../settings.ts";
import { distinctNames, type Line, type Place, type Sheet, shown, unsettled } from "../sheet.ts";
import { ColumnSurvey, isMissing } from "./column.ts";
import type { Reading } from "./readings.ts";
import { refuseStrayRow } from "./stray-row.ts";

export const MOST_FIELDS = 5000;
const CHOICES: Record<string, string> = {
  ".": "if the point is the decimal mark",
  ",": "if the comma is",
  dmy: "if the day comes first",
  mdy: "if the month does",
  ymd: "if the year does",
};

export interface TypedColumn {
  readonly name: string;
  readonly type: string;
  /** Some cell is no number, date or boolean, so no further row could give it another type. */
  readonly isText: boolean;
  /** A row's cell as text for DuckDB to cast. */
  textOf(cells: readonly Value[]): string | null;
}

/** Reads every row, and gives each field the one type that holds all its cells. */
export async function survey(
  sheet: Sheet,
  rows: AsyncIterable<readonly Line[]> | Iterable<readonly Line[]>,
  place: Place,
  options: ReadOptions,
): Promise<TypedColumn[]> {
  const nulls = [options.nulls ?? (sheet.isTyped ? [] : ["\\N", "NULL"])].flat();
  const isNull = (cell: Value | undefined): cell is null | undefined =>
    cell === null || cell === undefined || nulls.includes(cell as string);
  const columns: ColumnSurvey[] = [];
  const add = ({ number, cells }: Line): void => {
    if (cells.length > MOST_FIELDS)
      throw new MetaMapsError("too-large", `${place.label} has more than ${MOST_FIELDS} fields.`);
    while (columns.length < cells.length) columns.push(new ColumnSurvey());
    for (let i = 0; i < cells.length; i++) if (!isNull(cells[i])) columns[i]?.add(cells[i] as Value, number);
  };

  // The first and last rows are held back, to see whether they are like the others.
  let first: Line | undefined;
  let last: Line | undefined;
  for await (const page of rows) {
    for (const line of page) {
      if (last) add(last);
      if (first) last = line;
      else first = line;
    }
  }
  for (const line of [last, first]) {
    if (!line) continue;
    if (!sheet.isTyped && options.skip === undefined) refuseStrayRow(line, line === last, columns, place);
    add(line);
  }
  while (columns.length < sheet.names.length) columns.push(new ColumnSurvey());

  const kept = [...columns.entries()].filter(([i, column]) => column.hasValues || sheet.names[i]);
  const names = distinctNames(
    kept.map(([i]) => sheet.names[i]?.replaceAll("\0", "").toWellFormed() || `column${i + 1}`),
  );
  // JSON with no bare number at all was made from a CSV, and its quotes tell nothing.
  const quotesMeanText = sheet.isTyped === true && columns.some(({ hasNumber }) => hasNumber);
  const candidates = kept.map(([, column], k) =>
    [options.text ?? []].flat().some((pattern) => matchesName(pattern, names[k] ?? ""))
      ? []
      : column.readings(quotesMeanText),
  );
  // A column that can be read in one way alone tells how the file writes its numbers or dates.
  const habits = new Set(
    candidates.flatMap((readings) => (readings.length === 1 ? [readings[0]?.assumes] : [])),
  );

  return kept.map(([i, column], k): TypedColumn => {
    const name = names[k] as string;
    const reading = choose(column, candidates[k] ?? [], habits, { sheet, place, options, name });
    const write = (cell: Value): string | null => {
      if (column.isNested)
        return JSON.stringify(cell, (_, inner) => (typeof inner === "string" ? inner.toWellFormed() : inner));
      if (!reading) return valueText(cell).toWellFormed();
      const text = isMissing(cell) ? null : reading.read(cell);
      if (text !== undefined) return text;
      throw new MetaMapsError("invalid-source", `${place.label} changed while it was read.`, {
        hint: "Try again.",
      });
    };
    return {
      name,
      type: reading?.type() ?? (column.isNested ? "JSON" : "VARCHAR"),
      isText: column.isText,
      textOf: (cells) => (isNull(cells[i]) ? null : write(cells[i])),
    };
  });
}

function choose(
  column: ColumnSurvey,
  candidates: readonly Reading[],
  habits: ReadonlySet<Reading["assumes"]>,
  { sheet, place, options, name }: { sheet: Sheet; place: Place; options: ReadOptions; name: string },
): Reading | undefined {
  const option = candidates[0]?.assumes?.length === 1 ? "decimal" : "dates";
  const given = candidates.find(({ assumes }) => assumes !== undefined && assumes === options[option]);
  if (given) return given;
  // `3,4` in JSON, or in a file whose numbers have points, is a list.
  const needsComma = candidates[0]?.assumes === "," && sheet.separator !== ";";
  if ((needsComma && (sheet.isTyped || habits.has("."))) || (option === "decimal" && options.decimal))
    return undefined;

  const usual = candidates.filter(({ assumes }) => habits.has(assumes));
  const readings = usual.length > 0 ? usual : candidates;
  const rivals =
    needsComma && sheet.separator === "," ? [".", ","] : readings.map(({ assumes = "" }) => assumes);
  const doubt = column.doubt(rivals);
  if (
    !doubt ||
    (option === "decimal" && !needsComma && sheet.separator !== ";" && !String(doubt.cell).includes(","))
  )
    return readings[0];
  const cause = `${shown(doubt.cell)} in the field ${shown(name)} can be read in more than one way, and nothing in the file settles it.`;
  const choices = Object.fromEntries(rivals.map((rival) => [rival, CHOICES[rival] ?? ""]));
  throw unsettled(place, doubt.line, cause, option, choices);
}
