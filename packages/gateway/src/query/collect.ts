import { collectFields, collectSubFields } from "@graphql-tools/utils";
import type { Field } from "@metamaps/core";
import {
  type FieldNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  getArgumentValues,
  getNamedType,
} from "graphql";
import { aggregated, FUNCTIONS, type Model, type Relationship, type RowType } from "../schema/model.ts";
import { MOST_FIELDS, tooDeep, tooManyFields } from "./limits.ts";
import { orderingOf } from "./order.ts";
import type { Choice, Input, Part, RowsRequest, Translation } from "./parts.ts";
import { conditionOf, countOf, fieldOf, isEmpty } from "./where.ts";

export type Operation = Pick<GraphQLResolveInfo, "schema" | "operation" | "fragments" | "variableValues">;

/** The fields that share one key of the answer. */
interface Chosen {
  readonly key: string;
  readonly name: string;
  readonly path: readonly string[];
  readonly args: Input;
  /** The parts under it, each made by the function given. */
  within(partOf: (chosen: Chosen) => Part): Part[];
}

/** Reads a valid operation into the parts of its answer. Introspection is left out, for graphql-js to answer. */
export function collect(
  model: Model,
  translation: Translation,
  request: Operation,
): { parts: Part[]; introspects: boolean } {
  const { schema, operation, fragments, variableValues: variables } = request;
  let fieldCount = 0;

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
    form: RowsRequest["form"],
    depth: number,
    relationship?: Relationship,
  ): Part {
    const { key, path, args } = chosen;
    if (depth > translation.depth) throw tooDeep(translation, path);
    const choice = form === "object" && !relationship ? byKey(type, args, path) : choiceOf(type, args, path);
    const parts = chosen.within((inner) => (form === "aggregate" ? ofAggregate : ofRow)(inner, type, depth));
    return { key, kind: "rows", request: { path, type, relationship, form, choice, parts } };
  }

  function byKey(type: RowType, args: Input, path: readonly string[]): Choice {
    const key = Object.fromEntries(Object.entries(args).map(([column, value]) => [column, { _eq: value }]));
    return { where: conditionOf(translation, type, key, path), limit: 1 };
  }

  function choiceOf(type: RowType, args: Input, path: readonly string[]): Choice {
    const where = conditionOf(translation, type, (args.where ?? {}) as Input, [...path, "where"]);
    const { limit = null, offset = null } = args;
    return {
      ...(!isEmpty(where) && { where }),
      ...orderingOf(translation, type, args, path),
      ...(offset !== null && offset !== 0 && { offset: translation.operand<number>(offset) }),
      ...(limit !== null && { limit: translation.operand<number>(limit) }),
    };
  }

  function ofRow(chosen: Chosen, type: RowType, depth: number): Part {
    const field = type.columns.get(chosen.name);
    if (field) return { key: chosen.key, kind: "column", field, jsonPath: chosen.args.path ?? undefined };
    const plain = type.relationships.get(chosen.name);
    if (plain) return rows(chosen, plain.target, plain.isList ? "list" : "object", depth + 1, plain);
    const counted = aggregated(type, chosen.name);
    return rows(chosen, counted.target, "aggregate", depth + 1, counted);
  }

  function ofAggregate({ key, name, within }: Chosen, type: RowType, depth: number): Part {
    if (name === "nodes") return { key, kind: "nodes", parts: within((inner) => ofRow(inner, type, depth)) };
    return { key, kind: "group", parts: within((inner) => ofFigures(inner, type)) };
  }

  function ofFigures({ key, name, args, within }: Chosen, type: RowType): Part {
    if (name === "count") {
      const fields = ((args.columns ?? []) as string[]).map((column) => fieldOf(type, column));
      return { key, kind: "figure", figure: countOf(fields, args.distinct) };
    }
    const op = FUNCTIONS[name as keyof typeof FUNCTIONS];
    const parts = within((inner) => {
      const field = type.columns.get(inner.name) as Field;
      return { key: inner.key, kind: "figure", figure: { op, field: field.name }, field };
    });
    return { key, kind: "group", parts };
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
