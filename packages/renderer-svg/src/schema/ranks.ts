import { Graph, layout as layOutInRanks } from "@dagrejs/dagre";
import { groupBy } from "../input/lookups.ts";
import type { Size } from "../layout/space/shelve.ts";
import type { Route } from "../scene/route.ts";
import type { Point } from "../style/shapes.ts";
import type { Edge } from "./routes/curves.ts";
import type { Block } from "./routes/obstacles.ts";

const SPACING = { nodesep: 34, edgesep: 18, ranksep: 88 };
/** Between the edges on one side of a block, and from the outermost to its corner. */
const PORT = { gap: 18, inset: 16 };
/** An edge runs straight for this long beside a block, to hold an arrowhead. */
const STUB = 9;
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
  graph.setGraph({ rankdir: "LR", ...SPACING });
  for (const [i, { width, height }] of sizes.entries()) graph.setNode(`n${i}`, { width, height });
  for (const { from, to } of edges) graph.setEdge(`n${from}`, `n${to}`, {});
  layOutInRanks(graph);

  const blocks = sizes.map(({ width, height }, i): Block => {
    const { x, y } = graph.node(`n${i}`);
    return { x, y, width, height };
  });
  const portOn = (block: Block, level: number | undefined): Gate =>
    level === undefined
      ? { x: block.x, y: block.y, block, room: block.height - 2 * PORT.inset }
      : { x: block.x, y: block.y - block.height / 2 + level, block };
  const ways = edges.map(({ from, to, fromLevel, toLevel }): Gate[] => {
    // Dagre's points lie by turns in a column and between two.
    const points: Gate[] = graph.edge(`n${from}`, `n${to}`).points;
    const passes = points.slice(1, -1).filter((_, i) => i % 2 === 1);
    return [portOn(blocks[from] as Block, fromLevel), ...passes, portOn(blocks[to] as Block, toLevel)];
  });
  spreadPorts(ways);

  const columns = groupBy(blocks, ({ x }) => x);
  const halfWidthAt = (x: number): number =>
    Math.max(0, ...(columns.get(x) ?? []).map(({ width }) => width / 2)) + STUB;
  return { blocks, routes: ways.map((gates) => routeThrough(gates, halfWidthAt)) };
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
