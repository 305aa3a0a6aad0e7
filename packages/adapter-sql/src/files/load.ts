import { type Database, quoteName } from "../duckdb/database.ts";
import { loadClean } from "./clean.ts";
import { Inserter } from "./inserter.ts";
import type { ReadOptions } from "./settings.ts";
import type { Line, Place, Sheet } from "./sheet.ts";
import { survey } from "./types/survey.ts";

/** Reads a sheet twice: once for its types, and once into a table. Returns its number of rows, if it has fields. */
export async function loadSheet(
  database: Database,
  sheet: Sheet,
  place: Place,
  options: ReadOptions,
  signal: AbortSignal | undefined,
): Promise<number | undefined> {
  const quickly = await loadClean(database, sheet, place, options, signal);
  if (quickly !== undefined) return quickly;
  const columns = await survey(sheet, rowsOf(sheet, options, signal), place, options);
  if (columns.length === 0) return undefined;
  const table = quoteName(place.table);
  await database.all(
    `create table ${table} (${columns.map(({ name, type }) => `${quoteName(name)} ${type}`).join(", ")})`,
  );

  const inserter = new Inserter(
    database,
    table,
    columns.map(({ type }) => type),
    signal,
  );
  let count = 0;
  for await (const page of rowsOf(sheet, options, signal)) {
    count += page.length;
    for (const { cells } of page)
      if (inserter.add(columns.map(({ textOf }) => textOf(cells)))) await inserter.flush();
  }
  await inserter.flush();
  return count;
}

/** Leaves out the lines that the options name. Those counted from the end are known only by holding rows back. */
async function* rowsOf(
  sheet: Sheet,
  { skip }: ReadOptions,
  signal: AbortSignal | undefined,
): AsyncGenerator<Line[]> {
  const skipped = new Set([skip].flat().filter((number) => typeof number === "number"));
  const tail = -Math.min(0, ...skipped);
  let held: Line[] = [];
  for await (const page of sheet.lines()) {
    signal?.throwIfAborted();
    held = held.concat(page);
    yield held.splice(0, Math.max(0, held.length - tail)).filter(({ number }) => !skipped.has(number));
  }
  yield held.filter(({ number }, i) => !skipped.has(number) && !skipped.has(i - held.length));
}
