// Each takes a straight line from (ax, ay) to (bx, by). They run millions of times, so they take plain numbers.

export function cross(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  cx: number,
  cy: number,
  dx: number,
  dy: number,
): boolean {
  const sideOfC = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  const sideOfD = (bx - ax) * (dy - ay) - (by - ay) * (dx - ax);
  if (sideOfC * sideOfD >= 0) return false;
  const sideOfA = (dx - cx) * (ay - cy) - (dy - cy) * (ax - cx);
  return sideOfA * (sideOfA + sideOfC - sideOfD) < 0;
}

export function meetsBox(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): boolean {
  if ((ay < top && by < top) || (ay > bottom && by > bottom)) return false;
  if ((ax < left && bx < left) || (ax > right && bx > right)) return false;
  const offCentre = (bx - ax) * (top + bottom - 2 * ay) - (by - ay) * (left + right - 2 * ax);
  return Math.abs(offCentre) <= Math.abs(bx - ax) * (bottom - top) + Math.abs(by - ay) * (right - left);
}

/** The square of a point's distance from the line. */
export function squaredGap(ax: number, ay: number, bx: number, by: number, x: number, y: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const along = Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
  const offX = ax + along * dx - x;
  const offY = ay + along * dy - y;
  return offX * offX + offY * offY;
}
