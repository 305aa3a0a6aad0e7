import type { Graph, Style } from "@metamaps/core";
import { own } from "../input/lookups.ts";

/** A node or edge type's style. Unless it says otherwise, groups are sized by their count, and edges by their weight. */
export function styleOf({ view, edges }: Graph, type: string): Style {
  const isCounted = view.nodes?.some(({ id, groupBy, valuesOf }) => id === type && (groupBy || valuesOf));
  const isWeighed = edges.some((edge) => edge.type === type && (edge.weight ?? 1) > 1);
  const field = isCounted ? "count" : isWeighed ? "weight" : undefined;
  return { ...(field && { size: { field } }), ...own(view.styles, type) };
}

export function isOnEarth({ view: { arrangement } }: Graph): boolean {
  return arrangement?.kind === "fields" && arrangement.geographic === true;
}

/** The way that a layered map runs on the page. */
export function flowOf({ view: { arrangement, stacked } }: Graph): "right" | "down" | undefined {
  return arrangement?.kind === "layered" && !stacked ? (arrangement.direction ?? "right") : undefined;
}
