import { isRecord } from "../../values/record.ts";
import type { Value } from "../../values/value.ts";
import type { Visitor } from "./visitor.ts";

const DEEPEST_VISIT = 200;

/** Visits the sources and values of a node type, an edge type, or any part within them that names a table. */
export function visitRows<T>(part: T, outerTable: string, visitor: Visitor, depth = 0): T {
  // A step of a path may be just a table's name.
  if (typeof part === "string") visitor.table?.(part);
  if (!isRecord(part) || depth > DEEPEST_VISIT) return part;
  const { table = outerTable, measure } = part as { table?: string; measure?: { field?: string } };
  visitor.table?.(table);
  const within = (inner: unknown): unknown => visitRows(inner, table, visitor, depth + 1);
  const visit = (key: string, given: unknown): unknown => {
    switch (key) {
      case "source":
        return visitor.source?.(given as string) ?? given;
      case "where":
      case "having":
        return visitCondition(given, table, visitor, depth + 1);
      case "is":
        return visitComparisons(given, table, measure?.field ?? "", visitor);
      case "through":
      case "sequence":
        return within(given);
      case "path":
      case "measures":
        return Array.isArray(given) ? given.map(within) : given;
      default:
        return given;
    }
  };
  const entries = Object.entries(part).map(([key, given]) => [
    key,
    given === undefined ? given : visit(key, given),
  ]);
  return Object.fromEntries(entries) as T;
}

function visitCondition(condition: unknown, table: string, visitor: Visitor, depth: number): unknown {
  // An unchecked condition may hold anything. One that cannot be read becomes "no row", so that no value slips by.
  if (!isRecord(condition) || depth > DEEPEST_VISIT) return visitor.value ? { _or: [] } : condition;
  const inner = (part: unknown): unknown => visitCondition(part, table, visitor, depth + 1);
  const entries = Object.entries(condition).map(([key, given]) => {
    if (key === "_not") return [key, inner(given)];
    if (key === "_and" || key === "_or") return [key, Array.isArray(given) ? given.map(inner) : inner(given)];
    if (key === "_related") return [key, visitRows(given, table, visitor, depth + 1)];
    return [key, visitComparisons(given, table, key, visitor)];
  });
  return Object.fromEntries(entries);
}

function visitComparisons(comparisons: unknown, table: string, field: string, visitor: Visitor): unknown {
  const { value: replace } = visitor;
  if (!replace) return comparisons;
  const visit = (value: Value): Value => replace(value, { table, field });
  const entries = Object.entries(isRecord(comparisons) ? comparisons : {}).map(([operator, operand]) => {
    if (operator === "_is_null") return [operator, operand];
    return [operator, Array.isArray(operand) ? operand.map(visit) : visit(operand as Value)];
  });
  return Object.fromEntries(entries);
}

/** The fields of its own rows that a condition tests. */
export function testedFields(condition: unknown, depth = 0): string[] {
  if (!isRecord(condition) || depth > DEEPEST_VISIT) return [];
  return Object.entries(condition).flatMap(([key, given]) => {
    if (key === "_related") return [];
    const isLogic = key === "_not" || key === "_and" || key === "_or";
    return isLogic ? [given].flat().flatMap((inner) => testedFields(inner, depth + 1)) : key;
  });
}
