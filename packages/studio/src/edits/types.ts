import type { Annotation, Style, View, ViewEdge, ViewNode } from "@metamaps/core";
import { edgeId, prune } from "@metamaps/core/internal";
import { type LegendEntry, own } from "@metamaps/renderer-svg/internal";

export function changeType(view: View, id: string, changes: Partial<ViewNode>): View {
  return { ...view, nodes: view.nodes.map((type) => (type.id === id ? { ...type, ...changes } : type)) };
}

export function changeEdge(view: View, id: string, changes: Partial<ViewEdge>): View {
  return {
    ...view,
    edges: view.edges?.map((edge) => (edgeId(edge) === id ? { ...edge, ...changes } : edge)),
  };
}

/** Takes out a node type or an edge type, with its edges, filters and style. */
export function removeType(view: View, id: string): View {
  const node = view.nodes.findIndex((type) => type.id === id);
  const edge = view.edges?.findIndex((type) => edgeId(type) === id) ?? -1;
  return prune(view, [node >= 0 ? ["nodes", node] : ["edges", edge]]).view;
}

export function restyle(view: View, id: string, changes: Style): View {
  return { ...view, styles: { ...view.styles, [id]: { ...own(view.styles, id), ...changes } } };
}

/** With no place, the node is let go. */
export function pin(view: View, id: string, place: readonly [number, number] | undefined): View {
  const { [id]: _earlier, ...pins } = view.pins ?? {};
  if (place) pins[id] = { x: Math.round(place[0]), y: Math.round(place[1]) };
  return { ...view, pins: Object.keys(pins).length > 0 ? pins : undefined };
}

/** Adds a note at the end, replaces one, or with no note removes one. */
export function putNote(view: View, index: number, note: Annotation | undefined): View {
  return { ...view, annotations: (view.annotations ?? []).toSpliced(index, 1, ...(note ? [note] : [])) };
}

/** A type's default look follows from the other types, so it is written down before one of those changes. */
export function keepLooks(view: View, legend: readonly LegendEntry[] = []): View {
  return view.nodes.reduce((kept, { id }) => {
    const entry = legend.find(({ type }) => type === id);
    const { color = entry?.color, shape = entry?.symbol as Style["shape"] } = own(view.styles, id) ?? {};
    return restyle(kept, id, { color, shape });
  }, view);
}
