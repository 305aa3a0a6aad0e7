import type { Disc, SceneNode } from "@metamaps/renderer-svg/internal";

/** A point of the scene is at `k` times itself plus `x` and `y` on the screen. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly k: number;
  readonly width: number;
  readonly height: number;
}

/** The point of the layout that is in the middle, and the pixels to one unit of the layout. */
export interface Viewpoint {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

/** Past this size on the screen for a unit of the layout, nodes grow slowly and leave the room to labels. */
const FULL_SIZE = 1.1;

/** Where each node is on the screen. `scale` is the scene's. */
export function placer({ x, y, k }: Camera, scale: number): (node: SceneNode) => Disc {
  const growth = k * Math.min(1, (FULL_SIZE / (k * scale)) ** 0.7);
  return (node) => ({ x: node.x * k + x, y: node.y * k + y, r: node.r * growth });
}

/** The node at a point of the screen, or the nearest one within a fingertip of it. */
export function nodeAt(
  nodes: readonly SceneNode[],
  place: (node: SceneNode) => Disc,
  x: number,
  y: number,
): SceneNode | undefined {
  let nearest: SceneNode | undefined;
  let least = 8;
  for (const node of nodes) {
    const disc = place(node);
    const away = Math.sqrt((disc.x - x) ** 2 + (disc.y - y) ** 2) - disc.r;
    if (away >= least) continue;
    least = away;
    nearest = node;
  }
  return nearest;
}
