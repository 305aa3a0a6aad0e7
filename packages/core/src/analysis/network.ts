/** An undirected graph with no loops. Node v's links are the entries from `start[v]` up to `start[v + 1]`. */
export interface Network {
  readonly size: number;
  readonly start: Int32Array;
  readonly to: Int32Array;
  readonly weight: Float64Array;
}

/** A division of nodes into groups that are numbered from 0. */
export interface Grouping {
  readonly count: number;
  readonly groupOf: Int32Array;
}

/** Parallel edges become one link that weighs as much as all of them. */
export function buildNetwork(
  size: number,
  from: Int32Array,
  to: Int32Array,
  weights?: Float64Array,
): Network {
  const start = new Int32Array(size + 1);
  for (let e = 0; e < from.length; e++) {
    if (from[e] === to[e]) continue;
    start[from[e]! + 1]!++;
    start[to[e]! + 1]!++;
  }
  for (let v = 0; v < size; v++) start[v + 1]! += start[v]!;
  const next = start.slice();
  const target = new Int32Array(start[size]!);
  const weight = new Float64Array(start[size]!);
  for (let e = 0; e < from.length; e++) {
    const a = from[e]!;
    const b = to[e]!;
    if (a === b) continue;
    weight[next[a]!] = weight[next[b]!] = weights ? weights[e]! : 1;
    target[next[a]!++] = b;
    target[next[b]!++] = a;
  }
  return mergeParallels({ size, start, to: target, weight });
}

function mergeParallels({ size, start, to, weight }: Network): Network {
  const slotOf = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let v = 0; v < size; v++) {
    const first = start[v]!;
    start[v] = kept;
    for (let e = first; e < start[v + 1]!; e++) {
      const other = to[e]!;
      if (slotOf[other]! >= start[v]!) {
        weight[slotOf[other]!]! += weight[e]!;
      } else {
        slotOf[other] = kept;
        to[kept] = other;
        weight[kept++] = weight[e]!;
      }
    }
  }
  start[size] = kept;
  return { size, start, to: to.subarray(0, kept), weight: weight.subarray(0, kept) };
}

export function degree({ start }: Network, v: number): number {
  return start[v + 1]! - start[v]!;
}

export function neighbours({ start, to }: Network, v: number): Int32Array {
  return to.subarray(start[v]!, start[v + 1]!);
}

/** The network whose nodes are the groups. */
export function contract(network: Network, { count, groupOf }: Grouping): Network {
  const links = network.to.length / 2;
  const from = new Int32Array(links);
  const to = new Int32Array(links);
  const weight = new Float64Array(links);
  for (let v = 0, link = 0; v < network.size; v++) {
    for (let e = network.start[v]!; e < network.start[v + 1]!; e++) {
      if (network.to[e]! < v) continue;
      from[link] = groupOf[v]!;
      to[link] = groupOf[network.to[e]!]!;
      weight[link++] = network.weight[e]!;
    }
  }
  return buildNetwork(count, from, to, weight);
}

/** Walks breadth first from the roots, through nodes whose `hops` is still -1, and lists them as it goes. */
export function walk({ start, to }: Network, roots: Iterable<number>, hops: Int32Array): number[] {
  const queue = Array.from(roots);
  for (const root of queue) hops[root] = 0;
  for (let i = 0; i < queue.length; i++) {
    const v = queue[i]!;
    for (let e = start[v]!; e < start[v + 1]!; e++) {
      if (hops[to[e]!] !== -1) continue;
      hops[to[e]!] = hops[v]! + 1;
      queue.push(to[e]!);
    }
  }
  return queue;
}

export function components(network: Network): number[][] {
  const hops = new Int32Array(network.size).fill(-1);
  const found: number[][] = [];
  for (let v = 0; v < network.size; v++) if (hops[v] === -1) found.push(walk(network, [v], hops));
  return found;
}

/** The summed weight of each node's links. */
export function strengths({ size, start, weight }: Network): Float64Array {
  const sums = new Float64Array(size);
  for (let v = 0; v < size; v++) for (let e = start[v]!; e < start[v + 1]!; e++) sums[v]! += weight[e]!;
  return sums;
}
