import { distance } from "../../layout/space/discs.ts";
import { pointOn, type Route } from "../../scene/route.ts";
import type { Point } from "../../style/shapes.ts";
import type { Block } from "./obstacles.ts";

export interface Edge {
  /** The numbers of two blocks. */
  readonly from: number;
  readonly to: number;
  /** How far below each block's top it should end, if that matters. */
  readonly fromLevel?: number | undefined;
  readonly toLevel?: number | undefined;
}

/** A route stays straight for this long at its ends, to hold its marks. */
const STRAIGHT_END = 20;
const LOOP = 14;
const TIGHTEST_BEND = 4;
/** A bend is checked as chords, one more for each time that it reaches this far from its corner. */
const CHORD = 50;

/** A loop on the right side, from field to field or else near the top. */
export function loopRoute({ x, y, width, height }: Block, { fromLevel = 34, toLevel = 14 }: Edge): Route[] {
  const [right, top] = [x + width / 2, y - height / 2];
  const [start, end, out] = [top + fromLevel, top + toLevel, right + STRAIGHT_END];
  // biome-ignore format: one piece a line
  return [
    [[right, start], [out, start]],
    [[out, start], [out + LOOP, start], [out + LOOP, end], [out, end]],
    [[out, end], [right, end]],
  ];
}

/** Where a line from a block's centre to a point outside leaves the block. */
export function borderToward({ x, y, width, height }: Block, [towardX, towardY]: Point): Point {
  const share = 1 / Math.max((2 * Math.abs(towardX - x)) / width, (2 * Math.abs(towardY - y)) / height);
  return [x + (towardX - x) * share, y + (towardY - y) * share];
}

type IsClear = (from: Point, to: Point) => boolean;

/** A line through the points, with each corner cut by the widest curve that stays clear. */
export function roundCorners(points: readonly Point[], isClear: IsClear): Route[] {
  const pieces: Route[] = [];
  let reached = points[0] as Point;
  for (let i = 1; i < points.length - 1; i++) {
    const [before, corner, after] = points.slice(i - 1, i + 2) as [Point, Point, Point];
    const back = roomOn(apart(corner, before), i === 1);
    const ahead = roomOn(apart(corner, after), i === points.length - 2);
    const bendOf = (reach: number): readonly [Point, Point, Point, Point] => {
      const start = toward(corner, before, Math.min(back, reach));
      const end = toward(corner, after, Math.min(ahead, reach));
      return [start, pointOn([start, corner], 2 / 3), pointOn([end, corner], 2 / 3), end];
    };
    let reach = Math.max(back, ahead);
    while (reach > TIGHTEST_BEND && !staysClear(bendOf(reach), reach, isClear)) reach *= 0.7;
    const bend = bendOf(reach);
    pieces.push([reached, bend[0]], bend);
    reached = bend[3];
  }
  return [...pieces, [reached, points.at(-1) as Point]];
}

/** How much of a stretch a bend may take. Two corners share the one between them. */
function roomOn(length: number, isEnd: boolean): number {
  return isEnd ? Math.max(length / 3, length - STRAIGHT_END) : length / 2;
}

function staysClear(bend: Route, reach: number, isClear: IsClear): boolean {
  const chords = 2 + Math.floor(reach / CHORD);
  for (let i = 0; i < chords; i++) {
    if (!isClear(pointOn(bend, i / chords), pointOn(bend, (i + 1) / chords))) return false;
  }
  return true;
}

export function apart(a: Point, b: Point): number {
  return distance(a[0] - b[0], a[1] - b[1]);
}

function toward(from: Point, to: Point, length: number): Point {
  return pointOn([from, to], length / apart(from, to));
}

/** SVG path data for pieces that each start where the last one ended. */
export function pathOf(route: readonly Route[]): string {
  const text = ([x, y]: Point): string => `${Math.round(x)} ${Math.round(y)}`;
  const steps = route.map(([start, ...rest], i) => {
    const move = i === 0 ? `M${text(start)}` : "";
    if (rest.length > 1) return `${move}C${rest.map(text).join(" ")}`;
    return text(rest[0]) === text(start) ? move : `${move}L${text(rest[0])}`;
  });
  return steps.join("");
}
