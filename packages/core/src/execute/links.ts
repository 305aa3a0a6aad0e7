import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { nodeType } from "../plan/arm.ts";
import type { HeldRows } from "../plan/bind.ts";
import type { EdgeEnd, EdgeType, NodeType } from "../plan/plan-types.ts";
import { pairMeasure, replaceHop } from "../plan/resolve-edge.ts";
import { type Links, linksBetween } from "../query/links.ts";
import { ascending } from "../steps/evaluate.ts";
import { merging, partsOf } from "../steps/parts.ts";
import { ALWAYS } from "../steps/predicate.ts";
import { byPairs, firstHop, followedBy, type Route, reverseRoute, WALKS } from "../steps/route.ts";
import { formatCount } from "../values/count.ts";
import type { Row } from "../values/value.ts";
import { refuseCrossProduct } from "./cross-product.ts";
import type { Run } from "./run.ts";
import type { SelectedRows } from "./selected-rows.ts";

export const MOST_EDGES = 2_000_000;

export interface EdgeLinks {
  /** Each pair's row in between holds its number of walks, and the parts of its measures. */
  readonly weighted?: Links;
  /** Each pair's row in between, if there is one, is the junction's own. It is left out where a pair repeats. */
  readonly single?: Links;
}

type EndRows = Readonly<Record<EdgeEnd, readonly Row[]>>;

/** The pairs of shown rows that an edge type links. */
export async function readLinks(
  run: Run,
  edge: EdgeType,
  shown: HeldRows,
  selected: SelectedRows,
): Promise<EdgeLinks> {
  const { plan, fetcher } = run;
  const ends = { from: shown.get(edge.from) ?? [], to: shown.get(edge.to) ?? [] };
  const isWeighted = edge.pairs || [edge.from, edge.to].some((id) => nodeType(plan, id).aggregate);
  const weighted = isWeighted ? await linkEnds(run, edge, ends, selected) : undefined;
  if (weighted && edge.data.length === 0) return { weighted };
  // One walk's fields are the pair's only if it has no other.
  const repeats =
    fetcher.rehearsal && weighted
      ? !fetcher.rehearsal.choose(`no pair of ${edge.id} repeats`)
      : weighted?.between.some((pair) => pair[WALKS] !== 1);
  if (repeats) return { weighted };
  const read = { fields: edge.data, orderBy: ascending(edge.data) };
  return {
    weighted,
    single: await linksBetween(
      fetcher,
      edge.route,
      { from: { rows: ends.from }, to: { rows: ends.to } },
      read,
    ),
  };
}

/** The linked pairs among these rows or groups, each once, with its weight if it has one. */
export async function linkEnds(
  run: Run,
  edge: EdgeType,
  rows: EndRows,
  selected: SelectedRows,
): Promise<Links> {
  const [from, to] = [nodeType(run.plan, edge.from), nodeType(run.plan, edge.to)];
  const ends = {
    from: { rows: rows.from, isGroups: Boolean(from.aggregate) },
    to: { rows: rows.to, isGroups: Boolean(to.aggregate) },
  };
  const route = from.aggregate || to.aggregate ? betweenGroups(edge, from, to, selected) : edge.pairs;
  if (!route) return linksBetween(run.fetcher, edge.route, ends);

  if (!from.aggregate && !to.aggregate && rows.from.length * rows.to.length > MOST_EDGES)
    await refuseCrossProduct(run, edge, rows);
  const fields = firstHop(route).table.fields.map(({ name }) => name);
  const most = (edge.isSymmetric ? 2 : 1) * MOST_EDGES + rows.from.length;
  const links = await linksBetween(run.fetcher, route, ends, { fields, limit: most + 1 });
  if (links.between.length > most) throw tooManyEdges(edge);
  return links;
}

export function tooManyEdges({ id, pairs }: EdgeType): MetaMapsError {
  return new MetaMapsError(
    "too-large",
    `With ${quote(id)} the map has more than ${formatCount(MOST_EDGES)} edges.`,
    {
      hint: pairs
        ? 'Give the edge a "minWeight", add filters or limits, or lower the budget.'
        : "Join on fields that are a key at one end, add filters, or lower the budget.",
    },
  );
}

/** A group leads to its own rows by one more hop, so the walks between two groups are their linked pairs of rows. */
function betweenGroups(edge: EdgeType, from: NodeType, to: NodeType, selected: SelectedRows): Route {
  // Between two types of groups, the join itself does this edge's narrowing.
  const awayFrom = from.aggregate && to.aggregate ? edge : undefined;
  const fromGroups = (node: NodeType, route: Route): Route => {
    if (!node.aggregate) return route;
    const where = awayFrom ? selected.testAwayFrom(node, awayFrom) : selected.test(node);
    const toRows = { table: node.table, link: { near: node.key, far: node.key }, where };
    return followedBy({ start: { table: node.results, where: ALWAYS }, hops: [toRows] }, route);
  };
  const measures = edge.measures.map(pairMeasure).flatMap(partsOf).map(merging);
  const inner = edge.pairs ? replaceHop(edge.pairs, firstHop(edge.pairs), { measures }) : edge.route;
  const route = byPairs(reverseRoute(fromGroups(to, reverseRoute(fromGroups(from, inner)))));
  const isHeavy = { op: "gte" as const, field: WALKS, value: edge.minWeight };
  return edge.minWeight > 1 ? replaceHop(route, firstHop(route), { where: isHeavy }) : route;
}
