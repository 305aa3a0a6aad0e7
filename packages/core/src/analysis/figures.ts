import type { Warning } from "../errors/warning.ts";
import { formatCount } from "../values/count.ts";
import type { Analysis } from "../view/analyses.ts";
import { betweenness } from "./betweenness.ts";
import { communities } from "./leiden.ts";
import { buildNetwork, components, degree, type Network } from "./network.ts";
import { pageRank } from "./pagerank.ts";
import { upTo } from "./shuffle.ts";

/** Edges between nodes that are numbered from 0. */
export interface Pairs {
  readonly from: number[];
  readonly to: number[];
  readonly weight: number[];
}

export interface Figures {
  /** Each analysis' value for each node. */
  readonly columns: ReadonlyMap<Analysis, ArrayLike<number>>;
  readonly warnings: readonly Warning[];
}

const DIGITS = 12;

/** Works the analyses out. It pauses often, so that whoever runs it can attend to other things. */
export function* figuresOf(
  size: number,
  pairs: Pairs,
  analyses: readonly Analysis[],
): Generator<void, Figures> {
  const network = networkOf(size, pairs);
  const columns = new Map<Analysis, ArrayLike<number>>();
  const warnings: Warning[] = [];
  const ways: Record<Analysis, () => Generator<void, ArrayLike<number>>> = {
    *degree() {
      yield;
      return upTo(size).map((v) => degree(network, v));
    },
    *pagerank() {
      return (yield* pageRank(network)).map(rounded);
    },
    *betweenness() {
      const { values, sources } = yield* betweenness(network);
      const message = `Betweenness is estimated, from the shortest chains that start at ${formatCount(sources ?? 0)} rows of each large component. Narrow the view for exact figures.`;
      if (sources) warnings.push({ code: "estimated", message });
      return values.map(rounded);
    },
    *community() {
      return largestFirst(yield* communities(network));
    },
    *component() {
      yield;
      const groupOf = new Int32Array(size);
      for (const [group, members] of components(network).entries())
        for (const v of members) groupOf[v] = group;
      return largestFirst(groupOf);
    },
  };
  for (const name of new Set(analyses)) columns.set(name, yield* ways[name]());
  return { columns, warnings };
}

/** Each node's links are put in the order of their far ends, so that the order of the edges changes nothing. */
function networkOf(size: number, pairs: Pairs): Network {
  const { start, to, weight } = buildNetwork(
    size,
    Int32Array.from(pairs.from),
    Int32Array.from(pairs.to),
    Float64Array.from(pairs.weight),
  );
  const sorted = { size, start, to: new Int32Array(to.length), weight: new Float64Array(to.length) };
  const next = start.slice();
  for (let v = 0; v < size; v++) {
    for (let e = start[v]!; e < start[v + 1]!; e++) {
      const slot = next[to[e]!]!++;
      sorted.to[slot] = v;
      sorted.weight[slot] = weight[e]!;
    }
  }
  return sorted;
}

/** Groups of one size go by their first nodes. */
function largestFirst(groupOf: Int32Array): Int32Array {
  const sizes = new Int32Array(groupOf.length);
  const groups: number[] = [];
  for (const group of groupOf) if (sizes[group]!++ === 0) groups.push(group);
  const numberOf = new Int32Array(groupOf.length);
  for (const [number, group] of groups.sort((a, b) => sizes[b]! - sizes[a]!).entries())
    numberOf[group] = number;
  return groupOf.map((group) => numberOf[group]!);
}

/** The last digits depend on the order of the sums, and would put equal nodes above each other. */
function rounded(value: number): number {
  let scale = 10;
  while (value > 0 && value * scale < 10 ** (DIGITS - 1)) scale *= 10;
  return Math.round(value * scale) / scale;
}
