import type { Relation } from "@metamaps/core";
import type { Point } from "../../style/shapes.ts";
import { nth, type Theme } from "../../style/theme.ts";
import { coordinates, element, escapeXml } from "../../svg/markup.ts";
import type { SchemaLink } from "../layout.ts";
import type { End } from "../plan.ts";
import { apart, pathOf } from "../routes/curves.ts";

/** For the group that holds lines. */
export const LINE_LOOK = { fill: "none", "stroke-width": 1.4 };
const DASHES = "7 5";
const MOST_DESCRIBED = 20;

/** Each mark as strokes, in pixels along the line from its end, and across it. */
// biome-ignore format: a table
const STROKES: Record<End, readonly (readonly Point[])[]> = {
  many: [[[0, -6], [12, 0], [0, 6]], [[0, 0], [12, 0]]],
  one: [[[7, -5], [7, 5]]],
  optional: [[[6, -5], [6, 5]]],
  arrow: [[[9, -4.5], [1, 0], [9, 4.5]]],
  none: [],
};
const RING = { along: 14, r: 3.5 };

export function writeLink(link: SchemaLink, theme: Theme): string {
  const { from, to, relations, isInferred } = link;
  const rest = relations.length - MOST_DESCRIBED;
  const described = [
    ...relations.slice(0, MOST_DESCRIBED).map(describeRelation),
    ...(rest > 0 ? [`and ${rest} more`] : []),
  ];
  return element(
    "g",
    {
      "data-from": from,
      "data-to": to,
      "data-ends": link.ends.join(" "),
      "data-inferred": isInferred ? "" : undefined,
    },
    element("title", {}, escapeXml(described.join("\n"))) + writeLine(link, theme),
  );
}

export function writeLine(
  { route, isInferred, ends }: Pick<SchemaLink, "route" | "isInferred" | "ends">,
  theme: Theme,
): string {
  const stroke = isInferred ? nth(theme.palette, 2) : theme.quiet;
  const points = route.flat();
  const marks = [points, points.toReversed()].map((way, side) => {
    const end = ends[side] as End;
    const place = frameAt(way);
    const d = STROKES[end].map((line) => `M${coordinates(line.map(place))}`).join("");
    const [cx, cy] = place([RING.along, 0]);
    const ring =
      end === "optional" ? element("circle", { cx, cy, r: RING.r, stroke, fill: theme.background }) : "";
    return (d && element("path", { d, stroke })) + ring;
  });
  return (
    element("path", { d: pathOf(route), stroke, "stroke-dasharray": isInferred ? DASHES : undefined }) +
    marks.join("")
  );
}

/** Places a point that is given along and across the start of a way. */
function frameAt(way: readonly Point[]): (point: Point) => Point {
  const start = way[0] as Point;
  const next = way.find((point) => apart(point, start) > 1) ?? [start[0] + 1, start[1]];
  const [dx, dy] = [(next[0] - start[0]) / apart(next, start), (next[1] - start[1]) / apart(next, start)];
  return ([along, across]) => [start[0] + along * dx - across * dy, start[1] + along * dy + across * dx];
}

function describeRelation({ from, fromFields, to, toFields, via, origin, confidence }: Relation): string {
  const ends =
    via === undefined
      ? `${from}(${fromFields.join(", ")}) → ${to}(${toFields.join(", ")})`
      : `${from}.${via} → ${to}`;
  return origin === "declared"
    ? ends
    : `${ends}, ${origin}${confidence === undefined ? "" : ` (${Math.round(100 * confidence)}%)`}`;
}
