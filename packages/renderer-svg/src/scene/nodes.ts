import type { GraphNode, LaidOutMap, Style, Warning } from "@metamaps/core";
import { counted, formatCount } from "@metamaps/core/internal";
import type { Links } from "../input/links.ts";
import { groupBy, own } from "../input/lookups.ts";
import { NODE_SIZES } from "../style/radii.ts";
import { colorScale, sizeScale } from "../style/scales.ts";
import { SHAPES } from "../style/shapes.ts";
import { fillText, fillUrl } from "../style/templates.ts";
import { nth, type Theme } from "../style/theme.ts";
import { styleOf } from "../style/type-style.ts";
import type { Projection } from "./projection.ts";
import type { LegendEntry, SceneNode } from "./scene.ts";

interface StyledNodes {
  readonly nodes: SceneNode[];
  readonly legend: LegendEntry[];
  readonly warnings: Warning[];
}

export function styleNodes(map: LaidOutMap, links: Links, theme: Theme, projection: Projection): StyledNodes {
  const styled: StyledNodes = { nodes: new Array(map.nodes.length), legend: [], warnings: [] };
  const byType = groupBy(map.nodes.keys(), (v) => nth(map.nodes, v).type);
  // A type's look follows from its place in the view, so that no filter changes it.
  const types = [
    ...new Set([...(map.view.nodes ?? []).map(({ id }) => id), ...Object.keys(map.totals), ...byType.keys()]),
  ];
  const taken = types.map((type) => own(map.view.styles, type)?.color);
  const unused = theme.palette.filter((color) => !taken.includes(color));
  const palette = unused.length > 0 ? unused : theme.palette;
  // Categories start where the types' own colours end.
  const spent = taken.filter((color) => color === undefined).length % palette.length;
  const scaleTheme = { ...theme, palette: [...palette.slice(spent), ...palette.slice(0, spent)] };
  let unstyled = 0;

  types.forEach((type, place) => {
    const style = styleOf(map, type);
    const color =
      typeof style.color === "string" ? style.color : style.color ? theme.quiet : nth(palette, unstyled++);
    const members = byType.get(type) ?? [];
    const total = own(map.totals, type)?.total;
    if (members.length === 0 && total === undefined) return;

    const rows = members.map((v) => nth(map.nodes, v).data);
    const colors = typeof style.color === "object" ? colorScale(style.color, rows, scaleTheme) : undefined;
    const sizes = typeof style.size === "object" ? sizeScale(style.size, rows, NODE_SIZES) : undefined;
    // Each time the shapes run out they start one further on, so that no two types share both shape and colour.
    const shape = style.shape ?? nth(SHAPES, place + Math.floor(place / SHAPES.length));
    const isNameless = !style.label && own(map.types, type)?.label.length === 0;
    let refused = 0;
    for (const index of members) {
      const source = nth(map.nodes, index);
      const [x, y] = projection.at(source.x, source.y, source.z);
      const link = fillUrl("link", style.link, source.data);
      const image = fillUrl("image", style.image, source.data);
      if (link.refused || image.refused) refused++;
      styled.nodes[index] = {
        source,
        index,
        x,
        y,
        r: source.r * projection.scale,
        degree: links.degrees[index] ?? 0,
        shape,
        color: colors?.of(source.data) ?? color,
        opacity: style.opacity ?? 1,
        label: labelOf(source, style),
        isNameless,
        link: link.url,
        image: image.url,
        pullX: 0,
        pullY: 0,
      };
    }
    if (refused > 0) {
      const message = `The link or image of ${counted(refused, "node")} of type "${type}" was left out, as it is not a web address.`;
      styled.warnings.push({ code: "unsafe-url", message });
    }
    const count =
      formatCount(members.length) + (total && total > members.length ? ` of ${formatCount(total)}` : "");
    const scales = members.length > 0 ? [colors ?? [], sizes ?? []].flat() : [];
    styled.legend.push({ type, count, color, symbol: shape, scales });
  });
  return styled;
}

function labelOf(node: GraphNode, { label }: Style): string {
  if (label === false) return "";
  return label && label !== true ? fillText(label, node.data) : node.label;
}

/** Large nodes come first, but each type's best come before another's hundredth, and real names before keys. */
export function rankByImportance(nodes: readonly SceneNode[]): SceneNode[] {
  // Ties are broken all over the map, or the labels of a regular graph would gather in one corner.
  const weight = ({ source, degree, index }: SceneNode): number =>
    source.r + (degree + ((index * Math.SQRT2) % 1)) / 1000;
  const scored: { node: SceneNode; score: number }[] = [];
  for (const members of groupBy(nodes, ({ source }) => source.type).values()) {
    const ranked = members.map((node) => ({ node, score: weight(node) })).sort((a, b) => b.score - a.score);
    ranked.forEach((entry, place) => {
      entry.score *= (entry.node.isNameless ? 0.5 : 1) / (1 + place) ** 0.12;
      scored.push(entry);
    });
  }
  return scored.sort((a, b) => b.score - a.score).map(({ node }) => node);
}
