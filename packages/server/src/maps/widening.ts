import { isDeepStrictEqual } from "node:util";
import type { Filter, View, ViewEdge, ViewNode } from "@metamaps/core";
import { DEFAULT_MAX_NODES, edgeId, fieldsForAppearance, isActive, quote } from "@metamaps/core/internal";

/** The keys of a type that decide which rows it shows, as their owner would call them. */
const NARROWING = {
  where: "condition",
  having: "condition on measures",
  limit: "limit",
  per: "limit",
  offset: "limit",
  distinctOn: "limit",
  groupBy: "groups",
  valuesOf: "groups",
  onlyIncluded: "choice of rows",
} as const;

/** The ways in which `after` may show readers rows or fields that `before` kept from them, in words. It errs on the safe side. */
export function widenings(before: View, after: View, openFilters: readonly string[]): string[] {
  const narrowing = (before.filters ?? []).filter(
    (filter) => isActive(filter) && !openFilters.includes(filter.id ?? ""),
  );
  const isNarrowed =
    narrowing.length > 0 || before.nodes.some((node) => Object.keys(NARROWING).some((key) => key in node));
  const added = (view: View): string[] =>
    (view.include ?? []).flatMap(({ node, keys }) => keys.map((key) => JSON.stringify([node, key])));
  const included = new Set(added(before));
  const found = [
    ...narrowing
      .filter((filter) => !after.filters?.some((other) => isAsNarrow(filter, other, after)))
      .map((filter) => `The filter ${quote(filter.title ?? filter.id ?? filter.field)} is gone or changed.`),
    ...after.nodes.flatMap((node) => ofNode(before, after, node)),
    ...(after.edges ?? []).flatMap((edge) => ofEdge(before, edge)),
    // A selection spreads along edges, so without one its far side shows whole.
    ...(before.edges ?? [])
      .filter((edge) => isNarrowed && !after.edges?.some((other) => edgeId(other) === edgeId(edge)))
      .map((edge) => `The join ${quote(edgeId(edge))} is gone, and narrows no more.`),
    added(after).some((row) => !included.has(row)) && "More single rows are brought in.",
    after.reach && !isSame(before.reach, after.reach) && "The map reaches further from its rows.",
    (after.maxNodes ?? DEFAULT_MAX_NODES) > (before.maxNodes ?? DEFAULT_MAX_NODES) && "The budget is larger.",
    Object.entries(after.sources ?? {}).some(([, { identity }]) => isAnotherSource(before, identity)) &&
      "The map reads another source.",
  ];
  return [...new Set(found.filter((one) => typeof one === "string"))];
}

function ofNode(before: View, after: View, node: ViewNode): string[] {
  const name = quote(node.id);
  const earlier = before.nodes.find(({ id }) => id === node.id);
  if (!earlier || !(isSame(earlier.table ?? node.id, node.table ?? node.id) || isGone(after, earlier)))
    return [`The rows of ${name} are new on the map.`];
  const changed = (Object.keys(NARROWING) as (keyof typeof NARROWING)[])
    .filter((key) => earlier[key] !== undefined && !isSame(earlier[key], node[key]))
    .map((key) => `The ${NARROWING[key]} of ${name} is gone or changed.`);
  const named = (
    view: View,
    { fields = [], label = [], qualifier, measures = [], z }: ViewNode,
  ): string[] => [
    ...fields,
    ...[label, qualifier ?? []].flat(),
    ...measures.map(({ op, field, as = `${op}_${field}` }) => as),
    ...(typeof z === "object" ? [z.field] : []),
    ...fieldsForAppearance(view, node.id).map(({ field }) => field),
  ];
  const known = named(before, earlier);
  const fields = named(after, node).filter((field) => !known.includes(field));
  return [
    ...changed,
    ...((earlier.limit ?? earlier.offset ?? earlier.distinctOn) !== undefined &&
    !isSame(earlier.orderBy, node.orderBy)
      ? [`The order of ${name} has changed.`]
      : []),
    ...(earlier.fields && !node.fields ? [`All the usual fields of ${name} go out.`] : []),
    ...fields.map((field) => `The field ${quote(field)} of ${name} goes out.`),
  ];
}

function ofEdge(before: View, edge: ViewEdge): string[] {
  const earlier = before.edges?.find((other) => edgeId(other) === edgeId(edge));
  const telling = ({
    where,
    through,
    sequence,
    path,
    minWeight,
    strongest,
    narrows,
    fields,
    measures,
  }: ViewEdge): unknown[] => [
    where,
    through?.where,
    sequence?.where,
    path,
    minWeight,
    strongest,
    narrows,
    fields,
    measures,
  ];
  return earlier && isSame(telling(earlier), telling(edge))
    ? []
    : [`The join ${quote(edgeId(edge))} is new or changed.`];
}

/** The same filter, which may have followed its field to a new name. */
function isAsNarrow(filter: Filter, other: Filter, after: View): boolean {
  const test = ({ title: _title, required: _required, field: _field, ...rest }: Filter): object => rest;
  const node = after.nodes.find(({ id }) => id === filter.node);
  const isRenamed = node !== undefined && filter.field !== undefined && isGone(after, node, filter.field);
  return isSame(test(filter), test(other)) && (filter.field === other.field || isRenamed);
}

/** Whether the schema, as the view records it, has no such table or field. */
function isGone({ schema }: View, { id, table = id }: ViewNode, field?: string): boolean {
  const record = schema?.tables.find((one) => one.table === table);
  if (field !== undefined) return record !== undefined && !Object.hasOwn(record.fields, field);
  return schema !== undefined && record === undefined;
}

function isAnotherSource({ sources = {} }: View, identity: string | undefined): boolean {
  return (
    identity !== undefined &&
    Object.values(sources).every((source) => (source.identity ?? identity) !== identity)
  );
}

/** As they would be stored, where the order of keys and a key with no value are lost. */
export function isSame(one: unknown, other: unknown): boolean {
  const stored = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));
  return isDeepStrictEqual(stored(one), stored(other));
}
