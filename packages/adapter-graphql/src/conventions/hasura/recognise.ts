import { fold } from "@metamaps/http/internal";
import {
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isEnumType,
  isListType,
  isObjectType,
} from "graphql";
import { type Inputs, inputsOf } from "../../dialects/template.ts";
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
  const isHasura =
    isListType(getNullableType(field.type)) &&
    argument("limit") &&
    argument("offset") &&
    "_not" in inputsOf(where) &&
    Object.values(inputsOf(order)).some(sortsNullsLast);
  if (!isHasura || !order || !isObjectType(rowType)) return undefined;

  const isRoot = rootFields(schema).has(field);
  const notes: Notes = { aggregate: isRoot ? aggregateOf(field, schema) : undefined };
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

function sortsNullsLast(input: Inputs[string]): boolean {
  const directions = input?.type;
  return isEnumType(directions) && directions.getValues().some(({ name }) => fold(name) === "ascnullslast");
}
