import { collectFields, collectSubFields } from "@graphql-tools/utils";
import { type Field, MetaMapsError } from "@metamaps/core";
import {
  type FieldNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  getArgumentValues,
  getNamedType,
} from "graphql";
import { FUNCTIONS, type Model, type Relationship, type RowType } from "../schema/model.ts";
import { type GatewayLimits, MOST_FIELDS, tooDeep, tooManyFields } from "./limits.ts";
import { orderTerms } from "./order.ts";
import type { Part, Selection } from "./selection.ts";
import { type Condition, wherePredicate } from "./where.ts";

export type Operation = Pick<GraphQLResolveInfo, "schema" | "operation" | "fragments" | "variableValues">;

/** The fields that share one key of the answer. */
interface Chosen {
  readonly key: string;
  readonly name: string;
  readonly path: readonly string[];
  readonly args: Readonly<Record<string, unknown>>;
  /** The parts under it, each made by the function given. */
  within(partOf: (chosen: Chosen) => Part): Part[];
}

/** Reads a valid operation into the parts of its answer. Introspection is left out, for graphql-js to answer. */
export function collect(
  model: Model,
  limits: GatewayLimits,
  request: Operation,
): { parts: Part[]; introspects: boolean } {
  const { schema, operation, fragments, variableValues: variables } = request;
  let [fieldCount, figureCount] = [0, 0];

  function partsOf(
    owner: GraphQLObjectType,
    fields: Iterable<[string, FieldNode[]]>,
    parent: readonly string[],
    partOf: (chosen: Chosen) => Part,
  ): Part[] {
    return Array.from(fields, ([key, nodes]): Part => {
      // A few fragments that spread each other twice can stand for millions of fields.
      if (++fieldCount > MOST_FIELDS) throw tooManyFields();
      const node = nodes[0] as FieldNode;
      const name = node.name.value;
      if (name === "__typename") return { key, kind: "constant", value: owner.name };
      const definition = owner.getFields()[name] as GraphQLField<unknown, unknown>;
      const path = [...parent, key];
      const within: Chosen["within"] = (inner) => {
        const type = getNamedType(definition.type) as GraphQLObjectType;
        return partsOf(type, collectSubFields(schema, fragments, variables, type, nodes).fields, path, inner);
      };
      return partOf({ key, name, path, args: getArgumentValues(definition, node, variables), within });
    });
  }

  function rows(
    chosen: Chosen,
    type: RowType,
    shape: Selection["shape"],
    depth: number,
    relationship?: Relationship,
  ): Part {
    const { key, path, args } = chosen;
    if (depth > limits.depth) throw tooDeep(limits, path);
    const isByKey = shape === "object" && !relationship;
    const listing = isByKey ? {} : args;
    const condition = isByKey
      ? Object.fromEntries(Object.entries(args).map(([column, value]) => [column, { _eq: value }]))
      : ((args.where ?? {}) as Condition);
    const selection: Selection = {
      path,
      type,
      relationship,
      shape,
      condition,
      where: wherePredicate(type, condition, limits, isByKey ? path : [...path, "where"]),
      order: orderTerms(type, (listing.order_by ?? []) as Condition[], limits, [...path, "order_by"]),
      limit: countIn(listing, "limit", path),
      offset: countIn(listing, "offset", path) ?? 0,
      parts: chosen.within((inner) => (shape === "aggregate" ? ofAggregate : ofRow)(inner, type, depth)),
    };
    return { key, kind: "rows", selection };
  }

  function ofRow(chosen: Chosen, { columns, relationships }: RowType, depth: number): Part {
    const field = columns.get(chosen.name);
    if (field) return { key: chosen.key, kind: "column", field };
    const plain = relationships.get(chosen.name);
    if (plain) return rows(chosen, plain.target, plain.isList ? "list" : "object", depth + 1, plain);
    const counted = relationships.get(chosen.name.replace(/_aggregate$/, "")) as Relationship;
    return rows(chosen, counted.target, "aggregate", depth + 1, counted);
  }

  function ofAggregate({ key, name, within }: Chosen, type: RowType, depth: number): Part {
    if (name === "nodes") return { key, kind: "nodes", parts: within((inner) => ofRow(inner, type, depth)) };
    return { key, kind: "group", parts: within((inner) => ofFigures(inner, type)) };
  }

  function ofFigures({ key, name, args, within }: Chosen, { columns }: RowType): Part {
    const fieldOf = (column: string): string => (columns.get(column) as Field).name;
    const as = (): string => `figure ${figureCount++}`;
    if (name !== "count") {
      const op = FUNCTIONS[name as keyof typeof FUNCTIONS];
      const figure = (inner: Chosen): Part => ({
        key: inner.key,
        kind: "figure",
        measure: { as: as(), op, field: fieldOf(inner.name) },
      });
      return { key, kind: "group", parts: within(figure) };
    }
    const fields = ((args.columns ?? []) as string[]).map(fieldOf);
    const [field] = fields;
    if (fields.length > 1 && args.distinct) return { key, kind: "combinations", fields };
    if (field === undefined || fields.length > 1)
      return { key, kind: "figure", measure: { as: as(), op: "count" } };
    return { key, kind: "figure", measure: { as: as(), op: args.distinct ? "distinct" : "count", field } };
  }

  function ofRoot(chosen: Chosen): Part {
    const listed = model.get(chosen.name);
    if (listed) return rows(chosen, listed, "list", 1);
    const [, name = "", suffix] = /^(.*)_(by_pk|aggregate)$/.exec(chosen.name) ?? [];
    return rows(chosen, model.get(name) as RowType, suffix === "by_pk" ? "object" : "aggregate", 1);
  }

  const root = schema.getQueryType() as GraphQLObjectType;
  const all = [...collectFields(schema, fragments, variables, root, operation.selectionSet).fields];
  const own = all.filter(([, [node]]) => !["__schema", "__type"].includes(node?.name.value ?? ""));
  return { parts: partsOf(root, own, [], ofRoot), introspects: own.length < all.length };
}

function countIn(args: Condition, name: string, path: readonly string[]): number | undefined {
  const count = (args[name] ?? undefined) as number | undefined;
  if (count === undefined || count >= 0) return count;
  throw new MetaMapsError("invalid-query", `The ${name} cannot be negative.`, { path: [...path, name] });
}
