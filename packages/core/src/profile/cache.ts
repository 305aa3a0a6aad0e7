import * as z from "zod";
import type { Catalog, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { catalogSchema, tableSchema } from "../catalog/schema.ts";
import { qualifiedName } from "../catalog/table.ts";
import type { Budget } from "./read/budget.ts";
import { codeOf } from "./read/codes.ts";
import type { Counts } from "./read/count.ts";
import { beside, hasMovedOn } from "./read/freshness.ts";
import type { Survey } from "./read/survey.ts";

/** A place for one connection's profile, as JSON. What it holds is checked, so it may be stale or damaged. */
export interface ProfileCache {
  read(): Promise<unknown> | unknown;
  write(entry: unknown): Promise<void> | void;
  /** Told when the stored profile is used in place of a new one. */
  onUse?(madeAt: Date): void;
}

/** Raised when the profiler would give a different answer, so that older entries are not reused. */
const ENTRY_VERSION = 6;
const CHECKPOINT_MS = 2000;
const DAY_MS = 86_400_000;
/** Rows that are changed in place alter no count, so age alone must end a profile too. */
const LIFE_MS = { profile: 7 * DAY_MS, counts: DAY_MS };

const entrySchema = z.object({
  version: z.literal(ENTRY_VERSION),
  schema: z.string(),
  madeAt: z.number(),
  /** A finished profile, the engine's estimate of each table's size, and the budget if that made it sample. */
  catalog: catalogSchema.optional(),
  estimates: z.array(z.number().nullable()).optional(),
  budget: z.number().optional(),
  /** Or the tables that an unfinished one had counted. */
  counted: z.array(tableSchema).optional(),
});

type Entry = z.infer<typeof entrySchema>;

/** One profile's use of a cache: it starts from what is there, and saves its counts as it goes. */
export class Checkpoints {
  readonly #cache: ProfileCache | undefined;
  readonly #catalogs: CatalogLookup;
  readonly #schema: string;
  readonly #counted = new Map<string, Table>();
  #madeAt = Date.now();
  #savedAt = performance.now();
  #isDirty = false;

  constructor(cache: ProfileCache | undefined, catalogs: CatalogLookup, credentials: object | undefined) {
    this.#cache = cache;
    this.#catalogs = catalogs;
    this.#schema = cache ? this.#fingerprint(credentials) : "";
  }

  /** The finished profile, if one of this schema is stored, still fits the rows, and a larger budget would not better it. */
  async load(seconds: number, budget: Budget): Promise<Catalog | undefined> {
    const stored = await this.#cache?.read();
    const entry = entrySchema.safeParse(stored).success ? (stored as Entry) : undefined;
    if (entry?.schema !== this.#schema) return undefined;
    const { catalog, counted, estimates, madeAt } = entry;
    if (Math.abs(Date.now() - madeAt) > (catalog ? LIFE_MS.profile : LIFE_MS.counts)) return undefined;
    if (counted) this.#madeAt = madeAt;
    for (const table of counted ?? []) this.#counted.set(this.#idOf(table), table);
    if (!catalog || (entry.budget ?? seconds) < seconds) return undefined;
    if (await hasMovedOn(beside(this.#catalogs.tables, catalog, estimates), budget)) return undefined;
    this.#cache?.onUse?.(new Date(madeAt));
    return catalog;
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

  async saveProfile(
    catalog: Catalog,
    sizes: ReadonlyMap<Table, number | undefined>,
    budget: number | undefined,
  ): Promise<void> {
    const estimates = this.#catalogs.tables.map((table) => sizes.get(table) ?? null);
    await this.#save({ catalog, estimates, ...(budget !== undefined && { budget }) });
  }

  async #save(content: Partial<Entry>): Promise<void> {
    this.#isDirty = false;
    await this.#cache?.write({
      version: ENTRY_VERSION,
      schema: this.#schema,
      madeAt: this.#madeAt,
      ...content,
    });
    this.#savedAt = performance.now();
  }

  /** An only source is the same under any name. */
  #idOf(table: Table): string {
    return JSON.stringify([this.#catalogs.sources.length > 1 && table.source, qualifiedName(table)]);
  }

  #fingerprint(credentials: object | undefined): string {
    const { tables, references } = this.#catalogs;
    const shapes = tables.map((table) => [
      this.#idOf(table),
      table.key,
      table.uniques,
      table.indexes,
      table.definition,
      table.warnings,
      table.description,
      table.checks,
      table.fields.map(({ name, type, nativeType, labels, nullable, description, default: given }) => [
        name,
        description,
        given,
        type,
        nativeType,
        labels,
        nullable,
      ]),
    ]);
    const relations = references.map(({ relation }) => relation);
    return codeOf(JSON.stringify([shapes, relations, credentials && callerOf(credentials)])).toString(16);
  }
}

/** Who is asking, of one source or of each, as far as that can be told without a secret. */
function callerOf(credentials: object): unknown {
  return [credentials, ...Object.values(credentials)].map((one) => [
    one?.user,
    one?.role,
    Object.entries(one?.settings ?? {}).map((pair) => pair.map(String)),
  ]);
}
