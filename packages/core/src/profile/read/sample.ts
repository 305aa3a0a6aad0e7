import type { Capabilities } from "../../adapter/adapter.ts";
import type { StatisticsStep } from "../../adapter/statistics.ts";
import type { Field, Table } from "../../catalog/catalog.ts";
import { MetaMapsError } from "../../errors/error.ts";
import type { Fetcher } from "../../fetch/fetcher.ts";
import type { Row } from "../../values/value.ts";
import { isIdLike } from "../relations/names.ts";
import type { Counts, Figures } from "./count.ts";
import { FieldSketch, Reservoir } from "./sketch.ts";

const MOST_SAMPLED_ROWS = 20_000;
const FEWEST_SAMPLED_ROWS = 500;
/** Of all tables together, and of any one. These bound a profile's memory. */
const MOST_VALUES_HELD = 12_000_000;
const MOST_VALUES_OF_A_TABLE = 600_000;
const LONGEST_SAMPLED_TEXT = 300;
/** Past its time, a slow source gets this much longer to fill the sample. */
const GRACE_MS = 2000;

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
      const spread = await take(source.run({ ...scan, sample } as StatisticsStep), request.size, request);
      // Far too few rows mean that the engine's estimate was stale.
      if (spread.seen >= request.size / 4)
        return { fields: scan.fields, rows: spread.rows, isWhole: false, seen: spread.seen };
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
  const { rows, seen, reachedEnd } = await take(fetcher.pages(scan), request.size, request, (row) => {
    for (const { name, sketch } of active) sketch.add(row[name] ?? null);
  });
  const counts = { rows: seen, fields: sketches.map((entry) => entry?.sketch.figures() ?? {}) };
  const isWhole = reachedEnd && seen === rows.length;
  return { fields: scan.fields, rows, isWhole, seen, ...(reachedEnd && !request.counts && { counts }) };
}

async function take(
  pages: AsyncIterable<readonly Row[]>,
  size: number,
  { stopAt }: SampleRequest,
  onRow?: (row: Row) => void,
): Promise<{ rows: Row[]; seen: number; reachedEnd: boolean }> {
  const reservoir = new Reservoir(size);
  for await (const page of pages) {
    for (const row of page) {
      reservoir.add(row);
      onRow?.(row);
    }
    const isEnough = reservoir.seen > size || performance.now() > stopAt + GRACE_MS;
    if (isEnough && performance.now() > stopAt) return { ...reservoir, reachedEnd: false };
  }
  return { ...reservoir, reachedEnd: true };
}

/** Prose and files join nothing, and would be most of the bytes. */
function isWorthReading(field: Field, figures: Figures | undefined): boolean {
  if (field.type === "binary") return isIdLike(field.name) || /binary\(\d\d?\)/i.test(field.nativeType ?? "");
  const isLong = (value: unknown): boolean =>
    typeof value === "string" && value.length > LONGEST_SAMPLED_TEXT;
  return !(isLong(figures?.min) && isLong(figures?.max));
}
