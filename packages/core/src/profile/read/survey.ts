import type { Field, Table } from "../../catalog/catalog.ts";
import { sensitiveFields } from "../../privacy/fields.ts";
import { EMAIL, holdsSecret, isPersonalValue } from "../../privacy/values.ts";
import { valueOrder } from "../../values/domain.ts";
import type { Scalar } from "../../values/scalar.ts";
import { isNumericType, type Row, type Value } from "../../values/value.ts";
import { evenly, type Tally } from "./codes.ts";
import { type Column, itemsOf, labelsOf, type Values, valuesFrom } from "./column.ts";
import { type Counts, type Figures, isOrdered } from "./count.ts";
import { histogramOf } from "./histogram.ts";
import { brief } from "./reservoir.ts";
import type { Sample } from "./sample.ts";

const EXAMPLE_ROWS = 96;
const ROWS_JUDGED = 60;
const MOST_FREQUENT = 5;
const LONGEST_KEPT_VALUE = 80;
/** Long runs of letters and digits may be keys of a kind that we do not know. */
const OPAQUE = /^[\w+/=]{32,}$/;

/** What was learnt of one table by reading it. Only `counted` leaves the profiler. */
export interface Survey {
  readonly table: Table;
  /** The table with its counts, as the catalog will show it. */
  readonly counted: Table;
  readonly rows: number;
  /** The rows that the columns hold, and whether these are all. */
  readonly held: number;
  readonly isWhole: boolean;
  readonly columns: readonly Column[];
}

export function surveyOf(table: Table, sample: Sample, known: Counts | undefined, total = 0): Survey {
  const counts = known ?? sample.counts;
  const held = sample.rows.length;
  const rows = sample.isWhole ? held : (counts?.rows ?? Math.max(total, sample.seen));
  const read = new Set(sample.fields);
  const columns: Column[] = [];
  const fields = table.fields.map((field, position): Field => {
    const given = counts?.fields[position] ?? {};
    if (!read.has(field.name)) return countedField(field, given);
    const raw = sample.rows.map((row) => row[field.name] ?? null);
    const values = valuesFrom(field, raw);
    const scale = rows / Math.max(1, held);
    const notNull = (sample.isWhole ? undefined : given.notNull) ?? Math.round(values.filled * scale);
    const distinct = (sample.isWhole ? undefined : given.distinct) ?? scaledDistinct(values, notNull);
    const range = given.min === undefined ? rangeOf(field, raw) : ([given.min, given.max ?? null] as const);
    const isGuessed = given.estimated || given.notNull === undefined || given.distinct === undefined;
    const [labels, items] = [labelsOf(values, raw), itemsOf(values, raw)];
    columns.push({
      ...values,
      field,
      position,
      notNull,
      distinct,
      range: [brief(range[0]), brief(range[1])],
      labels,
      items,
      examples: evenly(raw, EXAMPLE_ROWS).map(brief),
    });
    const figures = {
      notNull,
      distinct,
      min: range[0],
      max: range[1],
      estimated: !sample.isWhole && isGuessed,
    };
    const figured = countedField(field, figures, frequentValues(values, raw, scale));
    return { ...figured, ...histogramOf(figured, raw, scale) };
  });
  const { rowsEstimated: _estimated, ...rest } = table;
  const counted = {
    ...rest,
    rows,
    ...(!sample.isWhole && { ...(!counts && { rowsEstimated: true }), sampled: held }),
    fields: withoutPrivateValues(table, fields, evenly(sample.rows, ROWS_JUDGED)),
  };
  return { table, counted, rows, held, isWhole: sample.isWhole, columns };
}

/** A table of which no row was read: it has only the counts that its source gave, if any. */
export function unsampled(table: Table, counts?: Counts): Survey {
  const { rowsEstimated: _estimated, ...rest } = table;
  const fields = table.fields.map((field, i) => countedField(field, counts?.fields[i] ?? {}));
  const counted = counts
    ? { ...rest, rows: counts.rows, fields: withoutPrivateValues(table, fields, []) }
    : table;
  return { table, counted, rows: counts?.rows ?? 0, held: 0, isWhole: false, columns: [] };
}

export function columnsNamed({ columns }: Survey, names: readonly string[]): Column[] | undefined {
  const found = names.flatMap((name) => columns.find(({ field }) => field.name === name) ?? []);
  return found.length > 0 && found.length === names.length ? found : undefined;
}

/** Only the table as a whole can tell: "FIRST" is a name beside "SSN", and a latitude is a home. */
function withoutPrivateValues(table: Table, fields: readonly Field[], rows: readonly Row[]): Field[] {
  const valuesOf = (name: string): Value[] => rows.map((row) => row[name] ?? null);
  const kinds = sensitiveFields(
    table.name,
    fields.map(({ name }) => name),
    valuesOf,
  );
  const tells = (value: Value | undefined): boolean =>
    typeof value === "string" &&
    (holdsSecret(value) || isPersonalValue(value) || EMAIL.test(value) || OPAQUE.test(value));
  return fields.map((field) => {
    const { min, max, frequent = [], histogram: _histogram, ...rest } = field;
    const sensitive = kinds.get(field.name);
    if (sensitive) return { ...rest, sensitive };
    const seen = [min, max, ...frequent.map(({ value }) => value), ...valuesOf(field.name)];
    return seen.some((value) => tells(brief(value ?? null))) ? rest : field;
  });
}

function countedField(
  field: Field,
  { notNull, distinct, min, max, estimated }: Figures,
  frequent: NonNullable<Field["frequent"]> = [],
): Field {
  const mayShow = isOrdered(field);
  return {
    ...field,
    ...(notNull !== undefined && { notNull }),
    ...(distinct !== undefined && { distinct }),
    ...(mayShow && isShort(min) && isShort(max) && { min, max }),
    ...(mayShow && frequent.length > 0 && { frequent }),
    ...(estimated && { estimated }),
  };
}

function frequentValues(
  { values, counts, codes }: Values,
  raw: readonly Value[],
  scale: number,
): Field["frequent"] {
  const top: number[] = [];
  const countOf = (i: number | undefined): number => (i === undefined ? 1 : (counts[i] as number));
  for (let i = 0; i < counts.length; i++) {
    if (countOf(i) <= countOf(top[MOST_FREQUENT - 1])) continue;
    top.push(i);
    top.sort((a, b) => countOf(b) - countOf(a)).splice(MOST_FREQUENT);
  }
  return top.flatMap((i) => {
    const value = raw[codes.indexOf(values[i] as number)];
    return isShort(value) ? [{ value, count: Math.round(countOf(i) * scale) }] : [];
  });
}

/** Haas and Stokes's estimator, which PostgreSQL also uses: values seen only once stand for those not seen. */
function scaledDistinct({ values, counts, filled }: Tally, total: number): number {
  if (filled === 0 || filled >= total) return values.length;
  const once = counts.reduce((sum, count) => sum + (count === 1 ? 1 : 0), 0);
  return Math.round((filled * values.length) / (filled - once + (once * filled) / total));
}

function rangeOf(field: Field, raw: readonly Value[]): [Value, Value] {
  let [min, max]: [Value, Value] = [null, null];
  const [compare, isNumeric] = [valueOrder(field), isNumericType(field.type)];
  for (const value of isOrdered(field) ? raw : []) {
    if (typeof value === "object") continue;
    const isPlain =
      isNumeric && typeof value === "number" && typeof min === "number" && typeof max === "number";
    if (isPlain && value >= (min as number) && value <= (max as number)) continue;
    if (compare(value, min) < 0) min = value;
    if (max === null || compare(value, max) > 0) max = value;
  }
  return [min, max];
}

function isShort(value: Value | undefined): value is NonNullable<Scalar> {
  return value !== undefined && typeof value !== "object" && String(value).length <= LONGEST_KEPT_VALUE;
}
