import type { Graph, Style } from "@metamaps/core";
import { own } from "../input/lookups.ts";

/** A node or edge type's style. Unless it says otherwise, a group is sized by its count, and its edges by their weight. */
export function styleOf({ view }: Graph, type: string): Style {
  const isGroup = (id: string): boolean =>
    view.nodes?.some((node) => node.id === id && node.groupBy) ?? false;
  const isWeighed = view.edges?.some(
    ({ from, to, id = `${from}-${to}` }) => id === type && (isGroup(from) || isGroup(to)),
  );
  const field = isGroup(type) ? "count" : isWeighed ? "weight" : undefined;
  return { ...(field && { size: { field, scale: "sqrt" } }), ...own(view.styles, type) };
}
