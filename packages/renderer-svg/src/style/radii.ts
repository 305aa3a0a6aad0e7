import type { Graph } from "@metamaps/core";
import type { Links } from "../input/links.ts";
import { groupBy, own } from "../input/lookups.ts";
import { sizeScale } from "./scales.ts";
import { isOnEarth, styleOf } from "./type-style.ts";

const LARGEST_HUB = 36;

/** The least and the greatest radius of a scale. */
export function nodeSizes(graph: Graph): readonly [number, number] {
  const share = shareOfRoom(graph);
  return [Math.max(1.2, 4 * share), Math.max(8, 26 * share)];
}

/** Where values decide the places, nodes cannot give way to each other, so they are smaller. */
function shareOfRoom(graph: Graph): number {
  const { nodes, view } = graph;
  const isExact = view.arrangement?.kind === "timeline" || isOnEarth(graph);
  return isExact ? Math.min(0.5, Math.max(0.25, 7 / Math.sqrt(nodes.length))) : 1;
}

/** From the type's style; with none, a node grows with its number of edges. */
export function nodeRadii(graph: Graph, { degrees }: Links): Float64Array {
  const { nodes, types } = graph;
  const share = shareOfRoom(graph);
  const radii = new Float64Array(nodes.length);

  // On a vast map the rows are specks, and only larger hubs give the eye something to hold.
  const emphasis = 2.5 * Math.max(0, Math.log10(nodes.length / 5000));
  for (const [type, members] of groupBy(nodes.entries(), ([, node]) => node.type)) {
    // Rows with no name, such as the lines of an order, are mostly there to join others.
    const least = nodes.length > 1000 ? 4 : own(types, type)?.label.length === 0 ? 5 : 6.5;
    const size = styleOf(graph, type).size;
    const scale =
      typeof size === "object" &&
      sizeScale(
        size,
        members.map(([, node]) => node.data),
        nodeSizes(graph),
        "area",
      );
    for (const [v, node] of members) {
      const degree = degrees[v] ?? 0;
      const usual = Math.min(least + 0.3 * least * Math.sqrt(degree), LARGEST_HUB);
      const byDegree = usual + emphasis * Math.min(Math.sqrt(Math.max(0, degree - 5)), LARGEST_HUB / 2);
      const radius = scale ? scale.of(node.data) : typeof size === "number" ? size : byDegree * share;
      radii[v] = Math.max(0.5, Math.round(radius * 10) / 10);
    }
  }
  return radii;
}
