import type { Comparisons, Field, FieldType } from "@metamaps/core";
import { encodeValue } from "@metamaps/core/values";
import { GraphQLScalarType, Kind, valueFromASTUntyped } from "graphql";

/** Core's `hasuraNames` keeps tables from taking these names. */
const SCALARS = {
  integer: "bigint",
  decimal: "numeric",
  float: "float8",
  text: "String",
  boolean: "Boolean",
  date: "date",
  time: "time",
  timestamp: "timestamp",
  timestamptz: "timestamptz",
  json: "jsonb",
  binary: "bytea",
  any: "dynamic",
} satisfies Record<FieldType, string>;

export const BUILT_IN_SCALARS = ["Int", "Float", "String", "Boolean", "ID"];

const FITS_32_BITS = /^((tiny|small|medium)?int|integer|int[24]|(small)?serial)(\(\d+\))?$/i;

/** Hasura's scalar for a field. GraphQL's `Int` has 32 bits, so it is used only where no value can need more. */
export function scalarOf({ type, nativeType = "", loose }: Field): string {
  if (type === "integer" && !loose && FITS_32_BITS.test(nativeType)) return "Int";
  return type === "text" && !loose && nativeType === "uuid" ? "uuid" : SCALARS[type];
}

/** The comparisons that a `where` may make of a scalar. */
export function operatorsOf(scalar: string): (keyof Comparisons)[] {
  const orders = scalar === "jsonb" ? [] : (["_gt", "_gte", "_lt", "_lte"] as const);
  const patterns = scalar === "String" ? (["_like", "_nlike", "_ilike", "_nilike"] as const) : [];
  return ["_eq", "_neq", ...orders, ...patterns, "_in", "_nin", "_is_null"];
}

/** Values pass through in our own encoding, and a literal number keeps every digit. */
export function exactScalar(name: string): GraphQLScalarType {
  return new GraphQLScalarType({
    name,
    parseValue: (value) => value,
    parseLiteral: (node, variables) =>
      node.kind === Kind.INT || node.kind === Kind.FLOAT
        ? encodeValue("decimal", node.value)
        : valueFromASTUntyped(node, variables),
  });
}
