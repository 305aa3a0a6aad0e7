import type { Relation, Table, View, ViewEdge, ViewNode } from "@metamaps/core";
import {
  asEdge,
  type CatalogLookup,
  type Chain,
  chainsBetween,
  directWay,
  edgeId,
  endOf,
  isProblem,
  junctionWay,
  type Reference,
  roleOf,
  turnsAt,
  unusedName,
  usableKey,
} from "@metamaps/core/internal";
import { linkingOf } from "./links.ts";

const MOST_ROUTES = 12;

/** One edge type that the catalog allows. */
export interface Hop {
  readonly from: Table;
  readonly to: Table;
  readonly join: Partial<ViewEdge>;
  readonly relations: readonly Relation[];
  /** The fields or the junction that make it, in words. */
  readonly by: string;
}

/** Hops outward from the map, each with the way that it is walked. */
export type Route = readonly (Hop & { readonly near: Table; readonly far: Table; readonly ways: Chain })[];

export function tableOf(
  view: View,
  lookup: CatalogLookup,
  type: Pick<ViewNode, "id" | "table" | "source">,
): Table | undefined {
  const sources = type.source === undefined ? Object.keys(view.sources ?? {}) : [type.source];
  return sources
    .map((source) => lookup.table(type.table ?? type.id, source))
    .find((found): found is Table => !isProblem(found));
}

export function typeFor(view: View, lookup: CatalogLookup, table: Table): ViewNode | undefined {
  return view.nodes.find((type) => tableOf(view, lookup, type) === table);
}

export function referenceHop(reference: Reference): Hop {
  const { from, to, relation } = reference;
  const by = `${from.name}.${relation.via ?? relation.fromFields.join(", ")}`;
  return { from, to, by, join: directWay(reference, "from").spelling, relations: [relation] };
}

export function junctionHop(lookup: CatalogLookup, junction: NonNullable<ReturnType<typeof asEdge>>): Hop {
  const { spelling, relations } = junctionWay(lookup, junction);
  const { table, sides } = junction;
  const through = spelling.through && { ...spelling.through, source: table.source };
  return { from: sides[0].to, to: sides[1].to, by: table.name, join: { through }, relations };
}

/** Every hop with the table at either end. A junction that nothing refers to is a hop, and not a stop. */
export function hopsAt(view: View, lookup: CatalogLookup, table: Table): Hop[] {
  const incoming = lookup.referencesTo(table).filter(({ from }) => from !== table);
  const junctionAt = (reference: Reference) => {
    const junction = typeFor(view, lookup, reference.from) ? undefined : asEdge(lookup, reference.from);
    return junction?.sides.includes(reference) ? junction : undefined;
  };
  const junctions = new Map(incoming.flatMap((one) => junctionAt(one) ?? []).map((one) => [one.table, one]));
  return [
    ...[...lookup.referencesFrom(table), ...incoming.filter((one) => !junctionAt(one))].map(referenceHop),
    ...[...junctions.values()].map((junction) => junctionHop(lookup, junction)),
  ];
}

/** The shortest routes from any other type on the map to a table, best first. */
export function routesTo(view: View, lookup: CatalogLookup, table: Table): Route[] {
  const starts = view.nodes
    .flatMap((type) => tableOf(view, lookup, type) ?? [])
    .filter((start) => start !== table);
  const turns = (chain: Chain): number => chain.filter((_, i) => turnsAt(chain, i)).length;
  // Of two tables of events between the same ends, the larger is the main one.
  const rows = (chain: Chain): number =>
    Math.max(0, ...chain.slice(0, -1).map((way) => endOf(way).rows ?? 0));
  return chainsBetween(lookup, [...new Set(starts)], table)
    .toSorted((a, b) => turns(a) - turns(b) || rows(b) - rows(a))
    .slice(0, MOST_ROUTES)
    .map((chain) => routeOf(lookup, chain));
}

/** A chain in which the two steps through a junction are one hop. */
function routeOf(lookup: CatalogLookup, chain: Chain): Route {
  const references = chain.map((way) => referenceOf(lookup, way));
  const junctionAfter = (i: number) => {
    const junction = chain[i + 1] && chain[i] && asEdge(lookup, endOf(chain[i]));
    return junction?.sides.every((side) => side === references[i] || side === references[i + 1])
      ? junction
      : undefined;
  };
  return chain.flatMap((way, i) => {
    if (junctionAfter(i - 1)) return [];
    const junction = junctionAfter(i);
    const hop = junction ? junctionHop(lookup, junction) : referenceHop(references[i] as Reference);
    const ways = chain.slice(i, i + (junction ? 2 : 1));
    return { ...hop, near: way.route.start.table, far: endOf(ways.at(-1) ?? way), ways };
  });
}

export function referenceOf(lookup: CatalogLookup, way: Chain[number]): Reference {
  const { table } = way.route.start;
  const around = [...lookup.referencesFrom(table), ...lookup.referencesTo(table)];
  return around.find(({ relation }) => relation === way.relations[0]) as Reference;
}

/** Whether a route leads only through events, which are many and nameless, and say most as the weight of an edge. */
export function isBetterAsEdge(lookup: CatalogLookup, route: Route): boolean {
  return route.length > 1 && route.slice(1).every(({ near }) => roleOf(lookup, near) === "fact");
}

/** The view with the table, and one weighted edge in place of the tables on the way to it. */
export function addRouteAsEdge(view: View, lookup: CatalogLookup, table: Table, route: Route): View {
  const next = withType(view, lookup, table);
  const [from, to] = [route[0]?.near ?? table, table].map((end) => typeFor(next, lookup, end)?.id ?? "");
  const chain = route.flatMap(({ ways }) => ways);
  const id = route
    .slice(1)
    .map(({ near }) => near.name)
    .join("-");
  return withOwnEdge(next, { id, from: from ?? "", to: to ?? "", ...linkingOf(lookup, chain) });
}

export function withOwnEdge(view: View, edge: ViewEdge): View {
  return {
    ...view,
    edges: [...(view.edges ?? []), { ...edge, id: unusedName(edgeId(edge), takenIds(view)) }],
  };
}

/** The view with the table, joined by each of these routes, and by its own references to itself. */
export function addRoutes(view: View, lookup: CatalogLookup, table: Table, routes: readonly Route[]): View {
  const loops = hopsAt(view, lookup, table).filter(({ from, to }) => from === to);
  const joined = routes
    .flat()
    .reduce((next, hop) => withEdge(withType(next, lookup, hop.far), lookup, hop), view);
  return loops.reduce((next, hop) => withEdge(next, lookup, hop), withType(joined, lookup, table));
}

/** The view with a hop and both of its ends. If neither is on the map, the nearer one is joined to it. */
export function addHop(view: View, lookup: CatalogLookup, hop: Hop): View {
  const ends = [hop.to, hop.from];
  const [route = []] = ends.some((end) => typeFor(view, lookup, end))
    ? []
    : ends.flatMap((end) => routesTo(view, lookup, end)).sort((a, b) => a.length - b.length);
  const reached = route.reduce(
    (next, step) => withEdge(withType(next, lookup, step.far), lookup, step),
    view,
  );
  return withEdge(
    ends.reduce((next, end) => withType(next, lookup, end), reached),
    lookup,
    hop,
  );
}

/** A new type lies on a new layer, and shows even where a filter lists the types to draw. */
export function withType(
  view: View,
  lookup: CatalogLookup,
  table: Table,
  extra: Partial<ViewNode> = {},
): View {
  if (typeFor(view, lookup, table)) return view;
  const { source = "" } = table;
  const name = lookup.nameOf(table);
  const id = unusedName(name || "table", takenIds(view));
  const type: ViewNode = { id, source, table: name, key: usableKey(table), z: nextLayer(view), ...extra };
  const sources = view.nodes.length > 0 ? view.sources : {};
  const isAnotherSource = !Object.hasOwn(sources ?? {}, source);
  const earlier = view.nodes.map((other) =>
    isAnotherSource ? { ...other, source: other.source ?? tableOf(view, lookup, other)?.source } : other,
  );
  const filters = view.filters?.map((filter) =>
    filter.kind === "multitype" && !filter.node && filter.values
      ? { ...filter, values: [...filter.values, id] }
      : filter,
  );
  return {
    ...view,
    sources: isAnotherSource ? { ...sources, [source]: {} } : sources,
    nodes: [...earlier, type],
    filters,
  };
}

export function nextLayer({ nodes }: View): number {
  return Math.max(-1, ...nodes.map(({ z = 0 }) => (typeof z === "object" ? -1 : z))) + 1;
}

export function withEdge(view: View, lookup: CatalogLookup, hop: Hop, extra: Partial<ViewEdge> = {}): View {
  const [from, to] = [typeFor(view, lookup, hop.from)?.id, typeFor(view, lookup, hop.to)?.id];
  if (from === undefined || to === undefined || edgesFor(view, lookup, hop).length > 0) return view;
  return withOwnEdge(view, { id: hop.join.through?.table, from, to, ...hop.join, ...extra });
}

/** The view's edges that stand for a hop, however they are spelled. */
export function edgesFor(view: View, lookup: CatalogLookup, { from, to, join, relations }: Hop): ViewEdge[] {
  const isOf = (id: string, table: Table): boolean =>
    view.nodes.some((type) => type.id === id && tableOf(view, lookup, type) === table);
  const spell = (on: ViewEdge["on"], isForward: boolean): string =>
    JSON.stringify(
      Object.entries(on ?? {})
        .map((pair) => (isForward ? pair : pair.reverse()))
        .sort(),
    );
  const isSame = (edge: ViewEdge, isForward: boolean): boolean => {
    if (edge.path || edge.sequence) return false;
    if (edge.through) return edge.through.table === join.through?.table;
    if (edge.on) return spell(edge.on, isForward) === spell(join.on, true);
    return relations.some(({ name, via }) => (edge.relation ?? name) === name && (edge.via ?? via) === via);
  };
  return (view.edges ?? []).filter(
    (edge) =>
      (isOf(edge.from, from) && isOf(edge.to, to) && isSame(edge, true)) ||
      (isOf(edge.from, to) && isOf(edge.to, from) && isSame(edge, false)),
  );
}

/** Release 1.0 said this with a limit of 0. */
export function isOnlyIncluded({ onlyIncluded, limit }: ViewNode): boolean {
  return onlyIncluded === true || limit === 0;
}

/** A type that holds only a few rows' neighbours becomes a type like any other. */
export function wholeType(view: View, id: string): View {
  if (!view.nodes.some((type) => type.id === id && isOnlyIncluded(type))) return view;
  const nodes = view.nodes.map((type) =>
    type.id === id ? { ...type, limit: type.limit || undefined, onlyIncluded: undefined } : type,
  );
  const isWhole = (end: string): boolean => nodes.some((type) => type.id === end && !isOnlyIncluded(type));
  const edges = view.edges?.map((edge) =>
    [edge.from, edge.to].includes(id) && isWhole(edge.from) && isWhole(edge.to) && edge.narrows === false
      ? { ...edge, narrows: undefined }
      : edge,
  );
  return { ...view, nodes, edges };
}

/** Node and edge types share the names under `styles`. */
function takenIds({ nodes, edges = [] }: View): Set<string> {
  return new Set([...nodes.map(({ id }) => id), ...edges.map(edgeId)]);
}
