import {
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isLeafType,
  isObjectType,
} from "graphql";
import type { SchemaField } from "../conventions/convention.ts";
import { fieldsOfType } from "./fields.ts";

/** Where a field that starts a query stands: in the query type, or in a namespace of it. */
interface Place {
  readonly under: readonly string[];
  readonly siblings: readonly SchemaField[];
}

const DEEPEST_NAMESPACE = 3;
const known = new WeakMap<GraphQLSchema, Map<SchemaField, Place>>();

export function rootFields(schema: GraphQLSchema): ReadonlyMap<SchemaField, Place> {
  const cached = known.get(schema);
  if (cached) return cached;
  const places = new Map<SchemaField, Place>();
  const visit = (type: GraphQLNamedType, under: readonly string[]): void => {
    const siblings = fieldsOfType(type);
    for (const field of siblings) {
      if (under.length < DEEPEST_NAMESPACE && isNamespace(field, schema))
        visit(getNamedType(field.type), [...under, field.name]);
      else if (!places.has(field)) places.set(field, { under, siblings });
    }
  };
  visit(schema.getQueryType() as GraphQLNamedType, []);
  known.set(schema, places);
  return places;
}

/** It has no values of its own, and only groups fields that take arguments. */
function isNamespace({ args, type }: SchemaField, schema: GraphQLSchema): boolean {
  const holder = getNullableType(type);
  if (args.length > 0 || !isObjectType(holder) || holder === schema.getQueryType()) return false;
  const fields = fieldsOfType(holder);
  const isValue = (field: SchemaField): boolean =>
    isLeafType(getNamedType(field.type)) && field.args.length === 0;
  return (
    !fields.some(isValue) && (/query/i.test(holder.name) || fields.some((field) => field.args.length > 0))
  );
}
