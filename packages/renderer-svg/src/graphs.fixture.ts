import type { Graph, GraphNode, LaidOutMap, View } from "@metamaps/core";
import fc from "fast-check";

type Pair = readonly [number, number];

/** Nodes `n:0`, `n:1` and so on, with an edge for each pair. */
export function graphOf(
  nodes: number | readonly Partial<GraphNode>[],
  pairs: readonly Pair[] = [],
  view: Partial<View> = {},
): Graph {
  const parts = typeof nodes === "number" ? Array.from({ length: nodes }, () => ({})) : nodes;
  const full = parts.map((part, i) => ({
    id: `n:${i}`,
    type: "n",
    key: [i],
    label: `Row ${i}`,
    z: 0,
    data: {},
    ...part,
  }));
  const types = [...new Set(full.map(({ type }) => type))];
  const count = (type: string): number => full.filter((node) => node.type === type).length;
  return {
    version: 1,
    view: { version: 1, nodes: types.map((id) => ({ id })), ...view },
    nodes: full,
    edges: pairs.map(([a, b]) => ({ type: "e", from: full[a]?.id ?? "", to: full[b]?.id ?? "" })),
    layers: [...new Set(full.map(({ z }) => z))].sort((a, b) => a - b).map((z) => ({ z, label: String(z) })),
    totals: Object.fromEntries(types.map((type) => [type, { shown: count(type), total: count(type) }])),
    warnings: [],
  };
}

/** A tree in which each node but the first refers to `parentOf` itself. */
export function treeOf(size: number, parentOf: (node: number) => number, view: Partial<View> = {}): Graph {
  return graphOf(
    size,
    Array.from({ length: size - 1 }, (_, i) => [i + 1, parentOf(i + 1)]),
    view,
  );
}

/** Small graphs with hubs, loops, parallel edges, several types and layers, and values that repeat or are missing. */
export const anyGraph: fc.Arbitrary<Graph> = fc.integer({ min: 1, max: 70 }).chain((size) => {
  const value = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.constant(null),
  );
  const node = fc.record({
    type: fc.constantFrom("a", "b", "constructor"),
    label: fc.string({ unit: "grapheme", maxLength: 30 }),
    z: fc.integer({ min: -1, max: 2 }),
    data: fc.record({ u: value, v: value }),
  });
  const pair = fc.tuple(fc.nat(size - 1), fc.oneof(fc.nat(size - 1), fc.nat(Math.min(2, size - 1))));
  const nodes = fc.array(node, { minLength: size, maxLength: size });
  return fc
    .tuple(nodes, fc.array(pair, { maxLength: 2 * size, size: "max" }))
    .map(([parts, pairs]) => graphOf(parts, pairs));
});

/** The pairs of nodes that overlap, found by a sweep from left to right. */
export function overlaps({ nodes }: LaidOutMap): string[] {
  const sorted = nodes.toSorted((a, b) => a.x - a.r - (b.x - b.r));
  return sorted.flatMap((a, i) => {
    const found: string[] = [];
    for (let j = i + 1, b = sorted[j]; b && b.x - b.r < a.x + a.r; b = sorted[++j]) {
      if (!(Math.hypot(a.x - b.x, a.y - b.y) >= a.r + b.r)) found.push(`${a.id} ${b.id}`);
    }
    return Number.isFinite(a.x + a.y) ? found : [`${a.id} has no place`];
  });
}
