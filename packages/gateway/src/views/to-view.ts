import { MetaMapsError, type View, type ViewEdge, type ViewNode } from "@metamaps/core";
import { edgeId, MOST_NODES, Namespace, unusedName } from "@metamaps/core/internal";
import { isCut, namesTaken, type Part, type RowsRequest } from "../query/parts.ts";
import { allOf } from "../query/where.ts";
import { inverseOf, type Relationship } from "../schema/model.ts";

interface Parent {
  readonly id: string;
  /** A selection spreads from it: it has a condition or a limit, or lies under a type that has. */
  readonly narrows: boolean;
}

/** A view of exactly the rows that a query returns, with a layer for each level. Its edges narrow only downward. */
export function viewOf(root: readonly Part[]): View {
  const [nodes, edges]: [ViewNode[], ViewEdge[]] = [[], []];
  const ids = new Namespace([]);

  function draw(request: RowsRequest, z: number, parent?: Parent): void {
    const { type, path, relationship, choice } = request;
    const lists =
      request.form === "aggregate" ? request.parts.filter((part) => part.kind === "nodes") : [request];
    if (lists.length === 0) return;
    const parts = lists.flatMap((list) => list.parts);
    const id = ids.claim([type.name, path.at(-1) ?? ""]);
    const edge = parent && relationship && edgeOf(parent.id, id, relationship);
    // A key leads to one row, so a limit on it would say nothing.
    const hasCut = isCut(choice) && request.form !== "object";
    const { where, measures: sortedBy = [], limit, ...cut } = choice as Partial<ViewNode>;
    // A parent that drops nothing would leave in the rows that belong to no parent.
    const isLinked = relationship && !parent?.narrows && !hasCut && { _related: inverseOf(relationship).far };
    const conditions = [where, isLinked].filter((one) => typeof one === "object");
    const measures = withFigures(request, parts, hasCut ? sortedBy : []);
    nodes.push({
      id,
      ...type.address,
      ...(type.key && { key: [...type.key] }),
      fields: [...new Set(parts.flatMap((part) => (part.kind === "column" ? part.field.name : [])))],
      z,
      ...(conditions.length > 0 && { where: allOf(conditions) }),
      ...(measures.length > 0 && { measures }),
      ...(hasCut && { ...cut, ...(limit !== undefined && { limit: Math.min(limit, MOST_NODES) }) }),
      ...(hasCut && edge && { per: edgeId(edge) }),
    });
    if (edge) edges.push(edge);
    const narrows = parent !== undefined || conditions.length > 0 || hasCut;
    for (const child of requestsIn(parts)) draw(child, z + 1, { id, narrows });
  }

  for (const request of requestsIn(root)) draw(request, 0);
  if (nodes.length === 0)
    throw new MetaMapsError("unsupported", "The query returns no rows to draw.", {
      hint: "Select a table, or the nodes of an aggregate.",
    });
  return JSON.parse(JSON.stringify({ version: 1, nodes, ...(edges.length > 0 && { edges }) }));
}

/** Adds the figures that the query asks of each row's related rows. A measure cannot be taken over a page of them. */
function withFigures(
  { type }: RowsRequest,
  parts: readonly Part[],
  first: NonNullable<ViewNode["measures"]>,
) {
  const measures = [...first];
  for (const { form, choice, relationship, parts: own, path } of requestsIn(parts)) {
    const add = (part: Part, keys: readonly string[]): void => {
      if (part.kind === "group") for (const inner of part.parts) add(inner, [...keys, inner.key]);
      if (part.kind !== "figure") return;
      const as = unusedName(keys.join("_"), namesTaken(type, measures));
      measures.push({
        ...part.figure,
        ...relationship?.far,
        ...(choice.where && { where: choice.where }),
        as,
      });
    };
    if (form === "aggregate" && !isCut(choice))
      for (const part of own) add(part, [path.at(-1)?.replace(/_aggregate$/, "") ?? ""]);
  }
  return measures;
}

function edgeOf(parent: string, child: string, { relation, isForward }: Relationship): ViewEdge {
  const { fromFields, toFields, via, each, where } = relation;
  const on = Object.fromEntries(fromFields.map((field, i) => [field, toFields[i] ?? field]));
  return {
    ...(isForward ? { from: parent, to: child } : { from: child, to: parent }),
    ...(via === undefined ? { on, ...(each && { each }), ...(where && { where }) } : { via }),
    narrows: isForward ? "to" : "from",
  };
}

function requestsIn(parts: readonly Part[]): RowsRequest[] {
  return parts.flatMap((part) => (part.kind === "rows" ? part.request : []));
}
