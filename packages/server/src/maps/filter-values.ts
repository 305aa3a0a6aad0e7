import { type Filter, type Graph, MetaMapsError, type Value, type View } from "@metamaps/core";
import { edgeId, keyText, quote, suggest } from "@metamaps/core/internal";
import { type FieldValues, type Picking, summarise } from "../sources/field-values.ts";
import { type OpenedMap, type Runner, runMap, type Setting } from "./running.ts";

/** The choices for one of a map's filters. They come from the map's own rows, so a reader learns of no others. */
export async function filterValues(
  run: Runner,
  opened: OpenedMap,
  id: string,
  picking: Picking,
  { set = {}, clear }: Setting,
): Promise<FieldValues> {
  const { view, openFilters } = opened.map;
  const filters = view.filters ?? [];
  const filter = filters.find((candidate) => candidate.id === id);
  if (!filter) {
    const hint = suggest(
      id,
      filters.flatMap((known) => known.id ?? []),
    );
    throw new MetaMapsError("unknown-filter", `The view has no filter ${quote(id)}.`, { hint });
  }
  const maySet = (other: Filter): boolean => opened.isOwner || openFilters.includes(other.id ?? "");
  const others = filters
    .filter((other) => other !== filter)
    .map((other) => (maySet(other) ? { ...other, required: false } : other));
  const { [id]: _own, ...ofOthers } = set;
  const graph = await runMap(
    run,
    opened,
    { set: ofOthers, clear },
    {
      ...carrying(view, filter),
      filters: others,
    },
  );

  const counts = new Map<string, { value: Value; count: number }>();
  for (const value of isLostInGroups(view, filter) ? [] : valuesIn(graph, filter)) {
    const tally = counts.get(keyText([value])) ?? { value, count: 0 };
    tally.count++;
    counts.set(keyText([value]), tally);
  }
  const values = [...counts.values()];
  const guessed = values.some(({ value }) => typeof value === "number") ? "float" : "text";
  const type = graph.types?.[filter.node ?? ""]?.fields[filter.field ?? ""] ?? guessed;
  const summary = summarise(type, values, picking);
  return { ...summary, isComplete: summary.isComplete && showsEveryChoice(graph, filter) };
}

/** Other values may lie in rows that are hidden, grouped, or cut by a limit or the budget. */
function showsEveryChoice({ view, totals }: Graph, filter: Filter): boolean {
  const isCut =
    view.nodes.some(({ limit }) => limit !== undefined) ||
    Object.values(totals).some(({ shown, total }) => shown < total);
  const edge = view.edges?.find((type) => edgeId(type) === filter.edge);
  const ends = edge ? [edge.from, edge.to] : [filter.node ?? []].flat();
  return !isCut && !isLostInGroups(view, filter) && ends.every((id) => Object.hasOwn(totals, id));
}

function isLostInGroups({ nodes }: View, { node, field = "" }: Filter): boolean {
  return nodes.some(({ id, groupBy }) => id === node && groupBy !== undefined && !groupBy.includes(field));
}

/** The view with the filter's field in the data of its nodes or edges. */
function carrying(view: View, filter: Filter): View {
  const { node, edge, field } = filter;
  if (field === undefined || isLostInGroups(view, filter)) return view;
  return {
    ...view,
    nodes: view.nodes.map((type) => (type.id === node ? { ...type, fields: [field] } : type)),
    edges: view.edges?.map((type) => (edgeId(type) === edge ? { ...type, fields: [field] } : type)),
  };
}

function valuesIn({ nodes, edges }: Graph, { node, edge, field }: Filter): Value[] {
  if (node === undefined && edge === undefined) return nodes.map(({ type }) => type);
  const items =
    edge === undefined
      ? nodes.filter(({ type }) => type === node)
      : edges.filter(({ type }) => type === edge);
  return items.map(({ data }) => data?.[field ?? "__typename"] ?? null);
}
