import * as z from "zod";
import { type Catalog, catalogSchema, type Table, tableSchema } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { qualifiedName } from "../catalog/table.ts";
import { codeOf } from "./read/codes.ts";
import type { Counts } from "./read/count.ts";
import type { Survey } from "./read/survey.ts";

/** A place for one connection's profile, as JSON. What it holds is checked, so it may be stale or damaged. */
export interface ProfileCache {
  read(): Promise<unknown> | unknown;
  write(entry: unknown): Promise<void> | void;
}

/** Raised when the profiler would give a different answer, so that older entries are not reused. */
const ENTRY_VERSION = 2;
const CHECKPOINT_MS = 2000;

const entrySchema = z.object({
  version: z.literal(ENTRY_VERSION),
  schema: z.string(),
  /** A finished profile, and the budget that it had if that made it sample. */
  catalog: catalogSchema.optional(),
  budget: z.number().optional(),
  /** Or the tables that an unfinished one had counted. */
  counted: z.array(tableSchema).optional(),
});

type Entry = z.infer<typeof entrySchema>;

/** One profile's use of a cache: it starts from what is there, and saves its counts as it goes. */
export class Checkpoints {
  readonly #cache: ProfileCache | undefined;
  readonly #schema: string;
  readonly #isSeveral: boolean;
  readonly #counted = new Map<string, Table>();
  #savedAt = performance.now();
  #isDirty = false;

  constructor(cache: ProfileCache | undefined, catalogs: CatalogLookup) {
    this.#cache = cache;
    this.#isSeveral = catalogs.sources.length > 1;
    this.#schema = cache ? this.#fingerprint(catalogs) : "";
  }

  /** The finished profile, if one of this schema is stored and a larger budget would not better it. */
  async load(budget: number): Promise<Catalog | undefined> {
    const stored = await this.#cache?.read();
    const entry = entrySchema.safeParse(stored).success ? (stored as Entry) : undefined;
    if (entry?.schema !== this.#schema) return undefined;
    for (const table of entry.counted ?? []) this.#counted.set(this.#idOf(table), table);
    return (entry.budget ?? budget) >= budget ? entry.catalog : undefined;
  }

  recall(table: Table): Counts | undefined {
    const counted = this.#counted.get(this.#idOf(table));
    return counted?.rows === undefined ? undefined : { rows: counted.rows, fields: counted.fields };
  }

  /** A table that fits its sample is quick to count again. */
  async remember({ counted, isWhole }: Survey): Promise<void> {
    if (!this.#cache || isWhole || counted.rowsEstimated) return;
    this.#counted.set(this.#idOf(counted), counted);
    this.#isDirty = true;
    if (performance.now() - this.#savedAt > CHECKPOINT_MS) await this.saveCounts();
  }

  async saveCounts(): Promise<void> {
    if (this.#isDirty) await this.#save({ counted: [...this.#counted.values()] });
  }

  async saveProfile(catalog: Catalog, budget: number | undefined): Promise<void> {
    await this.#save({ catalog, ...(budget !== undefined && { budget }) });
  }

  async #save(content: Partial<Entry>): Promise<void> {
    this.#isDirty = false;
    await this.#cache?.write({ version: ENTRY_VERSION, schema: this.#schema, ...content });
    this.#savedAt = performance.now();
  }

  /** An only source is the same under any name. */
  #idOf(table: Table): string {
    return JSON.stringify([this.#isSeveral && table.source, qualifiedName(table)]);
  }

  #fingerprint({ tables, references }: CatalogLookup): string {
    const shapes = tables.map((table) => [
      this.#idOf(table),
      table.key,
      table.uniques,
      table.warnings,
      table.fields.map(({ name, type, nativeType, nullable }) => [name, type, nativeType, nullable]),
    ]);
    return codeOf(JSON.stringify([shapes, references.map(({ relation }) => relation)])).toString(16);
  }
}
