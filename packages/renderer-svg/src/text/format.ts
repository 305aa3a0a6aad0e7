import type { Value } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";

/**
 * Short enough for a legend or an axis, but with the digits that tell it from a number `step` away.
 * `largest` is the largest size on its scale, so that all the scale's numbers are written alike.
 */
export function formatNumber(value: number, step: number, largest: number): string {
  const size = Math.abs(value);
  if (size === 0) return "0";
  const magnitude = (of: number): number => Math.floor(Math.log10(of));
  const needed = step > 0 ? Math.min(15, magnitude(size) - magnitude(step) + 1) : 0;
  if (size >= 1e15 || size < 1e-4) return value.toExponential(Math.max(1, needed - 1));
  const usual = size >= 1000 ? Math.max(5, magnitude(size) + 1) : 4;
  const text = String(Number(value.toPrecision(Math.max(usual, needed))));
  // Four digits get no comma by themselves, since they are often a year.
  return largest >= 1e4 ? text.replace(/\d+/, (whole) => formatCount(Number(whole))) : text;
}

/** As it stands in a sentence: "2,211". */
export function formatAmount(value: number): string {
  return Number.isSafeInteger(value) ? formatCount(value) : formatNumber(value, 0, Math.abs(value));
}

export function formatValue(value: Value | undefined): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
