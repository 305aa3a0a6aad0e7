import { type FieldType, MetaMapsError, type Value } from "@metamaps/core";
import { findField, isDateType, isNumericType, quote, suggest } from "@metamaps/core/internal";
import { compareValues, encodeValue, valueText } from "@metamaps/core/values";
import type { JobSources } from "../jobs/job.ts";
import { containing, findTable, tablesOf } from "./rows.ts";

const BINS = 20;
const MOST_VALUES_READ = 5000;
const DAY_MS = 86_400_000;

export interface ValueCount {
  readonly value: Value;
  readonly count: number;
}

/** A bin holds the values from `from` up to, and not including, `to`. The last one includes it. */
export interface Bin {
  readonly from: Value;
  readonly to: Value;
  readonly count: number;
}

export interface FieldValues {
  readonly type: FieldType;
  /** The commonest first. */
  readonly values: readonly ValueCount[];
  /** Whether `values` holds every value that matches the search. */
  readonly isComplete: boolean;
  /** For numbers and dates. */
  readonly histogram?: readonly Bin[] | undefined;
}

export interface Picking {
  readonly search?: string | undefined;
  readonly limit: number;
}

/** What a filter's control shows of a field: its values with their counts, and how they are spread. */
export async function fieldValues(
  sources: JobSources,
  name: string,
  field: string,
  picking: Picking,
): Promise<FieldValues> {
  const table = findTable(tablesOf(sources), name);
  const type = findField(table, field)?.type;
  if (!type) {
    const known = table.fields.map(({ name }) => name);
    const message = `${quote(table.name)} has no field ${quote(field)}.`;
    throw new MetaMapsError("unknown-field", message, { path: ["field"], hint: suggest(field, known) });
  }
  const { search } = picking;
  const groups = await sources.connection.query(
    {
      table: name,
      ...(search && type === "text" && { where: containing(field, search) }),
      groupBy: [field],
      measures: [{ op: "count", as: `${field} count` }],
      orderBy: [{ field: `${field} count`, direction: "desc" }],
      limit: MOST_VALUES_READ + 1,
    },
    sources.call,
  );
  const counts = groups.map((group) => ({
    value: group[field] ?? null,
    count: Number(group[`${field} count`]),
  }));
  const summary = summarise(type, counts, picking);
  if (groups.length <= MOST_VALUES_READ) return summary;
  return { ...summary, isComplete: false, histogram: await countedHistogram(sources, name, field, type) };
}

/** The same, from the counts of all the field's values. */
export function summarise(
  type: FieldType,
  counts: readonly ValueCount[],
  { search = "", limit }: Picking,
): FieldValues {
  const text = (value: Value): string => (typeof value === "string" ? value : valueText(value)).toLowerCase();
  const matching = counts
    .filter(({ value }) => !search || (value !== null && text(value).includes(search.toLowerCase())))
    .sort((a, b) => b.count - a.count || compareValues(type, a.value, b.value));
  const placed = counts
    .filter(({ value }) => Number.isFinite(positionOf(type, value)))
    .sort((a, b) => compareValues(type, a.value, b.value));
  const bins = binsBetween(type, placed[0]?.value ?? null, placed.at(-1)?.value ?? null);
  const histogram = bins?.map(({ from, to }, i) => {
    const isInside = ({ value }: ValueCount): boolean =>
      compareValues(type, value, from) >= 0 && (i === bins.length - 1 || compareValues(type, value, to) < 0);
    return { from, to, count: placed.filter(isInside).reduce((sum, { count }) => sum + count, 0) };
  });
  return { type, values: matching.slice(0, limit), isComplete: matching.length <= limit, histogram };
}

async function countedHistogram(
  { connection, call }: JobSources,
  table: string,
  field: string,
  type: FieldType,
): Promise<Bin[] | undefined> {
  if (!isNumericType(type) && !isDateType(type)) return undefined;
  const measures = (["min", "max"] as const).map((op) => ({ as: op, op, field }));
  const [ends] = await connection.query({ table, groupBy: [], measures }, call);
  const bins = binsBetween(type, ends?.min ?? null, ends?.max ?? null);
  if (!bins) return undefined;
  const counts = await connection.query(
    bins.map(({ from, to }, i) => ({
      table,
      groupBy: [],
      measures: [{ op: "count" as const, as: "rows" }],
      where: { [field]: { _gte: from, [i === bins.length - 1 ? "_lte" : "_lt"]: to } },
    })),
    call,
  );
  return bins.map((bin, i) => ({ ...bin, count: Number(counts[i]?.[0]?.rows) }));
}

function binsBetween(type: FieldType, min: Value, max: Value): Omit<Bin, "count">[] | undefined {
  const [start, end] = [positionOf(type, min), positionOf(type, max)];
  if (!Number.isFinite(end - start)) return undefined;
  const grain = type === "date" ? DAY_MS : isDateType(type) ? 1000 : type === "integer" ? 1 : 0;
  const width = grain ? grain * Math.ceil((end - start + grain) / grain / BINS) : (end - start) / BINS;
  const edges = [min];
  for (let i = 1; i < BINS && width > 0; i++) {
    const edge = valueAt(type, start + i * width);
    const isNext = compareValues(type, edge, edges.at(-1) ?? null) > 0 && compareValues(type, edge, max) <= 0;
    if (isNext && (grain || compareValues(type, edge, max) < 0)) edges.push(edge);
  }
  return edges.map((from, i) => ({ from, to: edges[i + 1] ?? max }));
}

function positionOf(type: FieldType, value: Value): number {
  if (value === null || typeof value === "object") return Number.NaN;
  if (isNumericType(type)) return Number(value);
  return isDateType(type) ? Date.parse(String(value).replace(/(T[^Z]*)$/, "$1Z")) : Number.NaN;
}

function valueAt(type: FieldType, position: number): Value {
  if (type === "integer") return encodeValue(type, BigInt(Math.round(position)));
  if (isNumericType(type)) return Number(position.toPrecision(12));
  const moment = new Date(position).toISOString();
  return encodeValue(type, moment.slice(0, type === "date" ? 10 : 19) + (type === "timestamptz" ? "Z" : ""));
}
