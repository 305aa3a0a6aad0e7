import { extract, type Network, neighbours, walk } from "../network.ts";
import {
  boundsOf,
  copyBack,
  type Discs,
  discsOf,
  GOLDEN_ANGLE,
  transform,
  translate,
} from "../space/discs.ts";
import { separate } from "../space/separate.ts";
import { arrangeByForce, type OnShare } from "./force.ts";

const SMOOTHING_PASSES = 8;

/** The places that some nodes already have. The others' are NaN. */
export interface Anchors {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Whether the anchors may all move apart or together, to suit the number of nodes. */
  readonly mayScale: boolean;
  /** Marks the anchors that do not give way even to a node that overlaps them. */
  readonly fixed?: Uint8Array | undefined;
}

/** Keeps anchored nodes about where they are, and puts the others beside their neighbours. */
export function arrangeAroundAnchors(
  network: Network,
  radii: Float64Array,
  anchors: Anchors,
  gap: number,
  onShare: OnShare,
): Discs {
  const nodes = Array.from(radii.keys());
  const anchored = nodes.filter((v) => !Number.isNaN(anchors.x[v]));
  if (anchored.length === 0) return arrangeByForce(network, radii, gap, onShare);

  const discs = discsOf(radii);
  for (const v of anchored) {
    discs.x[v] = anchors.x[v]!;
    discs.y[v] = anchors.y[v]!;
  }
  if (anchors.fixed && anchored.length === nodes.length) return discs;
  const hops = new Int32Array(network.size).fill(-1);
  const reached = walk(network, anchored, hops);
  if (anchors.mayScale) transform(discs, 0, scaleFor(discs, anchored, reached));
  placeNewcomers(network, discs, reached.slice(anchored.length), hops);

  const strangers = nodes.filter((v) => hops[v] === -1);
  if (strangers.length > 0) {
    const apart = extract(network, strangers, new Int32Array(network.size));
    const own = Float64Array.from(strangers, (v) => radii[v]!);
    copyBack(arrangeByForce(apart, own, gap, onShare), strangers, discs);
    const { right, top } = boundsOf(discs, reached);
    translate(discs, strangers, right + 4 * gap, top);
  }
  separate(discs, anchors.mayScale || anchors.fixed ? 20 : 4, anchors.fixed);
  return discs;
}

/** Grows the picture when many nodes come, and shrinks it when those that are left would be lost in it. */
function scaleFor(discs: Discs, anchored: readonly number[], reached: readonly number[]): number {
  const areaOf = (members: readonly number[]): number =>
    members.reduce((sum, v) => sum + Math.PI * discs.r[v]! ** 2, 0);
  const { left, top, right, bottom } = boundsOf(discs, anchored);
  const covered = areaOf(reached) / ((right - left) * (bottom - top));
  if (covered < 0.03) return Math.sqrt(covered / 0.03);
  return Math.sqrt(Math.max(1, Math.min(covered / 0.25, areaOf(reached) / areaOf(anchored))));
}

function placeNewcomers(network: Network, { x, y, r }: Discs, newcomers: number[], hops: Int32Array): void {
  const fanned = new Int32Array(network.size);
  const offsets = new Float64Array(2 * network.size);
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    for (const v of newcomers) {
      const around = neighbours(network, v);
      const guides = pass > 0 ? around : around.filter((u) => hops[u]! < hops[v]!);
      if (pass === 0) {
        // Those that come to the same neighbour wind round it like the seeds of a sunflower.
        const host = guides[0]!;
        const seat = fanned[host]!++;
        const out = Math.sqrt((r[host]! + r[v]!) ** 2 + 1.5 * seat * r[v]! ** 2) / guides.length;
        offsets[2 * v] = out * Math.cos((seat + host) * GOLDEN_ANGLE);
        offsets[2 * v + 1] = out * Math.sin((seat + host) * GOLDEN_ANGLE);
      }
      const placed = guides.filter((u) => hops[u]! <= hops[v]!);
      x[v] = placed.reduce((sum, u) => sum + x[u]!, 0) / placed.length + offsets[2 * v]!;
      y[v] = placed.reduce((sum, u) => sum + y[u]!, 0) / placed.length + offsets[2 * v + 1]!;
    }
  }
}
