import { compareJson, compareText } from "../values/compare.ts";
import { append } from "../values/lists.ts";
import type { Stop, Stride } from "./search.ts";

/** The rows of a chain differ from any other's. Each step has every relation that links its two rows. */
export type Chain = readonly (readonly Stride[])[];

/** Counts the chains that the steps make, and lists the first of them, by their rows' tables and keys. */
export function listChains(
  first: Stop,
  strides: readonly Stride[],
  most: number,
): { total: number; chains: Chain[] } {
  const onward = new Map<Stop, Map<Stop, Stride[]>>();
  for (const stride of strides.toSorted((a, b) => compareStops(a.to, b.to))) {
    const next = onward.get(stride.from) ?? new Map<Stop, Stride[]>();
    append(next, stride.to, stride);
    onward.set(stride.from, next);
  }
  const counts = new Map<Stop, number>();
  const countFrom = (stop: Stop): number => {
    const count =
      counts.get(stop) ??
      ([...(onward.get(stop)?.keys() ?? [])].reduce((sum, to) => sum + countFrom(to), 0) || 1);
    counts.set(stop, count);
    return count;
  };
  const chains: Chain[] = [];
  const extend = (stop: Stop, chain: Chain): void => {
    if (!onward.has(stop)) chains.push(chain);
    for (const [to, step] of onward.get(stop) ?? []) if (chains.length < most) extend(to, [...chain, step]);
  };
  extend(first, []);
  return { total: countFrom(first), chains };
}

function compareStops(a: Stop, b: Stop): number {
  const nameOf = ({ table }: Stop): string => `${table.name} ${table.schema} ${table.source}`;
  return a.table === b.table ? compareJson(a.key, b.key) : compareText(nameOf(a), nameOf(b));
}
