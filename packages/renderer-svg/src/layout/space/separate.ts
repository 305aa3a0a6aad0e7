import { type Discs, distance, GOLDEN_ANGLE } from "./discs.ts";
import { DiscGrid } from "./grid.ts";

// More would make a pile of discs at one point cost the square of their number.
const MOST_CONTACTS = 12;
// Pushing a little too far settles a crowd in far fewer passes.
const OVERSHOOT = 1.25;
const SLACK = 0.02;

/**
 * Leaves no two discs overlapping, and moves them little. Discs marked in `fixed` do not move.
 * Pushing keeps the picture's shape but may never finish, so the last few look for a free place.
 */
export function separate(discs: Discs, passes: number, fixed?: Uint8Array): void {
  const grid = new DiscGrid(discs);
  for (let pass = 0; pass < passes; pass++) if (pushApart(discs, grid, fixed) === 0) break;
  settle(discs, grid, fixed);
}

/** One pass over all overlapping pairs, in which the smaller gives way more. Returns how deep they were, in radii. */
export function pushApart({ x, y, r }: Discs, grid: DiscGrid, fixed?: Uint8Array): number {
  let crush = 0;
  grid.clear();
  for (let v = 0; v < r.length; v++) {
    const count = grid.findOverlaps(x[v]!, y[v]!, r[v]! - SLACK, MOST_CONTACTS);
    for (let i = 0; i < count; i++) {
      const u = grid.found[i]!;
      const dx = x[v]! - x[u]!;
      const dy = y[v]! - y[u]!;
      const apart = distance(dx, dy);
      const depth = r[v]! + r[u]! - apart;
      const give = fixed?.[v] ? 0 : r[u]!;
      const total = give + (fixed?.[u] ? 0 : r[v]!);
      if (depth <= 0 || total === 0) continue;
      const push = (depth * OVERSHOOT) / total;
      const alongX = push * (apart > 0 ? dx / apart : Math.cos(v * GOLDEN_ANGLE));
      const alongY = push * (apart > 0 ? dy / apart : Math.sin(v * GOLDEN_ANGLE));
      x[v]! += alongX * give;
      y[v]! += alongY * give;
      x[u]! -= alongX * (total - give);
      y[u]! -= alongY * (total - give);
      crush += depth / Math.min(r[v]!, r[u]!);
    }
    grid.add(v);
  }
  return crush;
}

/** Largest first, each disc keeps its place if it is free, and else takes the first free one on a spiral. */
function settle({ x, y, r }: Discs, grid: DiscGrid, fixed?: Uint8Array): void {
  const order = Array.from(r.keys()).sort((a, b) => (fixed ? fixed[b]! - fixed[a]! : 0) || r[b]! - r[a]!);
  const searched = new Map<number, number>();
  grid.clear();
  for (const v of order) {
    const fromX = x[v]!;
    const fromY = y[v]!;
    if (!fixed?.[v] && grid.findOverlaps(fromX, fromY, r[v]! - SLACK, 1) > 0) {
      // Starting near where a neighbour's search ended, with growing strides, keeps a crowd's cost linear.
      const bucket = grid.bucketAt(fromX, fromY);
      const pitch = 0.2 * r[v]!;
      let turn = Math.floor(0.7 * ((searched.get(bucket) ?? 0) / pitch) ** 2);
      do {
        turn += 1 + Math.floor(turn / 256);
        const out = pitch * Math.sqrt(turn);
        x[v] = fromX + out * Math.cos(turn * GOLDEN_ANGLE);
        y[v] = fromY + out * Math.sin(turn * GOLDEN_ANGLE);
      } while (grid.findOverlaps(x[v]!, y[v]!, r[v]!, 1) > 0);
      searched.set(bucket, pitch * Math.sqrt(turn));
    }
    grid.add(v);
  }
}
