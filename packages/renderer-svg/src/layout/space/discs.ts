/** Circles in the plane, as parallel arrays. */
export interface Discs {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly r: Float64Array;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The room for a map on a usual page, in pixels. */
export const PAGE = { width: 1400, height: 960 };

/** The width over the height that a layout aims for. */
export const ASPECT = 1.55;

/** Steps of this angle never line up, so they spread any number of points evenly. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export function discsOf(r: Float64Array): Discs {
  return { x: new Float64Array(r.length), y: new Float64Array(r.length), r };
}

/** `Math.hypot` guards against overflow, and is many times slower for it. */
export function distance(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

export function boundsOf({ x, y, r }: Discs, members: Iterable<number> = r.keys()): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const v of members) {
    box.left = Math.min(box.left, x[v]! - r[v]!);
    box.top = Math.min(box.top, y[v]! - r[v]!);
    box.right = Math.max(box.right, x[v]! + r[v]!);
    box.bottom = Math.max(box.bottom, y[v]! + r[v]!);
  }
  return box;
}

export function translate({ x, y }: Discs, members: Iterable<number>, dx: number, dy: number): void {
  for (const v of members) {
    x[v]! += dx;
    y[v]! += dy;
  }
}

/** Turns and scales the centres about the origin. */
export function transform({ x, y }: Discs, angle: number, scale: number): void {
  const cos = Math.cos(angle) * scale;
  const sin = Math.sin(angle) * scale;
  for (let v = 0; v < x.length; v++) {
    const turned = x[v]! * cos - y[v]! * sin;
    y[v] = x[v]! * sin + y[v]! * cos;
    x[v] = turned;
  }
}

/** Copies the positions of `part`, whose discs are the listed members of `whole`. */
export function copyBack(part: Discs, members: readonly number[], whole: Discs): void {
  members.forEach((v, i) => {
    whole.x[v] = part.x[i]!;
    whole.y[v] = part.y[i]!;
  });
}
