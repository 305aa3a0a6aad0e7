import type { Field, RowQuery } from "@metamaps/core";
import type { Relationship, RowType } from "../schema/model.ts";

/** The arguments of a field, or the value of an input object. */
export type Input = Readonly<Record<string, unknown>>;

/** Which rows are wanted, in core's words. */
export type Choice = Pick<RowQuery, "where" | "measures" | "distinctOn" | "offset" | "limit"> & {
  readonly orderBy?: Exclude<RowQuery["orderBy"], "any">;
};

export type Figure = NonNullable<RowQuery["summary"]>[number];

/** What a query asks of one table at one place, with its fragments and directives worked out. */
export interface RowsRequest {
  /** The keys that lead to it in the answer. */
  readonly path: readonly string[];
  readonly type: RowType;
  /** Undefined at the root. */
  readonly relationship: Relationship | undefined;
  readonly form: "list" | "object" | "aggregate";
  readonly choice: Choice;
  /** Of a row, or for an aggregate, of the object that holds `aggregate` and `nodes`. */
  readonly parts: readonly Part[];
}

/** One key of an object in the answer. */
export type Part = { readonly key: string } & (
  | { readonly kind: "constant"; readonly value: string }
  | { readonly kind: "column"; readonly field: Field; readonly jsonPath?: unknown }
  | { readonly kind: "rows"; readonly request: RowsRequest }
  | { readonly kind: "nodes"; readonly parts: readonly Part[] }
  | { readonly kind: "group"; readonly parts: readonly Part[] }
  | { readonly kind: "figure"; readonly figure: Figure; readonly field?: Field }
);

/** What is shared while one operation is turned into queries. */
export interface Translation {
  /** The deepest that rows may be nested. */
  readonly depth: number;
  /** What stands in a query for a value that the operation gave. */
  operand<T>(given: unknown): T;
  /** Where in the operation a part of a query came from, for errors. */
  readonly places: WeakMap<object, readonly string[]>;
}

export function isCut({ distinctOn, offset, limit }: Choice): boolean {
  return distinctOn !== undefined || offset !== undefined || limit !== undefined;
}

/** The names that a row has already, which a measure or a nested query cannot take. */
export function namesTaken({ table }: RowType, measures: Choice["measures"] = []): Set<string> {
  return new Set([...table.fields.map(({ name }) => name), ...measures.map(({ as = "" }) => as)]);
}
