import type { LaidOutMap } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";
import type { Links } from "../input/links.ts";
import { groupBy, own } from "../input/lookups.ts";
import { distance } from "../layout/space/discs.ts";
import { colorScale, sizeScale } from "../style/scales.ts";
import { fillText } from "../style/templates.ts";
import { nth, type Theme } from "../style/theme.ts";
import { flowOf, isOnEarth, styleOf } from "../style/type-style.ts";
import { relativeWeights } from "../style/weights.ts";
import { arcMaker } from "./arcs.ts";
import { fadeByCrowding } from "./crowding.ts";
import { parallelsOf } from "./parallels.ts";
import type { Projection } from "./projection.ts";
import type { LegendEntry, SceneEdge, SceneNode, Stroke } from "./scene.ts";

const EDGE_WIDTHS = [1.4, 8] as const;
const ARC_WIDTHS = { few: [1.2, 6], many: [0.5, 4] } as const;

export function styleEdges(
  map: LaidOutMap,
  links: Links,
  nodes: readonly SceneNode[],
  theme: Theme,
  projection: Projection,
): { edges: SceneEdge[]; legend: LegendEntry[] } {
  const flow = flowOf(map);
  const endOf = (ends: Int32Array, e: number): SceneNode => nth(nodes, ends[e] ?? 0);
  const areArcs = isOnEarth(map) && !map.view.stacked;
  const arcsOf = areArcs ? arcMaker(map, projection) : undefined;
  const weights = relativeWeights(map);
  const isColoredByField = ({ source }: SceneNode): boolean =>
    typeof own(map.view.styles, source.type)?.color === "object";
  const baseWidth = Math.min(
    areArcs && map.edges.length > 2000 ? 0.6 : map.edges.length > 400 ? 1.3 : 1.6,
    Math.max(0.15, 1.5 * projection.scale),
  );
  const opacities = fadeByCrowding(
    map.edges.length,
    (e) => [endOf(links.from, e), endOf(links.to, e)],
    projection,
    baseWidth,
    weights,
  );
  const { bends, repeats } = parallelsOf(map, links);
  const edges: SceneEdge[] = [];
  const legend: LegendEntry[] = [];

  for (const [type, members] of groupBy(map.edges.keys(), (e) => nth(map.edges, e).type)) {
    const style = styleOf(map, type);
    const rows = members.map((e) => nth(map.edges, e).data);
    const colors = typeof style.color === "object" ? colorScale(style.color, rows, theme) : undefined;
    const widths =
      typeof style.size === "object"
        ? sizeScale(
            style.size,
            rows,
            areArcs ? ARC_WIDTHS[map.edges.length > 400 ? "many" : "few"] : EDGE_WIDTHS,
            "width",
          )
        : undefined;
    const { line = "solid", arrow = "none", label } = style;

    const byColor = new Map<string, Stroke[]>();
    for (const e of members) {
      if (repeats[e]) continue;
      const source = nth(map.edges, e);
      const from = endOf(links.from, e);
      const to = endOf(links.to, e);
      const color =
        colors?.of(source.data) ??
        (typeof style.color === "string" ? style.color : (isColoredByField(from) ? from : to).color);
      const width = widths?.of(source.data) ?? (typeof style.size === "number" ? style.size : baseWidth);
      const opacity = style.opacity ?? Math.min(0.65, (areArcs ? 2.5 : 1) * (opacities[e] ?? 1));
      notePull(from, to);
      const alike = byColor.get(color) ?? [];
      let stroke = alike.find((known) => known.opacity === opacity && known.width === width);
      if (!stroke) {
        stroke = { type, color, width, opacity, line, arrow };
        alike.push(stroke);
        byColor.set(color, alike);
      }
      const text = label === true ? type : label ? fillText(label, source.data) : "";
      const edge = { source, from, to, stroke, bend: bends[e] ?? 0, flow, label: text };
      if (arcsOf) edges.push(...arcsOf(edge));
      else edges.push(edge);
    }
    if (style.color || style.line || widths) {
      const color = byColor.size === 1 ? nth([...byColor.keys()], 0) : theme.quiet;
      const scales = [colors ?? [], widths ?? []].flat();
      legend.push({ type, count: formatCount(members.length), color, symbol: line, scales });
    }
  }
  return { edges, legend };
}

function notePull(from: SceneNode, to: SceneNode): void {
  const length = distance(to.x - from.x, to.y - from.y) || 1;
  const alongX = (to.x - from.x) / length;
  const alongY = (to.y - from.y) / length;
  from.pullX += alongX;
  from.pullY += alongY;
  to.pullX -= alongX;
  to.pullY -= alongY;
}
