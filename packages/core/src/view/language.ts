import type { Value } from "../values/value.ts";

// The words that views and queries share.

/** In a prepared query, stands for what a comparison is with, or for an offset or a limit. */
export interface Variable {
  readonly _variable: string;
}

/** Tests of one field, all of which must hold. A comparison with a null is unknown, and so is its opposite. */
export interface Comparisons<V = Value> {
  readonly _eq?: V | Variable;
  readonly _neq?: V | Variable;
  readonly _gt?: V | Variable;
  readonly _gte?: V | Variable;
  readonly _lt?: V | Variable;
  readonly _lte?: V | Variable;
  readonly _in?: readonly V[] | Variable;
  readonly _nin?: readonly V[] | Variable;
  readonly _like?: string | Variable;
  readonly _nlike?: string | Variable;
  readonly _ilike?: string | Variable;
  readonly _nilike?: string | Variable;
  readonly _is_null?: boolean | Variable;
  /** The field is a list that holds this value, or all of these. */
  readonly _contains?: Value | Variable;
}

/** A test of a row, in Hasura's dialect. Any other key names a field. All keys must hold. */
export interface Condition {
  readonly _and?: readonly Condition[];
  readonly _or?: readonly Condition[];
  readonly _not?: Condition;
  readonly _related?: RelatedCondition;
  readonly [field: string]:
    | Comparisons<Value | Date | bigint>
    | Condition
    | readonly Condition[]
    | RelatedCondition
    | undefined;
}

/** Some row of `table` is linked and meets `where`; or, with `measure`, that measure of those rows passes `is`. */
export interface RelatedCondition extends Linking {
  readonly table: string;
  readonly source?: string | undefined;
  readonly where?: Condition | undefined;
  readonly measure?: FigureInput | undefined;
  readonly is?: Comparisons | undefined;
}

/** How two tables are joined. With none of these keys, it is by the one relation between them. */
export type Linking = DirectLinking & {
  /** The tables between the two. The other keys then describe the last step. */
  path?: (string | (FarRows & DirectLinking))[] | undefined;
};

type DirectLinking = {
  /** A relation's name in the catalog. */
  relation?: string | undefined;
  /** Follows a `relation` of a table to itself the other way. */
  backward?: boolean | undefined;
  /** Fields of the near table, mapped to fields of the far one. */
  on?: Record<string, string> | undefined;
  /** The near field holds a list of keys. */
  each?: boolean | undefined;
  /** A field to follow, where there is no foreign key. */
  via?: string | undefined;
  /** A table between the two. Each side maps its fields to that end's. */
  through?: (FarRows & { from: Record<string, string>; to: Record<string, string> }) | undefined;
};

/** The rows of another table that meet a condition. */
type FarRows = { source?: string | undefined; table: string; where?: Condition | undefined };

/** One number that is taken over some rows. */
export type FigureInput = {
  op:
    | "count"
    | "distinct"
    | "combinations"
    | "sum"
    | "mean"
    | "min"
    | "max"
    | "stddev"
    | "stddev_pop"
    | "variance"
    | "variance_pop";
  /** A `count` needs none. */
  field?: string | undefined;
  /** For `combinations`, in place of `field`. */
  fields?: string[] | undefined;
};

/** A figure that each row or group gains as a field. */
export type MeasureInput = FigureInput &
  Linking & {
    /** The field's name. It defaults to `op_field`. */
    as?: string | undefined;
    source?: string | undefined;
    /** The related table that is measured. Groups measure their own rows. */
    table?: string | undefined;
    where?: Condition | undefined;
  };

export type Ordering = {
  field: string;
  direction?: "asc" | "desc" | undefined;
  /** It defaults to `last`, in either direction. */
  nulls?: "last" | "first" | undefined;
};

/** Which of a table's rows are wanted, with which measures, and in which order. */
export type RowsInput = {
  where?: Condition | undefined;
  /** Each group of rows becomes one row, or one node. */
  groupBy?: string[] | undefined;
  measures?: MeasureInput[] | undefined;
  /** A condition on measures. */
  having?: Condition | undefined;
  orderBy?: Ordering[] | undefined;
  /** Keeps the first of the rows that share these fields. */
  distinctOn?: string[] | undefined;
  offset?: number | undefined;
  limit?: number | undefined;
};
