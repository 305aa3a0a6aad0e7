import { findField } from "../catalog/table.ts";
import { type Path, throwProblems } from "../errors/error.ts";
import { quote, suggest } from "../errors/suggest.ts";
import type { Checker } from "../query/checker.ts";
import { lowerCondition } from "../query/condition.ts";
import { fieldsToRead, refuseHiding, withHaving, withWhere } from "../query/row-source.ts";
import { and } from "../steps/predicate.ts";
import { type Filter, isActive } from "../view/filter.ts";
import { edgeId, type View } from "../view/view.ts";
import { joinFields } from "./arm.ts";
import type { EdgeType, NodeType, ViewTypes } from "./plan-types.ts";
import { hopWithField, replaceHop, resolveEdge, withPairs } from "./resolve-edge.ts";
import { applyAsCondition } from "./resolve-filter.ts";
import { refuseMixedLayers } from "./resolve-layer.ts";
import { resolveNode } from "./resolve-node.ts";

/** A type is undefined where the view names something unknown, which has been reported. */
type Types<T> = Map<string, T | undefined>;

/** Checks a view against the catalogs and fills in all that it leaves unsaid. Throws every mistake at once. */
export function resolveTypes(checker: Checker, view: View): ViewTypes {
  const { nodes: viewNodes, edges: viewEdges = [], filters = [] } = view;
  checker.refuseRepeats(
    viewNodes.map(({ id }) => id),
    "nodes",
  );
  checker.refuseRepeats(viewEdges.map(edgeId), "edges");
  checker.refuseRepeats(
    filters.map(({ id }) => id),
    "filters",
  );

  const resolved = viewNodes.map((node, i) => resolveNode(checker, view, node, ["nodes", i]));
  refuseMixedLayers(checker, resolved);
  const nodes: Types<NodeType> = new Map(viewNodes.map(({ id }, i) => [id, resolved[i]]));
  const nodeAt = (id: string, path: Path): NodeType | undefined =>
    checker.isKnown("node", id, [...nodes.keys()], path) ? nodes.get(id) : undefined;

  const edges: Types<EdgeType> = new Map();
  viewEdges.forEach((edge, i) => {
    const [from, to] = [nodeAt(edge.from, ["edges", i, "from"]), nodeAt(edge.to, ["edges", i, "to"])];
    edges.set(edgeId(edge), from && to && resolveEdge(checker, view, edge, { from, to }, ["edges", i]));
  });
  for (const [i, { id, per }] of viewNodes.entries()) {
    const own = viewEdges.filter(({ from, to }) => from === id || to === id).map(edgeId);
    if (per !== undefined && !own.includes(per))
      checker.report(
        "unknown-edge",
        ["nodes", i, "per"],
        `${quote(id)} has no edge type ${quote(per)}.`,
        suggest(per, own),
      );
  }

  for (const [i, filter] of filters.entries()) applyFilter(checker, filter, nodes, edges, ["filters", i]);
  const needRows = (id: string, path: Path): void => {
    if (!nodeAt(id, path)?.aggregate) return;
    checker.report(
      "invalid-view",
      path,
      `${quote(id)} shows groups, and this needs rows.`,
      "Add a node type for the same table with no groupBy.",
    );
  };
  for (const [i, { node }] of (view.include ?? []).entries()) needRows(node, ["include", i, "node"]);
  if (view.reach) needRows(view.reach.node, ["reach", "node"]);
  for (const id of Object.keys(view.styles ?? {}))
    checker.isKnown("node", id, [...nodes.keys(), ...edges.keys()], ["styles", id]);

  const hasGroups = ({ from, to }: EdgeType): boolean => [from, to].some((id) => nodes.get(id)?.aggregate);
  const edgeTypes = [...edges.values()].flatMap((edge) => (edge ? withPairs(edge, hasGroups(edge)) : []));
  const nodeTypes = [...nodes.values()].flatMap((node, i) =>
    node ? withJoinFields(checker, node, edgeTypes, ["nodes", i]) : [],
  );
  throwProblems(checker.problems);
  const apart = viewNodes.filter(({ onlyIncluded }) => onlyIncluded).map(({ id }) => id);
  return { nodes: nodeTypes, edges: chooseForest(checker, nodeTypes, edgeTypes, apart) };
}

function applyFilter(
  checker: Checker,
  filter: Filter,
  nodes: Types<NodeType>,
  edges: Types<EdgeType>,
  path: Path,
): void {
  if (filter.required && !isActive(filter)) {
    const example = { range: "1..5", multivalue: "a,b", multitype: "a,b" }[filter.kind as string] ?? "VALUE";
    const hint =
      filter.id === undefined
        ? "Give it a value in the view."
        : `Set it for this run (the option \`set: { ${quote(filter.id)}: "${example}" }\`), or give it a value in the view.`;
    checker.report(
      "filter-required",
      path,
      `The filter ${quote(filter.id ?? filter.field ?? filter.kind)} is required and has no value.`,
      hint,
    );
  }

  if (filter.node !== undefined && filter.edge !== undefined) {
    checker.report("invalid-view", path, 'This filter names both a "node" and an "edge".', "Keep one.");
  } else if (filter.node !== undefined) {
    const node =
      checker.isKnown("node", filter.node, [...nodes.keys()], [...path, "node"]) && nodes.get(filter.node);
    if (node) nodes.set(node.id, filterNode(checker, filter, node, path) ?? node);
  } else if (filter.edge !== undefined) {
    const edge =
      checker.isKnown("edge", filter.edge, [...edges.keys()], [...path, "edge"]) && edges.get(filter.edge);
    if (!edge) return;
    if (edge.route.hops.length > 1) edges.set(edge.id, filterEdge(checker, filter, edge, path) ?? edge);
    else
      checker.report(
        "invalid-view",
        [...path, "edge"],
        `${quote(edge.id)} has no junction table to filter.`,
        'Filter a "node" at one of its ends.',
      );
  } else if ((filter.kind === "type" || filter.kind === "multitype") && filter.field === undefined) {
    const shown =
      filter.kind === "multitype" ? filter.values : filter.value === undefined ? undefined : [filter.value];
    for (const id of shown ?? []) checker.isKnown("node", id, [...nodes.keys()], path);
    for (const [id, node] of nodes)
      if (node && shown && !shown.includes(id)) nodes.set(id, { ...node, isDrawn: false });
  } else {
    checker.report(
      "invalid-view",
      path,
      "This filter does not say what it filters.",
      'Name a "node" or an "edge".',
    );
  }
}

/** A filter tests the table's field of its name, or else the measure. */
function filterNode(checker: Checker, filter: Filter, node: NodeType, path: Path): NodeType | undefined {
  const { field = "" } = filter;
  const isMeasure = !findField(node.table, field) && node.measures.some(({ as }) => as === field);
  return applyAsCondition(checker, filter, isMeasure ? node.results : node.table, path, (condition) => ({
    ...(isMeasure ? withHaving : withWhere)(checker, node, condition, path),
    isFiltered: node.isFiltered || !(isMeasure && node.aggregate),
  }));
}

function filterEdge(checker: Checker, filter: Filter, edge: EdgeType, path: Path): EdgeType | undefined {
  const hop = hopWithField(checker, edge.route, filter.field, undefined, path);
  return (
    hop &&
    applyAsCondition(checker, filter, hop.table, path, (condition) => {
      const where = and([hop.where, lowerCondition(checker, condition, { table: hop.table }, path)]);
      return { ...edge, route: replaceHop(edge.route, hop, { where }), isFiltered: true };
    })
  );
}

/** A hidden type is read only for its limit, so it needs no more than its joins and its order. */
function withJoinFields(checker: Checker, node: NodeType, edges: readonly EdgeType[], path: Path): NodeType {
  if (node.aggregate) return node;
  const joined = joinFields(edges, node.id);
  refuseHiding(checker, node, [...joined, ...node.key], path);
  const own = node.isDrawn
    ? node.fields
    : [...node.order.map(({ field }) => field), ...(node.cut?.distinctOn ?? [])];
  return { ...node, fields: fieldsToRead(node, [...own, ...joined]) };
}

/** Takes the edges in listed order; one that would close a cycle, or touches a type that stands apart, only draws. */
function chooseForest(
  checker: Checker,
  nodes: readonly NodeType[],
  edges: readonly EdgeType[],
  apart: readonly string[],
): EdgeType[] {
  const treeOf = new Map(nodes.map(({ id }) => [id, id]));
  const filtered = nodes.filter((node) => node.isFiltered || node.cut).map(({ id }) => id);
  return edges.map((edge) => {
    const [from, to] = [treeOf.get(edge.from), treeOf.get(edge.to)];
    if (edge.narrows.length === 0 || apart.includes(edge.from) || apart.includes(edge.to))
      return { ...edge, narrows: [] };
    if (from !== undefined && from !== to) {
      for (const [id, tree] of treeOf) if (tree === to) treeOf.set(id, from);
      return edge;
    }
    const silenced = edge.isFiltered ? edge.id : filtered.find((id) => id === edge.from || id === edge.to);
    if (edge.from !== edge.to && silenced !== undefined) {
      const message = `The edge ${quote(edge.id)} closes a cycle, so it only draws, and the filter on ${quote(silenced)} does not spread along it. List it earlier to make it narrow, or give it "narrows": false.`;
      checker.warnings.push({ code: "silenced-edge", message });
    }
    return { ...edge, narrows: [] };
  });
}
