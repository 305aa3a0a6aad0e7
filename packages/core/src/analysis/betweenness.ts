import { buildNetwork, components, degree, type Network } from "./network.ts";
import { drawer, shuffled } from "./shuffle.ts";

/** Nodes times links, summed over the components, up to which every node is walked from. */
export const MOST_EXACT_WORK = 2e9;
const ESTIMATE_WORK = 3e8;
const LEAST_SOURCES = 100;

export interface Betweenness {
  readonly values: Float64Array;
  /** Set for an estimate: how many nodes of each component were walked from. */
  readonly sources?: number | undefined;
}

/** For each node, the pairs of others whose shortest chains pass it. A pair with several chains is shared among them. */
export function* betweenness(
  network: Network,
  mostExactWork = MOST_EXACT_WORK,
): Generator<void, Betweenness> {
  const { core, mass, values } = foldTrees(network);
  const parts = components(core).filter((members) => members.length > 1);
  const linksOf = (members: number[]): number => members.reduce((sum, v) => sum + degree(core, v), 0) / 2;
  const work = parts.reduce((sum, members) => sum + members.length * linksOf(members), 0);
  const most =
    work <= mostExactWork
      ? core.size
      : Math.max(LEAST_SOURCES, Math.floor(Math.min(ESTIMATE_WORK, mostExactWork) / (core.to.length / 2)));
  const walkFrom = walker(core, mass, values);
  const draw = drawer(0);
  for (const members of parts) {
    const sources =
      members.length <= most
        ? members
        : Array.from(shuffled(members.length, draw).subarray(0, most), (i) => members[i]!);
    for (const source of sources) {
      // Each pair is met from both of its ends.
      walkFrom(source, (mass[source]! * members.length) / sources.length / 2);
      yield;
    }
  }
  return { values, sources: parts.some((members) => members.length > most) ? most : undefined };
}

/**
 * A tree that hangs off the rest has only one way out, so its pairs are counted with no walk. The node that it
 * hangs from then stands for all of it, as its `mass`.
 */
function foldTrees(network: Network): { core: Network; mass: Float64Array; values: Float64Array } {
  const { size, start, to } = network;
  const [mass, values, reach] = [
    new Float64Array(size).fill(1),
    new Float64Array(size),
    new Int32Array(size),
  ];
  for (const members of components(network)) for (const v of members) reach[v] = members.length;
  const left = reach.map((_, v) => degree(network, v));
  const leaves: number[] = [];
  for (let v = 0; v < size; v++) if (left[v] === 1) leaves.push(v);
  for (const leaf of leaves) {
    if (left[leaf] !== 1) continue;
    let e = start[leaf]!;
    while (left[to[e]!] === 0) e++;
    const stem = to[e]!;
    values[stem]! += mass[leaf]! * (reach[stem]! - mass[stem]! - mass[leaf]!);
    mass[stem]! += mass[leaf]!;
    left[leaf] = 0;
    if (--left[stem]! === 1) leaves.push(stem);
  }
  const ends: [number[], number[]] = [[], []];
  for (let v = 0; v < size; v++) {
    for (let e = start[v]!; e < start[v + 1]!; e++) {
      if (to[e]! < v || left[v] === 0 || left[to[e]!] === 0) continue;
      ends[0].push(v);
      ends[1].push(to[e]!);
    }
  }
  return { core: buildNetwork(size, Int32Array.from(ends[0]), Int32Array.from(ends[1])), mass, values };
}

/** Brandes' method: count the chains outward from a source, then hand each node's share back along them. */
function walker({ size, start, to }: Network, mass: Float64Array, values: Float64Array) {
  const [queue, hops] = [new Int32Array(size), new Int32Array(size).fill(-1)];
  const [chains, perChain] = [new Float64Array(size), new Float64Array(size)];
  // A wide mesh has more chains than a double can count, so each level is scaled down by what the last one reached.
  const scales = new Float64Array(size + 1);
  return (source: number, scale: number): void => {
    queue[0] = source;
    hops[source] = 0;
    chains[source] = 1;
    let length = 1;
    for (let first = 0, level = 0; first < length; level++) {
      const end = length;
      let largest = 0;
      for (let i = first; i < end; i++) largest = Math.max(largest, chains[queue[i]!]!);
      scales[level] = largest > 2 ** 500 ? 2 ** -500 : 1;
      for (; first < end; first++) {
        const v = queue[first]!;
        const count = chains[v]! * scales[level]!;
        for (let e = start[v]!, last = start[v + 1]!; e < last; e++) {
          const w = to[e]!;
          if (hops[w] === -1) {
            hops[w] = level + 1;
            chains[w] = count;
            queue[length++] = w;
          } else if (hops[w] === level + 1) chains[w]! += count;
        }
      }
    }
    for (let i = length - 1; i > 0; i--) {
      const v = queue[i]!;
      const next = hops[v]! + 1;
      let beyond = 0;
      for (let e = start[v]!, last = start[v + 1]!; e < last; e++)
        if (hops[to[e]!] === next) beyond += perChain[to[e]!]!;
      beyond *= chains[v]! * scales[next - 1]!;
      perChain[v] = (mass[v]! + beyond) / chains[v]!;
      values[v]! += beyond * scale;
    }
    for (let i = 0; i < length; i++) hops[queue[i]!] = -1;
  };
}
