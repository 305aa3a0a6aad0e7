import type { Table } from "../catalog/catalog.ts";
import { compareJson, compareText } from "../values/compare.ts";
import { append } from "../values/lists.ts";
import type { Stop, Stride } from "./search.ts";

/** The rows of a chain differ from any other's. Each step has every relation that links its two rows. */
export type Chain = readonly (readonly Stride[])[];

/**
 * Counts the chains that the steps make, and lists the first of them, by their rows' tables and keys. Where not all
 * fit, one fact stands for all that link the same two rows: a hundred races for one team are one answer.
 */
export function listChains(
  first: Stop,
  strides: readonly Stride[],
  most: number,
  isFact: (table: Table) => boolean,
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
  const total = countFrom(first);
  const chains: Chain[] = [];
  const extend = (stop: Stop, chain: Chain, reached: Set<Stop> | undefined): void => {
    if (!onward.has(stop)) chains.push(chain);
    const byFacts = new Set<Stop>();
    for (const [to, step] of onward.get(stop) ?? []) {
      if (chains.length >= most || reached?.has(to)) continue;
      reached?.add(to);
      extend(to, [...chain, step], total > most && isFact(to.table) ? byFacts : undefined);
    }
  };
  extend(first, [], undefined);
  return { total, chains };
}

function compareStops(a: Stop, b: Stop): number {
  const nameOf = ({ table }: Stop): string => `${table.name} ${table.schema} ${table.source}`;
  return a.table === b.table ? compareJson(a.key, b.key) : compareText(nameOf(a), nameOf(b));
}
