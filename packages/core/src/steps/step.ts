import type { Table } from "../catalog/catalog.ts";
import type { Key, Value } from "../values/value.ts";

/** How rows of the table at hand (near) meet the rows of another (far). */
export interface Link {
  /** Equal, pair by pair, to `far`. A null equals nothing. With `via`, the two are only each side's key. */
  readonly near: readonly string[];
  readonly far: readonly string[];
  /** The side whose one field holds a list of keys. */
  readonly list?: "near" | "far";
  /** A field to follow from one side's rows to the other's. */
  readonly via?: { readonly field: string; readonly from: "near" | "far" };
}

/** Where a list of keys will come from: the rows that an earlier task reads. */
export interface KeySource {
  readonly node: string;
  readonly fields: readonly string[];
  readonly isList?: boolean;
  /** The keys are those of groups, in which a null asks for a null. */
  readonly isGroup?: boolean;
  readonly where?: Predicate;
}

/** `in`: the fields equal one of the keys. `overlaps`: the one field is a list that holds one of them. */
export interface Membership {
  readonly op: "in" | "overlaps";
  readonly fields: readonly string[];
  readonly values: readonly Key[];
  /** Set only in a plan or an explanation, where `values` is empty or holds a stand-in. */
  readonly from?: KeySource;
}

/** These go by a field's `subtype`, if it has one. Keys, in lists, joins and groups, go by their spelling. */
export interface Comparison {
  readonly op: "eq" | "lt" | "lte" | "gt" | "gte";
  readonly field: string;
  readonly value: Value;
}

/** The row has a related row in `table` that passes `where`. */
export interface Related {
  readonly op: "related";
  readonly table: Table;
  readonly link: Link;
  readonly where: Predicate;
}

/** In a nested step, stands for a count, or anywhere for a `Predicate`, that each call gives anew. Only `nest` meets one. */
export interface Open {
  readonly op: "open";
  /** Its place in the list that `bind` gets. */
  readonly index: number;
  /** The fields of its own table that the test will read. */
  readonly fields: readonly string[];
}

/**
 * A test of one row. It is true or false, never unknown: a comparison with null is false, and so its `not`
 * is true. Later releases may add operators, so an adapter declines those that it does not know.
 */
export type Predicate =
  | { readonly op: "and" | "or"; readonly of: readonly Predicate[] }
  | { readonly op: "not"; readonly of: Predicate }
  | { readonly op: "null"; readonly field: string }
  /** The field, lower-cased by Unicode's rules, contains `value`, which is lower-cased already. */
  | { readonly op: "contains"; readonly field: string; readonly value: string }
  | { readonly op: "like"; readonly field: string; readonly pattern: string; readonly caseless?: boolean }
  | Comparison
  | Membership
  | Related;

/** One join, from the table before it to the rows of `table` that pass `where`. */
export type Hop = Omit<Related, "op">;

/** Nulls come last in both directions. */
export interface Order {
  readonly field: string;
  readonly direction: "asc" | "desc";
}

/** A figure over many rows. Nulls are passed over, except by a `count` with no field, which counts rows. */
export interface Measure {
  /** The field of the result that holds it. */
  readonly as: string;
  /** Those after `mean` are offered only with `derive`. Later releases may add more: decline what you do not know. */
  readonly op:
    | "count"
    | "distinct"
    | "min"
    | "max"
    | "sum"
    | "mean"
    | "stddev"
    | "stddev_pop"
    | "variance"
    | "variance_pop"
    | "combinations";
  readonly field?: string;
  /** `combinations` counts the distinct keys of these, in which a null is a value like any other. */
  readonly fields?: readonly string[];
}

/** One result row for each group of rows that share `by`; null is a group too. With no `by`, exactly one row. */
export interface Aggregate {
  readonly by: readonly string[];
  readonly measures: readonly Measure[];
  /** Tables to join first, each to the one before it. Offered only to an adapter that declares `join`. */
  readonly joins?: readonly Joined[];
}

/** An inner join. Its link's near side is the table before it. */
export interface Joined extends Hop {
  /** Further fields to group by. They follow the aggregate's own in the result. */
  readonly by: readonly { readonly field: string; readonly as: string }[];
  /** Measures of this table's fields. They come last in the result. Offered only with `derive`. */
  readonly measures?: readonly Measure[];
  /** @deprecated Core no longer sets it: a junction that repeats a pair is joined as a derived table. */
  readonly isBridge?: boolean;
}

/** A left join to a table of groups, of which a row links to at most one. */
export interface Addition {
  readonly table: DerivedTable;
  readonly link: Link;
  /** What a row must pass to be linked at all. */
  readonly nearWhere: Predicate;
  /** The groups' fields that the row gains, each with its value where no group is linked. */
  readonly fields: readonly { readonly field: string; readonly as: string; readonly ifNone: 0 | null }[];
}

/** Which rows a level keeps: of each run that shares `per`, in order, those after `offset`, up to `limit`. */
export interface LevelCut {
  readonly per?: readonly string[] | undefined;
  readonly orderBy?: readonly (Order & { readonly nullsFirst?: boolean })[] | undefined;
  readonly offset?: number | Open | undefined;
  readonly limit?: number | Open | undefined;
  /** The source may stop at so many rows in all, since core then refuses the query. */
  readonly most?: number | undefined;
}

/** How a table is worked out from the rows of another, which may be derived in turn. */
export type Derivation = { readonly table: Table; readonly where: Predicate } & (
  | { readonly kind: "groups"; readonly aggregate: Aggregate }
  /** Each row, with fields added from other tables. */
  | { readonly kind: "extended"; readonly additions: readonly Addition[] }
  /** Some fields of some rows, as one level of a nested step. Only `nest` ever meets one. */
  | ({ readonly kind: "level"; readonly place: number } & LevelCut)
  /** One row for each value in each of these fields, but for nulls. */
  | { readonly kind: "values"; readonly fields: readonly string[] }
  /** Each row, with fields of the next row that shares `within`. The last has nulls there. */
  | {
      readonly kind: "successions";
      readonly within: readonly string[];
      readonly orderBy: readonly Order[];
      readonly next: readonly { readonly field: string; readonly as: string }[];
    }
);

/** A table that no source holds. Only an adapter that declares `derive` ever meets one. */
export interface DerivedTable extends Table {
  readonly derivation: Derivation;
}

export interface Level extends DerivedTable {
  readonly derivation: Derivation & { readonly kind: "level" };
}

/** A whole query with all that is nested in it. Each level may name those before it, as its table or in a test. */
export interface NestedStep {
  readonly levels: readonly Level[];
  /** The places of the levels whose rows are wanted. */
  readonly sent: readonly number[];
}

/** One read of one table, as data. An adapter gets only the parts that it has declared it can do. */
export interface Step {
  readonly table: Table;
  readonly fields: readonly string[];
  readonly where?: Predicate | undefined;
  /** Core needs each combination of `fields` only once. An adapter may ignore this. */
  readonly distinct?: boolean | undefined;
  readonly orderBy?: readonly Order[] | undefined;
  /** The first rows of each group that shares `fields`: every group's first row, then every second row, and so on. */
  readonly limitPer?: { readonly fields: readonly string[]; readonly limit: number } | undefined;
  readonly limit?: number | undefined;
  /** The result is one row, `{ count }`, in place of the rows. */
  readonly count?: boolean | undefined;
  /** The result is groups in place of rows. `fields`, `orderBy` and `limit` then speak of the groups. */
  readonly aggregate?: Aggregate | undefined;
}
