import type { Field } from "@metamaps/core";
import { type GraphQLSchema, getNamedType } from "graphql";
import { filterInputs } from "../dialects/recognise.ts";
import type { Entry } from "./entries.ts";

const marksNulls = new WeakMap<GraphQLSchema, boolean>();

/** A field's filter may tell more than its own type: that an `ID` is a number, or that it is never null. */
export function refined(column: Field, root: Entry | undefined, schema: GraphQLSchema): Field {
  const input = root?.dialect && filterInputs(root.field, root.dialect)[column.name];
  if (!root?.dialect || !input) return column;
  const { integers, nullable } = root.dialect;
  const { name } = getNamedType(input.type);
  if (column.nativeType === "ID" && integers !== undefined && new RegExp(integers).test(name))
    return { ...column, type: "integer" };
  if (nullable === undefined) return column;
  const pattern = new RegExp(nullable);
  if (!marksNulls.has(schema))
    marksNulls.set(
      schema,
      Object.keys(schema.getTypeMap()).some((type) => pattern.test(type)),
    );
  return marksNulls.get(schema) && !pattern.test(name) && column.type !== "json"
    ? { ...column, nullable: false }
    : column;
}
