import * as z from "zod";
import { figuresOf, type Pairs } from "../analysis/figures.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { validate } from "../errors/validate.ts";
import type { Value } from "../values/value.ts";
import { ANALYSES, type Analysis, analysisFields } from "../view/analyses.ts";
import type { GraphNode } from "../view/graph-node.ts";
import type { Graph } from "./graph.ts";

/**
 * The same graph, with these analyses in each node's `data`. Pure. It sees only the nodes that the graph holds,
 * whereas a view's `analyze` sees its whole selection.
 */
export function analyze<Node extends GraphNode>(
  graph: Graph<Node>,
  analyses: readonly Analysis[],
): Graph<Node> {
  const names = validate(z.array(z.enum(ANALYSES)), analyses, "invalid-option");
  const work = figuresOf(graph.nodes.length, pairsOf(graph), names);
  let step = work.next();
  while (!step.done) step = work.next();
  const columns = [...step.value.columns];

  const added = Object.fromEntries(analysisFields(names).map(({ name, type }) => [name, type]));
  const types = Object.entries(graph.types ?? {}).map(([id, info]) => [
    id,
    { ...info, fields: { ...info.fields, ...added } },
  ]);
  return {
    ...graph,
    view: { ...graph.view, analyze: [...new Set([...(graph.view.analyze ?? []), ...names])] },
    nodes: graph.nodes.map((node, v) => {
      const data: Record<string, Value> = { ...node.data };
      for (const [name, column] of columns) data[name] = column[v]!;
      return { ...node, data };
    }),
    warnings: [...graph.warnings, ...step.value.warnings],
    ...(graph.types && { types: Object.fromEntries(types) }),
  };
}

function pairsOf({ nodes, edges }: Graph): Pairs {
  const numberOf = new Map<string, number>();
  for (const [v, { id }] of nodes.entries()) numberOf.set(id, v);
  const pairs: Pairs = { from: [], to: [], weight: [] };
  edges.forEach(({ from, to, weight = 1 }, i) => {
    const [a, b] = [numberOf.get(from), numberOf.get(to)];
    if (a === undefined || b === undefined)
      throw badEdge(i, `There is no node ${quote(a === undefined ? from : to)}.`);
    if (!(weight > 0 && Number.isFinite(weight)))
      throw badEdge(i, `A weight is a number above 0, not ${quote(weight)}.`);
    pairs.from.push(a);
    pairs.to.push(b);
    pairs.weight.push(weight);
  });
  return pairs;
}

function badEdge(place: number, message: string): MetaMapsError {
  return new MetaMapsError("invalid-value", message, {
    path: ["edges", place],
    hint: "Mend the edge, or leave it out.",
  });
}
