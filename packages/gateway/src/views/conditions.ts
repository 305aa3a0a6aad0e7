import { MetaMapsError, type Predicate } from "@metamaps/core";
import { findField } from "@metamaps/core/internal";
import type { Condition } from "../query/where.ts";
import { columnName, type RowType } from "../schema/model.ts";

export function allOf(conditions: readonly Condition[]): Condition {
  const keys = conditions.flatMap((condition) => Object.keys(condition));
  if (new Set(keys).size === keys.length) return Object.assign({}, ...conditions);
  return { _and: conditions.filter((condition) => !isEmpty(condition)) };
}

/** What a view's filters compile to, as a `where`. */
export function conditionOf(type: RowType, predicate: Predicate): Condition {
  const test = (field: string, operator: string, value: unknown): Condition => ({
    [columnName(type, field)]: { [operator]: value },
  });
  switch (predicate.op) {
    case "and":
      return allOf(predicate.of.map((part) => conditionOf(type, part)));
    case "or":
      return { _or: predicate.of.map((part) => conditionOf(type, part)) };
    case "null":
      return test(predicate.field, "_is_null", true);
    case "contains":
      return test(predicate.field, "_ilike", `%${predicate.value.replace(/[%_\\]/g, "\\$&")}%`);
    case "eq":
      return test(predicate.field, "_eq", predicate.value);
    case "lt":
    case "lte":
    case "gt":
    case "gte": {
      const { op, field, value } = predicate;
      // A view may bound whole numbers by a fraction, which their scalar does not take.
      const isWhole = typeof value === "number" && findField(type.table, field)?.type === "integer";
      return test(
        field,
        `_${op}`,
        isWhole ? (op === "gte" || op === "lt" ? Math.ceil : Math.floor)(value) : value,
      );
    }
    case "in":
      if (predicate.fields.length === 1)
        return test(predicate.fields[0] ?? "", "_in", predicate.values.flat());
      break;
    case "not":
      if (predicate.of.op === "null") return test(predicate.of.field, "_is_null", false);
  }
  throw new MetaMapsError(
    "unsupported",
    `A filter on ${type.name} cannot be written as a GraphQL condition.`,
    { path: ["filters"] },
  );
}

export function isEmpty(condition: Condition): boolean {
  return Object.keys(condition).length === 0;
}
