import type { Field, Path, ViewNode } from "@metamaps/core";
import { findField, isUnique, quote } from "@metamaps/core/internal";
import { columnName, FUNCTIONS, type RowType } from "../schema/model.ts";
import { type Links, type Stride, unprintable } from "./links.ts";

export type ViewMeasure = NonNullable<ViewNode["measures"]>[number];

/** A measure as an aggregate of the rows of its first stride. Any further stride only chooses among those. */
export interface Aggregate {
  readonly strides: readonly Stride[];
  readonly columns: readonly string[];
  readonly isDistinct: boolean;
  /** Undefined for a count. */
  readonly field: Field | undefined;
}

export function stridesOf(links: Links, type: RowType, measure: ViewMeasure, path: Path): Stride[] {
  return links.toRows(type, { ...measure, table: measure.table ?? "" }, path);
}

export function aggregateOf(
  links: Links,
  type: RowType,
  measure: ViewMeasure,
  path: Path,
  after = 0,
): Aggregate {
  const { op, field: name, fields = name === undefined ? [] : [name] } = measure;
  const strides = stridesOf(links, type, measure, path).slice(after);
  const [{ relationship: first }, second, third] = strides as [Stride, ...Stride[]];
  const { target } = first;
  // A junction has a row for each row at its far end, so counting the one counts the other.
  const isJunction =
    second?.relationship.isList === false &&
    second.relationship.isForward &&
    isUnique(target.table, [...first.relation.fromFields, ...second.relationship.relation.fromFields]);
  if (!first.isList || third || (second && !(isJunction && fields.length === 0)))
    throw unprintable(path, `A ${op} of ${quote(measure.table)} is no aggregate of one array relationship`);
  const isCount = op === "count" || op === "distinct" || op === "combinations";
  const columns = fields.map((field) => columnName(target, field));
  return {
    strides,
    // With one column, Hasura's count would pass over nulls.
    columns: op === "combinations" && columns.length === 1 ? [...columns, ...columns] : columns,
    isDistinct: isCount && op !== "count",
    field: isCount ? undefined : findField(target.table, name ?? ""),
  };
}

export function functionOf({ op }: ViewMeasure): string {
  return Object.entries(FUNCTIONS).find(([, meant]) => meant === op)?.[0] ?? op;
}

/** How many of a measure's strides lead to one row each, from the first on. */
export function singleStrides(strides: readonly Stride[]): number {
  const first = strides.findIndex(({ relationship, where }) => relationship.isList || where !== undefined);
  return first < 0 ? strides.length : first;
}
