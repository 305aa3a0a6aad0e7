import type { Table } from "../../catalog/catalog.ts";
import { MetaMapsError } from "../../errors/error.ts";
import type { CapabilitiesOf } from "../../fetch/divide.ts";
import { chunks } from "../../values/lists.ts";
import type { Progress } from "../../values/task.ts";
import { type Budget, PATIENCE_MS } from "./budget.ts";
import { type Counts, countInSource, countSteps, estimateStep, firstRow } from "./count.ts";
import { readSample, readWhole, sampleSizer } from "./sample.ts";
import { type Survey, surveyOf, unsampled } from "./survey.ts";

/** After this many tables in a row, a source that does not answer is taken to be gone. */
const MOST_LOST_CONNECTIONS = 3;
const SMALL_TABLES_AT_ONCE = 16;
const LOST = ["connection-failed", "authentication-failed", "closed"];

interface Surveying {
  readonly budget: Budget;
  readonly capabilitiesOf: CapabilitiesOf;
  readonly report: (progress: Omit<Progress, "stage">) => void;
  /** Without samples there are counts alone. */
  readonly wantsSamples: boolean;
  /** What an earlier, unfinished profile counted. */
  readonly recall: (table: Table) => Counts | undefined;
  readonly remember: (survey: Survey) => Promise<void>;
}

interface Surveyed {
  /** One for each table, in their order. */
  readonly surveys: readonly Survey[];
  readonly failures: ReadonlyMap<Table, MetaMapsError>;
  readonly sizes: ReadonlyMap<Table, number | undefined>;
}

/** Counts and samples each table, one query at a time. A table that cannot be read is passed over. */
export async function surveyAll(tables: readonly Table[], context: Surveying): Promise<Surveyed> {
  const sizes = await estimateSizes(tables, context);
  const sampleSize = sampleSizer(tables);
  const weight = (table: Table): number =>
    (sizes.get(table) ?? Number.MAX_SAFE_INTEGER) * table.fields.length;
  const surveys = new Map<Table, Survey>();
  const failures = new Map<Table, MetaMapsError>();
  const lost = new Map<string | undefined, MetaMapsError[]>();

  const ordered = tables.toSorted((a, b) => weight(a) - weight(b));
  const small = ordered.filter(
    (table) => (sizes.get(table) ?? Number.POSITIVE_INFINITY) <= sampleSize(table),
  );
  for (const batch of chunks(small, SMALL_TABLES_AT_ONCE)) {
    context.report({ message: `Counting ${batch[0]?.name}`, done: surveys.size, total: tables.length });
    await context.budget.breathe();
    for (const survey of await surveySmall(batch, sampleSize, context)) surveys.set(survey.table, survey);
  }

  for (const table of ordered.filter((one) => !surveys.has(one))) {
    const done = surveys.size + failures.size;
    context.report({ message: `Counting ${table.name}`, done, total: tables.length });
    await context.budget.breathe();
    const losses = lost.get(table.source) ?? [];
    const plan = { size: sampleSize(table), total: sizes.get(table), tablesLeft: tables.length - done };
    const read = (): Promise<Survey | MetaMapsError> => surveyTable(table, plan, context);
    let result = losses[MOST_LOST_CONNECTIONS - 1] ?? (await read());
    if (isLost(result) && losses.length === 0) result = await read();
    lost.set(table.source, isLost(result) ? [...losses, result].slice(-MOST_LOST_CONNECTIONS) : []);
    if (result instanceof MetaMapsError) failures.set(table, result);
    else {
      surveys.set(table, result);
      await context.remember(result);
    }
  }
  return { surveys: tables.map((table) => surveys.get(table) ?? unsampled(table)), failures, sizes };
}

/** Small tables share a transaction, which would cost more than each. Those that it fails on are tried alone later. */
async function surveySmall(
  tables: readonly Table[],
  sampleSize: (table: Table) => number,
  { budget, capabilitiesOf, wantsSamples }: Surveying,
): Promise<Survey[]> {
  const surveys: Survey[] = [];
  await budget.attempt(PATIENCE_MS, async (fetcher) => {
    for (const table of tables) {
      const steps = countSteps(table, capabilitiesOf(table));
      const size = sampleSize(table);
      const whole = wantsSamples && steps.length > 0 ? await readWhole(fetcher, table, size) : undefined;
      if (whole) {
        surveys.push(surveyOf(table, whole, undefined));
        continue;
      }
      const counts = steps.length > 0 ? await countInSource(fetcher, table, steps) : undefined;
      if (!counts || counts.rows > size) continue;
      const request = { table, size, total: counts.rows, counts, stopAt: Number.POSITIVE_INFINITY };
      surveys.push(
        wantsSamples ? surveyOf(table, await readSample(fetcher, request), counts) : unsampled(table, counts),
      );
    }
  });
  return surveys;
}

/** Whether counting the table in full is expected to fit its share of the time. */
function isAffordable(table: Table, total: number | undefined, shareMs: number, budget: Budget): boolean {
  return budget.expectedMs((total ?? 0) * table.fields.length) <= shareMs;
}

async function surveyTable(
  table: Table,
  { size, total, tablesLeft }: { size: number; total: number | undefined; tablesLeft: number },
  { budget, capabilitiesOf, wantsSamples, recall }: Surveying,
): Promise<Survey | MetaMapsError> {
  if (table.fields.length === 0) return unsampled(table);
  const shareMs = budget.shareMs(tablesLeft);
  const steps = countSteps(table, capabilitiesOf(table));
  const isSmall = total !== undefined && total <= size;
  let counts = recall(table);
  if (!counts && steps.length > 0 && (isSmall || isAffordable(table, total, shareMs, budget))) {
    const started = performance.now();
    const limitMs = Math.max(isSmall ? PATIENCE_MS : 250, Math.min(2 * shareMs, budget.shareMs(1)));
    const result = await budget.attempt(limitMs, (fetcher) => countInSource(fetcher, table, steps));
    if (!(result instanceof MetaMapsError)) {
      counts = result;
      budget.learn(counts.rows * table.fields.length, performance.now() - started);
    } else if (result.code !== "timeout" && result.code !== "query-failed") return result;
  }
  if (counts && !wantsSamples) return unsampled(table, counts);

  const scanMs = budget.shareMs(tablesLeft);
  const request = { table, size, total: counts?.rows ?? total, counts, stopAt: performance.now() + scanMs };
  const sample = await budget.attempt(scanMs + PATIENCE_MS, (fetcher) => readSample(fetcher, request));
  return sample instanceof MetaMapsError ? sample : surveyOf(table, sample, counts, total);
}

/** Each table's size by the engine's own statistics, where it has any. */
async function estimateSizes(
  tables: readonly Table[],
  { budget, capabilitiesOf }: Surveying,
): Promise<Map<Table, number | undefined>> {
  const sizes = new Map(tables.map((table) => [table, table.rows]));
  const steps = tables.flatMap((table) => estimateStep(table, capabilitiesOf(table)) ?? []);
  if (steps.length === 0) return sizes;
  await budget.attempt(PATIENCE_MS + budget.shareMs(10), async (fetcher) => {
    for (const step of steps) {
      const { count } = await firstRow(fetcher, step).catch(() => ({ count: null }));
      if (typeof count === "number") sizes.set(step.table, count);
    }
  });
  return sizes;
}

export function isLost(result: unknown): result is MetaMapsError {
  return result instanceof MetaMapsError && LOST.includes(result.code);
}
