import { Graph, layout as layOutInRanks } from "@dagrejs/dagre";
import { solveLayout } from "../layout/solve.ts";
import type { Size } from "../layout/space/shelve.ts";
import type { Point } from "../style/shapes.ts";
import { type Box, routeAround } from "./route.ts";

/** Past these, ranks make long bundles of edges and take seconds, and a force layout reads better. */
const MOST_RANKED_TABLES = 32;
const MOST_RANKED_EDGES_A_TABLE = 1.7;

export type Edge = readonly [from: number, to: number];

/** Centres, and for each edge the points that its curve follows from one border to the other. */
export interface Arranged {
  readonly boxes: Box[];
  readonly routes: Point[][];
}

/** Lays out one connected group of boxes. No edge joins a box to itself. */
export function arrangeGroup(sizes: readonly Size[], edges: readonly Edge[], centre: number): Arranged {
  const isSmall =
    sizes.length <= MOST_RANKED_TABLES && edges.length <= MOST_RANKED_EDGES_A_TABLE * sizes.length;
  const ranked = isSmall ? inRanks(sizes, edges) : undefined;
  if (ranked && !isLopsided(ranked.boxes)) return ranked;

  const radii = Float64Array.from(sizes, ({ width, height }) => Math.hypot(width, height) / 2);
  const [from, to] = [Int32Array.from(edges, ([a]) => a), Int32Array.from(edges, ([, b]) => b)];
  const method =
    centre >= 0 && sizes.length <= 2 * MOST_RANKED_TABLES
      ? ({ kind: "radial", center: centre } as const)
      : ({ kind: "force" } as const);
  const { x, y } = solveLayout({ radii, from, to, margin: 12, method, pins: [] }, () => undefined);
  const boxes = sizes.map((size, i): Box => ({ ...size, x: x[i] ?? 0, y: y[i] ?? 0 }));
  return { boxes, routes: routeAround(boxes, edges) };
}

/** Left to right, from the tables that refer to those that are referred to. */
function inRanks(sizes: readonly Size[], edges: readonly Edge[]): Arranged {
  const graph = new Graph();
  graph.setGraph({ rankdir: "LR", nodesep: 34, edgesep: 18, ranksep: 72 });
  for (const [i, { width, height }] of sizes.entries()) graph.setNode(`n${i}`, { width, height });
  for (const [from, to] of edges) graph.setEdge(`n${from}`, `n${to}`, {});
  layOutInRanks(graph);
  return {
    boxes: sizes.map((size, i) => ({ ...size, x: graph.node(`n${i}`).x, y: graph.node(`n${i}`).y })),
    routes: edges.map(([from, to]) =>
      graph.edge(`n${from}`, `n${to}`).points.map(({ x, y }: Box): Point => [x, y]),
    ),
  };
}

/** A hub with many neighbours makes one tall column. */
function isLopsided(boxes: readonly Box[]): boolean {
  const extent = (axis: "x" | "y"): number =>
    Math.max(...boxes.map((box) => box[axis])) - Math.min(...boxes.map((box) => box[axis]));
  return boxes.length > 9 && extent("y") > 1.6 * extent("x");
}
