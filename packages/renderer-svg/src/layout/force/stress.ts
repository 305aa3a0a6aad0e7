import { power } from "../../power.ts";
import { type Network, walk } from "../network.ts";
import { type Discs, distance } from "../space/discs.ts";

const MOST_DISCS = 400;
const SWEEPS = 24;
const LAST_RATE = 0.1;

/** Small, and made of long strands. In a network of short paths, hops say too little about where a disc belongs. */
export function isStringy(network: Network): boolean {
  if (network.size > MOST_DISCS) return false;
  const hops = new Int32Array(network.size).fill(-1);
  const end = walk(network, [0], hops).at(-1)!;
  const otherEnd = walk(network, [end], hops.fill(-1)).at(-1)!;
  return hops[otherEnd]! > 1.2 * Math.sqrt(network.size);
}

/**
 * Moves the discs so that each pair's distance is near its number of hops, by stochastic gradient descent over all
 * pairs. It takes the square of their number, but undoes the twists that forces alone leave in a small, sparse map.
 */
export function untangle(network: Network, { x, y }: Discs): void {
  const { size } = network;
  const hops = new Int32Array(size * size).fill(-1);
  for (let v = 0; v < size; v++) walk(network, [v], hops.subarray(v * size, (v + 1) * size));
  const farthest = hops.reduce((most, count) => Math.max(most, count), 1);

  const pairs = shuffledPairs(size);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const rate = farthest ** 2 * power(LAST_RATE / farthest ** 2, sweep / (SWEEPS - 1));
    for (const pair of pairs) {
      const v = (pair / size) | 0;
      const u = pair - v * size;
      const wanted = hops[pair]!;
      const dx = x[v]! - x[u]!;
      const dy = y[v]! - y[u]!;
      const apart = distance(dx, dy) + 1e-9;
      const share = (Math.min(1, rate / (wanted * wanted)) * (apart - wanted)) / (2 * apart);
      x[v]! -= share * dx;
      y[v]! -= share * dy;
      x[u]! += share * dx;
      y[u]! += share * dy;
    }
  }
}

/** Each pair once, as `v * size + u`, in an order that is mixed but always the same. */
function shuffledPairs(size: number): Int32Array {
  const pairs = new Int32Array((size * (size - 1)) / 2);
  let state = 1;
  for (let v = 1, count = 0; v < size; v++) {
    for (let u = 0; u < v; u++, count++) {
      state = (state * 48_271) % 2_147_483_647;
      const place = state % (count + 1);
      pairs[count] = pairs[place]!;
      pairs[place] = v * size + u;
    }
  }
  return pairs;
}
