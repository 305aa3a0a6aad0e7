import type { Value } from "@metamaps/core";

/** With commas, whatever the machine's locale. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Short enough for a legend or an axis. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return value.toExponential(1);
  // Four digits get no comma, since they are often a year.
  if (size >= 1e4) return formatCount(Math.round(value));
  return String(Number(value.toPrecision(size >= 1000 ? 5 : 4)));
}

export function formatValue(value: Value | undefined): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}
