import type { LaidOutMap } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";
import type { Links } from "../input/links.ts";
import { groupBy } from "../input/lookups.ts";
import { distance } from "../layout/space/discs.ts";
import { colorScale, sizeScale } from "../style/scales.ts";
import { fillText } from "../style/templates.ts";
import { nth, type Theme } from "../style/theme.ts";
import { styleOf } from "../style/type-style.ts";
import { fadeByCrowding } from "./crowding.ts";
import type { Projection } from "./projection.ts";
import type { LegendEntry, SceneEdge, SceneNode, Stroke } from "./scene.ts";

const EDGE_WIDTHS = [0.6, 6] as const;

export function styleEdges(
  map: LaidOutMap,
  links: Links,
  nodes: readonly SceneNode[],
  theme: Theme,
  projection: Projection,
): { edges: SceneEdge[]; legend: LegendEntry[] } {
  const { arrangement, stacked } = map.view;
  const flow = arrangement?.kind === "layered" && !stacked ? (arrangement.direction ?? "right") : undefined;
  const endOf = (ends: Int32Array, e: number): SceneNode => nth(nodes, ends[e] ?? 0);
  const baseWidth = Math.min(1.3, Math.max(0.15, 1.5 * projection.scale));
  const opacities = fadeByCrowding(
    map.edges.length,
    (e) => [endOf(links.from, e), endOf(links.to, e)],
    projection,
    baseWidth,
  );
  const bends = bendsOf(links);
  const edges: SceneEdge[] = [];
  const legend: LegendEntry[] = [];

  for (const [type, members] of groupBy(map.edges.keys(), (e) => nth(map.edges, e).type)) {
    const style = styleOf(map, type);
    const rows = members.map((e) => nth(map.edges, e).data);
    const colors = typeof style.color === "object" ? colorScale(style.color, rows, theme) : undefined;
    const widths = typeof style.size === "object" ? sizeScale(style.size, rows, EDGE_WIDTHS) : undefined;
    const { line = "solid", arrow = "none", label } = style;

    const byColor = new Map<string, Stroke[]>();
    for (const e of members) {
      const source = nth(map.edges, e);
      const from = endOf(links.from, e);
      const to = endOf(links.to, e);
      const color = colors?.of(source.data) ?? (typeof style.color === "string" ? style.color : to.color);
      const width = widths?.of(source.data) ?? (typeof style.size === "number" ? style.size : baseWidth);
      const opacity = style.opacity ?? opacities[e] ?? 1;
      notePull(from, to);
      const alike = byColor.get(color) ?? [];
      let stroke = alike.find((known) => known.opacity === opacity && known.width === width);
      if (!stroke) {
        stroke = { type, color, width, opacity, line, arrow };
        alike.push(stroke);
        byColor.set(color, alike);
      }
      const text = label === true ? type : label ? fillText(label, source.data) : "";
      edges.push({ source, from, to, stroke, bend: bends[e] ?? 0, flow, label: text });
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

/** Spreads the edges between two nodes evenly to both sides, and numbers a node's loops from 1. */
function bendsOf({ from, to, degrees }: Links): Float32Array {
  const bends = new Float32Array(from.length);
  const pairs = new Float64Array(from.length);
  const counts = new Map<number, number>();
  from.forEach((a, e) => {
    const b = to[e] ?? 0;
    const pair = Math.min(a, b) * degrees.length + Math.max(a, b);
    const earlier = counts.get(pair) ?? 0;
    pairs[e] = pair;
    bends[e] = earlier;
    counts.set(pair, earlier + 1);
  });
  return bends.map((place, e) => {
    const side = Math.sign((to[e] ?? 0) - (from[e] ?? 0));
    return side === 0 ? place + 1 : side * (place - ((counts.get(pairs[e] ?? 0) ?? 1) - 1) / 2);
  });
}
