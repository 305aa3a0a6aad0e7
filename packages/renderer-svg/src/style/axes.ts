import type { Graph } from "@metamaps/core";
import { own } from "../input/lookups.ts";
import { DAY, extentOf, formatQuantity, isDate, MINUTE, quantityOf } from "./quantities.ts";

export interface Axis {
  readonly title: string;
  /** Each node's coordinate, or NaN where it has no values. */
  readonly places: Float64Array;
  readonly ticks: readonly { readonly at: number; readonly label: string }[];
}

/** Where the arrangement by fields puts each node, with ticks to read the values by. */
export function fieldAxes({ nodes, view: { arrangement } }: Graph): { x: Axis; y: Axis } | undefined {
  if (arrangement?.kind !== "fields") return undefined;
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const values = nodes.map(({ type, data }) => {
      const fields = own(arrangement.nodes, type);
      return fields && own(data, fields[axis]);
    });
    const title = [...new Set(Object.values(arrangement.nodes).map((fields) => fields[axis]))].join(", ");
    return { title, quantities: Float64Array.from(values, quantityOf), asDate: values.some(isDate) };
  }) as [Column, Column];
  nodes.forEach((_, v) => {
    if (Number.isNaN(x.quantities[v]) || Number.isNaN(y.quantities[v]))
      x.quantities[v] = y.quantities[v] = Number.NaN;
  });
  if (x.quantities.every(Number.isNaN)) return undefined;

  const width = Math.max(1100, 110 * Math.sqrt(nodes.length));
  if (!arrangement.geographic) return { x: axisOf(x, width, ""), y: axisOf(y, -0.6 * width, "") };
  // An equirectangular projection that is true to scale at the middle latitude.
  const [west, east] = extentOf(x.quantities);
  const [south, north] = extentOf(y.quantities);
  const across = (east - west) * Math.max(0.2, Math.cos(((south + north) / 360) * Math.PI));
  const perDegree = width / (Math.max(across, 1.5 * (north - south)) || 1);
  return { x: axisOf(x, across * perDegree, "°"), y: axisOf(y, (south - north) * perDegree, "°") };
}

interface Column {
  readonly title: string;
  readonly quantities: Float64Array;
  readonly asDate: boolean;
}

function axisOf({ title, quantities, asDate }: Column, length: number, unit: string): Axis {
  const [low, high] = extentOf(quantities);
  const place = (quantity: number): number => ((quantity / 2 - low / 2) / (high / 2 - low / 2 || 1)) * length;
  const { values, step } = ticksBetween(low, high, asDate);
  const labels = values.map((quantity) => formatQuantity(quantity, step, asDate, values) + unit);
  const short = asDate ? shortenDates(labels) : labels;
  const ticks = values.map((quantity, i) => ({ at: place(quantity), label: short[i] ?? "" }));
  return { title, places: quantities.map(place), ticks };
}

/** Years go without their first day, and times of day without their date, but at midnight. */
function shortenDates(labels: readonly string[]): string[] {
  if (labels.every((label) => label.endsWith("-01-01"))) return labels.map((label) => label.slice(0, 4));
  return labels.map((label) => (/ 00:00$/.test(label) ? label.slice(0, 10) : label.slice(11) || label));
}

const MONTH = 30.44 * DAY;
const CLOCK_STEPS = [
  ...[1, 2, 5, 15, 30].map((seconds) => 1000 * seconds),
  ...[1, 2, 5, 15, 30, 60, 120, 180, 360, 720].map((minutes) => MINUTE * minutes),
];

function ticksBetween(low: number, high: number, asDate: boolean): { values: number[]; step: number } {
  const rough = high / 8 - low / 8;
  // Past fifteen digits, neighbouring ticks would be one number.
  if (rough <= 1e-14 * Math.abs(low)) return { values: [low], step: 0 };
  const candidates = Array.from({ length: 10 }, (_, i) => i);
  const within = (tick: number): boolean => tick >= low && tick <= high;
  if (asDate && rough > MONTH / 2) {
    const months = [1, 2, 3, 6].find((step) => step * MONTH >= rough) ?? 12 * roundStep(rough / MONTH / 12);
    const first = Math.floor(low / MONTH / months);
    return {
      values: candidates.map((i) => Date.UTC(1970, (first + i) * months)).filter(within),
      step: MONTH,
    };
  }
  const step = asDate ? timeStep(rough, low % DAY === 0 && high % DAY === 0) : roundStep(rough);
  return { values: candidates.map((i) => (Math.ceil(low / step) + i) * step).filter(within), step };
}

function timeStep(rough: number, areWholeDays: boolean): number {
  const byClock = areWholeDays ? undefined : CLOCK_STEPS.find((step) => step >= rough);
  return byClock ?? DAY * Math.max(1, roundStep(rough / DAY));
}

/** The next of 1, 2, 5, 10, 20 and so on. */
function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}
