import { distance } from "../layout/space/discs.ts";
import type { Point } from "../style/shapes.ts";
import type { Disc, SceneEdge, Stroke } from "./scene.ts";

/** A straight line's two ends, or a cubic curve's ends with its two handles between them. */
export type Route = readonly [Point, Point] | readonly [Point, Point, Point, Point];

/** The path of an edge, from rim to rim of its nodes. */
export function routeOf(
  edge: Pick<SceneEdge, "bend" | "flow" | "swing" | "exit">,
  from: Disc,
  to: Disc,
): Route {
  const { bend, flow, swing: arc = 0, exit } = edge;
  if (exit) {
    const near = exit.end === "from" ? from : to;
    const rim = { x: near.x + exit.x * (to.x - from.x), y: near.y + exit.y * (to.x - from.x), r: 0 };
    return exit.end === "from"
      ? routeOf({ bend, flow, swing: arc }, near, rim)
      : routeOf({ bend, flow, swing: -arc }, rim, near);
  }
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const length = distance(dx, dy);
  if (length === 0) {
    const reach = from.r * 2 + 12 + 8 * bend;
    return curve(from, [from.x - 0.8 * reach, from.y - reach], [from.x + 0.8 * reach, from.y - reach], to);
  }
  const isAlongRank = flow !== undefined && Math.abs(flow === "right" ? dx : dy) < 1;
  if (bend !== 0 || arc !== 0 || isAlongRank) {
    const swing = arc + (isAlongRank ? bend + 1.5 : bend) * Math.min(0.3, (16 + 0.08 * length) / length);
    const handle = (share: number): Point => [
      from.x + share * dx - swing * dy,
      from.y + share * dy + swing * dx,
    ];
    return curve(from, handle(0.3), handle(0.7), to);
  }
  if (flow === "right") return curve(from, [from.x + dx / 2, from.y], [from.x + dx / 2, to.y], to);
  if (flow === "down") return curve(from, [from.x, from.y + dy / 2], [to.x, from.y + dy / 2], to);
  return [rim(from, dx, dy), rim(to, -dx, -dy)];
}

function curve(from: Disc, first: Point, second: Point, to: Disc): Route {
  return [
    rim(from, first[0] - from.x, first[1] - from.y),
    first,
    second,
    rim(to, second[0] - to.x, second[1] - to.y),
  ];
}

function rim({ x, y, r }: Disc, dx: number, dy: number): Point {
  const share = (0.9 * r) / (distance(dx, dy) || 1);
  return [x + dx * share, y + dy * share];
}

export function moveRoute(route: Route, dx: number, dy: number): Route {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  const [start, first] = [move(route[0]), move(route[1])];
  return route.length === 2 ? [start, first] : [start, first, move(route[2]), move(route[3])];
}

/** From 0 at its start to 1 at its end. */
export function pointOn(route: Route, share: number): Point {
  const rest = 1 - share;
  const blend = (axis: 0 | 1): number =>
    route.length === 2
      ? rest * route[0][axis] + share * route[1][axis]
      : rest * rest * (rest * route[0][axis] + 3 * share * route[1][axis]) +
        share * share * (3 * rest * route[2][axis] + share * route[3][axis]);
  return [blend(0), blend(1)];
}

/** The triangles at the ends of a route. */
export function arrowheads(route: Route, { arrow, width }: Pick<Stroke, "arrow" | "width">): Point[][] {
  const [start, first, second = route[0], end = route[1]] = route;
  const head = ([x, y]: Point, [backX, backY]: Point): Point[] => {
    const share = (4 + 3 * width) / (distance(backX - x, backY - y) || 1);
    const dx = (backX - x) * share;
    const dy = (backY - y) * share;
    return [
      [x, y],
      [x + dx - 0.4 * dy, y + dy + 0.4 * dx],
      [x + dx + 0.4 * dy, y + dy - 0.4 * dx],
    ];
  };
  if (arrow === "both") return [head(start, first), head(end, second)];
  return arrow === "none" ? [] : [arrow === "to" ? head(end, second) : head(start, first)];
}

export function dashesOf(line: Stroke["line"] | undefined, width: number): number[] {
  if (line === "dashed") return [3 + 3 * width, 2 + 2 * width];
  return line === "dotted" ? [width, 1 + 2 * width] : [];
}
