import type { Analysis, View } from "@metamaps/core";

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
