import type { Field } from "../../catalog/catalog.ts";
import { valueText } from "../../values/compare.ts";
import { isDateType, type Value } from "../../values/value.ts";
import { codeOf, evenly, isWhole, rankOf, type Tally, tally } from "./codes.ts";
import { brief } from "./reservoir.ts";

/** What a field's values are like, whatever type it declares. Only values of one family can join. */
export type Family = "integer" | "text" | "moment" | "other";

/** Values as the profiler holds them: a code for each sampled row, and their tally. */
export interface Values extends Tally {
  readonly codes: Float64Array;
  readonly family: Family;
  /** The mean length of a value, and the share of values that hold a space. */
  readonly width: number;
  readonly spaced: number;
}

export interface Column extends Values {
  readonly field: Field;
  readonly position: number;
  /** Of the whole table, counted or estimated. */
  readonly notNull: number;
  readonly distinct: number;
  /** The least and the greatest value, which a private field's entry in the catalog leaves out. */
  readonly range: readonly [Value, Value];
  /** Where there are few values: each, by its code. */
  readonly labels?: ReadonlyMap<number, Value>;
  /** Where the field holds lists: their items. */
  readonly items?: Values;
  /** Its values as they are in a few rows, which are the same rows for each of a table's columns. */
  readonly examples: readonly Value[];
}

const MOST_LABELS = 40;
const MOST_ITEMS = 50_000;
const VALUES_MEASURED = 64;

export function valuesFrom(field: Pick<Field, "type">, raw: readonly Value[]): Values {
  const codes = new Float64Array(raw.length);
  for (let row = 0; row < raw.length; row++) codes[row] = codeOf(raw[row] ?? null);
  const counted = tally(codes);
  const some = evenly(counted.filled === raw.length ? raw : raw.filter(isFilled), VALUES_MEASURED);
  const texts = some.map(valueText);
  const share = (count: number): number => count / Math.max(1, some.length);
  return {
    ...counted,
    codes,
    family: familyOf(field, counted, some),
    width: share(texts.reduce((sum, text) => sum + text.length, 0)),
    spaced: share(texts.filter((text) => text.trim().includes(" ")).length),
  };
}

export function labelsOf({ codes, values }: Values, raw: readonly Value[]): Column["labels"] {
  if (values.length > MOST_LABELS) return undefined;
  return new Map(Array.from(values, (code) => [code, brief(raw[codes.indexOf(code)] ?? null)]));
}

export function itemsOf({ family }: Values, raw: readonly Value[]): Values | undefined {
  const lists = family === "other" ? raw.filter(isFilled) : [];
  if (lists.length === 0 || !lists.every(Array.isArray)) return undefined;
  const items = evenly((lists as Value[][]).flat(), MOST_ITEMS);
  return items.length > 0 ? valuesFrom({ type: "any" }, items) : undefined;
}

/** The whole numbers among a tally's values. */
export function wholeValues({ values }: Pick<Tally, "values">): Float64Array {
  return values.subarray(0, rankOf(values, Number.MAX_SAFE_INTEGER + 1));
}

function familyOf({ type }: Pick<Field, "type">, counted: Tally, some: readonly Value[]): Family {
  if (some.some((value) => typeof value === "object" || typeof value === "boolean")) return "other";
  if (isDateType(type)) return "moment";
  const { values } = counted;
  const whole = wholeValues(counted).length;
  if (values.length > 0 && isWhole(values.at(-1) as number)) return "integer";
  const isFractional = (value: Value): boolean => typeof value === "number" && !Number.isInteger(value);
  if (type === "float" || type === "time" || some.some(isFractional)) return "other";
  // One stray text among numbers is a way to write "none".
  return whole > 0 && values.length - whole <= 1 + whole / 100 ? "integer" : "text";
}

function isFilled(value: Value): boolean {
  return value !== null;
}
