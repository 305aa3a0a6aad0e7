import { typeOf } from "../catalog/table.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { HeldRows } from "../plan/bind.ts";
import type { EdgeType, ResolvedPlan } from "../plan/plan-types.ts";
import { append } from "../values/lists.ts";
import type { Row } from "../values/value.ts";
import { withoutSecrets } from "../view/secrets.ts";
import type { Graph, GraphEdge, NodeTypeInfo, Total, Warning } from "./graph.ts";
import { assignLayers } from "./layers.ts";
import { nodesOf, pick, type TypeNodes } from "./nodes.ts";

const MOST_EDGES = 2_000_000;

export interface RowLink {
  readonly from: Row;
  readonly to: Row;
  readonly junction?: Row;
  /** The weights of one pair add up. */
  readonly weight?: number;
}

interface Fetched {
  readonly rows: HeldRows;
  readonly links: ReadonlyMap<EdgeType, Iterable<RowLink>>;
  /** How many rows the view selects, where the rows are only a sample of them. */
  readonly totals: ReadonlyMap<string, number> | undefined;
  /** The rows from which `reach` set out. */
  readonly starts: ReadonlySet<Row>;
  readonly warnings: readonly Warning[];
}

/** Turns rows and their links into a graph, in an order that depends on nothing but their values. */
export function assembleGraph(plan: ResolvedPlan, fetched: Fetched): Graph {
  const warnings = [...fetched.warnings];
  const groups = plan.nodes
    .filter(({ isDrawn }) => isDrawn)
    .map((type) => nodesOf(type, fetched.rows.get(type.id) ?? [], warnings));
  let edges: GraphEdge[] = [];
  for (const [edge, links] of fetched.links) {
    const [from, to] = [edge.from, edge.to].map((id) => groups.find(({ type }) => type.id === id));
    if (from && to) edges = edges.concat(edgesOf(edge, links, from, to, MOST_EDGES - edges.length));
  }

  const start = groups.find(({ type }) => type.id === plan.view.reach?.node);
  const starts = start?.nodes.filter(({ row }) => fetched.starts.has(row)).map(({ node }) => node.id);
  const distances = starts && distancesFrom(starts, edges);
  const members = groups.flatMap(({ type, nodes }) =>
    nodes.map(({ node, row }) => ({ type, node, row, fallback: distances?.get(node.id) ?? 0 })),
  );
  const { zs, layers } = assignLayers(plan, members);

  const totals = groups.map(({ type: { id }, nodes: { length: shown } }): [string, Total] => [
    id,
    { shown, total: fetched.totals?.get(id) ?? shown },
  ]);
  if (fetched.totals) warnings.push(sampleWarning(totals));
  return {
    version: 1,
    view: withoutSecrets(plan.view),
    nodes: members.map(({ node: { id, type, key, label, data } }, i) => ({
      id,
      type,
      key,
      label,
      z: zs[i] ?? 0,
      data,
    })),
    edges,
    layers,
    totals: Object.fromEntries(totals),
    warnings,
    types: Object.fromEntries(groups.map((group) => [group.type.id, infoOf(group)])),
  };
}

function edgesOf(
  edge: EdgeType,
  links: Iterable<RowLink>,
  from: TypeNodes,
  to: TypeNodes,
  room: number,
): GraphEdge[] {
  const fields = "data" in edge.join ? edge.join.data : [];
  const byPair = new Map<number, GraphEdge>();
  for (const link of links) {
    const i = from.indexOf.get(link.from) ?? 0;
    const j = to.indexOf.get(link.to) ?? 0;
    const pair = i * to.nodes.length + j;
    const earlier = byPair.get(pair);
    if (earlier && link.weight === undefined) continue;
    if (!earlier && byPair.size >= room) {
      throw new MetaMapsError(
        "too-large",
        `With ${quote(edge.id)} the map has more than ${MOST_EDGES.toLocaleString("en")} edges.`,
        {
          hint: "Join on fields that are a key at one end, add filters, or lower the budget.",
        },
      );
    }
    const ends = { type: edge.id, from: from.nodes[i]?.node.id ?? "", to: to.nodes[j]?.node.id ?? "" };
    const weight = (earlier?.weight ?? 0) + (link.weight ?? 0);
    if (weight > 0) byPair.set(pair, { ...ends, weight, data: { weight } });
    else
      byPair.set(
        pair,
        link.junction && fields.length > 0 ? { ...ends, data: pick(link.junction, fields) } : ends,
      );
  }
  return Array.from(Float64Array.from(byPair.keys()).sort(), (pair) => byPair.get(pair) as GraphEdge);
}

function distancesFrom(starts: readonly string[], edges: readonly GraphEdge[]): Map<string, number> {
  const neighbours = new Map<string, string[]>();
  for (const { from, to } of edges) {
    append(neighbours, from, to);
    append(neighbours, to, from);
  }
  const distances = new Map(starts.map((id) => [id, 0]));
  for (const [id, distance] of distances) {
    for (const other of neighbours.get(id) ?? [])
      if (!distances.has(other)) distances.set(other, distance + 1);
  }
  return distances;
}

function infoOf({ type: { nodeTable: table, key, label }, data }: TypeNodes): NodeTypeInfo {
  return {
    table: table.name,
    key,
    label,
    fields: Object.fromEntries(data.map((field) => [field, typeOf(table, field)])),
  };
}

function sampleWarning(totals: readonly [string, Total][]): Warning {
  const sum = (part: keyof Total): string =>
    totals.reduce((count, [, total]) => count + total[part], 0).toLocaleString("en");
  const message = `The map is a connected sample: ${sum("shown")} of ${sum("total")} rows are shown. Add filters, or raise the budget (maxNodes, --max-nodes).`;
  return { code: "sampled", message };
}
