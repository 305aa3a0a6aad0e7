import {
  type Graph,
  type GraphNode,
  MetaMapsError,
  type Table,
  type View,
  type ViewEdge,
  type ViewNode,
} from "@metamaps/core";
import { type CatalogLookup, keyText, usableKey } from "@metamaps/core/internal";
import { isTypeShown } from "./filters.ts";
import { type Hop, hopsAt, isOnlyIncluded, tableOf, typeFor, withEdge, withType } from "./joins.ts";
import { keyFilters } from "./rows.ts";
import { removeType } from "./types.ts";

const MOST_NEIGHBOURS = 200;
const CENTRE = "centre";

/** One way out of a row: to a type on the map, or by a hop to a table that is not. */
type Spoke = { readonly type: string } | { readonly hop: Hop; readonly table: Table };

interface Neighbourhood {
  /** A star of types round the row. Each has its spoke's index as its id. */
  readonly view: View;
  readonly spokes: readonly Spoke[];
}

/** The view that finds a row's neighbours, whatever the map's filters say. */
export function neighbourhood(
  view: View,
  lookup: CatalogLookup,
  node: GraphNode,
  key: readonly string[],
): Neighbourhood {
  const spokes: Spoke[] = [];
  const nodes: ViewNode[] = [];
  const edges: ViewEdge[] = [];
  const bare = ({ id, table = id, source, key, valuesOf }: ViewNode, as: string): ViewNode => ({
    id: as,
    table,
    source,
    key,
    valuesOf,
    fields: [],
  });
  function add(spoke: Spoke, type: ViewNode, join: Partial<ViewEdge>, isOutward: boolean): void {
    const id = String(spokes.push(spoke) - 1);
    const [from, to] = isOutward ? [CENTRE, id] : [id, CENTRE];
    nodes.push(bare(type, id));
    edges.push({ ...join, id: `edge ${id}`, from, to, narrows: true });
  }

  const own = view.nodes.find(({ id }) => id === node.type) ?? { id: node.type };
  for (const edge of view.edges ?? []) {
    for (const [near, far, isOutward] of [
      [edge.from, edge.to, true],
      [edge.to, edge.from, false],
    ] as const) {
      const type = view.nodes.find(({ id }) => id === far);
      if (near === own.id && type && !type.groupBy) add({ type: far }, type, edge, isOutward);
    }
  }
  const centre = tableOf(view, lookup, own);
  for (const hop of centre ? hopsAt(view, lookup, centre) : []) {
    const table = hop.from === centre ? hop.to : hop.from;
    const type = { id: lookup.nameOf(table), source: table.source, key: usableKey(table) };
    if (!typeFor(view, lookup, table)) add({ hop, table }, type, hop.join, hop.from === centre);
  }
  const { sources, model } = view;
  const filters = keyFilters(CENTRE, key, node);
  if (key.length === 0) {
    const hint = "Add the tables that it refers to, and they are drawn beside it.";
    throw new MetaMapsError("unsupported", "This row has no key to look its neighbours up by.", { hint });
  }
  return {
    spokes,
    view: {
      version: 1,
      sources,
      model,
      nodes: [bare(own, CENTRE), ...nodes],
      edges,
      filters,
      maxNodes: MOST_NEIGHBOURS,
    },
  };
}

/** The view with the neighbours under `include`. A table that was not on the map comes with those rows alone. */
export function withNeighbours(
  before: View,
  lookup: CatalogLookup,
  { spokes }: Neighbourhood,
  found: Graph,
  shown: readonly GraphNode[],
): { view: View; added: number; hidden: string[] } {
  const included = (before.include ?? []).flatMap(({ node, keys }) =>
    keys.map((key) => ({ type: node, key: [key].flat() })),
  );
  const known = new Set([...shown, ...included].map(({ type, key }) => keyText([type, ...key])));
  const hidden = new Set<string>();
  let view = before;
  let added = 0;
  for (const [i, spoke] of spokes.entries()) {
    const rows = found.nodes.filter(({ type }) => type === String(i));
    if (rows.length === 0) continue;
    if ("type" in spoke && !isTypeShown(view, spoke.type)) {
      hidden.add(spoke.type);
      continue;
    }
    if ("hop" in spoke)
      view = withEdge(withType(view, lookup, spoke.table, { onlyIncluded: true }), lookup, spoke.hop, {
        narrows: false,
      });
    const node = "hop" in spoke ? (typeFor(view, lookup, spoke.table)?.id ?? "") : spoke.type;
    const keys = rows.map(({ key }) => [...key]).filter((key) => !known.has(keyText([node, ...key])));
    for (const key of keys) known.add(keyText([node, ...key]));
    added += keys.length;
    if (keys.length > 0)
      view = {
        ...view,
        include: [...(view.include ?? []), { node, keys } as NonNullable<View["include"]>[number]],
      };
  }
  return {
    view: before.maxNodes ? { ...view, maxNodes: Math.max(before.maxNodes, shown.length + added) } : view,
    added,
    hidden: [...hidden],
  };
}

/** Takes out the rows of a type that were brought in, and the type too if it has no others. */
export function withoutIncluded(view: View, id: string): View {
  if (view.nodes.some((type) => type.id === id && isOnlyIncluded(type))) return removeType(view, id);
  const include = view.include?.filter(({ node }) => node !== id);
  return { ...view, include: include?.length ? include : undefined };
}
