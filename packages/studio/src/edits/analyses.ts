import type { Analysis, View } from "@metamaps/core";
import { restyle } from "./types.ts";

export const ANALYSIS_NAMES: Readonly<Record<Analysis, string>> = {
  degree: "links, counted before sampling",
  pagerank: "influence (PageRank)",
  betweenness: "bridging (betweenness)",
  community: "community",
  component: "island (component)",
};

export const isAnalysis = (field: string): field is Analysis => Object.hasOwn(ANALYSIS_NAMES, field);

/** These number groups of rows. The others rank rows. */
export const isGrouping = (analysis: string): boolean => analysis === "community" || analysis === "component";

/** The view with an analysis among its nodes' fields. */
export function withAnalysis(view: View, analysis: Analysis | undefined): View {
  const known = view.analyze ?? [];
  return analysis === undefined || known.includes(analysis)
    ? view
    : { ...view, analyze: [...known, analysis] };
}

/** Every type sized or coloured by one analysis, or with none, as it is by default. */
export function styleAllBy(view: View, channel: "size" | "color", field: Analysis | undefined): View {
  const by = field && { field, ...(isGrouping(field) && { scale: "category" }) };
  return view.nodes.reduce((next, { id }) => restyle(next, id, { [channel]: by }), withAnalysis(view, field));
}
