import {
  type EdgeType,
  graphqlName,
  Namespace,
  type NodeType,
  type ResolvedPlan,
} from "@metamaps/core/internal";
import {
  astFromValue,
  type GraphQLInputType,
  type GraphQLSchema,
  parse,
  print,
  type ValueNode,
} from "graphql";
import type { Condition } from "../query/where.ts";
import { columnName, type Model, type RowType } from "../schema/model.ts";
import { type Branch, Branches, unprintable } from "./branches.ts";
import { isEmpty } from "./conditions.ts";

/**
 * A query for the rows that a view shows. It nests outward from a filtered type. Where nothing is filtered, each
 * type is a root field, since nesting would miss the rows that are linked to nothing.
 */
export function documentOf(model: Model, schema: GraphQLSchema, plan: ResolvedPlan): string {
  refuseUnprintable(plan);
  const branches = new Branches(model, plan);
  const nestedEdges = new Set<EdgeType>();
  const rootNames = new Namespace([]);

  function rootFields(tree: readonly NodeType[]): string[] {
    const [limited, second] = tree.filter(({ cut }) => cut);
    if (second)
      throw unprintable(["nodes", plan.nodes.indexOf(second), "limit"], "Two linked types both have a limit");
    const isNarrowed = (node: NodeType): boolean =>
      branches.from(node).some(({ junction }) => !isEmpty(junction?.condition ?? {}));
    const root = limited ?? tree.find(({ isFiltered }) => isFiltered) ?? tree.find(isNarrowed);
    if (!root) return tree.filter(({ isDrawn }) => isDrawn).map((node) => rootField(node, []));
    for (const { edge } of tree.flatMap((node) => branches.from(node))) nestedEdges.add(edge);
    return [rootField(root, branches.from(root))];
  }

  function rootField(node: NodeType, nested: readonly Branch[]): string {
    const type = branches.typeOf(node.table);
    const order = node.order.map(
      ({ field, direction }) =>
        `{${columnName(type, field)}: ${direction === "asc" ? "asc" : "desc_nulls_last"}}`,
    );
    const cut =
      node.cut?.limit === undefined ? [] : [`order_by: [${order.join(", ")}]`, `limit: ${node.cut.limit}`];
    const field = aliased(rootNames.claim([graphqlName(node.id)]), type.name);
    return `${list(field, type, branches.conditionFor(node), cut)} { ${selectionOf(node, nested)} }`;
  }

  /** A type's own fields, the branches under it, and the keys at the ends of its other edges. */
  function selectionOf(node: NodeType, nested: readonly Branch[]): string {
    const type = branches.typeOf(node.table);
    const names = new Namespace(type.columns.keys());
    const deeper = nested
      .filter(({ far, edge }) => branches.treeOf(far, edge).some(({ isDrawn }) => isDrawn))
      .map((branch) => {
        const within = selectionOf(branch.far, branches.from(branch.far, branch.edge));
        return along(branch, branches.conditionAlong(branch), within, names);
      });
    const pointers = plan.edges
      .filter((edge) => node.isDrawn && edge.from === node.id && !nestedEdges.has(edge))
      .map((edge) => branches.along(node, edge))
      .filter(({ far }) => far.isDrawn)
      .map((branch) =>
        along(branch, branch.junction?.condition ?? {}, columns(branch.step.target, branch.far.key), names),
      );
    const own = columns(type, node.isDrawn ? [...node.key, ...node.label, ...node.data] : node.key);
    return [own, ...deeper, ...pointers].join(" ");
  }

  function along({ step, junction }: Branch, condition: Condition, within: string, names: Namespace): string {
    const first = junction?.step ?? step;
    const field = aliased(names.claim([first.name]), first.name);
    const inner = junction ? `${columns(first.target, junction.data)} ${step.name} { ${within} }` : within;
    return `${first.isList ? list(field, first.target, condition) : field} { ${inner} }`;
  }

  function list(name: string, type: RowType, condition: Condition, more: readonly string[] = []): string {
    const input = schema.getType(`${type.name}_bool_exp`) as GraphQLInputType;
    const args = [...(isEmpty(condition) ? [] : [`where: ${literalOf(condition, input)}`]), ...more];
    return args.length > 0 ? `${name}(${args.join(", ")})` : name;
  }

  const trees: NodeType[][] = [];
  for (const node of plan.nodes)
    if (!trees.some((tree) => tree.includes(node))) trees.push(branches.treeOf(node));
  return `${print(parse(`{ ${trees.flatMap(rootFields).join(" ") || "__typename"} }`))}\n`;
}

function columns(type: RowType, fields: readonly string[]): string {
  return [...new Set(fields)].map((field) => columnName(type, field)).join(" ");
}

function literalOf(condition: Condition, type: GraphQLInputType): string {
  try {
    return print(astFromValue(condition, type) as ValueNode);
  } catch (error) {
    throw unprintable(["filters"], `A filter's value does not fit its field (${(error as Error).message})`);
  }
}

function refuseUnprintable({ view, nodes }: ResolvedPlan): void {
  if (view.reach) throw unprintable(["reach"], "A reach has no fixed depth");
  if (view.include?.length) throw unprintable(["include"], "Included rows stand outside the selection");
  const asking = view.nodes.findIndex(
    ({ where, having, measures, per, offset, distinctOn, valuesOf, onlyIncluded }) =>
      where || having || per || offset || distinctOn || valuesOf || onlyIncluded || measures,
  );
  const oneWay = view.edges?.findIndex(({ narrows }) => typeof narrows === "string") ?? -1;
  if (oneWay >= 0) throw unprintable(["edges", oneWay, "narrows"], "An edge narrows one way");
  if (asking >= 0 && !nodes[asking]?.aggregate)
    throw unprintable(["nodes", asking], "A node type has conditions or measures");
  const grouped = nodes.findIndex(({ aggregate }) => aggregate);
  if (grouped >= 0) throw unprintable(["nodes", grouped, "groupBy"], "Hasura's dialect has no grouping");
}

function aliased(key: string, field: string): string {
  return key === field ? field : `${key}: ${field}`;
}
