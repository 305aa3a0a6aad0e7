import { compareValues, valueText } from "../compare.ts";
import { encodeValue, isOfType } from "../encode.ts";
import { addExactly } from "../number.ts";
import { isDay, nextDay } from "../time.ts";
import type { FieldType, Value } from "../value.ts";

const RANGE = /^([[(])\s*"?([^",]*?)"?\s*,\s*"?([^",]*?)"?\s*([\])])$/;

/** A null value is no bound. */
interface Bound {
  readonly value: Value;
  readonly isIncluded: boolean;
}

type Range = "empty" | readonly [lower: Bound, upper: Bound];

/** Reads PostgreSQL's spelling, "[1,5)". A range of whole numbers or of days always takes that form. */
export function parseRange(type: FieldType, text: string): Range | undefined {
  if (text.trim().toLowerCase() === "empty") return "empty";
  const [, opening, from, to, closing] = RANGE.exec(text.trim()) ?? [];
  if (!opening) return undefined;
  const [low = null, high = null] = [from, to].map((end) => (end ? encodeValue(type, end) : null));
  if ([low, high].some((value) => value !== null && !isOfType(type, value))) return undefined;
  const orderOf = (a: Value, b: Value): number => (a === null || b === null ? -1 : compareValues(type, a, b));
  if (orderOf(low, high) > 0) return undefined;

  const lower = boundOf(type, low, opening === "[", true);
  const upper = boundOf(type, high, closing === "]", false);
  const order = orderOf(lower.value, upper.value);
  return order > 0 || (order === 0 && !(lower.isIncluded && upper.isIncluded)) ? "empty" : [lower, upper];
}

export function spellRange(range: Range): string {
  if (range === "empty") return range;
  const [lower, upper] = range;
  const ends = range.map(({ value }) => valueText(value ?? ""));
  return `${lower.isIncluded ? "[" : "("}${ends.join(",")}${upper.isIncluded ? "]" : ")"}`;
}

/** The empty range comes first. The others go by where they start, and then by where they end. */
export function rangeRank(range: Range): Value {
  if (range === "empty") return [];
  const [lower, upper] = range;
  // A final `Z` would sort a whole second after its own fractions.
  const [from = null, to = null] = range.map(({ value }) =>
    typeof value === "string" ? value.replace(/Z$/, "") : value,
  );
  return [from === null ? [] : [from, Number(!lower.isIncluded)], [to, Number(upper.isIncluded)]];
}

function boundOf(type: FieldType, value: Value, isIncluded: boolean, shouldInclude: boolean): Bound {
  if (value === null) return { value, isIncluded: false };
  const next =
    type === "integer" ? addExactly(value as number, 1) : isDay(value) ? nextDay(value) : undefined;
  return next === undefined || isIncluded === shouldInclude
    ? { value, isIncluded }
    : { value: next, isIncluded: shouldInclude };
}
