import type { LaidOutMap, Warning } from "@metamaps/core";
import { counted, formatCount } from "@metamaps/core/internal";
import type { Links } from "../input/links.ts";
import { groupBy, own } from "../input/lookups.ts";
import { power } from "../power.ts";
import { nodeSizes } from "../style/radii.ts";
import { colorScale, type Scale, sizeScale } from "../style/scales.ts";
import { SHAPES } from "../style/shapes.ts";
import { fillUrl, labelOf } from "../style/templates.ts";
import { nth, type Theme } from "../style/theme.ts";
import { isOnEarth, styleOf } from "../style/type-style.ts";
import { withoutCommonEndings } from "../text/endings.ts";
import type { Projection } from "./projection.ts";
import type { LegendEntry, SceneNode } from "./scene.ts";

/** A pale type must not pass for the palest category. */
const NEUTRAL_OPACITY = 0.6;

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
  const scales = colorScalesOf(map, theme, byType);
  // Categories have the whole palette, so the types beside them are told apart by their shapes.
  const hasCategories = [...scales.values()].some(({ key }) => key.kind === "categories");
  const palette = hasCategories ? [theme.text, theme.quiet] : unused.length > 0 ? unused : theme.palette;
  const explained = new Set<Scale<string>>();
  let unstyled = 0;

  types.forEach((type, place) => {
    const style = styleOf(map, type);
    const color =
      typeof style.color === "string" ? style.color : style.color ? theme.quiet : nth(palette, unstyled++);
    const members = byType.get(type) ?? [];
    const total = own(map.totals, type)?.total;
    if (members.length === 0 && total === undefined) return;

    const rows = members.map((v) => nth(map.nodes, v).data);
    const colors = scales.get(type);
    const sizes =
      typeof style.size === "object" ? sizeScale(style.size, rows, nodeSizes(map), "area") : undefined;
    // Each time the shapes run out they start one further on, so that no two types share both shape and colour.
    const shape = style.shape ?? nth(SHAPES, place + Math.floor(place / SHAPES.length));
    const isNameless = !style.label && own(map.types, type)?.label.length === 0;
    const whole = members.map((v) => labelOf(map, nth(map.nodes, v)));
    // Places cannot move to make room for their labels.
    const labels = isOnEarth(map) ? withoutCommonEndings(whole) : whole;
    const opacity = style.opacity ?? (hasCategories && !style.color ? NEUTRAL_OPACITY : 1);
    let refused = 0;
    for (const [place, index] of members.entries()) {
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
        opacity,
        label: nth(labels, place),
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
    const [only, second] = colors?.key.kind === "categories" ? colors.key.categories : [];
    const isPlain = only !== undefined && !second && map.sentence?.includes(`“${only.label}”`);
    // A hull names its colour, and a scale that types share is explained once.
    const isExplained = !colors || isPlain || explained.has(colors) || colors.field === style.hull?.field;
    const keys = members.length > 0 ? [isExplained ? [] : colors, sizes ?? []].flat() : [];
    if (colors && members.length > 0) explained.add(colors);
    styled.legend.push({
      type,
      count,
      color: isPlain ? only.color : color,
      opacity,
      symbol: shape,
      scales: keys,
    });
  });
  return styled;
}

/** Types whose styles colour by the same words share one scale, so that a colour means one value. */
function colorScalesOf(
  map: LaidOutMap,
  theme: Theme,
  byType: ReadonlyMap<string, readonly number[]>,
): Map<string, Scale<string>> {
  const specs = Object.entries(map.view.styles ?? {}).flatMap(([type, { color }]) =>
    typeof color === "object" && byType.has(type) ? { type, color } : [],
  );
  return new Map(
    [...groupBy(specs, ({ color }) => JSON.stringify(color)).values()].flatMap((alike) => {
      const rows = alike.flatMap(({ type }) => byType.get(type) ?? []).map((v) => nth(map.nodes, v).data);
      const scale = colorScale(nth(alike, 0).color, rows, theme);
      return alike.map(({ type }) => [type, scale] as const);
    }),
  );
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
      entry.score *= (entry.node.isNameless ? 0.5 : 1) / power(1 + place, 0.12);
      scored.push(entry);
    });
  }
  return scored.sort((a, b) => b.score - a.score).map(({ node }) => node);
}
