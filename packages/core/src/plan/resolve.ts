import type { Table } from "../catalog/catalog.ts";
import { type Path, throwProblems } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { and, fieldsOf } from "../steps/predicate.ts";
import type { Predicate } from "../steps/step.ts";
import { type Filter, isActive } from "../view/filter.ts";
import { edgeId, type View } from "../view/view.ts";
import type { Checker } from "./checker.ts";
import type { EdgeType, NodeType, Shape } from "./plan-types.ts";
import { resolveJoin, withEdgeData } from "./resolve-edge.ts";
import { filterTest } from "./resolve-filter.ts";
import { refuseMixedLayers } from "./resolve-layer.ts";
import { resolveNode } from "./resolve-node.ts";

/** A type is undefined where the view names something unknown, which has been reported. */
type Types<T> = Map<string, T | undefined>;

/** Checks a view against the catalogs and fills in all that it leaves unsaid. Throws every mistake at once. */
export function resolveShape(checker: Checker, view: View): Shape {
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
  const tableOf = (id: string, path: Path): Table | undefined =>
    checker.isKnown("node", id, [...nodes.keys()], path) ? nodes.get(id)?.table : undefined;

  const edges: Types<EdgeType> = new Map();
  viewEdges.forEach((edge, i) => {
    const [from, to] = [tableOf(edge.from, ["edges", i, "from"]), tableOf(edge.to, ["edges", i, "to"])];
    const hasGroups = [edge.from, edge.to].some((id) => nodes.get(id)?.aggregate);
    const keys = { from: rowKeyOf(nodes.get(edge.from)), to: rowKeyOf(nodes.get(edge.to)) };
    const found = from && to && resolveJoin(checker, edge, { from, to, keys }, ["edges", i]);
    const join = found && withEdgeData(checker, view, edge, found, hasGroups, ["edges", i]);
    edges.set(
      edgeId(edge),
      join && { id: edgeId(edge), from: edge.from, to: edge.to, join, narrows: edge.narrows ?? true },
    );
  });

  for (const [i, filter] of filters.entries()) applyFilter(checker, filter, nodes, edges, ["filters", i]);
  const needRows = (id: string, path: Path): void => {
    if (!tableOf(id, path) || !nodes.get(id)?.aggregate) return;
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
  throwProblems(checker.problems);

  const edgeTypes = [...edges.values()].flatMap((edge) => edge ?? []);
  const nodeTypes = [...nodes.values()].flatMap((node) => (node ? withJoinFields(node, edgeTypes) : []));
  return { nodes: nodeTypes, edges: chooseForest(checker, nodeTypes, edgeTypes) };
}

function rowKeyOf(node: NodeType | undefined): readonly string[] | undefined {
  return node && !node.isKeyless && !node.aggregate ? node.key : undefined;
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
        : `Set it for this run (--set ${filter.id}=${example}), or give it a value in the view.`;
    checker.report(
      "filter-required",
      path,
      `The filter ${quote(filter.id ?? filter.field ?? filter.kind)} is required and has no value.`,
      hint,
    );
  }
  const narrowed = <T extends { where: Predicate; isFiltered: boolean; table: Table }>(target: T): T => ({
    ...target,
    where: and([target.where, filterTest(checker, filter, target.table, path)]),
    isFiltered: target.isFiltered || isActive(filter),
  });

  if (filter.node !== undefined && filter.edge !== undefined) {
    checker.report("invalid-view", path, 'This filter names both a "node" and an "edge".', "Keep one.");
  } else if (filter.node !== undefined) {
    const node =
      checker.isKnown("node", filter.node, [...nodes.keys()], [...path, "node"]) && nodes.get(filter.node);
    if (node) nodes.set(node.id, narrowed(node));
  } else if (filter.edge !== undefined) {
    const edge =
      checker.isKnown("edge", filter.edge, [...edges.keys()], [...path, "edge"]) && edges.get(filter.edge);
    if (!edge) return;
    if ("table" in edge.join) edges.set(edge.id, { ...edge, join: narrowed(edge.join) });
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

/** A hidden type is read only for its limit, so it needs no more than its joins and its order. */
function withJoinFields(node: NodeType, edges: readonly EdgeType[]): NodeType {
  if (node.aggregate) return node;
  const joined = edges.flatMap(({ join, ...ends }) =>
    (["from", "to"] as const)
      .filter((end) => ends[end] === node.id)
      .flatMap((end) =>
        "link" in join
          ? [...join.link[end === "from" ? "near" : "far"], ...fieldsOf(join.where[end])]
          : join[end].far,
      ),
  );
  const own = node.isDrawn ? node.fields : node.order.map(({ field }) => field);
  return { ...node, fields: [...new Set([...own, ...joined])] };
}

/** Takes the edges in listed order; one that would close a cycle only draws. */
function chooseForest(checker: Checker, nodes: readonly NodeType[], edges: readonly EdgeType[]): EdgeType[] {
  const treeOf = new Map(nodes.map(({ id }) => [id, id]));
  const filtered = nodes.filter((node) => node.isFiltered || node.limit !== undefined).map(({ id }) => id);
  return edges.map((edge) => {
    const [from, to] = [treeOf.get(edge.from), treeOf.get(edge.to)];
    if (edge.narrows && from !== undefined && from !== to) {
      for (const [id, tree] of treeOf) if (tree === to) treeOf.set(id, from);
      return edge;
    }
    const silenced =
      "table" in edge.join && edge.join.isFiltered
        ? edge.id
        : filtered.find((id) => id === edge.from || id === edge.to);
    if (edge.narrows && edge.from !== edge.to && silenced !== undefined) {
      const message = `The edge ${quote(edge.id)} closes a cycle, so it only draws, and the filter on ${quote(silenced)} does not spread along it. List it earlier to make it narrow, or give it "narrows": false.`;
      checker.warnings.push({ code: "silenced-edge", message });
    }
    return { ...edge, narrows: false };
  });
}
