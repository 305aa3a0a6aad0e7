import type { CatalogLookup } from "../catalog/lookup.ts";
import type { View, ViewEdge } from "../view/view.ts";
import { nodeType } from "./arm.ts";
import type { EdgeType, ResolvedPlan } from "./plan-types.ts";
import { type Join, waysBetween } from "./ways.ts";

/** The view with no filter required, since only a run needs their values. */
export function withoutRequirements(view: View): View {
  const filters = view.filters?.map((filter) => ({ ...filter, required: false }));
  return { ...view, ...(filters && { filters }) };
}

/** The view with the keys and joins that were chosen for it written in, so that a later profile cannot change it. */
export function spellOut(view: View, plan: ResolvedPlan, catalogs: CatalogLookup): View {
  const nodes = view.nodes.map((node) => {
    const { key, isKeyless, aggregate } = nodeType(plan, node.id);
    return isKeyless || aggregate ? node : { ...node, key: [...key] };
  });
  const spelled = (edge: ViewEdge, { from, to, join }: EdgeType): ViewEdge => {
    if (edge.on || edge.through || edge.via) return edge;
    const ends = { from: nodeType(plan, from).table, to: nodeType(plan, to).table };
    const way = waysBetween(catalogs, ends).find((candidate) => linksOf(candidate.join) === linksOf(join));
    const { relation: _name, ...rest } = edge;
    return way ? { ...rest, ...way.spelling } : edge;
  };
  const edges = view.edges?.map((edge, i) => (plan.edges[i] ? spelled(edge, plan.edges[i]) : edge));
  return { ...view, nodes, ...(edges && { edges }) };
}

function linksOf(join: Join): string {
  return JSON.stringify(
    "link" in join ? [join.link, join.where] : [join.table.schema, join.table.name, join.from, join.to],
  );
}
