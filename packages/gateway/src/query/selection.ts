import type { Field, Measure, Predicate } from "@metamaps/core";
import type { Relationship, RowType } from "../schema/model.ts";
import type { Term } from "./order.ts";
import type { Condition } from "./where.ts";

/** What a query asks of one table at one place, with its fragments, directives and variables worked out. */
export interface Selection {
  /** The keys that lead to it in the answer. */
  readonly path: readonly string[];
  readonly type: RowType;
  /** Undefined at the root. */
  readonly relationship: Relationship | undefined;
  readonly shape: "list" | "object" | "aggregate";
  readonly condition: Condition;
  readonly where: Predicate;
  readonly order: readonly Term[];
  readonly limit: number | undefined;
  readonly offset: number;
  /** Of a row, or for an aggregate, of the object that holds `aggregate` and `nodes`. */
  readonly parts: readonly Part[];
}

/** One key of an object in the answer. */
export type Part = { readonly key: string } & (
  | { readonly kind: "constant"; readonly value: string }
  | { readonly kind: "column"; readonly field: Field }
  | { readonly kind: "rows"; readonly selection: Selection }
  | { readonly kind: "nodes"; readonly parts: readonly Part[] }
  | { readonly kind: "group"; readonly parts: readonly Part[] }
  | { readonly kind: "figure"; readonly measure: Measure }
  /** The number of distinct combinations of several fields. */
  | { readonly kind: "combinations"; readonly fields: readonly string[] }
);
