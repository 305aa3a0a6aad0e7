import type { Value } from "../values/value.ts";
import type { Condition } from "../view/language.ts";
import { isRecord } from "./comparison.ts";

/** Gives what is to stand for a value that a field of a table is compared with. A measure's test has its field. */
export type Replace = (value: Value, at: { readonly table: string; readonly field: string }) => Value;

const DEEPEST_VISIT = 200;

/** The condition with each of its values replaced, those of related rows and of the tables on the way too. */
export function mapCondition(condition: Condition, table: string, replace: Replace, depth = 0): Condition {
  // One that was never checked may be anything. What cannot be read is not passed on.
  if (!isRecord(condition) || depth > DEEPEST_VISIT) return { _or: [] };
  const inner = (part: unknown): Condition => mapCondition(part as Condition, table, replace, depth + 1);
  const entries = Object.entries(condition).map(([key, given]) => {
    if (key === "_not") return [key, inner(given)];
    if (key === "_and" || key === "_or") return [key, [given].flat().map(inner)];
    if (key === "_related") return [key, mapConditionsOf(given as object, table, replace, depth + 1)];
    return [key, mapComparisons(given, (value) => replace(value, { table, field: key }))];
  });
  return Object.fromEntries(entries);
}

/** The same for all the conditions of a node type, a measure, a step, or anything else that may name a table. */
export function mapConditionsOf<T extends object>(
  part: T,
  outerTable: string,
  replace: Replace,
  depth = 0,
): T {
  if (!isRecord(part) || depth > DEEPEST_VISIT) return part;
  const { table = outerTable, measure } = part as { table?: string; measure?: { field?: string } };
  const within = (inner: unknown): unknown => mapConditionsOf(inner as object, table, replace, depth + 1);
  const entries = Object.entries(part).map(([key, given]) => {
    if (given === undefined) return [key, given];
    if (key === "where" || key === "having")
      return [key, mapCondition(given as Condition, table, replace, depth + 1)];
    if (key === "is")
      return [key, mapComparisons(given, (value) => replace(value, { table, field: measure?.field ?? "" }))];
    if (key === "through" || key === "sequence") return [key, within(given)];
    return [key, (key === "path" || key === "measures") && Array.isArray(given) ? given.map(within) : given];
  });
  return Object.fromEntries(entries) as T;
}

function mapComparisons(comparisons: unknown, replace: (value: Value) => Value): unknown {
  const entries = Object.entries(isRecord(comparisons) ? comparisons : {}).map(([operator, operand]) => {
    if (operator === "_is_null") return [operator, operand];
    return [operator, Array.isArray(operand) ? operand.map(replace) : replace(operand as Value)];
  });
  return Object.fromEntries(entries);
}
