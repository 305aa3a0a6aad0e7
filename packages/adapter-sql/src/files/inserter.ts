import type { Database } from "../duckdb/database.ts";

const CELLS_AT_ONCE = 50_000;
const CHARACTERS_AT_ONCE = 2 ** 23;

/** Inserts rows of text in batches. A column goes as one JSON text, which is many times faster than a call for each cell. */
export class Inserter {
  readonly #send: (columns: string[]) => Promise<unknown>;
  readonly #batch: (string | null)[][];
  #cells = 0;
  #characters = 0;

  /** `table` is quoted, and `types` are those of its columns. */
  constructor(database: Database, table: string, types: readonly string[], signal: AbortSignal | undefined) {
    const lists = types.map((type, i) => `cast(unnest(from_json($${i + 1}, '["VARCHAR"]')) as ${type})`);
    this.#send = (columns) =>
      database.all(`insert into ${table} select ${lists.join(", ")}`, columns, signal);
    this.#batch = types.map(() => []);
  }

  /** Returns whether it is time to flush. */
  add(row: readonly (string | null)[]): boolean {
    for (let i = 0; i < row.length; i++) {
      const text = row[i] ?? null;
      this.#batch[i]?.push(text);
      this.#characters += text?.length ?? 0;
    }
    this.#cells += row.length;
    return this.#cells >= CELLS_AT_ONCE || this.#characters >= CHARACTERS_AT_ONCE;
  }

  async flush(): Promise<void> {
    if (this.#cells === 0) return;
    [this.#cells, this.#characters] = [0, 0];
    await this.#send(this.#batch.map((column) => JSON.stringify(column.splice(0))));
  }
}
