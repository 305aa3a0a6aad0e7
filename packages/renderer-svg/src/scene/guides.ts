import type { Guide, LaidOutMap } from "@metamaps/core";
import { arrangeByFields } from "../arrangements/fields.ts";
import { MOST_LABELLED } from "../arrangements/timeline.ts";
import type { Point } from "../style/shapes.ts";
import type { Theme } from "../style/theme.ts";
import { fitText } from "../text/measure.ts";
import type { Projection } from "./projection.ts";
import type { Mark, SceneNode } from "./scene.ts";

type Shape = Extract<Guide, { points: unknown }>;
type Caption = Extract<Guide, { text: string }>;

/** A backup of an earlier release has positions and no guides. Its axes follow from its values. */
export function guidesOf(map: LaidOutMap): readonly Guide[] {
  const { arrangement, stacked } = map.view;
  if (stacked) return [];
  if (map.guides || arrangement?.kind !== "fields" || arrangement.geographic) return map.guides ?? [];
  return arrangeByFields(map, arrangement.nodes)?.guides ?? [];
}

export function pointsOf({ points }: Shape): Point[] {
  return Array.from({ length: points.length >> 1 }, (_, i) => [points[2 * i] ?? 0, points[2 * i + 1] ?? 0]);
}

/** The points that must be on the page. Land and borders lie within their frame. */
export function reachOfGuide(guide: Guide): Point[] {
  return guide.kind === "frame" || guide.kind === "grid" || guide.kind === "band" ? pointsOf(guide) : [];
}

export function guideMarks(
  guide: Guide,
  nodes: readonly SceneNode[],
  projection: Projection,
  theme: Theme,
): Mark[] {
  if ("text" in guide) return [captionMark(guide, projection, theme)];
  if ("points" in guide) {
    const points = pointsOf(guide).map(([x, y]) => projection.at(x, y));
    return points.length > 1 ? [{ kind: "path", points, ...looksOf(theme)[guide.kind] }] : [];
  }
  const node = nodes[guide.node];
  if (!node) return [];
  const { x, y, r, color, source } = node;
  const points: Point[] = [
    [x, y],
    [x + guide.length * projection.scale, y],
  ];
  return [
    {
      kind: "path",
      z: source.z,
      points,
      stroke: color,
      width: Math.max(2 * r, nodes.length > MOST_LABELLED ? 0 : 16),
      opacity: 0.3,
    },
  ];
}

function looksOf({
  panel,
  border,
  background,
  quiet,
}: Theme): Record<Shape["kind"], Partial<Mark & { kind: "path" }>> {
  return {
    frame: { closed: true, stroke: border },
    land: { closed: true, fill: border, opacity: 0.5 },
    water: { closed: true, fill: background },
    border: { stroke: background, width: 0.7, opacity: 0.8 },
    grid: { stroke: border, opacity: 0.6 },
    band: { closed: true, fill: panel, opacity: 0.7 },
    ruler: { stroke: quiet, width: 1.2 },
  };
}

function captionMark({ kind, text, side, ...place }: Caption, { at }: Projection, theme: Theme): Mark {
  const bold = kind === "heading";
  const [x, y] = at(place.x, place.y);
  const look = { kind: "text", size: 11, color: theme.quiet, bold } as const;
  if (side === "right") return { ...look, size: 12, text: fitText(text, 12, 400, bold), x: x + 8, y: y + 15 };
  const fitted = fitText(text, 11, bold && side === "below" ? 400 : 88, bold);
  // A heading stands clear of the captions along its axis.
  return side === "below"
    ? { ...look, text: fitted, x, y: y + (bold ? 31 : 16), anchor: "middle" }
    : { ...look, text: fitted, x: x - 8, y: y + (bold ? -14 : 4), anchor: "end" };
}
