import { Graph, layout as layOutInRanks } from "#dagre";
import { groupBy } from "../input/lookups.ts";
import type { Size } from "../layout/space/shelve.ts";
import type { Route } from "../scene/route.ts";
import type { Point } from "../style/shapes.ts";
import type { Edge } from "./routes/curves.ts";
import type { Block } from "./routes/obstacles.ts";

const SPACING = { nodesep: 34, edgesep: 18, ranksep: 104 };
/** Between the edges on one side of a block, and from the outermost to its corner. */
const PORT = { gap: 18, inset: 16 };
/** An edge runs straight for this long beside a block, to hold the marks at its end. */
const STUB = 20;
/** Between edges that join the same two blocks, where they pass through a column. */
const LANE = 6;
/** Of the gap between columns. More would make steep edges run side by side, and hard to tell apart. */
const EASE = 0.38;

/** Centres, and for each edge the pieces of its way from one border to the other. */
export interface Arranged {
  readonly blocks: Block[];
  readonly routes: Route[][];
}

/** Where an edge meets a block, or passes through a column between two blocks. */
interface Gate {
  /** The middle of its column. */
  readonly x: number;
  y: number;
  readonly block?: Block;
  /** The height over which the edges that end here may spread. Those to one field share a point. */
  readonly room?: number;
}

/**
 * Columns from left to right, from the tables that refer to those that are referred to. An edge runs level
 * within a column and bends only between two, where there is no block to pass under.
 */
export function arrangeInColumns(sizes: readonly Size[], edges: readonly Edge[]): Arranged {
  const graph = new Graph();
  // More edges make taller columns, and need more room between those to stay apart.
  graph.setGraph({
    rankdir: "LR",
    ...SPACING,
    ranksep: SPACING.ranksep + 2 * Math.max(0, edges.length - 12),
  });
  for (const [i, { width, height }] of sizes.entries()) graph.setNode(`n${i}`, { width, height });
  for (const { from, to } of edges.toSorted((a, b) => (a.fromLevel ?? 0) - (b.fromLevel ?? 0)))
    if (!graph.hasEdge(`n${to}`, `n${from}`)) graph.setEdge(`n${from}`, `n${to}`, {});
  layOutInRanks(graph);

  // Dagre knows nothing of fields, so its mirror image may fit their order better.
  const upright = agreement(edges, (block) => graph.node(`n${block}`).y) >= 0 ? 1 : -1;
  const blocks = sizes.map(({ width, height }, i): Block => {
    const { x, y } = graph.node(`n${i}`);
    return { x, y: upright * y, width, height };
  });
  const earlier = new Map<unknown, number>();
  const passes = edges.map(({ from, to }) => {
    const forward = graph.edge(`n${from}`, `n${to}`);
    const way: { points: Gate[] } = forward ?? graph.edge(`n${to}`, `n${from}`);
    const turn = earlier.get(way) ?? 0;
    earlier.set(way, turn + 1);
    const shift = LANE * ((turn + 1) % 3) - LANE;
    // Dagre's points lie by turns in a column and between two.
    const gates = way.points
      .slice(1, -1)
      .flatMap(({ x, y }, i) => (i % 2 === 1 ? { x, y: upright * y + shift } : []));
    return forward ? gates : gates.reverse();
  });
  return { blocks, routes: routesAmong(blocks, edges, passes) };
}

/** Of the pairs of edges that leave one block: those whose targets are in the order of their fields, less the others. */
function agreement(edges: readonly Edge[], heightOf: (block: number) => number): number {
  let sum = 0;
  for (const a of edges)
    for (const b of edges)
      if (a.from === b.from)
        sum += Math.sign(((a.fromLevel ?? 0) - (b.fromLevel ?? 0)) * (heightOf(a.to) - heightOf(b.to)));
  return sum;
}

/** One block between those that refer to it and those that it refers to, each in the order of its fields. */
export function arrangeBeside(sizes: readonly Size[], edges: readonly Edge[], centre: number): Arranged {
  const blocks = sizes.map(({ width, height }) => ({ width, height, x: 0, y: 0 }));
  const places = new Map<number, { side: number; level: number }>();
  for (const { from, to, fromLevel = 0, toLevel = 0 } of edges) {
    if (from === centre) places.set(to, { side: 1, level: fromLevel });
    else if (!places.has(from)) places.set(from, { side: -1, level: toLevel });
  }
  for (const [side, entries] of groupBy([...places], ([, place]) => place.side)) {
    const column = entries.sort(([, a], [, b]) => a.level - b.level).flatMap(([i]) => blocks[i] ?? []);
    const height = column.reduce((sum, block) => sum + block.height + SPACING.edgesep, -SPACING.edgesep);
    const inner = (blocks[centre] as Block).width / 2 + SPACING.ranksep + height / 12;
    let top = -height / 2;
    for (const block of column) {
      block.x = side * (inner + block.width / 2);
      block.y = top + block.height / 2;
      top += block.height + SPACING.edgesep;
    }
  }
  return { blocks, routes: routesAmong(blocks, edges, []) };
}

function routesAmong(blocks: readonly Block[], edges: readonly Edge[], passes: readonly Gate[][]): Route[][] {
  const portOn = (block: Block, level: number | undefined): Gate =>
    level === undefined
      ? { x: block.x, y: block.y, block, room: block.height - 2 * PORT.inset }
      : { x: block.x, y: block.y - block.height / 2 + level, block };
  const ways = edges.map(({ from, to, fromLevel, toLevel }, i): Gate[] => [
    portOn(blocks[from] as Block, fromLevel),
    ...(passes[i] ?? []),
    portOn(blocks[to] as Block, toLevel),
  ]);
  spreadPorts(ways);

  const columns = groupBy(blocks, ({ x }) => x);
  const halfWidthAt = (x: number): number =>
    Math.max(0, ...(columns.get(x) ?? []).map(({ width }) => width / 2)) + STUB;
  return ways.map((gates) => routeThrough(gates, halfWidthAt));
}

/** Gives each edge a place of its own on a block's side, in the order that keeps them from crossing there. */
function spreadPorts(ways: readonly Gate[][]): void {
  const ends = ways.flatMap((gates) =>
    [gates, gates.toReversed()].map((way) => {
      const [port, next] = way as [Gate, Gate];
      return { port, place: `${port.x} ${port.y} ${next.x > port.x}`, heading: next.y };
    }),
  );
  for (const together of groupBy(ends, ({ place }) => place).values()) {
    for (const [i, { port }] of together.sort((a, b) => a.heading - b.heading).entries())
      port.y += Math.min(PORT.gap, (port.room ?? 0) / together.length) * (i - (together.length - 1) / 2);
  }
}

function routeThrough(gates: readonly Gate[], halfWidthAt: (x: number) => number): Route[] {
  const [first, last] = [gates[0] as Gate, gates.at(-1) as Gate];
  const forward = Math.sign(last.x - first.x);
  const pieces: Route[] = [];
  let reached: Point = [first.x + (forward * (first.block as Block).width) / 2, first.y];
  for (const [i, next] of gates.slice(1).entries()) {
    const gate = gates[i] as Gate;
    const out: Point = [gate.x + forward * halfWidthAt(gate.x), gate.y];
    const into: Point = [next.x - forward * halfWidthAt(next.x), next.y];
    const handle = EASE * (into[0] - out[0]);
    pieces.push([reached, out], [out, [out[0] + handle, gate.y], [into[0] - handle, next.y], into]);
    reached = into;
  }
  return [...pieces, [reached, [last.x - (forward * (last.block as Block).width) / 2, last.y]]];
}
