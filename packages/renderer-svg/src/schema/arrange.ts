import { layOutConnected } from "../layout/force/multilevel.ts";
import { buildNetwork } from "../layout/network.ts";
import type { Size } from "../layout/space/shelve.ts";
import { type Arranged, arrangeBeside, arrangeInColumns } from "./ranks.ts";
import type { Edge } from "./routes/curves.ts";
import { ROOM_FOR_DETOURS, routeAround } from "./routes/detours.ts";
import type { Block } from "./routes/obstacles.ts";

/** Past these, ranks make long bundles of edges and take seconds, and a force layout reads better. */
const MOST_RANKED_TABLES = 32;
const MOST_RANKED_EDGES_A_TABLE = 1.7;
/** Edges that end at fields need the sides of boxes, so columns suit them for longer. */
const PATIENCE_WITH_FIELDS = 1.6;
const MOST_BESIDE = 30;

/** Far denser and more even than a map of rows: a box must stay large enough on the page to be read. */
const FORM = { density: 0.5, widening: 1.25, evenness: 0.65 };

/** Lays out one connected group of boxes. No edge joins a box to itself. */
export function arrangeGroup(sizes: readonly Size[], edges: readonly Edge[], centre: number): Arranged {
  if (sizes.length === 1)
    return { blocks: sizes.map(({ width, height }) => ({ width, height, x: 0, y: 0 })), routes: [] };
  const isStar = edges.every(({ from, to }) => from === centre || to === centre);
  const endAtFields = edges[0]?.fromLevel !== undefined;
  if (isStar && endAtFields && sizes.length <= MOST_BESIDE) return arrangeBeside(sizes, edges, centre);
  const patience = endAtFields ? PATIENCE_WITH_FIELDS : 1;
  const isSmall =
    sizes.length <= MOST_RANKED_TABLES && edges.length <= patience * MOST_RANKED_EDGES_A_TABLE * sizes.length;
  const ranked = isSmall ? arrangeInColumns(sizes, edges) : undefined;
  if (ranked && !isLopsided(ranked.blocks, patience ** 2)) return ranked;

  const radii = Float64Array.from(
    sizes,
    ({ width, height }) => Math.hypot(width, height) / 2 + ROOM_FOR_DETOURS,
  );
  const network = buildNetwork(
    sizes.length,
    Int32Array.from(edges, ({ from }) => from),
    Int32Array.from(edges, ({ to }) => to),
  );
  const { x, y } = isStar
    ? inRing(radii, centre)
    : layOutConnected(network, radii, { ...FORM, onStep: () => undefined });
  const blocks = sizes.map(({ width, height }, i): Block => ({ width, height, x: x[i] ?? 0, y: y[i] ?? 0 }));
  return { blocks, routes: routeAround(blocks, edges) };
}

/** One table in the middle and its neighbours round it, so that no edge meets a box on its way. */
function inRing(radii: Float64Array, centre: number): { x: number[]; y: number[] } {
  const around = radii.reduce((sum, r, i) => sum + (i === centre ? 0 : 2 * r), 0);
  const distance = Math.max((1.05 * around) / (2 * Math.PI), 2.5 * radii.reduce((a, b) => Math.max(a, b)));
  let passed = 0;
  const angles = Array.from(radii, (r, i) => {
    if (i !== centre) passed += 2 * r;
    return (2 * Math.PI * (passed - r)) / around;
  });
  const place = (wave: (angle: number) => number, stretch: number): number[] =>
    angles.map((angle, i) => (i === centre ? 0 : stretch * distance * wave(angle)));
  return { x: place(Math.sin, 1.25), y: place(Math.cos, -1) };
}

/** A hub with many neighbours makes one tall column. */
function isLopsided(boxes: readonly Block[], patience: number): boolean {
  const extent = (axis: "x" | "y"): number =>
    Math.max(...boxes.map((box) => box[axis])) - Math.min(...boxes.map((box) => box[axis]));
  return boxes.length > 9 && extent("y") > 1.6 * patience * extent("x");
}
