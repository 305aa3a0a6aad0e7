import type { View } from "@metamaps/core";

/** The names of the sources that a view reads. */
export function sourcesOf({ sources = {}, nodes, edges = [] }: View): string[] {
  const parts = [...nodes, ...edges.flatMap(({ through }) => through ?? [])];
  return [...new Set([...Object.keys(sources), ...parts.flatMap(({ source }) => source ?? [])])];
}

/** The server takes names of connections, never addresses. */
export function withoutAddresses(view: View): View {
  const sources = Object.entries(view.sources ?? {}).map(([name, { schemas, tables, exclude }]) => [
    name,
    { schemas, tables, exclude },
  ]);
  return { ...view, sources: Object.fromEntries(sources) };
}

/** A view of one source, which then goes by another name. */
export function withSourceNamed(view: View, name: string): View {
  const renamed = <Part extends { source?: string | undefined }>(part: Part): Part =>
    part.source === undefined ? part : { ...part, source: name };
  return {
    ...view,
    sources: { [name]: Object.values(view.sources ?? {})[0] ?? {} },
    nodes: view.nodes.map(renamed),
    edges: view.edges?.map((edge) => (edge.through ? { ...edge, through: renamed(edge.through) } : edge)),
  };
}
