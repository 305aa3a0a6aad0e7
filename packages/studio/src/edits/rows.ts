import type { Filter, Graph, GraphNode, Scalar, Style, View, ViewNode } from "@metamaps/core";
import { edgeId, fieldsOfSetting, idle } from "@metamaps/core/internal";
import { groupBy, own } from "@metamaps/renderer-svg/internal";
import { addFilter, replaceFilter } from "./filters.ts";
import { nextLayer, wholeType } from "./joins.ts";

/** Filters that keep one node's row, or one group's rows. */
export function keyFilters(type: string, fields: readonly string[], { key }: GraphNode): Filter[] {
  return fields.map((field, i) => ({ kind: "value", node: type, field, value: (key[i] ?? null) as Scalar }));
}

/** A filter that the field has already takes the value, and keeps its id, its title and whether it is required. */
function setOrAdd(view: View, wanted: Filter): View {
  const index =
    view.filters?.findIndex(({ node, field }) => node === wanted.node && field === wanted.field) ?? -1;
  const known = view.filters?.[index];
  if (!known || wanted.kind !== "value") return addFilter(view, wanted);
  const value = wanted.value ?? null;
  const set =
    known.kind === "multivalue" ? { ...known, values: [value] } : { ...idle(known, "value"), value };
  return replaceFilter(view, index, set as Filter);
}

function including(nodes: readonly GraphNode[]): View["include"] {
  const byType = [...groupBy(new Set(nodes), ({ type }) => type)];
  const include = byType.map(([node, rows]) => ({ node, keys: rows.map(({ key }) => [...key]) }));
  return include.length > 0 ? (include as View["include"]) : undefined;
}

/** The edge types along which no selection spreads: those that say so, and those that close a cycle. */
function onlyDrawn({ edges = [] }: View): Set<string> {
  const parents = new Map<string, string>();
  const rootOf = (id: string): string => (parents.has(id) ? rootOf(parents.get(id) ?? "") : id);
  const silent = new Set<string>();
  for (const edge of edges) {
    const [from, to] = [rootOf(edge.from), rootOf(edge.to)];
    if (from === to || edge.narrows === false) silent.add(edgeId(edge));
    else parents.set(from, to);
  }
  return silent;
}

/** Narrows the map to one node and what it links to. */
export function isolate(view: View, map: Graph, node: GraphNode): View {
  const isGroup = (id: string): boolean => view.nodes.some((type) => type.id === id && type.groupBy);
  const fields =
    view.nodes.find(({ id }) => id === node.type)?.groupBy ?? own(map.types, node.type)?.key ?? [];
  const linkedBy = (isWanted: (type: string) => boolean): GraphNode[] => {
    const ends = map.edges.flatMap(({ type, from, to }) =>
      isWanted(type) && [from, to].includes(node.id) ? [from, to] : [],
    );
    const ids = new Set(ends);
    return map.nodes.filter((other) => other.id !== node.id && ids.has(other.id) && !isGroup(other.type));
  };
  // No filter can name a row that has no key, so it and its neighbours are listed.
  if (fields.length === 0) {
    const nodes = view.nodes.map((type) => ({ ...type, onlyIncluded: true }));
    return { ...view, nodes, reach: undefined, include: including([node, ...linkedBy(() => true)]) };
  }
  const whole = view.nodes.map(({ id }) => id).reduce(wholeType, view);
  const silent = onlyDrawn(whole);
  const include = isGroup(node.type) ? undefined : including(linkedBy((type) => silent.has(type)));
  return keyFilters(node.type, fields, node).reduce(setOrAdd, { ...whole, include, reach: undefined });
}

/** Shows a group's rows in place of the groups. */
export function openGroup(view: View, map: Graph, group: GraphNode, past: readonly View[]): View {
  return groupType(isolate(view, map, group), group.type, undefined, past);
}

/**
 * Groups a type's rows, or stops doing so. Rows and groups have different fields, so what names one goes. Rows get
 * theirs back from the last view in `past` that showed them.
 */
export function groupType(view: View, id: string, fields: string[] | undefined, past: readonly View[]): View {
  const earlier = fields
    ? undefined
    : past.findLast(({ nodes }) => nodes.some((type) => type.id === id && !type.groupBy));
  const kept = [...(fields ?? view.nodes.find((type) => type.id === id)?.groupBy ?? [])];
  const regroup = ({ source, table, z, where, limit, per }: ViewNode): ViewNode => {
    const before = earlier?.nodes.find((type) => type.id === id);
    const layer = typeof z === "object" && !kept.includes(z.field) ? nextLayer(view) : z;
    return {
      ...before,
      id,
      source,
      table,
      where,
      limit,
      per,
      z: typeof before?.z === "object" ? before.z : layer,
      groupBy: fields,
    };
  };
  const edges = (view.edges ?? []).filter(({ from, to }) => from === id || to === id).map(edgeId);
  const styles = { ...view.styles };
  for (const type of [id, ...edges]) {
    const [style, before] = [own(styles, type) ?? {}, own(earlier?.styles, type) ?? {}];
    const isValid = (setting: Style[keyof Style]): boolean =>
      fieldsOfSetting(setting).every((field) => type === id && kept.includes(field));
    const ofGroups: Style =
      type === id
        ? { size: { field: "count" }, label: `${fields?.map((field) => `{${field}}`).join(" ")} · {count}` }
        : { size: { field: "weight" } };
    styles[type] = {
      ...only(
        before,
        (setting, channel) =>
          channel === "size" || channel === "label" || fieldsOfSetting(setting).length > 0,
      ),
      ...only(style, (setting, channel) => isValid(setting) && fieldsOfSetting(before[channel]).length === 0),
      ...(fields && ofGroups),
    };
  }
  const ofOthers = <Place>(byId: Record<string, Place> | undefined) =>
    byId && Object.fromEntries(Object.entries(byId).filter(([node]) => !node.startsWith(`${id}:`)));
  return {
    ...view,
    nodes: view.nodes.map((type) => (type.id === id ? regroup(type) : type)),
    include: view.include?.filter(({ node }) => node !== id),
    reach: view.reach?.node === id ? undefined : view.reach,
    styles,
    pins: ofOthers(view.pins),
    places: undefined,
  };
}

function only(style: Style, isKept: (setting: Style[keyof Style], channel: keyof Style) => boolean): Style {
  return Object.fromEntries(
    Object.entries(style).filter(([channel, setting]) => isKept(setting, channel as keyof Style)),
  );
}
