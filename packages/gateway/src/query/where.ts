import { type Field, MetaMapsError, type Predicate, type Table, type Value } from "@metamaps/core";
import {
  ALWAYS,
  adviceOnBound,
  and,
  fitsDomain,
  isDateType,
  isOfType,
  isOneOf,
  not,
  or,
  quote,
  related,
} from "@metamaps/core/internal";
import { encodeValue } from "@metamaps/core/values";
import type { RowType } from "../schema/model.ts";
import { type GatewayLimits, tooDeep } from "./limits.ts";

/** The value of a `_bool_exp`, or of a `_comparison_exp`. */
export type Condition = Readonly<Record<string, unknown>>;

const DEEPEST_LOGIC = 64;
const OPPOSITES: Record<string, string> = { _neq: "_eq", _nin: "_in", _nlike: "_like", _nilike: "_ilike" };

/**
 * Compiles a `where`. Hasura's logic is SQL's, in which a comparison with null is neither true nor false, and
 * core's has two values. So each part is compiled for the outcome that is wanted of it.
 */
export function wherePredicate(
  root: RowType,
  where: Condition,
  limits: GatewayLimits,
  at: readonly string[],
): Predicate {
  function compile(
    type: RowType,
    condition: Condition,
    outcome: boolean,
    path: string[],
    depth: number,
  ): Predicate {
    if (depth > limits.depth || path.length > at.length + DEEPEST_LOGIC) throw tooDeep(limits, at);
    const [all, any] = outcome ? [and, or] : [or, and];
    const parts = Object.entries(condition).map(([name, given]) => {
      const place = [...path, name];
      if (given === null) throw nullGiven(place);
      if (name === "_not") return compile(type, given as Condition, !outcome, place, depth);
      if (name === "_and" || name === "_or") {
        const each = (given as Condition[]).map((part) => compile(type, part, outcome, place, depth));
        return (name === "_and" ? all : any)(each);
      }
      const relationship = type.relationships.get(name);
      if (relationship) {
        const { target, link, nearWhere, farWhere } = relationship;
        const far = and([farWhere, compile(target, given as Condition, true, place, depth + 1)]);
        const exists = and([nearWhere, related(target.table, link, far)]);
        return outcome ? exists : not(exists);
      }
      const field = type.columns.get(name) as Field;
      return all(
        Object.entries(given as Condition).map(([operator, value]) =>
          comparison(type.table, field, operator, value, outcome, [...place, operator]),
        ),
      );
    });
    return all(parts);
  }
  return Object.keys(where).length === 0 ? ALWAYS : compile(root, where, true, [...at], 1);
}

function comparison(
  table: Table,
  field: Field,
  operator: string,
  given: unknown,
  outcome: boolean,
  path: string[],
): Predicate {
  if (given === null) throw nullGiven(path);
  const opposite = OPPOSITES[operator];
  if (opposite) return comparison(table, field, opposite, given, !outcome, path);
  const isNull: Predicate = { op: "null", field: field.name };
  if (operator === "_is_null") return given === outcome ? isNull : not(isNull);

  let test: Predicate;
  if (operator === "_in") {
    const keys = (given as unknown[]).map((value) => checkedValue(field, value, path));
    test = isOneOf(
      table,
      field.name,
      keys.filter((key) => key !== null),
    );
    // Not even a null is among no values.
    if (keys.length === 0) return outcome ? test : ALWAYS;
  } else if (operator.endsWith("like")) {
    test = { op: "like", field: field.name, pattern: given as string, caseless: operator === "_ilike" };
  } else {
    const op = operator.slice(1) as "eq" | "lt" | "lte" | "gt" | "gte";
    test = { op, field: field.name, value: checkedValue(field, given, path) };
    const hint = op === "eq" ? undefined : adviceOnBound(field, test.value);
    if (hint)
      throw new MetaMapsError("invalid-value", `${quote(given)} is not a value of ${quote(field.name)}.`, {
        path,
        hint,
      });
  }
  return outcome ? test : and([not(isNull), not(test)]);
}

export function checkedValue(field: Field, given: unknown, path: readonly string[]): Value {
  const { name, type, loose } = field;
  const value = encodeValue(type, given);
  const mayBeAnyMoment = loose && isDateType(type);
  if (
    fitsDomain(field, value) ||
    (mayBeAnyMoment && (isOfType("timestamp", value) || isOfType("timestamptz", value)))
  )
    return value;
  throw new MetaMapsError(
    "invalid-value",
    `${quote(name)} holds ${type} values, and ${quote(given)} is not one.`,
    { path },
  );
}

function nullGiven(path: readonly string[]): MetaMapsError {
  return new MetaMapsError("invalid-query", "A condition cannot be null.", {
    path,
    hint: "Leave it out, or test for a null with _is_null.",
  });
}
