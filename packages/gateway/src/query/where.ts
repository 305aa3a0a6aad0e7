import { type Comparisons, type Condition, type Field, MetaMapsError } from "@metamaps/core";
import { aggregated, type Relationship, type RowType, TESTED_FUNCTIONS } from "../schema/model.ts";
import { tooDeep } from "./limits.ts";
import type { Figure, Input, Translation } from "./parts.ts";

const DEEPEST_LOGIC = 60;

/** A `where` under the tables' own names. The dialect is the same, so core checks its values and knows its logic. */
export function conditionOf(
  translation: Translation,
  root: RowType,
  where: Input,
  at: readonly string[],
): Condition {
  function renamed(type: RowType, input: Input, path: readonly string[], depth: number): Condition {
    if (depth > translation.depth || path.length > at.length + DEEPEST_LOGIC) throw tooDeep(translation, at);
    const parts = entriesOf(input, path).flatMap(([name, given, place]): Condition[] => {
      const [field, relationship] = [type.columns.get(name), type.relationships.get(name)];
      if (name === "_not") return [{ _not: renamed(type, given, place, depth) }];
      if (name === "_and" || name === "_or")
        return [{ [name]: (given as unknown as Input[]).map((part) => renamed(type, part, place, depth)) }];
      if (field) return isEmpty(given) ? [] : [{ [field.name]: comparisonsOf(given, place) }];
      if (relationship) return [{ _related: farRows(relationship, given, place, depth) }];
      return entriesOf(given, place).flatMap((test) => measured(aggregated(type, name), ...test, depth));
    });
    return allOf(parts);
  }

  function farRows({ far, target }: Relationship, input: Input, path: readonly string[], depth: number) {
    const where = renamed(target, input, path, depth + 1);
    return { ...far, ...(!isEmpty(where) && { where }) };
  }

  function measured(
    relationship: Relationship,
    op: string,
    test: Input,
    path: string[],
    depth: number,
  ): Condition[] {
    const rows = farRows(relationship, (test.filter ?? {}) as Input, [...path, "filter"], depth);
    const fields = [test.arguments ?? []].flat().map((column) => fieldOf(relationship.target, column));
    const predicate = test.predicate as Input;
    if (isEmpty(predicate)) return [];
    const place = [...path, "predicate"];
    if (op === "count")
      return [
        {
          _related: { ...rows, measure: countOf(fields, test.distinct), is: comparisonsOf(predicate, place) },
        },
      ];
    const measure = { op: TESTED_FUNCTIONS[op as keyof typeof TESTED_FUNCTIONS], field: fields[0] };
    if (test.distinct && measure.op !== "min" && measure.op !== "max")
      throw new MetaMapsError("invalid-query", `The gateway takes no ${op} of distinct values.`, {
        path: [...path, "distinct"],
        hint: "Leave distinct out.",
      });
    // In Hasura such a test is false of no rows, where core's would be unknown.
    return [{ _related: { ...rows, measure, is: comparisonsOf({ _is_null: false, ...predicate }, place) } }];
  }

  function comparisonsOf(input: Input, path: readonly string[]): Comparisons {
    const comparisons = Object.fromEntries(
      entriesOf(input, path).map(([op, given]) => [op, translation.operand(given)]),
    );
    translation.places.set(comparisons, path);
    return comparisons;
  }

  return renamed(root, where, at, 1);
}

/** As in PostgreSQL, several columns make a row, which is never null. */
export function countOf(fields: string[], isDistinct: unknown): Figure {
  const [field, second] = fields;
  if (second !== undefined) return isDistinct ? { op: "combinations", fields } : { op: "count" };
  return field === undefined ? { op: "count" } : { op: isDistinct ? "distinct" : "count", field };
}

export function fieldOf({ columns }: RowType, column: unknown): string {
  return (columns.get(column as string) as Field).name;
}

export function allOf<T extends object>(conditions: readonly T[]): T {
  const entries = conditions.flatMap((condition) => Object.entries(condition));
  if (new Map(entries).size === entries.length) return Object.fromEntries(entries) as T;
  return { _and: conditions.filter((condition) => !isEmpty(condition)) } as T;
}

export function isEmpty(condition: object): boolean {
  return Object.keys(condition).length === 0;
}

function entriesOf(input: Input, parent: readonly string[]): [name: string, given: Input, path: string[]][] {
  return Object.entries(input).map(([name, given]) => {
    const path = [...parent, name];
    if (given !== null) return [name, given as Input, path];
    const hint = "Leave it out, or test for a null with _is_null.";
    throw new MetaMapsError("invalid-query", "A condition cannot be null.", { path, hint });
  });
}
