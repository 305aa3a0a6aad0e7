import type { Capabilities } from "../../adapter/adapter.ts";
import type { StatisticsStep } from "../../adapter/statistics.ts";
import type { Field, Table } from "../../catalog/catalog.ts";
import { MetaMapsError } from "../../errors/error.ts";
import type { Fetcher } from "../../fetch/fetcher.ts";
import type { Row } from "../../values/value.ts";
import { isIdLike } from "../names/field-name.ts";
import type { Counts, Figures } from "./count.ts";
import { Reservoir } from "./reservoir.ts";
import { FieldSketch } from "./sketch.ts";

const MOST_SAMPLED_ROWS = 20_000;
const FEWEST_SAMPLED_ROWS = 500;
/** Of all tables together, and of any one. With the reservoir's bytes, these bound a profile's memory. */
const MOST_VALUES_HELD = 12_000_000;
const MOST_VALUES_OF_A_TABLE = 600_000;
const LONGEST_SAMPLED_TEXT = 300;
/** Past its time, a slow source gets this much longer to fill the sample. */
const GRACE_MS = 2000;

type RowPages = AsyncIterable<readonly Row[]>;

export interface Sample {
  readonly fields: readonly string[];
  readonly rows: readonly Row[];
  readonly isWhole: boolean;
  /** The table has at least this many rows. */
  readonly seen: number;
  /** Where a scan reached the table's end, and counted on its way. */
  readonly counts?: Counts;
}

interface SampleRequest {
  readonly table: Table;
  readonly size: number;
  /** The table's rows, counted or estimated. */
  readonly total: number | undefined;
  /** Without them, a scan counts as it goes. */
  readonly counts: Counts | undefined;
  /** When a scan gives up and makes do with the rows that it has seen. */
  readonly stopAt: number;
}

/** How many rows to hold of each table. */
export function sampleSizer(tables: readonly Table[]): (table: Table) => number {
  const allFields = tables.reduce((sum, { fields }) => sum + fields.length, 0);
  return ({ fields }) => {
    const fitting = Math.min(MOST_VALUES_HELD / allFields, MOST_VALUES_OF_A_TABLE / fields.length);
    return Math.floor(Math.max(FEWEST_SAMPLED_ROWS, Math.min(MOST_SAMPLED_ROWS, fitting)));
  };
}

/** The one query that reads a sample: all of a small table, and a spread of a large one where the source can. */
export function sampleStep(
  { table, size, total, counts }: Omit<SampleRequest, "stopAt">,
  capabilities: Capabilities | undefined,
): StatisticsStep {
  const wanted = table.fields.filter((field, i) => isWorthReading(field, counts?.fields[i]));
  const fields = (wanted.length > 0 ? wanted : table.fields.slice(0, 1)).map(({ name }) => name);
  if (total !== undefined && total > size && capabilities?.sample?.(table))
    return { table, fields, sample: { rows: size, of: total } };
  // A limit lets the source send its rows at once.
  return { table, fields, ...(counts && counts.rows <= size && { limit: size + 1 }) };
}

export async function readSample(fetcher: Fetcher, request: SampleRequest): Promise<Sample> {
  const source = fetcher.sourceOf(request.table);
  const { sample, ...scan } = sampleStep(request, source.capabilities);
  if (request.counts?.rows === 0) return { fields: scan.fields, rows: [], isWhole: true, seen: 0 };
  if (sample) {
    try {
      const read = (fields: readonly string[]): RowPages =>
        source.run({ ...scan, fields, sample } as StatisticsStep);
      const { fields, rows, seen } = await take(read, scan.fields, request);
      // Far too few rows mean that the engine's estimate was stale.
      if (seen >= request.size / 4 || fields.length === 0) return { fields, rows, isWhole: false, seen };
    } catch (error) {
      if (!(error instanceof MetaMapsError) || !["query-failed", "schema-drift"].includes(error.code))
        throw error;
    }
  }

  const sketches = request.table.fields.map((field) =>
    !request.counts && scan.fields.includes(field.name)
      ? { name: field.name, sketch: new FieldSketch(field) }
      : undefined,
  );
  const active = sketches.flatMap((entry) => entry ?? []);
  const count = (row: Row): void => {
    for (const { name, sketch } of active) sketch.add(row[name] ?? null);
  };
  const read = (fields: readonly string[]): RowPages => fetcher.pages({ ...scan, fields });
  const { fields, rows, seen, reachedEnd } = await take(
    read,
    scan.fields,
    request,
    request.counts ? undefined : count,
  );
  const counts = { rows: seen, fields: sketches.map((entry) => entry?.sketch.figures() ?? {}) };
  const isWhole = reachedEnd && seen === rows.length;
  return { fields, rows, isWhole, seen, ...(reachedEnd && !request.counts && { counts }) };
}

/** All of a table that fits its sample, which then needs no counting. Undefined if it is larger or bulky. */
export async function readWhole(fetcher: Fetcher, table: Table, size: number): Promise<Sample | undefined> {
  if (!table.fields.every(isPlain)) return undefined;
  const fields = table.fields.map(({ name }) => name);
  const reservoir = new Reservoir(size, fields);
  for await (const page of fetcher.pages({ table, fields, limit: size + 1 })) {
    for (const row of page) reservoir.add(row);
    if (reservoir.hasDroppedFields || reservoir.seen > size) return undefined;
  }
  return { fields, rows: reservoir.rows, isWhole: true, seen: reservoir.seen };
}

/** Only the source can order the values of its own types. */
function isPlain({ type, bulky, subtype }: Field): boolean {
  return type !== "binary" && type !== "json" && !bulky && !subtype;
}

/** Once a field proves too bulky to hold, the read starts again without it, unless `count` wants all its values. */
async function take(
  read: (fields: readonly string[]) => RowPages,
  wanted: readonly string[],
  request: SampleRequest,
  count?: (row: Row) => void,
): Promise<Omit<Sample, "isWhole"> & { reachedEnd: boolean }> {
  const { size, counts, stopAt } = request;
  const reservoir = new Reservoir(size, wanted, counts?.rows);
  let reachedEnd = true;
  for await (const page of read(wanted)) {
    for (const row of page) {
      reservoir.add(row);
      count?.(row);
    }
    const isEnough = reservoir.seen > size || performance.now() > stopAt + GRACE_MS;
    reachedEnd = !(isEnough && performance.now() > stopAt) && !(reservoir.hasDroppedFields && !count);
    if (!reachedEnd) break;
  }
  const { fields, rows, seen, hasDroppedFields } = reservoir;
  return hasDroppedFields && !count && fields.length > 0
    ? take(read, fields, request)
    : { fields, rows, seen, reachedEnd };
}

/** Prose and files join nothing, and would be most of the bytes. */
function isWorthReading(field: Field, figures: Figures | undefined): boolean {
  if (field.type === "binary") return isIdLike(field.name) || /binary\(\d\d?\)/i.test(field.nativeType ?? "");
  const isLong = (value: unknown): boolean =>
    typeof value === "string" && value.length > LONGEST_SAMPLED_TEXT;
  return !(isLong(figures?.min) && isLong(figures?.max));
}
