export const ANALYSES = ["degree", "pagerank", "betweenness", "community", "component"] as const;
export type Analysis = (typeof ANALYSES)[number];

/** The first of these analyses that puts rows above others. The rest only name groups. */
export function rankingAmong(analyses: readonly Analysis[]): Analysis | undefined {
  return analyses.find((name) => name !== "community" && name !== "component");
}

export function analysisFields(
  analyses: readonly Analysis[],
): { name: Analysis; type: "integer" | "float" }[] {
  return [...new Set(analyses)].map((name) => ({
    name,
    type: name === "pagerank" || name === "betweenness" ? "float" : "integer",
  }));
}
