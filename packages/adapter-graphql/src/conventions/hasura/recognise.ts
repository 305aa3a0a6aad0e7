import { fold } from "@metamaps/http/internal";
import {
  type GraphQLInputField,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isObjectType,
} from "graphql";
import { fieldsOfType } from "../../schema/fields.ts";
import { rootFields } from "../../schema/roots.ts";
import { type RecognisedField, type SchemaField, toNotes } from "../convention.ts";
import { aggregateFor } from "./functions.ts";
import type { Notes } from "./notes.ts";

/** Goes by the shape of the arguments, never by the field's name, which the metadata may have changed. */
export function recognise(field: SchemaField, schema: GraphQLSchema): RecognisedField | undefined {
  const rowType = getNamedType(field.type);
  const argument = (name: string) => field.args.find((arg) => fold(arg.name) === name);
  const [where, order] = [argument("where"), argument("orderby")];
  const tests = inputsOf(where);
  const isHasura =
    isListType(getNullableType(field.type)) &&
    argument("limit") &&
    argument("offset") &&
    tests.some(({ name }) => name === "_not");
  if (!isHasura || !order || !isObjectType(rowType)) return undefined;

  const sortable = inputsOf(order).filter(({ type }) => isEnumType(type));
  const directions = sortable[0]?.type;
  const direction = (name: string): string | undefined =>
    isEnumType(directions)
      ? directions.getValues().find((value) => fold(value.name) === name)?.name
      : undefined;
  const [asc, desc] = [direction("ascnullslast"), direction("descnullslast")];
  if (!asc || !desc) return undefined;

  const has = (test: GraphQLInputField, operator: string): boolean =>
    inputsOf(test).some(({ name }) => name === operator);
  const comparable = tests.filter((test) => has(test, "_eq") && has(test, "_in"));
  const isRoot = rootFields(schema).has(field);
  const notes: Notes = {
    orderBy: order.name,
    asc,
    desc,
    isNull: comparable.some((test) => has(test, "_isNull")) ? "_isNull" : "_is_null",
    sortable: sortable.map(({ name }) => name),
    ...(isRoot && {
      comparable: comparable.map(({ name }) => name),
      relationships: tests
        .filter((test) => !test.name.startsWith("_") && has(test, "_not"))
        .map(({ name }) => name),
      isPostgres: comparable.some((test) => has(test, "_ilike")),
      aggregate: aggregateOf(field, schema),
    }),
  };
  return {
    rowType,
    rows: [],
    uses: ["where", order.name, "limit", "offset"],
    declaresKeys: true,
    ...(notes.aggregate?.of.count && {
      total: {
        beside: { field: notes.aggregate.field, takes: ["where", "args"] },
        path: ["aggregate", "count"],
      },
    }),
    notes: toNotes(notes),
  };
}

function aggregateOf(list: SchemaField, schema: GraphQLSchema): Notes["aggregate"] {
  const field = aggregateFor(list, schema);
  if (!field) return undefined;
  const holder = fieldsOfType(getNamedType(field.type)).find(({ name }) => name === "aggregate");
  const figures = holder ? fieldsOfType(getNamedType(holder.type)) : [];
  const columnsOf = (figure: SchemaField): string[] => {
    const columns = getNamedType(figure.args.find(({ name }) => name === "columns")?.type);
    return (isEnumType(columns) ? columns.getValues() : fieldsOfType(getNamedType(figure.type))).map(
      ({ name }) => name,
    );
  };
  const wanted = figures.filter(({ name }) => ["count", "min", "max", "sum", "avg"].includes(name));
  return {
    field: field.name,
    of: Object.fromEntries(wanted.map((figure) => [figure.name, columnsOf(figure)])),
  };
}

function inputsOf(holder: Pick<GraphQLInputField, "type"> | undefined): GraphQLInputField[] {
  const type = getNamedType(holder?.type);
  return isInputObjectType(type) ? Object.values(type.getFields()) : [];
}
