import type { Capabilities } from "../../adapter/adapter.ts";
import type { StatisticsStep } from "../../adapter/statistics.ts";
import type { Field, Table } from "../../catalog/catalog.ts";
import type { Fetcher } from "../../fetch/fetcher.ts";
import type { Measure, Step } from "../../steps/step.ts";
import { chunks } from "../../values/lists.ts";
import type { Row, Value } from "../../values/value.ts";

/** Four measures a field must stay below the 1,664 results that PostgreSQL allows a query. */
const FIELDS_PER_QUERY = 200;
const NEARLY_ALL = 0.85;
const ROWS: Measure = { as: "rows", op: "count" };
const OPS = { notNull: "count", distinct: "distinct", min: "min", max: "max" } as const;

export interface Figures {
  readonly notNull?: number;
  readonly distinct?: number;
  readonly min?: Value;
  readonly max?: Value;
  readonly estimated?: boolean;
}

export interface Counts {
  readonly rows: number;
  /** In the order of the table's fields. What the source could not work out is missing. */
  readonly fields: readonly Figures[];
}

/** The queries that count a table in its source, or none if the source cannot do most of the work. */
export function countSteps(table: Table, capabilities: Capabilities | undefined): StatisticsStep[] {
  const can = (measure: Measure): boolean => capabilities?.measure?.(measure, table) ?? false;
  if (table.access?.kind === "parent" || !can(ROWS)) return [];
  const measures = table.fields.map((field, i) => measuresOf(table, field, i).filter(can));
  const plain = table.fields.filter(isOrdered);
  const counted = plain.filter(({ name }) => can({ as: "distinct", op: "distinct", field: name }));
  if (counted.length < plain.length / 2) return [];
  return chunks(measures, FIELDS_PER_QUERY).map((some) => {
    const all = [ROWS, ...some.flat()];
    return { ...measuring(table, all), ...(capabilities?.approximate?.(table) && { approximate: true }) };
  });
}

export async function countInSource(
  fetcher: Fetcher,
  table: Table,
  steps: readonly StatisticsStep[],
): Promise<Counts> {
  const result: Record<string, Value> = {};
  for (const step of steps) Object.assign(result, await firstRow(fetcher, step));
  const rows = Number(result.rows);
  const rough = new Set<string>();
  for (const { aggregate } of steps.filter(({ approximate }) => approximate)) {
    const distincts = aggregate?.measures.filter(({ op }) => op === "distinct") ?? [];
    // Only an exact count can tell a key.
    const mayBeKeys = distincts.filter(
      ({ as }) => Number(result[as]) > NEARLY_ALL * Number(result[as.replace("distinct", "notNull")] ?? rows),
    );
    if (mayBeKeys.length > 0) Object.assign(result, await firstRow(fetcher, measuring(table, mayBeKeys)));
    for (const measure of distincts) if (!mayBeKeys.includes(measure)) rough.add(measure.as);
  }
  const fields = table.fields.map((field, i): Figures => {
    const notNull = field.nullable === false ? rows : numberOf(result[`notNull${i}`]);
    const distinct = isDeclaredUnique(table, field) ? notNull : numberOf(result[`distinct${i}`]);
    const figures = { notNull, distinct, min: result[`min${i}`], max: result[`max${i}`] };
    return rough.has(`distinct${i}`) ? { ...figures, estimated: true } : figures;
  });
  return { rows, fields };
}

/** The step that asks the engine for a table's size, where the schema did not give one. */
export function estimateStep(
  table: Table,
  capabilities: Capabilities | undefined,
): StatisticsStep | undefined {
  const isWanted = table.rows === undefined && capabilities?.estimate?.(table);
  return isWanted ? { table, fields: ["count"], count: true, estimate: true } : undefined;
}

export async function firstRow(fetcher: Fetcher, step: Step): Promise<Row> {
  let first: Row | undefined;
  for await (const page of fetcher.sourceOf(step.table).run(step)) first ??= page[0];
  return first ?? {};
}

function measuring(table: Table, measures: readonly Measure[]): StatisticsStep {
  return { table, fields: measures.map(({ as }) => as), aggregate: { by: [], measures }, asStored: true };
}

/** What the schema promises is not counted again. */
function measuresOf(table: Table, field: Field, position: number): Measure[] {
  const wanted = {
    notNull: field.nullable !== false,
    distinct: field.type !== "json" && !isDeclaredUnique(table, field),
    min: isOrdered(field),
    max: isOrdered(field),
  };
  return (["notNull", "distinct", "min", "max"] as const)
    .filter((figure) => wanted[figure])
    .map((figure) => ({ as: `${figure}${position}`, op: OPS[figure], field: field.name }));
}

export function isOrdered({ type, subtype }: Field): boolean {
  return type !== "json" && type !== "binary" && subtype !== "unordered";
}

function isDeclaredUnique(table: Table, field: Field): boolean {
  return [table.key ?? [], ...(table.uniques ?? [])].some((key) => key.length === 1 && key[0] === field.name);
}

function numberOf(value: Value | undefined): number | undefined {
  return value === undefined || value === null ? undefined : Number(value);
}
