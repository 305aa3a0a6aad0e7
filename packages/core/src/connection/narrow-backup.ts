import type { Adapter } from "../adapter/adapter.ts";
import type { Graph, LaidOutMap } from "../graph/graph.ts";
import type { Row } from "../values/value.ts";
import { entryFor } from "../view/appearance.ts";
import type { FilterValues } from "../view/set-filters.ts";
import { edgeId, MOST_NODES, type View } from "../view/view.ts";
import { open } from "./open.ts";

const [ID, FROM, TO] = ["~id", "~from", "~to"];

/**
 * What a view selects among a backup's rows, with no source. Filters, limits, layers by number and the choice of
 * types work on the fields that the rows carry. Whatever chose the rows in the first place is not asked again.
 */
export async function narrowBackup(backup: LaidOutMap, view: View, set?: FilterValues): Promise<Graph> {
  const original = new Set(backup.view.filters?.map((filter) => JSON.stringify(sorted(filter))));
  const asked = view.filters?.filter(
    (filter) => !original.has(JSON.stringify(sorted(filter))) || Object.hasOwn(set ?? {}, filter.id ?? ""),
  );
  const connection = await open(adapterOver(backup, view));
  const {
    nodes: found,
    totals,
    view: filled,
  } = await connection.run(
    {
      version: 1,
      maxNodes: MOST_NODES,
      filters: asked,
      nodes: view.nodes.map(({ id, limit, orderBy, per }) => ({
        id,
        fields: [],
        ...(!per && limit && { limit, orderBy }),
      })),
      edges: view.edges?.map((edge) => ({
        id: edgeId(edge),
        from: edge.from,
        to: edge.to,
        narrows: edge.narrows,
        fields: [],
        through: { table: `~${edgeId(edge)}`, from: { [FROM]: ID }, to: { [TO]: ID } },
      })),
    },
    { set, profile: false },
  );
  const ids = new Set(found.map(({ key }) => key[0]));
  const zs = new Map(view.nodes.map(({ id, z }) => [id, z]));
  const nodes = backup.nodes
    .filter(({ id }) => ids.has(id))
    .map(({ x: _x, y: _y, r: _r, ...node }) => {
      const z = zs.get(node.type);
      return typeof z === "number" ? { ...node, z } : node;
    });
  const types = new Set(view.edges?.map(edgeId));
  const labels = new Map(backup.layers.map(({ z, label }) => [z, label]));
  const filters = view.filters?.map(
    (filter) => filled.filters?.find(({ id }) => id && id === filter.id) ?? filter,
  );
  const isWhole = nodes.length === backup.nodes.length;
  return {
    ...backup,
    // Its own sentence speaks of the view that it was made from.
    ...(!isWhole && { totals, sentence: undefined }),
    view: { ...view, ...(filters && { filters }) },
    nodes,
    edges: backup.edges.filter(({ type, from, to }) => types.has(type) && ids.has(from) && ids.has(to)),
    layers: [...new Set(nodes.map(({ z }) => z))]
      .sort((a, b) => a - b)
      .map((z) => ({ z, label: labels.get(z) ?? String(z) })),
  };
}

function sorted(filter: object): unknown[] {
  return Object.entries(filter).sort();
}

function adapterOver({ nodes, edges, types }: LaidOutMap, view: View): Adapter {
  const rows = new Map<string, Row[]>();
  const tableOf = (name: string, key: string[], own: Row[], known = {}) => {
    rows.set(name, own);
    const names = new Set([...key, ...Object.keys(known), ...own.flatMap((row) => Object.keys(row))]);
    return {
      name,
      key,
      fields: [...names].map((field) => ({ name: field, type: entryFor<"any">(known, field) ?? "any" })),
    };
  };
  const tables = [
    ...view.nodes.map(({ id: type }) => {
      const own = nodes.filter((node) => node.type === type).map(({ id, data }) => ({ ...data, [ID]: id }));
      return tableOf(type, [ID], own, entryFor(types, type)?.fields);
    }),
    ...(view.edges ?? []).map(edgeId).map((type) => {
      const own = edges
        .filter((edge) => edge.type === type)
        .map(({ from, to, data }) => ({ ...data, [FROM]: from, [TO]: to }));
      return tableOf(`~${type}`, [FROM, TO], own);
    }),
  ];
  return {
    introspect: () => ({ tables }),
    async *scan({ table }) {
      yield rows.get(table.name) ?? [];
    },
  };
}
