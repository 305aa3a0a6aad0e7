import type { LaidOutMap } from "@metamaps/core";
import { distance } from "../layout/space/discs.ts";
import { pointsOf } from "./guides.ts";
import type { Projection } from "./projection.ts";
import type { SceneEdge, SceneNode } from "./scene.ts";

const SWING = { least: 0.03, onGlobe: 0.16, inRegion: 0.08 };

/** On a map of places an edge bows toward the pole, the more the longer it is. On the globe it goes the short way round. */
export function arcMaker(map: LaidOutMap, { at, width }: Projection): (edge: SceneEdge) => SceneEdge[] {
  const frame = map.guides?.find(({ kind }) => kind === "frame");
  const outline = frame && "points" in frame ? pointsOf(frame).map(([x, y]) => at(x, y)) : [];
  // A region's frame is a rectangle.
  const isGlobe = outline.length > 4;
  const equator = isGlobe ? outline.reduce((a, b) => (b[0] < a[0] ? b : a))[1] : Infinity;
  const halves = new Map<number, number>();
  const halfWidthAt = (y: number): number => {
    const row = Math.round(y / 4);
    if (!halves.has(row)) {
      const [x] = outline.reduce((a, b) => (Math.abs(b[1] - y) < Math.abs(a[1] - y) ? b : a));
      halves.set(row, Math.abs(x - width / 2));
    }
    return halves.get(row) ?? 0;
  };
  /** From -1 at the left rim to 1 at the right. */
  const acrossOf = ({ x, y }: SceneNode): number => (x - width / 2) / halfWidthAt(y);

  return (edge) => {
    const { from, to } = edge;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const poleward = (from.y + to.y) / 2 < equator ? -1 : 1;
    const [start, end] = isGlobe ? [acrossOf(from), acrossOf(to)] : [0, 0];
    if (Math.abs(end - start) <= 1) {
      const swing = Math.min(
        isGlobe ? SWING.onGlobe : SWING.inRegion,
        SWING.least + (0.6 * distance(dx, dy)) / width,
      );
      return [{ ...edge, swing: swing * poleward * (Math.sign(dx) || 1) }];
    }
    const share = (1 - Math.abs(start)) / (2 - Math.abs(start) - Math.abs(end) || 1);
    const y =
      from.y + share * dy + poleward * 0.12 * share * (1 - share) * (2 - Math.abs(end - start)) * width;
    return ([from, to] as const).map((near) => {
      const side = Math.sign(near.x - width / 2);
      const exit = {
        end: near === from ? "from" : "to",
        x: (width / 2 + side * halfWidthAt(y) - near.x) / dx,
        y: (y - near.y) / dx,
      } as const;
      return { ...edge, exit, swing: 0.06 * poleward * side };
    });
  };
}
