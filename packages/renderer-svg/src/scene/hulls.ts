import type { LaidOutMap } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";
import { polygonHull } from "d3-polygon";
import { groupBy } from "../input/lookups.ts";
import type { Box } from "../layout/space/discs.ts";
import { crowdsOf } from "../style/crowds.ts";
import { polygon } from "../style/shapes.ts";
import { nth, type Theme } from "../style/theme.ts";
import { fitText } from "../text/measure.ts";
import { boxOf } from "./labels.ts";
import type { Mark, SceneNode, TextMark } from "./scene.ts";

const PADDING = 12;
const MOST_HULLS = 60;
/** Among more nodes than this, no place is clear for a heading anyway. */
const MOST_AVOIDED = 2000;
const CIRCLE = polygon(24);

/** A soft outline round each crowd, with its name above or below it. A number names nothing, so its largest node does. */
export function hullMarks(map: LaidOutMap, nodes: readonly SceneNode[], theme: Theme): Mark[] {
  const crowds = map.view.stacked ? undefined : crowdsOf(map);
  if (!crowds) return [];
  const drawn = [...groupBy(nodes, ({ index }) => crowds.crowdOf[index] ?? -1)]
    .filter(([crowd, members]) => crowd >= 0 && members.length > 2)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_HULLS);
  const taken = nodes.slice(0, MOST_AVOIDED).map(({ x, y, r }) => ({
    left: x - r - PADDING,
    top: y - r - PADDING / 2,
    right: x + r + PADDING,
    bottom: y + r + PADDING / 2,
  }));
  return drawn.flatMap(([crowd, members]): Mark[] => {
    const points = outlineOf(members);
    const chief = members.reduce((a, b) => (b.r > a.r ? b : a));
    const color = members.every((member) => member.color === chief.color) ? chief.color : theme.quiet;
    const value = nth(crowds.values, crowd);
    const isNumber = /^\d{1,3}$/.test(value) && chief.label !== "";
    const name = isNumber
      ? `${fitText(chief.label, 14, 170, true)} and ${formatCount(members.length - 1)} more`
      : value;
    const text = fitText(name, 14, 280, true);
    const heading = clearest(
      { kind: "text", text, x: 0, y: 0, size: 14, color, bold: true, anchor: "middle" },
      points,
      taken,
    );
    taken.push(boxOf(heading));
    return [
      { kind: "path", points, closed: true, fill: color, opacity: 0.09 },
      { kind: "path", points, closed: true, stroke: color, opacity: 0.35 },
      heading,
    ];
  });
}

/** The heading at that place along the outline's top or bottom where it meets the fewest boxes. */
function clearest(heading: TextMark, outline: readonly [number, number][], taken: readonly Box[]): TextMark {
  const [topX, top] = outline.reduce((a, b) => (b[1] < a[1] ? b : a));
  const [bottomX, bottom] = outline.reduce((a, b) => (b[1] > a[1] ? b : a));
  const places = [0, -40, 40].flatMap((shift) => [
    { ...heading, x: topX + shift, y: top - 6 },
    { ...heading, x: bottomX + shift, y: bottom + 16 },
  ]);
  const clashes = places.map((place) => {
    const a = boxOf(place);
    return taken.filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .length;
  });
  return nth(places, clashes.indexOf(Math.min(...clashes)));
}

function outlineOf(members: readonly SceneNode[]): [number, number][] {
  const corners = members.flatMap(({ x, y, r }) =>
    CIRCLE.map(([u, v]): [number, number] => [x + u * (r + PADDING), y + v * (r + PADDING)]),
  );
  return polygonHull(corners) ?? [];
}
