import type { LabelSizes } from "../../style/label-sizes.ts";
import type { Network } from "../network.ts";
import { type Discs, distance } from "../space/discs.ts";
import { cross, meetsBox, squaredGap } from "./segments.ts";

/** Where a label may lie from its node: right, left, below and above. */
export const SIDES = 4;
/** What each fault costs a reader, with one crossing of two lines as 1. */
const COST = { crossing: 1, lineOnNode: 5, lineOnLabel: 0.9, overlap: 12, nearness: 3, length: 0.55 };
/** In pixels. */
const CLEARANCE = { line: 8, node: 8, labelX: 7, labelY: 3 };

/** The distance that nodes like to keep, in one group and from those of another. */
interface Spacing {
  readonly within: number;
  readonly between: number;
}

/** Says how hard a small map is to read round one node, for any place of that node and its label. */
export class Clutter {
  readonly #network: Network;
  readonly #discs: Discs;
  readonly #labels: LabelSizes;
  readonly #groupOf: Int32Array;
  readonly #spacing: Spacing;
  /** Each label's left, top, right and bottom. */
  readonly #boxes: Float64Array;
  /** The same round each node with its label, and their clearance. Nothing outside that touches either. */
  readonly #extents: Float64Array;
  /** Each line's two ends. */
  readonly #lines: number[] = [];
  readonly #nearNodes: number[] = [];
  readonly #nearLines: number[] = [];

  constructor(network: Network, discs: Discs, labels: LabelSizes, groupOf: Int32Array, spacing: Spacing) {
    this.#network = network;
    this.#discs = discs;
    this.#labels = labels;
    this.#groupOf = groupOf;
    this.#spacing = spacing;
    this.#boxes = new Float64Array(4 * network.size);
    this.#extents = new Float64Array(4 * network.size);
    for (let v = 0; v < network.size; v++) {
      this.place(v, discs.x[v]!, discs.y[v]!, 0);
      for (let e = network.start[v]!; e < network.start[v + 1]!; e++)
        if (network.to[e]! > v) this.#lines.push(v, network.to[e]!);
    }
  }

  place(v: number, x: number, y: number, side: number): void {
    const r = this.#discs.r[v]!;
    const width = this.#labels.width[v]!;
    const height = this.#labels.height[v]!;
    const left = side === 0 ? x + r + 4 : side === 1 ? x - r - 4 - width : x - width / 2;
    const top = side === 2 ? y + r + 3 : side === 3 ? y - r - 3 - height : y - height / 2;
    this.#discs.x[v] = x;
    this.#discs.y[v] = y;
    this.#boxes[4 * v] = left;
    this.#boxes[4 * v + 1] = top;
    this.#boxes[4 * v + 2] = left + width;
    this.#boxes[4 * v + 3] = top + height;
    this.#extents[4 * v] = Math.min(x - r - CLEARANCE.line, left);
    this.#extents[4 * v + 1] = Math.min(y - r - CLEARANCE.line, top);
    this.#extents[4 * v + 2] = Math.max(x + r + CLEARANCE.line, left + width);
    this.#extents[4 * v + 3] = Math.max(y + r + CLEARANCE.line, top + height);
  }

  /** Notes what a node could meet within `reach` of its place, so that `at` need look at nothing else. */
  lookAround(v: number, reach: number): void {
    const { start, to, size } = this.#network;
    const { x, y, r } = this.#discs;
    const around = reach + r[v]! + Math.max(this.#spacing.between, this.#labels.height[v]!);
    const across = Math.max(around, reach + r[v]! + this.#labels.width[v]! + CLEARANCE.labelX);
    let [left, top, right, bottom] = [x[v]! - across, y[v]! - around, x[v]! + across, y[v]! + around];
    for (let e = start[v]!; e < start[v + 1]!; e++) {
      left = Math.min(left, x[to[e]!]!);
      right = Math.max(right, x[to[e]!]!);
      top = Math.min(top, y[to[e]!]!);
      bottom = Math.max(bottom, y[to[e]!]!);
    }
    this.#nearNodes.length = this.#nearLines.length = 0;
    for (let u = 0; u < size; u++)
      if (this.#reachesInto(u, left, top, right, bottom) && u !== v) this.#nearNodes.push(u);
    for (let i = 0; i < this.#lines.length; i += 2) {
      const a = this.#lines[i]!;
      const b = this.#lines[i + 1]!;
      if (a !== v && b !== v && meetsBox(x[a]!, y[a]!, x[b]!, y[b]!, left, top, right, bottom))
        this.#nearLines.push(a, b);
    }
  }

  /** The cost of all that involves a node where it lies now. Counting stops once it is over `most`. */
  at(v: number, most: number): number {
    let cost = this.#ofLengths(v);
    if (cost <= most) cost += this.#ofNodesNearby(v, most - cost);
    if (cost <= most) cost += this.#ofPassingLines(v);
    const { start, to } = this.#network;
    for (let e = start[v]!; e < start[v + 1]! && cost <= most; e++) cost += this.#ofLine(v, to[e]!);
    return cost;
  }

  #reachesInto(v: number, left: number, top: number, right: number, bottom: number): boolean {
    const extents = this.#extents;
    return (
      extents[4 * v + 3]! > top &&
      extents[4 * v + 1]! < bottom &&
      extents[4 * v + 2]! > left &&
      extents[4 * v]! < right
    );
  }

  #ofLengths(v: number): number {
    const { start, to, weight } = this.#network;
    const { x, y, r } = this.#discs;
    let cost = 0;
    for (let e = start[v]!; e < start[v + 1]!; e++) {
      const u = to[e]!;
      const length =
        Math.max(0, distance(x[u]! - x[v]!, y[u]! - y[v]!) - r[u]! - r[v]!) / this.#spacing.within;
      cost += COST.length * weight[e]! * length * Math.sqrt(length);
    }
    return cost;
  }

  #ofNodesNearby(v: number, most: number): number {
    const { x, y, r } = this.#discs;
    const nodes = this.#nearNodes;
    const boxes = this.#boxes;
    const left = this.#extents[4 * v]! - CLEARANCE.labelX;
    const top = this.#extents[4 * v + 1]! - CLEARANCE.labelY;
    const right = this.#extents[4 * v + 2]! + CLEARANCE.labelX;
    const bottom = this.#extents[4 * v + 3]! + CLEARANCE.labelY;
    let cost = 0;
    for (let i = 0; i < nodes.length && cost <= most; i++) {
      const u = nodes[i]!;
      const gap = distance(x[u]! - x[v]!, y[u]! - y[v]!) - r[u]! - r[v]!;
      const wanted = this.#groupOf[u] === this.#groupOf[v] ? this.#spacing.within : this.#spacing.between;
      if (gap < wanted) cost += COST.nearness * (1 - gap / wanted) ** 2;
      if (gap < CLEARANCE.node) cost += 2 * COST.overlap;
      if (!this.#reachesInto(u, left, top, right, bottom)) continue;
      cost +=
        this.#ofOverlap(v, boxes[4 * u]!, boxes[4 * u + 1]!, boxes[4 * u + 2]!, boxes[4 * u + 3]!) +
        this.#ofOverlap(v, x[u]! - r[u]!, y[u]! - r[u]!, x[u]! + r[u]!, y[u]! + r[u]!) +
        this.#ofOverlap(u, x[v]! - r[v]!, y[v]! - r[v]!, x[v]! + r[v]!, y[v]! + r[v]!);
    }
    return cost;
  }

  /** Of a node's label with a box. It grows with the depth, so that small steps find the way out. */
  #ofOverlap(v: number, left: number, top: number, right: number, bottom: number): number {
    const boxes = this.#boxes;
    const down = Math.min(boxes[4 * v + 3]! - top, bottom - boxes[4 * v + 1]!) + CLEARANCE.labelY;
    if (down <= 0) return 0;
    const across = Math.min(boxes[4 * v + 2]! - left, right - boxes[4 * v]!) + CLEARANCE.labelX;
    return across <= 0 ? 0 : COST.overlap * (0.4 + Math.min(across, down) / 20);
  }

  #ofPassingLines(v: number): number {
    const lines = this.#nearLines;
    let cost = 0;
    for (let i = 0; i < lines.length; i += 2) cost += this.#ofPassing(lines[i]!, lines[i + 1]!, v);
    return cost;
  }

  #ofLine(v: number, end: number): number {
    const { x, y } = this.#discs;
    const lines = this.#nearLines;
    let cost = this.#ofPassing(v, end, v);
    const nodes = this.#nearNodes;
    const left = Math.min(x[v]!, x[end]!);
    const top = Math.min(y[v]!, y[end]!);
    const right = Math.max(x[v]!, x[end]!);
    const bottom = Math.max(y[v]!, y[end]!);
    for (let i = 0; i < nodes.length; i++)
      if (this.#reachesInto(nodes[i]!, left, top, right, bottom)) cost += this.#ofPassing(v, end, nodes[i]!);
    for (let i = 0; i < lines.length; i += 2) {
      const a = lines[i]!;
      const b = lines[i + 1]!;
      if (a !== end && b !== end && cross(x[v]!, y[v]!, x[end]!, y[end]!, x[a]!, y[a]!, x[b]!, y[b]!))
        cost += COST.crossing;
    }
    return cost;
  }

  /** Of the line from `a` to `b`, where it runs over a node or that node's label. */
  #ofPassing(a: number, b: number, v: number): number {
    const { x, y, r } = this.#discs;
    const boxes = this.#boxes;
    const at = 4 * v;
    const reach = r[v]! + CLEARANCE.line;
    const gap = v === a || v === b ? Infinity : squaredGap(x[a]!, y[a]!, x[b]!, y[b]!, x[v]!, y[v]!);
    const isOnLabel = meetsBox(
      x[a]!,
      y[a]!,
      x[b]!,
      y[b]!,
      boxes[at]!,
      boxes[at + 1]!,
      boxes[at + 2]!,
      boxes[at + 3]!,
    );
    return (
      (gap < reach * reach ? COST.lineOnNode * (1.2 - Math.sqrt(gap) / reach) : 0) +
      (isOnLabel ? COST.lineOnLabel : 0)
    );
  }
}
