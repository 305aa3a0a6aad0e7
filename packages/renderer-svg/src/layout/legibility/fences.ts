import type { Grouping } from "../network.ts";
import { type Discs, distance } from "../space/discs.ts";

/** In pixels, on each side of a fence: room for a hull's outline, and for its name. */
const VERGE = 22;

/** How far a disc at that place would reach past its group's fences. */
export type Trespass = (v: number, x: number, y: number) => number;

/** Draws a straight fence between every two groups, so that no hull can grow into another. The larger gets more ground. */
export function fenceGroups({ x, y, r }: Discs, { count, groupOf }: Grouping): Trespass {
  const centres = Array.from({ length: count }, () => ({ x: 0, y: 0, size: 0 }));
  groupOf.forEach((group, v) => {
    const centre = centres[group]!;
    centre.size++;
    centre.x += (x[v]! - centre.x) / centre.size;
    centre.y += (y[v]! - centre.y) / centre.size;
  });
  const fences = centres.map((own) =>
    centres
      .filter((other) => other !== own && other.size > 0)
      .map((other) => {
        const apart = distance(other.x - own.x, other.y - own.y) || 1;
        const [alongX, alongY] = [(other.x - own.x) / apart, (other.y - own.y) / apart];
        const share = Math.sqrt(own.size + 3) / (Math.sqrt(own.size + 3) + Math.sqrt(other.size + 3));
        return { alongX, alongY, at: own.x * alongX + own.y * alongY + share * apart - VERGE };
      }),
  );
  return (v, toX, toY) => {
    let depth = 0;
    for (const { alongX, alongY, at } of fences[groupOf[v]!]!)
      depth += Math.max(0, toX * alongX + toY * alongY + r[v]! - at);
    return depth;
  };
}
