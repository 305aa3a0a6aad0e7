import type { Graph } from "@metamaps/core";

const MOST = 20;

/** Each edge's weight against the mean of its type, within bounds. An edge with no weight has 1. */
export function relativeWeights({ edges }: Graph): Float64Array {
  const totals = new Map<string, { sum: number; count: number }>();
  for (const { type, weight } of edges) {
    if (!(weight !== undefined && weight > 0)) continue;
    const { sum = 0, count = 0 } = totals.get(type) ?? {};
    totals.set(type, { sum: sum + weight, count: count + 1 });
  }
  return Float64Array.from(edges, ({ type, weight }) => {
    const total = totals.get(type);
    return total && weight ? Math.min(MOST, Math.max(1 / MOST, (weight * total.count) / total.sum)) : 1;
  });
}
