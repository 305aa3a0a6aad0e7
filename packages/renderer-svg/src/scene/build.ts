import type { LaidOutMap, Layer } from "@metamaps/core";
import { counted, formatCount } from "@metamaps/core/internal";
import { indexGraph } from "../input/links.ts";
import { resolveTheme } from "../style/theme.ts";
import { styleEdges } from "./edges.ts";
import { guideMarks, guidesOf, reachOfGuide } from "./guides.ts";
import { highlightsOf } from "./highlights.ts";
import { hullMarks } from "./hulls.ts";
import { annotationMarks, planeMarks, reachOf } from "./marks.ts";
import { rankByImportance, styleNodes } from "./nodes.ts";
import { placedNotes } from "./notes.ts";
import { project } from "./projection.ts";
import type { Scene } from "./scene.ts";

// Core's `isActive` knows these too, but would bring its schemas into every exported page.
const SETTINGS = ["value", "values", "min", "max"];

/** Styles a laid-out map. It moves nothing, so a change of style needs no new layout. */
export function buildScene(map: LaidOutMap): Scene {
  const { title, stacked } = map.view;
  const annotations = placedNotes(map).filter((note) => note !== undefined);
  const theme = resolveTheme(map.view.theme);
  const links = indexGraph(map);
  const layers = layersOf(map);
  const guides = guidesOf(map);
  const projection = project(map, layers, [...annotations.flatMap(reachOf), ...guides.flatMap(reachOfGuide)]);
  const { nodes, legend, warnings } = styleNodes(map, links, theme, projection);
  const styled = styleEdges(map, links, nodes, theme, projection);
  return {
    theme,
    title: title ?? "",
    summary: summarize(map),
    sentence: map.sentence,
    highlights: highlightsOf(map, nodes, styled.edges),
    width: projection.width,
    height: projection.height,
    scale: projection.scale,
    layers,
    nodes,
    byImportance: rankByImportance(nodes),
    edges: styled.edges,
    marks: [
      ...guides.flatMap((guide) => guideMarks(guide, nodes, projection, theme)),
      ...hullMarks(map, nodes, theme),
      ...(stacked ? planeMarks(layers, projection, theme) : []),
      ...annotations.flatMap((note) => annotationMarks(note, projection, theme)),
    ],
    legend: [...legend, ...styled.legend],
    warnings,
  };
}

/** The layers that hold a node or an annotation, in ascending order. */
function layersOf({ nodes, layers, view }: LaidOutMap): Layer[] {
  const labels = new Map(layers.map(({ z, label }) => [z, label]));
  const used = new Set([...nodes.map(({ z }) => z), ...(view.annotations ?? []).flatMap(({ z }) => z ?? [])]);
  return [...used].sort((a, b) => a - b).map((z) => ({ z, label: labels.get(z) ?? String(z) }));
}

function totalOf({ totals }: LaidOutMap): number {
  return Object.values(totals).reduce((sum, { total }) => sum + total, 0);
}

function summarize(map: LaidOutMap): string {
  const shown = map.nodes.length;
  const total = totalOf(map);
  const edges = counted(map.edges.length, "edge");
  const grouped = new Set((map.view.nodes ?? []).flatMap(({ id, groupBy }) => (groupBy ? id : [])));
  const groups = grouped.size > 0 ? map.nodes.filter(({ type }) => grouped.has(type)).length : 0;
  const noun = groups === 0 ? "row" : groups === shown ? "group" : "node";
  if (total > shown) return `A sample: ${formatCount(shown)} of ${counted(total, noun)}, with ${edges}`;
  if (noun !== "node") return `${counted(shown, noun)} and ${edges}`;
  return `${counted(shown - groups, "row")}, ${counted(groups, "group")} and ${edges}`;
}

/** Why there is nothing to see, if there is nothing. */
export function whyEmpty(map: LaidOutMap, z: number | undefined): string | undefined {
  if (map.nodes.length === 0) {
    const { nodes: types = [], filters = [] } = map.view;
    const active = filters.filter((filter) =>
      Object.entries(filter).some(([part, setting]) => SETTINGS.includes(part) && setting !== undefined),
    );
    const names = active.map((filter) => filter.title ?? filter.id ?? filter.field ?? filter.kind);
    if (types.length === 0 && Object.keys(map.totals).length === 0) return "The view has no node types.";
    if (totalOf(map) > 0) return "The budget leaves room for no row.";
    if (names.length > 0)
      return `No row passes the filter${names.length > 1 ? "s" : ""}: ${names.join(", ")}.`;
    return types.some(({ limit }) => limit === 0)
      ? "A limit of 0 leaves no row."
      : "The view's tables have no rows.";
  }
  const layers = z === undefined ? [] : layersOf(map).map((layer) => layer.z);
  if (z === undefined || layers.includes(z)) return undefined;
  const choice = layers.length > 12 ? `${layers[0]} to ${layers.at(-1)}` : layers.join(", ");
  return `Layer ${z} is empty. The map's layers are ${choice}.`;
}
