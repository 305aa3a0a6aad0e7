import type { Route } from "../../scene/route.ts";
import type { Point } from "../../style/shapes.ts";
import { apart, borderToward, type Edge, roundCorners } from "./curves.ts";
import { type Block, Obstacles } from "./obstacles.ts";

/** How near a block an edge may pass: where it runs straight, and where a bend is rounded off. */
const CLEARANCE = { straight: 9, curved: 5 };
/** How far out the edges that turn at one corner do so, in turn, so that each can be followed. */
const LANES = [17, 22, 12, 24.5, 14.5, 19.5];
/** Discs round the blocks that are this much too large leave room for every lane, even from corner to corner. */
export const ROOM_FOR_DETOURS = 24;

/** How far an edge runs straight out from a field before it may turn. */
const STUB = 30;

/** In pixels of further way: what a bend costs, and each earlier edge at its corner. */
const COST = { bend: 12, company: 10 };
/** Overrating the way still to go spares most of the search, for a slightly longer route. */
const HASTE = 1.3;

interface Corner {
  readonly block: Block;
  readonly side: Point;
  /** The number of edges that turn here. */
  uses: number;
}

/** The end of a way that is being tried. */
interface Stop {
  readonly at: Point;
  readonly cost: number;
  readonly estimate: number;
  readonly corner?: Corner;
  readonly before?: Stop;
}

// biome-ignore format: a table
const SIDES: readonly Point[] = [[-1, -1], [1, -1], [1, 1], [-1, 1]];

/** Leads each edge from border to border by a short way that passes under no block. */
export function routeAround(blocks: readonly Block[], edges: readonly Edge[]): Route[][] {
  const obstacles = new Obstacles(blocks, CLEARANCE.straight);
  const corners = new Map(blocks.map((block) => [block, SIDES.map((side) => ({ block, side, uses: 0 }))]));
  const isClear = (a: Point, b: Point): boolean => !obstacles.between(a, b, CLEARANCE.curved);
  return edges.map((edge) => {
    const [from, to] = [blocks[edge.from] as Block, blocks[edge.to] as Block];
    const [leaving, arriving] = portsOf(from, to, edge);
    const goal: Point = arriving?.[0] ?? [to.x, to.y];
    const bends: Point[] = [];
    for (
      let stop = lastBend(leaving?.[1] ?? [from.x, from.y], goal, obstacles, corners);
      stop?.corner;
      stop = stop.before
    ) {
      stop.corner.uses++;
      bends.unshift(stop.at);
    }
    if (leaving && arriving) return roundCorners([...leaving, ...bends, ...arriving], isClear);
    const start = borderToward(from, bends[0] ?? goal);
    return roundCorners([start, ...bends, borderToward(to, bends.at(-1) ?? start)], isClear);
  });
}

/** The first and the last stretch of an edge between two fields. Blocks that lie above each other use the same side. */
function portsOf(from: Block, to: Block, { fromLevel, toLevel }: Edge): [Point, Point][] {
  if (fromLevel === undefined || toLevel === undefined) return [];
  const side = to.x >= from.x ? 1 : -1;
  const areApart = Math.abs(to.x - from.x) > (from.width + to.width) / 2 + 2 * STUB + 1;
  const pointAt = ({ x, y, width, height }: Block, level: number, way: number, out: number): Point => [
    x + way * (width / 2 + out),
    y - height / 2 + level,
  ];
  const farSide = areApart ? -side : side;
  return [
    [pointAt(from, fromLevel, side, 0), pointAt(from, fromLevel, side, STUB)],
    [pointAt(to, toLevel, farSide, STUB), pointAt(to, toLevel, farSide, 0)],
  ];
}

/** The last stop before the goal, by A* from corner to corner. It looks only at the blocks that are in the way. */
function lastBend(
  start: Point,
  goal: Point,
  obstacles: Obstacles,
  corners: ReadonlyMap<Block, readonly Corner[]>,
): Stop | undefined {
  const visited = new Set<Corner | undefined>();
  /** The most promising is last. */
  const open: Stop[] = [{ at: start, cost: 0, estimate: 0 }];
  for (let stop = open.pop(); stop; stop = open.pop()) {
    if (visited.has(stop.corner)) continue;
    visited.add(stop.corner);
    const first = obstacles.between(stop.at, goal, CLEARANCE.straight);
    if (!first) return stop;

    // The loop also reaches the blocks that it adds: those that hide a corner of an earlier one.
    const inTheWay = new Set([first]);
    for (const block of inTheWay) {
      for (const corner of corners.get(block) ?? []) {
        if (visited.has(corner) || !faces(corner, stop.at)) continue;
        const at = placeOf(corner);
        const hiding = obstacles.between(stop.at, at, CLEARANCE.straight);
        if (hiding) {
          inTheWay.add(hiding);
          continue;
        }
        const crowding = COST.company * Math.min(corner.uses, LANES.length);
        const cost = stop.cost + apart(stop.at, at) + COST.bend + crowding;
        const estimate = cost + HASTE * apart(at, goal);
        const place = open.findLastIndex((other) => other.estimate > estimate) + 1;
        open.splice(place, 0, { at, cost, estimate, corner, before: stop });
      }
    }
  }
  return undefined;
}

function placeOf({ block: { x, y, width, height }, side, uses }: Corner): Point {
  const lane = LANES[uses % LANES.length] as number;
  return [x + side[0] * (width / 2 + lane), y + side[1] * (height / 2 + lane)];
}

/** Whether a corner is not hidden behind its own block. */
function faces({ block, side }: Corner, from: Point): boolean {
  return side[0] * (from[0] - block.x) > block.width / 2 || side[1] * (from[1] - block.y) > block.height / 2;
}
