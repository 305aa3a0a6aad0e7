import { type Database, quoteName } from "../duckdb/database.ts";
import type { ReadOptions } from "./settings.ts";
import type { Line, Place, Sheet } from "./sheet.ts";
import { survey } from "./types/survey.ts";

const CELLS_AT_ONCE = 50_000;
const CHARACTERS_AT_ONCE = 2 ** 23;

/** Reads a sheet twice: once for its types, and once into a table. Returns its number of rows, if it has fields. */
export async function loadSheet(
  database: Database,
  sheet: Sheet,
  place: Place,
  options: ReadOptions,
  signal: AbortSignal | undefined,
): Promise<number | undefined> {
  const columns = await survey(sheet, rowsOf(sheet, options, signal), place, options);
  if (columns.length === 0) return undefined;
  const table = quoteName(place.table);
  await database.all(
    `create table ${table} (${columns.map(({ name, type }) => `${quoteName(name)} ${type}`).join(", ")})`,
  );

  // A column at a time as one JSON text, which is many times faster than a call for each cell.
  const lists = columns.map(({ type }, i) => `cast(unnest(from_json($${i + 1}, '["VARCHAR"]')) as ${type})`);
  const batch = columns.map((): (string | null)[] => []);
  let [count, held, characters] = [0, 0, 0];
  const flush = async (): Promise<void> => {
    const texts = batch.map((column) => JSON.stringify(column.splice(0)));
    [count, held, characters] = [count + held, 0, 0];
    await database.all(`insert into ${table} select ${lists.join(", ")}`, texts, signal);
  };
  for await (const page of rowsOf(sheet, options, signal)) {
    for (const { cells } of page) {
      for (let i = 0; i < columns.length; i++) {
        const text = columns[i]?.textOf(cells) ?? null;
        batch[i]?.push(text);
        characters += text?.length ?? 0;
      }
      if (++held * columns.length >= CELLS_AT_ONCE || characters >= CHARACTERS_AT_ONCE) await flush();
    }
  }
  if (held > 0) await flush();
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
