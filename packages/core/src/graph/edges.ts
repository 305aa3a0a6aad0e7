import { typeOf } from "../catalog/table.ts";
import { quote } from "../errors/suggest.ts";
import type { Warning } from "../errors/warning.ts";
import { type EdgeLinks, tooManyEdges } from "../execute/links.ts";
import type { EdgeType } from "../plan/plan-types.ts";
import { pairMeasure, WEIGHT } from "../plan/resolve-edge.ts";
import type { RowLink } from "../query/links.ts";
import { tidyMeasures } from "../query/measure.ts";
import { ascending, rowOrder } from "../steps/evaluate.ts";
import { figureOf, fromParts, partsOf } from "../steps/parts.ts";
import { firstHop, WALKS } from "../steps/route.ts";
import { isNumericType, pick, type Row, setField, type Value } from "../values/value.ts";
import type { GraphEdge } from "./graph.ts";
import type { TypeNodes } from "./nodes.ts";

/** One edge for each linked pair of nodes, in the order of its ends. `room` is how many there may be. */
export function edgesOf(
  edge: EdgeType,
  { weighted, single }: EdgeLinks,
  { from, to }: { readonly from: TypeNodes; readonly to: TypeNodes },
  room: number,
  warnings: Warning[],
): GraphEdge[] {
  const width = to.nodes.length;
  const byKey = rowOrder(from.type.results, ascending(from.type.key));
  const pairOf = (link: RowLink): number | undefined => {
    const i = from.indexOf.get(link.from) ?? 0;
    const j = to.indexOf.get(link.to) ?? 0;
    if (edge.isSymmetric && (byKey(link.from, link.to) || i - j) >= 0) return undefined;
    return i * width + j;
  };
  const gather = (
    links: Iterable<RowLink>,
    merge: (earlier: Row, next: Row) => Row,
  ): Map<number, Row | undefined> => {
    const pairs = new Map<number, Row | undefined>();
    for (const link of links) {
      const pair = pairOf(link);
      if (pair === undefined) continue;
      const earlier = pairs.get(pair);
      if (pairs.set(pair, earlier && link.between ? merge(earlier, link.between) : link.between).size > room)
        throw tooManyEdges(edge);
    }
    return pairs;
  };
  const walks = weighted && gather(weighted.pairs(), merger(edge));
  const junctions = single && gather(single.pairs(), (first) => first);
  const pairs = Float64Array.from((walks ?? junctions)?.keys() ?? []).sort();

  if (!single && edge.named.length > 0) warnings.push(repeatWarning(edge));
  if (pairs.length === 0 && from.nodes.length > 0 && width > (from === to ? 1 : 0)) {
    const message = `The edge ${quote(edge.id)} links none of the rows shown. Check that its fields hold the same values at both ends.`;
    warnings.push({ code: "no-links", message });
  }
  const measures = edge.measures.map((measure, i) => ({ as: measure.as, inPairs: pairMeasure(measure, i) }));
  const edges = Array.from(pairs).map((pair): GraphEdge => {
    const ends = {
      type: edge.id,
      from: from.nodes[Math.floor(pair / width)]?.node.id ?? "",
      to: to.nodes[pair % width]?.node.id ?? "",
    };
    const junction = junctions?.get(pair);
    const own = junction && edge.data.length > 0 ? pick(junction, edge.data) : undefined;
    const figures = walks?.get(pair);
    if (!figures) return own ? { ...ends, data: own } : ends;
    const weight = Number(figures[WALKS]);
    const data: Record<string, Value> = { [WEIGHT]: weight, ...own };
    for (const { as, inPairs } of measures) setField(data, as, fromParts(inPairs, figures));
    return { ...ends, weight, data: tidyMeasures(edge.measures, data) };
  });
  return edge.strongest === undefined ? edges : strongestOf(edges, edge.strongest);
}

/** Ties go to the edges that come first, as their rows do. */
function strongestOf(edges: readonly GraphEdge[], count: number): GraphEdge[] {
  const seen = new Map<string, number>();
  const rankAt = (id: string): number => seen.set(id, (seen.get(id) ?? 0) + 1).get(id) ?? 0;
  const byWeight = edges.toSorted((a, b) => (b.weight ?? 1) - (a.weight ?? 1));
  const kept = new Set(
    byWeight.filter(({ from, to }) => Math.min(rankAt(from), from === to ? Infinity : rankAt(to)) <= count),
  );
  return edges.filter((edge) => kept.has(edge));
}

/** Rows that share a key share a node, so their walks add up. */
function merger({ measures }: EdgeType): (earlier: Row, next: Row) => Row {
  const figures = measures
    .map(pairMeasure)
    .flatMap((measure) => partsOf(measure).map((part) => figureOf(measure.table, part)));
  return (earlier, next) => ({
    [WALKS]: Number(earlier[WALKS]) + Number(next[WALKS]),
    ...Object.fromEntries(figures.map(({ as, merge }) => [as, merge(earlier[as] ?? null, next[as] ?? null)])),
  });
}

function repeatWarning({ id, named, route }: EdgeType): Warning {
  const { table } = firstHop(route);
  const isNumeric = (name: string): boolean => isNumericType(typeOf(table, name));
  const measures = named.map((field) => ({ op: isNumeric(field) ? "sum" : "max", field, as: field }));
  const message = `Several rows of ${quote(table.name)} link one pair, so ${quote(id)} leaves out ${named.map(quote).join(", ")}. Ask for a figure of them all: "measures": ${JSON.stringify(measures)}.`;
  return { code: "repeated-pairs", message };
}
