import type { Graph } from "@metamaps/core";
import { groupBy, type Links, own } from "../input/links.ts";
import { sizeScale } from "./scales.ts";

export const NODE_SIZES = [4, 20] as const;
const LARGEST_HUB = 36;

/** From the type's style; with none, a node grows with its number of edges. */
export function nodeRadii({ nodes, view, types }: Graph, { degrees }: Links): Float64Array {
  const radii = new Float64Array(nodes.length);

  for (const [type, members] of groupBy(nodes.entries(), ([, node]) => node.type)) {
    // Rows with no name, such as the lines of an order, are mostly there to join others.
    const least = nodes.length > 1000 ? 4 : own(types, type)?.label.length === 0 ? 5 : 6.5;
    const size = own(view.styles, type)?.size;
    const scale =
      typeof size === "object" &&
      sizeScale(
        size,
        members.map(([, node]) => node.data),
        NODE_SIZES,
      );
    for (const [v, node] of members) {
      const byDegree = Math.min(least + 0.3 * least * Math.sqrt(degrees[v] ?? 0), LARGEST_HUB);
      const radius = scale ? scale.of(node.data) : typeof size === "number" ? size : byDegree;
      radii[v] = Math.max(0.5, Math.round(radius * 10) / 10);
    }
  }
  return radii;
}
