import { type Link, MetaMapsError, type Path, type Predicate, type Table } from "@metamaps/core";
import {
  ALWAYS,
  type EdgeType,
  flip,
  graphqlName,
  Namespace,
  type NodeType,
  quote,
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
import { columnName, type Model, type Relationship, type RowType } from "../schema/model.ts";
import { allOf, conditionOf } from "./conditions.ts";

/** An edge as it is walked from one of its ends: one relationship, or two by way of a junction. */
interface Branch {
  readonly edge: EdgeType;
  readonly far: NodeType;
  readonly step: Relationship;
  readonly junction?: {
    readonly step: Relationship;
    readonly condition: Condition;
    readonly data: readonly string[];
  };
}

/**
 * A query for the rows that a view shows. It nests outward from a filtered type. Where nothing is filtered, each
 * type is a root field, since nesting would miss the rows that are linked to nothing.
 */
export function documentOf(model: Model, schema: GraphQLSchema, plan: ResolvedPlan): string {
  refuseUnprintable(plan);
  const typeOf = (table: Table): RowType =>
    [...model.values()].find((type) => type.table === table) as RowType;
  const columns = (type: RowType, fields: readonly string[]): string[] =>
    [...new Set(fields)].map((field) => columnName(type, field));

  function branchOf(near: NodeType, edge: EdgeType): Branch {
    const isFrom = edge.from === near.id;
    const far = plan.nodes.find(({ id }) => id === (isFrom ? edge.to : edge.from)) as NodeType;
    const find = (
      from: Table,
      to: Table,
      link: Link,
      wheres: readonly Predicate[] = [ALWAYS, ALWAYS],
    ): Relationship => {
      const found = [...typeOf(from).relationships.values()].find(
        (each) =>
          each.target.table === to &&
          signature(each.link, [each.nearWhere, each.farWhere]) === signature(link, wheres),
      );
      if (found) return found;
      throw unprintable(
        ["edges", plan.edges.indexOf(edge)],
        `The edge ${quote(edge.id)} follows no relation of the catalog`,
      );
    };
    const { join } = edge;
    if ("link" in join) {
      const wheres = isFrom ? [join.where.from, join.where.to] : [join.where.to, join.where.from];
      return { edge, far, step: find(near.table, far.table, isFrom ? join.link : flip(join.link), wheres) };
    }
    const [toNear, toFar] = isFrom ? [join.from, join.to] : [join.to, join.from];
    const condition = conditionOf(typeOf(join.table), join.where);
    const junction = { step: find(near.table, join.table, flip(toNear)), condition, data: join.data };
    return { edge, far, step: find(join.table, far.table, toFar), junction };
  }

  const branchesOf = (node: NodeType, cameBy?: EdgeType): Branch[] =>
    plan.edges
      .filter((edge) => edge.narrows && edge !== cameBy && [edge.from, edge.to].includes(node.id))
      .map((edge) => branchOf(node, edge));

  /** What a row must pass, looking away from the edge that it was reached by. */
  const conditionFor = (node: NodeType, cameBy?: EdgeType): Condition =>
    allOf([conditionOf(typeOf(node.table), node.where), ...branchesOf(node, cameBy).map(demandOf)]);

  function demandOf(branch: Branch): Condition {
    const inner = beyond(branch);
    return isEmpty(inner) ? {} : { [(branch.junction ?? branch).step.name]: inner };
  }

  /** What the first row along a branch must pass. */
  function beyond({ edge, far, step, junction }: Branch): Condition {
    const end = conditionFor(far, edge);
    return junction ? allOf([junction.condition, isEmpty(end) ? {} : { [step.name]: end }]) : end;
  }

  function list(name: string, type: RowType, condition: Condition, more: readonly string[] = []): string {
    const input = schema.getType(`${type.name}_bool_exp`) as GraphQLInputType;
    const args = [
      ...(isEmpty(condition) ? [] : [`where: ${print(astFromValue(condition, input) as ValueNode)}`]),
      ...more,
    ];
    return args.length > 0 ? `${name}(${args.join(", ")})` : name;
  }

  function along(branch: Branch, condition: Condition, within: string, names: Namespace): string {
    const { step, junction } = branch;
    const first = junction?.step ?? step;
    const field = aliased(names.claim([first.name]), first.name);
    const inner = junction
      ? `${columns(first.target, junction.data).join(" ")} ${step.name} { ${within} }`
      : within;
    return `${first.isList ? list(field, first.target, condition) : field} { ${inner} }`;
  }

  function selectionOf(node: NodeType, nested: readonly Branch[]): string {
    const type = typeOf(node.table);
    const names = new Namespace(type.columns.keys());
    const deeper = nested
      .filter(({ far, edge }) => componentOf(far, edge).some(({ isDrawn }) => isDrawn))
      .map((branch) =>
        along(branch, beyond(branch), selectionOf(branch.far, branchesOf(branch.far, branch.edge)), names),
      );
    const isNested = (edge: EdgeType): boolean => edge.narrows && nestedEdges.has(edge);
    const pointers = plan.edges
      .filter((edge) => node.isDrawn && edge.from === node.id && !isNested(edge))
      .map((edge) => branchOf(node, edge))
      .filter(({ far }) => far.isDrawn)
      .map((branch) =>
        along(
          branch,
          branch.junction?.condition ?? {},
          columns(branch.step.target, branch.far.key).join(" "),
          names,
        ),
      );
    return [
      ...columns(type, node.isDrawn ? [...node.key, ...node.label, ...node.data] : node.key),
      ...deeper,
      ...pointers,
    ].join(" ");
  }

  const componentOf = (node: NodeType, cameBy?: EdgeType): NodeType[] => [
    node,
    ...branchesOf(node, cameBy).flatMap(({ far, edge }) => componentOf(far, edge)),
  ];
  const nestedEdges = new Set<EdgeType>();
  const rootNames = new Namespace([]);

  function rootField(node: NodeType, nested: readonly Branch[]): string {
    const type = typeOf(node.table);
    const order = node.order.map(
      ({ field, direction }) =>
        `{${columnName(type, field)}: ${direction === "asc" ? "asc" : "desc_nulls_last"}}`,
    );
    const cut = node.limit === undefined ? [] : [`order_by: [${order.join(", ")}]`, `limit: ${node.limit}`];
    const field = aliased(rootNames.claim([graphqlName(node.id)]), type.name);
    return `${list(field, type, conditionFor(node), cut)} { ${selectionOf(node, nested)} }`;
  }

  const done = new Set<NodeType>();
  const roots = plan.nodes.flatMap((first) => {
    if (done.has(first)) return [];
    const members = componentOf(first);
    for (const member of members) done.add(member);
    const [limited, second] = members.filter(({ limit }) => limit !== undefined);
    if (second)
      throw unprintable(["nodes", plan.nodes.indexOf(second), "limit"], "Two linked types both have a limit");
    const isNarrowed = (node: NodeType): boolean =>
      branchesOf(node).some(({ junction }) => !isEmpty(junction?.condition ?? {}));
    const root = limited ?? members.find(({ isFiltered }) => isFiltered) ?? members.find(isNarrowed);
    if (!root) return members.filter(({ isDrawn }) => isDrawn).map((node) => rootField(node, []));
    for (const { edge } of members.flatMap((member) => branchesOf(member))) nestedEdges.add(edge);
    return rootField(root, branchesOf(root));
  });
  return `${print(parse(`{ ${roots.join(" ") || "__typename"} }`))}\n`;
}

function refuseUnprintable({ view, nodes }: ResolvedPlan): void {
  if (view.reach) throw unprintable(["reach"], "A reach has no fixed depth");
  if (view.include?.length) throw unprintable(["include"], "Included rows stand outside the selection");
  const grouped = nodes.findIndex(({ aggregate }) => aggregate);
  if (grouped >= 0) throw unprintable(["nodes", grouped, "groupBy"], "Hasura's dialect has no grouping");
}

function unprintable(path: Path, reason: string): MetaMapsError {
  return new MetaMapsError("unsupported", `${reason}, so the view cannot be printed as GraphQL.`, { path });
}

function signature({ near, far, list, via }: Link, wheres: readonly Predicate[]): string {
  return JSON.stringify([
    near.map((field, i) => JSON.stringify([field, far[i]])).sort(),
    list,
    via?.field,
    via?.from,
    wheres,
  ]);
}

function aliased(key: string, field: string): string {
  return key === field ? field : `${key}: ${field}`;
}

function isEmpty(condition: Condition): boolean {
  return Object.keys(condition).length === 0;
}
