// DuckDB reads CSV many times faster than we do, but forgives and guesses where we would not. So it gets only a
// file whose every line we have matched against a pattern on which the two readers agree.
import { stat } from "node:fs/promises";
import { MetaMapsError } from "@metamaps/core";
import { type Database, quoteName, quoteText } from "../duckdb/database.ts";
import { type LineFormat, scanLines } from "./clean-lines.ts";
import { RecordSplitter } from "./read/records.ts";
import type { ReadOptions } from "./settings.ts";
import type { Line, Place, Sheet } from "./sheet.ts";
import { survey, type TypedColumn } from "./types/survey.ts";

const FEWEST_BYTES = 2 ** 18;
const SAMPLED_LINES = 1000;
/** A line that does not fit may only show that a field is wider than its sample. */
const MOST_TRIES = 6;

/** Loads a plain CSV file with DuckDB's reader. Gives its number of rows, or undefined if it is not that clean. */
export async function loadClean(
  database: Database,
  sheet: Sheet,
  place: Place,
  options: ReadOptions,
  signal: AbortSignal | undefined,
): Promise<number | undefined> {
  const { plainFile: { path, isSpaced = false } = {}, separator = "", names } = sheet;
  const isTuned = [options.skip, options.decimal, options.nulls, options.text].some(
    (given) => given !== undefined,
  );
  if (
    !path ||
    isTuned ||
    !/^[,;|\t]$/.test(separator) ||
    /[*?[]/.test(path) ||
    (await stat(path)).size < FEWEST_BYTES
  )
    return undefined;
  const sample = await firstLines(sheet);
  if (sample[0]?.number !== (names.length > 0 ? 2 : 1)) return undefined;
  const columnsOf = (lines: readonly Line[]): Promise<TypedColumn[] | undefined> =>
    survey(sheet, [lines], place, options).catch((error) => {
      if (error instanceof MetaMapsError) return undefined;
      throw error;
    });
  const linesOf = (texts: readonly string[]): Line[] =>
    new RecordSplitter(separator).push(texts.join(""), true);
  const table = quoteName(place.table);

  let before = "";
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const columns = await columnsOf(sample);
    if (!columns || columns.length !== sample[0].cells.length || signatureOf(columns) === before) break;
    before = signatureOf(columns);
    const format: LineFormat = { separator, isSpaced, names, columns: columns.map(widened) };
    // The file is checked while DuckDB reads it, and most files pass.
    const stop = new AbortController();
    const loading = database
      .all(
        `create or replace table ${table} as ${selectFrom(path, format)}`,
        [],
        signal ? AbortSignal.any([signal, stop.signal]) : stop.signal,
      )
      .then(
        ([row]) => Number(row?.[0]),
        () => undefined,
      );
    const scan = await scanLines(path, format, signal).catch(() => undefined);
    if (!scan || scan.misfits.length > 0) stop.abort();
    const rows = await loading;
    signal?.throwIfAborted();
    if (!scan) break;
    if (scan.misfits.length > 0) sample.splice(1, 0, ...linesOf(scan.misfits));
    // The last line may be a total, which is refused.
    else if (rows === scan.rows && (await columnsOf([...sample, ...linesOf([scan.last])]))) return rows;
    else break;
  }
  await database.all(`drop table if exists ${table}`);
  return undefined;
}

async function firstLines(sheet: Sheet): Promise<Line[]> {
  const lines: Line[] = [];
  for await (const page of sheet.lines()) {
    for (const line of page) lines.push(line);
    if (lines.length >= SAMPLED_LINES) break;
  }
  return lines;
}

function signatureOf(columns: readonly TypedColumn[]): string {
  return columns.map((column) => `${widened(column).type} ${column.isText}`).join();
}

/** Later rows may have more digits before the point. */
function widened(column: TypedColumn): TypedColumn {
  const type = column.type.replace(/(?<=^DECIMAL\()\d+/, (digits) => (Number(digits) <= 18 ? "18" : "38"));
  return { ...column, type };
}

function selectFrom(path: string, { separator, isSpaced, names, columns }: LineFormat): string {
  const types = columns.map(({ name, type }) => `${quoteText(name)}: ${quoteText(type)}`);
  return `from read_csv(${quoteText(path)}, auto_detect = false, hive_partitioning = false, compression = 'none',
    header = ${names.length > 0}, delim = ${quoteText(isSpaced ? `${separator} ` : separator)}, quote = '"', escape = '"',
    nullstr = ['', '\\N', 'NULL'], columns = {${types.join(", ")}})`;
}
