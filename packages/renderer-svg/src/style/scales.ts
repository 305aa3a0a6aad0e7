import type { Row, Style, Value } from "@metamaps/core";
import { own } from "../input/lookups.ts";
import { power } from "../power.ts";
import { formatAmount, formatValue } from "../text/format.ts";
import { areQuantities, extentOf, formatQuantity, isDate, quantityOf } from "./quantities.ts";
import { nth, type Theme } from "./theme.ts";

type ColorSpec = Exclude<Style["color"], string | undefined>;
type SizeSpec = Exclude<Style["size"], number | undefined>;
type Rows = readonly (Row | undefined)[];

/** What a legend needs to explain a scale. */
export type ScaleKey =
  | { readonly kind: "ramp"; readonly low: string; readonly high: string; readonly colors: readonly string[] }
  | { readonly kind: "categories"; readonly categories: readonly Category[] }
  | { readonly kind: "sizes"; readonly steps: readonly { readonly label: string; readonly size: number }[] };

interface Category {
  readonly label: string;
  readonly color: string;
  readonly count: number;
}

export interface Scale<Output> {
  readonly field: string;
  readonly key: ScaleKey;
  of(row: Row | undefined): Output;
}

/** These analyses are numbers, but no amounts. */
const GROUP_NUMBERS = ["community", "component"];
const NO_VALUE = "#8a8599";
// Few enough that marks of one colour can be drawn together, and more than the eye tells apart.
const RAMP_STEPS = 48;

/** Maps a field's values onto 0 to 1. Roots and logarithms are mirrored, so zero and negatives have a place. */
function shares({ field, domain, scale }: ColorSpec | SizeSpec, rows: Rows) {
  const values = rows.map((row) => own(row, field));
  const [low, high] = domain ?? extentOf(values.map(quantityOf));
  const knee = low > 0 ? low : 1;
  const bend = (quantity: number): number => {
    if (scale === "sqrt") return Math.sign(quantity) * Math.sqrt(Math.abs(quantity));
    return scale === "log" ? Math.asinh((quantity / knee) * 4) : quantity;
  };
  const shareOf = (quantity: number): number => {
    if (low === high) return Number.isNaN(quantity) ? quantity : 0.5;
    return Math.min(1, Math.max(0, (bend(quantity) / 2 - bend(low) / 2) / (bend(high) / 2 - bend(low) / 2)));
  };
  const asDate = values.some(isDate);
  return {
    low,
    high,
    shareOf,
    format: (quantity: number) => formatQuantity(quantity, Math.abs(high - low), asDate, [low, high]),
  };
}

/** Unless the style says otherwise, a mark's area or width is in proportion to its value, down to the least size. */
export function sizeScale(
  spec: SizeSpec,
  rows: Rows,
  fallback: readonly [number, number],
  sizing: "area" | "width",
): Scale<number> {
  const { low, high, shareOf, format } = shares({ scale: "sqrt", ...spec }, rows);
  const [least, most] = spec.range ?? fallback;
  const areAmounts = low >= 0 && high > low && !rows.some((row) => isDate(own(row, spec.field)));
  const isProportional = areAmounts && !spec.range && !spec.domain && !spec.scale;
  // Where all are about alike, the largest need not be as large as may be.
  const [exponent, spare] = sizing === "area" ? [0.5, 2] : [1, 1.1];
  const largest = Math.min(most, spare * least * power(high / low, exponent));
  const exact = (quantity: number): number =>
    isProportional
      ? Math.max(least, largest * power(quantity / high, exponent) || 0)
      : least + (most - least) * (low === high ? 0.2 : shareOf(quantity) || 0);
  const sizeOf = (quantity: number): number => Math.round(exact(quantity) * 10) / 10;
  const mayBeYears = low >= 1000 && high <= 2100;
  const steps = [...new Set([low, high])].map((quantity) => ({
    label:
      areAmounts && !mayBeYears && Number.isInteger(quantity) && quantity < 10_000
        ? formatAmount(quantity)
        : format(quantity),
    size: sizeOf(quantity),
  }));
  return {
    field: spec.field,
    key: { kind: "sizes", steps },
    of: (row) => sizeOf(quantityOf(own(row, spec.field))),
  };
}

export function colorScale(spec: ColorSpec, rows: Rows, theme: Theme): Scale<string> {
  const values = rows.map((row) => own(row, spec.field) ?? null);
  const namesGroups = spec.values || GROUP_NUMBERS.includes(spec.field) || !areQuantities(values);
  if (spec.scale ? spec.scale === "category" : namesGroups) return categoryScale(spec, values, theme);

  const { low, high, shareOf, format } = shares(spec, rows);
  const colors = Array.from({ length: RAMP_STEPS }, (_, i) =>
    mix(spec.range ?? theme.ramp, i / (RAMP_STEPS - 1)),
  );
  return {
    field: spec.field,
    key: { kind: "ramp", low: format(low), high: format(high), colors },
    of: (row) => colors[Math.round(shareOf(quantityOf(own(row, spec.field))) * (RAMP_STEPS - 1))] ?? NO_VALUE,
  };
}

/** The commonest values get a colour each, and the rest share one: a colour used twice would mislead. */
function categoryScale(spec: ColorSpec, values: readonly Value[], theme: Theme): Scale<string> {
  const counts = new Map<string, number>();
  for (const label of values.map(formatValue)) counts.set(label, (counts.get(label) ?? 0) + 1);
  const chosen = Object.values(spec.values ?? {});
  const free = (spec.range ?? theme.palette).filter((color) => !chosen.includes(color));
  const categories: Category[] = [];
  let others = 0;
  for (const [label, count] of [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))) {
    const color = own(spec.values, label) ?? (label === "" ? undefined : free.shift());
    if (color) categories.push({ label, color, count });
    else others += count;
  }
  const colorOf = new Map(categories.map(({ label, color }) => [label, color]));
  if (others > 0)
    categories.push({ label: others === counts.get("") ? "none" : "other", color: NO_VALUE, count: others });
  return {
    field: spec.field,
    key: { kind: "categories", categories },
    of: (row) => colorOf.get(formatValue(own(row, spec.field))) ?? NO_VALUE,
  };
}

function mix(stops: readonly string[], share: number): string {
  const position = share * (stops.length - 1);
  const below = Math.min(Math.floor(position), stops.length - 2);
  const channels = [1, 3, 5].map((at) => {
    const read = (stop: number): number => Number.parseInt(nth(stops, stop).slice(at, at + 2), 16);
    const level = read(below) + (read(below + 1) - read(below)) * (position - below);
    return Math.round(level).toString(16).padStart(2, "0");
  });
  return `#${channels.join("")}`;
}
