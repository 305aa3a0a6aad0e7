import type { CatalogLookup } from "../catalog/lookup.ts";
import { typeOf } from "../catalog/table.ts";
import type { Warning } from "../errors/warning.ts";
import type { ChosenRows } from "../execute/choose.ts";
import { MOST_EDGES } from "../execute/links.ts";
import type { ResolvedPlan } from "../plan/plan-types.ts";
import { labelFieldsOf } from "../plan/resolve-node.ts";
import { append } from "../values/lists.ts";
import { withoutSecrets } from "../view/secrets.ts";
import type { View } from "../view/view.ts";
import { edgesOf } from "./edges.ts";
import type { Graph, GraphEdge, NodeTypeInfo, Total } from "./graph.ts";
import { assignLayers } from "./layers.ts";
import { nodesOf, type TypeNodes } from "./nodes.ts";
import { sensitiveFieldsIn } from "./sensitive.ts";
import { sentenceFor } from "./sentence/sentence.ts";

/** Turns rows and their links into a graph, in an order that depends on nothing but their values. */
export function assembleGraph(plan: ResolvedPlan, chosen: ChosenRows, catalogs: CatalogLookup): Graph {
  const warnings = [...chosen.warnings];
  const groups = plan.nodes
    .filter(({ isDrawn }) => isDrawn)
    .map((type) => nodesOf(type, chosen.rows.get(type.id) ?? [], warnings, chosen.analysis?.figuresOf));
  let edges: GraphEdge[] = [];
  for (const [edge, links] of chosen.links) {
    const [from, to] = [edge.from, edge.to].map((id) => groups.find(({ type }) => type.id === id));
    if (from && to)
      edges = edges.concat(edgesOf(edge, links, { from, to }, MOST_EDGES - edges.length, warnings));
  }

  const start = groups.find(({ type }) => type.id === plan.view.reach?.node);
  const starts = start?.nodes.filter(({ row }) => chosen.starts.has(row)).map(({ node }) => node.id);
  const distances = starts && distancesFrom(starts, edges);
  const members = groups.flatMap(({ type, nodes }) =>
    nodes.map(({ node, shown: row }) => ({ type, node, row, fallback: distances?.get(node.id) ?? 0 })),
  );
  const { zs, layers } = assignLayers(plan, members);

  const totals = groups.map(({ type: { id }, nodes: { length: shown } }): [string, Total] => [
    id,
    { shown, total: chosen.totals?.get(id) ?? shown },
  ]);
  if (chosen.totals) warnings.push(sampleWarning(totals, chosen.analysis?.keptBy));
  const weighted = new Set<string>();
  for (const { type, weight = 1 } of edges) if (weight > 1) weighted.add(type);
  const sentence = sentenceFor(plan, catalogs, {
    totals: new Map(totals),
    weighted,
    keptBy: chosen.analysis?.keptBy,
  });
  return {
    version: 1,
    view: withFreshDescription(withoutSecrets(plan.view), sentence),
    sentence,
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
    sensitive: sensitiveFieldsIn(plan, catalogs),
  };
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

/** A suggested view is described by its sentence, whose figures change with the data. */
function withFreshDescription(view: View, sentence: string): View {
  const wording = (text: string): string => text.replace(/\d[\d,]*/g, "");
  return wording(view.description ?? "") === wording(sentence) ? { ...view, description: sentence } : view;
}

function infoOf({ type, data }: TypeNodes): NodeTypeInfo {
  const { shown: table, key, isKeyless } = type;
  return {
    table: table.name,
    key: isKeyless ? [] : key,
    label: labelFieldsOf(type),
    fields: Object.fromEntries(data.map((field) => [field, typeOf(table, field)])),
  };
}

function sampleWarning(totals: readonly [string, Total][], keptBy: string | undefined): Warning {
  const sum = (part: keyof Total): string =>
    totals.reduce((count, [, total]) => count + total[part], 0).toLocaleString("en");
  const kind = keptBy ? `keeps each type's highest rows by ${keptBy}` : "is a connected sample";
  const message = `The map ${kind}: ${sum("shown")} of ${sum("total")} rows are shown. Add filters, or raise the budget (\`maxNodes\`).`;
  return { code: "sampled", message };
}
