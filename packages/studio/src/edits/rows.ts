import type { Filter, GraphNode, Style, View, ViewNode } from "@metamaps/core";
import { edgeId } from "@metamaps/core/internal";
import { addFilter, type Scalar } from "./filters.ts";
import { wholeType } from "./joins.ts";

/** Filters that keep one node's row, or one group's rows. */
export function keyFilters(type: string, fields: readonly string[], { key }: GraphNode): Filter[] {
  return fields.map((field, i) => ({ kind: "value", node: type, field, value: (key[i] ?? null) as Scalar }));
}

/** Narrows the map to one node and what it links to. */
export function isolate(view: View, node: GraphNode, key: readonly string[]): View {
  const type = view.nodes.find(({ id }) => id === node.type);
  const fields = type?.groupBy ?? key;
  const others = view.filters?.filter(
    (filter) => filter.node !== node.type || !fields.includes(filter.field ?? ""),
  );
  // A selection does not spread along a type's edges to itself.
  const hasLoop = !type?.groupBy && view.edges?.some(({ from, to }) => from === to && from === node.type);
  const reach = hasLoop ? { node: node.type, depth: 1 } : undefined;

  const whole = view.nodes.map(({ id }) => id).reduce(wholeType, view);
  const unlimited = whole.nodes.map((other) =>
    other.id === node.type ? { ...other, limit: undefined } : other,
  );
  return keyFilters(node.type, fields, node).reduce(addFilter, {
    ...whole,
    nodes: unlimited,
    filters: others,
    include: undefined,
    reach,
  });
}

/** Shows a group's rows in place of the groups. */
export function openGroup(view: View, group: GraphNode): View {
  return groupType(isolate(view, group, []), group.type, undefined);
}

/** Groups a type's rows, or stops doing so. Rows and groups have different fields, so what names one goes. */
export function groupType(view: View, id: string, groupBy: string[] | undefined): View {
  const regroup = ({ source, table, z }: ViewNode): ViewNode => ({
    id,
    source,
    table,
    z: typeof z === "number" ? z : undefined,
    groupBy,
  });
  const edges = (view.edges ?? []).filter(({ from, to }) => from === id || to === id).map(edgeId);
  const styles = { ...view.styles };
  for (const type of [id, ...edges]) {
    const size = groupBy && { field: type === id ? "count" : "weight" };
    styles[type] = { ...withoutFields(styles[type] ?? {}), ...(size && { size }) };
  }
  return {
    ...view,
    nodes: view.nodes.map((type) => (type.id === id ? regroup(type) : type)),
    include: view.include?.filter(({ node }) => node !== id),
    reach: view.reach?.node === id ? undefined : view.reach,
    styles,
    pins:
      view.pins &&
      Object.fromEntries(Object.entries(view.pins).filter(([node]) => !node.startsWith(`${id}:`))),
  };
}

function withoutFields(style: Style): Style {
  const namesField = (value: unknown): boolean => typeof value === "object" || /\{.+\}/.test(String(value));
  return Object.fromEntries(Object.entries(style).filter(([, value]) => !namesField(value)));
}
