import type { Graph, Value } from "@metamaps/core";
import { tickStep, ticks } from "d3-array";
import { utcDay, utcTicks } from "d3-time";
import { own } from "../input/lookups.ts";
import { DAY, extentOf, formatQuantity, isDate, quantityOf } from "../style/quantities.ts";
import { formatValue } from "../text/format.ts";

const TICKS = 7;
const MOST_CATEGORY_TICKS = 40;
const CATEGORY_WIDTH = 90;

export interface Axis {
  /** NaN for a value that has no place on it. */
  place(value: Value | undefined): number;
  readonly ticks: readonly { readonly at: number; readonly label: string }[];
}

/** Each node's value of the field that its type gives for a purpose, such as `x`. */
export function valuesFor<Purpose extends string>(
  { nodes }: Graph,
  fieldsByType: Readonly<Record<string, Partial<Record<Purpose, string | undefined>>>>,
  purpose: Purpose,
): (Value | undefined)[] {
  return nodes.map(({ type, data }) => {
    const field = own(fieldsByType, type)?.[purpose];
    return field === undefined ? undefined : own(data, field);
  });
}

/** Numbers and dates lie along a line from 0 to `length`. Text lies in equal steps, in its own order. */
export function axisOf(given: readonly (Value | undefined)[], length: number): Axis {
  const values = given.filter((value) => value !== undefined && value !== null);
  const quantities = values.map(quantityOf).filter((quantity) => !Number.isNaN(quantity));
  if (quantities.length < values.length / 2) return categoryAxis(values, length);

  const [low, high] = extentOf(quantities);
  const place = (quantity: number): number => ((quantity / 2 - low / 2) / (high / 2 - low / 2 || 1)) * length;
  const marks = values.some(isDate)
    ? dateTicks(low, high)
    : numberTicks(low, high, quantities.every(Number.isInteger));
  return {
    place: (value) => place(quantityOf(value)),
    ticks: marks.map(([quantity, label]) => ({ at: place(quantity), label })),
  };
}

function categoryAxis(values: readonly Value[], length: number): Axis {
  const labels = [...new Set(values.map(formatValue))].sort();
  const step = length / Math.max(1, labels.length - 1);
  const places = new Map(labels.map((label, i) => [label, i * step]));
  // An axis that runs across has its labels side by side.
  const most = length > 0 ? Math.floor(length / CATEGORY_WIDTH) + 1 : MOST_CATEGORY_TICKS;
  const stride = Math.ceil(labels.length / most);
  return {
    place: (value) =>
      (value === undefined || value === null ? undefined : places.get(formatValue(value))) ?? Number.NaN,
    ticks: [...places].filter((_, i) => i % stride === 0).map(([label, at]) => ({ at, label })),
  };
}

function numberTicks(low: number, high: number, areWhole: boolean): [number, string][] {
  // Past fifteen digits, neighbouring ticks would be one number.
  const hasRoom = high / TICKS - low / TICKS > 1e-14 * Math.abs(low);
  const all = hasRoom ? ticks(low, high, TICKS).filter((tick) => !areWhole || Number.isInteger(tick)) : [];
  const [values, step] = all.length > 0 ? [all, tickStep(low, high, TICKS)] : [[low], 0];
  return values.map((value) => [value, formatQuantity(value, step, false, values)]);
}

function dateTicks(low: number, high: number): [number, string][] {
  const [start, stop] = [new Date(low), new Date(high)];
  const areFewDays = low % DAY === 0 && high % DAY === 0 && high - low <= TICKS * DAY;
  const times = (areFewDays ? utcDay.range(start, new Date(high + 1)) : utcTicks(start, stop, TICKS)).map(
    Number,
  );
  const [first = low, second] = times;
  const step = second === undefined ? 0 : second - first;
  const labels = times.map((time) => formatQuantity(time, step, true, times));
  // Years and months go without their first day, and times of day without their date, but at midnight.
  const ending = ["-01-01", "-01"].find((end) => labels.every((label) => label.endsWith(end)));
  const shorten = (label: string): string =>
    ending
      ? label.slice(0, -ending.length)
      : / 00:00$/.test(label)
        ? label.slice(0, 10)
        : label.slice(11) || label;
  return times.map((time, i) => [time, shorten(labels[i] ?? "")]);
}
