import type { Point } from "../style/shapes.ts";

/** By its centre. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** How far a curve's control point stands off the straight line, in pixels, and how far along it. Gentlest first. */
const CURVES: readonly (readonly [bend: number, place: number])[] = [
  [0, 0.5],
  ...[30, 60, 95, 135, 180, 240, 320, 420].flatMap((size) =>
    [0.5, 0.25, 0.75].flatMap((place) => [[size, place] as const, [-size, place] as const]),
  ),
];
const CLEARANCE = 6;
const SAMPLE_STEP = 24;
const CELL = 200;

/** Gives each edge the gentlest bend that passes under the fewest other boxes. */
export function routeAround(boxes: readonly Box[], edges: readonly (readonly [number, number])[]): Point[][] {
  const boxAt = boxFinder(boxes);
  return edges.map(([a, b]) => {
    const [from, to] = [boxes[a] as Box, boxes[b] as Box];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    // Half way between the borders, not the centres, which could lie inside the larger box.
    const [start, end] = [borderToward(from, [to.x, to.y]), borderToward(to, [from.x, from.y])];
    const length = Math.hypot(dx, dy) || 1;
    let best = { cost: Number.POSITIVE_INFINITY, middle: [from.x, from.y] as Point };
    for (const [bend, place] of CURVES.filter(([size]) => Math.abs(size) < 0.9 * length)) {
      const along = (axis: 0 | 1): number => start[axis] + place * (end[axis] - start[axis]);
      const middle: Point = [along(0) - (dy * bend) / length, along(1) + (dx * bend) / length];
      if (bend !== 0 && [from, to].some((box) => box === boxAt(...middle))) continue;
      const [first, last] = [borderToward(from, middle), borderToward(to, middle)];
      const crossed = new Set<Box | undefined>([undefined, from, to]);
      for (let t = 0; t < 1; t += SAMPLE_STEP / length) {
        const at = (axis: 0 | 1): number =>
          (1 - t) * ((1 - t) * first[axis] + 2 * t * middle[axis]) + t * t * last[axis];
        crossed.add(boxAt(at(0), at(1)));
      }
      if (crossed.size < best.cost) best = { cost: crossed.size, middle };
      if (best.cost === 3) break;
    }
    return [borderToward(from, best.middle), best.middle, borderToward(to, best.middle)];
  });
}

/** A loop round the top right corner. */
export function selfRoute({ x, y, width, height }: Box): Point[] {
  const [right, top] = [x + width / 2, y - height / 2];
  return [
    [right - 26, top],
    [right - 26, top - 20],
    [right + 20, top - 20],
    [right + 20, top + 26],
    [right, top + 26],
  ];
}

function borderToward({ x, y, width, height }: Box, [towardX, towardY]: Point): Point {
  const share = 1 / Math.max(1, (2 * Math.abs(towardX - x)) / width, (2 * Math.abs(towardY - y)) / height);
  return [x + (towardX - x) * share, y + (towardY - y) * share];
}

function boxFinder(boxes: readonly Box[]): (x: number, y: number) => Box | undefined {
  const cellOf = (x: number, y: number): number => Math.floor(x / CELL) * 2 ** 20 + Math.floor(y / CELL);
  const cells = new Map<number, Box[]>();
  for (const box of boxes) {
    const [reachX, reachY] = [box.width / 2 + CLEARANCE, box.height / 2 + CLEARANCE];
    for (let x = box.x - reachX; x < box.x + reachX + CELL; x += CELL) {
      for (let y = box.y - reachY; y < box.y + reachY + CELL; y += CELL)
        cells.set(cellOf(x, y), [...(cells.get(cellOf(x, y)) ?? []), box]);
    }
  }
  return (x, y) =>
    cells
      .get(cellOf(x, y))
      ?.find(
        (box) =>
          Math.abs(x - box.x) < box.width / 2 + CLEARANCE && Math.abs(y - box.y) < box.height / 2 + CLEARANCE,
      );
}

/** SVG path data for a smooth curve that starts and ends at a route's ends, and is drawn toward its other points. */
export function curveOf(route: readonly Point[]): string {
  const text = ([x, y]: Point): string => `${Math.round(x)} ${Math.round(y)}`;
  const [first = [0, 0], ...rest] = route;
  const bends = rest.slice(0, -1).map((control, i) => {
    const next = rest[i + 1] ?? control;
    const end: Point =
      i === rest.length - 2 ? next : [(control[0] + next[0]) / 2, (control[1] + next[1]) / 2];
    return `Q${text(control)} ${text(end)}`;
  });
  return `M${text(first)}${bends.join("") || `L${text(rest[0] ?? first)}`}`;
}
