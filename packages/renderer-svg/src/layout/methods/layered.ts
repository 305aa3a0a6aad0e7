import { type Network, neighbours, walk } from "../network.ts";
import { ASPECT, boundsOf, type Discs, discsOf } from "../space/discs.ts";

const SWEEPS = 8;
// The least distance between ranks: between columns a label must fit.
const LEAST_STEP = { right: 240, down: 90 };

/** Puts each rank in a line, ordered to cross few edges, with each node near the middle of its neighbours. */
export function arrangeInRanks(
  network: Network,
  radii: Float64Array,
  rankOf: Int32Array,
  direction: "right" | "down",
): Discs {
  const discs = discsOf(radii);
  const [along, across] = direction === "right" ? [discs.y, discs.x] : [discs.x, discs.y];
  const ranks = initialRanks(network, rankOf);
  const wanted = new Float64Array(network.size);
  for (const rank of ranks) spread(rank, wanted, radii, along);

  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const side = sweep % 2 === 0 ? -1 : 1;
    for (const rank of side < 0 ? ranks : ranks.toReversed()) {
      const guidesOf = (v: number, at: number): Int32Array =>
        neighbours(network, v).filter((u) => Math.sign(rankOf[u]! - rankOf[v]!) === at);
      for (const v of rank) wanted[v] = meanAt(along, guidesOf(v, side)) ?? along[v]!;
      // With nothing on that side to follow, a node follows its neighbours in its own rank.
      for (const v of rank)
        if (guidesOf(v, side).length === 0) wanted[v] = meanAt(wanted, guidesOf(v, 0)) ?? wanted[v]!;
      rank.sort((a, b) => wanted[a]! - wanted[b]!);
      spread(rank, wanted, radii, along);
    }
  }

  const { left, top, right, bottom } = boundsOf(discs);
  const depth = direction === "right" ? (bottom - top) * 1.1 : (right - left) / ASPECT / 1.5;
  const widest = radii.reduce((most, r) => Math.max(most, r), 0);
  const step = Math.max(LEAST_STEP[direction], 3 * widest, depth / Math.max(2, ranks.length - 1));
  ranks.forEach((rank, i) => {
    for (const v of rank) across[v] = i * step;
  });
  return discs;
}

function meanAt(places: Float64Array, nodes: Int32Array): number | undefined {
  return nodes.length > 0 ? nodes.reduce((sum, v) => sum + places[v]!, 0) / nodes.length : undefined;
}

/** Breadth first from the top, so that a tree starts, and stays, free of crossings. */
function initialRanks(network: Network, rankOf: Int32Array): number[][] {
  const ranks: number[][] = [];
  const hops = new Int32Array(network.size).fill(-1);
  for (const root of Array.from(rankOf.keys()).sort((a, b) => rankOf[a]! - rankOf[b]!)) {
    if (hops[root] !== -1) continue;
    for (const v of walk(network, [root], hops)) {
      ranks[rankOf[v]!] ??= [];
      ranks[rankOf[v]!]!.push(v);
    }
  }
  return ranks.filter(Boolean);
}

/** The places nearest to the wanted ones that keep the order and do not overlap (pool adjacent violators). */
function spread(line: readonly number[], wanted: Float64Array, radii: Float64Array, out: Float64Array): void {
  const pools: { sum: number; count: number }[] = [];
  let packed = 0;
  for (const v of line) {
    const pool = { sum: wanted[v]! - packed - radii[v]!, count: 1 };
    out[v] = packed + radii[v]!;
    packed += 2 * radii[v]!;
    for (
      let last = pools.at(-1);
      last && last.sum / last.count > pool.sum / pool.count;
      last = pools.at(-1)
    ) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  }
  let next = 0;
  for (const { sum, count } of pools) for (let i = 0; i < count; i++) out[line[next++]!]! += sum / count;
}

/** Ranks each node one past the last that it refers to. A cycle is cut at its first node. */
export function rankByReferences(size: number, from: Int32Array, to: Int32Array): Int32Array {
  const referrers: number[][] = Array.from({ length: size }, () => []);
  const waiting = new Int32Array(size);
  from.forEach((v, e) => {
    if (v === to[e]) return;
    referrers[to[e]!]!.push(v);
    waiting[v]!++;
  });
  const rank = new Int32Array(size);
  const ready = Array.from(rank.keys()).filter((v) => waiting[v] === 0);
  for (let i = 0, cut = 0; i < size; i++) {
    if (i === ready.length) {
      while (waiting[cut] === 0) cut++;
      waiting[cut] = 0;
      ready.push(cut);
    }
    for (const v of referrers[ready[i]!]!) {
      if (waiting[v] === 0) continue;
      rank[v] = Math.max(rank[v]!, rank[ready[i]!]! + 1);
      if (--waiting[v]! === 0) ready.push(v);
    }
  }
  return rank;
}
