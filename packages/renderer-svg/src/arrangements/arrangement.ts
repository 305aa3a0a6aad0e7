import type { Guide } from "@metamaps/core";
import type { Method } from "../layout/solve.ts";
import type { Point } from "../style/shapes.ts";

/** What each module of this folder makes of a graph. */
export interface Arrangement {
  /** The positions, or how to find them. */
  readonly method: Method;
  /** The free space to keep round each node. */
  readonly margin: number;
  readonly guides?: readonly Guide[];
}

/** A small map has room to label most of its nodes; a large one needs the room for the nodes themselves. */
export function roomyMargin(nodes: number): number {
  return Math.max(1, Math.min(22, 170 / Math.sqrt(nodes) - 2));
}

/** Nodes that lie exactly where their values say, even over each other. Those with NaN go beside their neighbours. */
export function exactly(x: Float64Array, y: Float64Array, guides: readonly Guide[]): Arrangement {
  const fixed = Uint8Array.from(x, (place) => Number(!Number.isNaN(place)));
  return { margin: 0.5, method: { kind: "anchored", anchors: { x, y, mayScale: false, fixed } }, guides };
}

/** Rounded, so that a backup stays short. */
export function shape(kind: Extract<Guide, { points: unknown }>["kind"], points: readonly Point[]): Guide {
  return { kind, points: points.flat().map(tenth) };
}

export function rectangle(left: number, top: number, right: number, bottom: number): Point[] {
  // biome-ignore format: four corners
  return [[left, top], [right, top], [right, bottom], [left, bottom]];
}

export function caption(
  text: string,
  [x, y]: Point,
  side: "below" | "left" | "right",
  isHeading = false,
): Guide {
  return { kind: isHeading ? "heading" : "caption", text, x: tenth(x), y: tenth(y), side };
}

export function tenth(value: number): number {
  return Math.round(value * 10) / 10 + 0;
}
