import type { LaidOutMap } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";
import { polygonHull } from "d3-polygon";
import { groupBy } from "../input/lookups.ts";
import { crowdsOf } from "../style/crowds.ts";
import { polygon } from "../style/shapes.ts";
import { nth, type Theme } from "../style/theme.ts";
import { fitText } from "../text/measure.ts";
import type { Mark, SceneNode } from "./scene.ts";

const PADDING = 12;
const MOST_HULLS = 60;
const CIRCLE = polygon(24);

/** A soft outline round each crowd, with its name above it. A number names nothing, so its largest node does. */
export function hullMarks(map: LaidOutMap, nodes: readonly SceneNode[], theme: Theme): Mark[] {
  const crowds = map.view.stacked ? undefined : crowdsOf(map);
  if (!crowds) return [];
  const drawn = [...groupBy(nodes, ({ index }) => crowds.crowdOf[index] ?? -1)]
    .filter(([crowd, members]) => crowd >= 0 && members.length > 2)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_HULLS);
  return drawn.flatMap(([crowd, members]): Mark[] => {
    const points = outlineOf(members);
    const chief = members.reduce((a, b) => (b.r > a.r ? b : a));
    const color = members.every((member) => member.color === chief.color) ? chief.color : theme.quiet;
    const value = nth(crowds.values, crowd);
    const isNumber = /^\d{1,3}$/.test(value) && chief.label !== "";
    const name = isNumber
      ? `${fitText(chief.label, 14, 170, true)} and ${formatCount(members.length - 1)} more`
      : value;
    const top = Math.min(...points.map(([, y]) => y));
    const xs = points.map(([x]) => x);
    const x = (Math.min(...xs) + Math.max(...xs)) / 2;
    return [
      { kind: "path", points, closed: true, fill: color, opacity: 0.09 },
      { kind: "path", points, closed: true, stroke: color, opacity: 0.35 },
      {
        kind: "text",
        text: fitText(name, 14, 280, true),
        x,
        y: top - 6,
        size: 14,
        color,
        bold: true,
        anchor: "middle",
      },
    ];
  });
}

function outlineOf(members: readonly SceneNode[]): [number, number][] {
  const corners = members.flatMap(({ x, y, r }) =>
    CIRCLE.map(([u, v]): [number, number] => [x + u * (r + PADDING), y + v * (r + PADDING)]),
  );
  return polygonHull(corners) ?? [];
}
