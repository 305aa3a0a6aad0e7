import type { Value } from "@metamaps/core";
import { formatNumber } from "../text/format.ts";

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

const DATE = /^\d{4}-\d\d-\d\d(T|$)/;
// `Number` would also take a code such as 0xab12.
const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export function isDate(value: Value | undefined): value is `${number}-${string}` {
  return typeof value === "string" && DATE.test(value);
}

/** A number, a number that came as text to stay exact, or a date. Anything else is NaN. */
export function quantityOf(value: Value | undefined): number {
  if (isDate(value)) return Date.parse(/T[\d:.]*$/.test(value) ? `${value}Z` : value);
  const isNumber = typeof value === "number" || (typeof value === "string" && DECIMAL.test(value));
  return isNumber && Number.isFinite(Number(value)) ? Number(value) : Number.NaN;
}

/** Whether a field's values lie along a line. Codes with leading zeros do not, and a stray NaN changes nothing. */
export function areQuantities(values: readonly Value[]): boolean {
  const known = values.filter((value) => value !== null && !/^(NaN|-?Infinity)$/i.test(textOf(value)));
  return (
    known.length > 0 &&
    known.every((value) => isDate(value) || !(Number.isNaN(quantityOf(value)) || /^0\d/.test(textOf(value))))
  );
}

function textOf(value: Value): string {
  return typeof value === "string" ? value : "";
}

/** Exact enough to tell it from one that is `step` away, and in the manner of the `others` on its scale. */
export function formatQuantity(
  quantity: number,
  step: number,
  asDate: boolean,
  others: readonly number[],
): string {
  const largest = Math.max(...others.map(Math.abs));
  if (!asDate || Math.abs(quantity) >= 2.5e14) return formatNumber(quantity, step, largest);
  const length = step === 0 || step >= DAY ? 10 : step >= MINUTE ? 16 : step >= 1000 ? 19 : 23;
  return new Date(quantity).toISOString().slice(0, length).replace("T", " ");
}

export function extentOf(quantities: Iterable<number>): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (const quantity of quantities) {
    if (quantity < low) low = quantity;
    if (quantity > high) high = quantity;
  }
  return low <= high ? [low, high] : [0, 0];
}
