import type { Json, Scalar } from "../values/scalar.ts";
import type { FieldType, Subtype } from "../values/value.ts";

/** A source's tables, fields and relations. Once it is profiled, it also has their counts and the findings. */
export type Catalog = {
  version: 1;
  tables: Table[];
  /** The relations that views and queries use. */
  relations: Relation[];
  /** Weaker guesses, which nothing uses until they are confirmed. */
  candidates?: Relation[] | undefined;
  findings: Finding[];
  /** The tables that the adapter could not read, and so did not list. */
  warnings?: { code: string; table: string; message: string }[] | undefined;
};

/** A SQL table, a GraphQL object type, a REST collection or a file. */
export type Table = {
  name: string;
  schema?: string | undefined;
  /** Given where several sources are in one catalog. */
  source?: string | undefined;
  kind?: "table" | "view" | undefined;
  /** The source's own comment on it. */
  description?: string | undefined;
  /** It is an API's type or collection, and no database's table. */
  served?: boolean | undefined;
  /** What the user's model calls it. Views and queries go by `name`. */
  label?: string | undefined;
  /** Other names that a view may call it by. */
  aliases?: string[] | undefined;
  role?: Role | undefined;
  /** The subject area that the user's model puts it in. */
  area?: string | undefined;
  rows?: number | undefined;
  rowsEstimated?: boolean | undefined;
  /** Frequent values and findings rest on this many rows, not on all. */
  sampled?: number | undefined;
  key?: string[] | undefined;
  keyOrigin?: Origin | undefined;
  /** The inferred key may be unique only by accident. */
  keyGuessed?: boolean | undefined;
  /** Other sets of fields that no two rows share. */
  uniques?: string[][] | undefined;
  /** Its indexes on plain fields, apart from the key's own. */
  indexes?: Index[] | undefined;
  /** The conditions that its source holds each row to. */
  checks?: { name?: string | undefined; expression: string }[] | undefined;
  /** A SQL view's query, as its source spells it. */
  definition?: string | undefined;
  /** It defaults to `root`. */
  access?: Access | undefined;
  /** The field that names a row's concrete type. */
  typeField?: string | undefined;
  /** What the adapter left out, or the like. Each map of the table repeats them. */
  warnings?: { code: string; message: string }[] | undefined;
  fields: Field[];
  /** Fields that can be read but are never shown: a reference, spelled as the row that it refers to spells it. */
  matchedFields?: (Field & { standsFor: string })[] | undefined;
  /** The adapter's own notes. Core does not read them. */
  native?: Record<string, Json> | undefined;
};

/** What a table is for, as a profile judged or the model says. */
export type Role = "entity" | "fact" | "lookup" | "detail" | "housekeeping";

/** Whether the source, a profile or the user said so. */
type Origin = "declared" | "inferred" | "manual";

type Index = { name?: string | undefined; fields: string[]; unique?: boolean | undefined };

/** How a table's rows are reached: directly, with values for some fields, or only through a parent. */
type Access = { kind: "root" } | { kind: "arguments"; fields: string[] } | { kind: "parent" };

export type Field = {
  name: string;
  /** The source's own comment on it. */
  description?: string | undefined;
  type: FieldType;
  /** The type as the source spells it. */
  nativeType?: string | undefined;
  /** The source's own type, where its values do not sort and compare as their spellings do. */
  subtype?: Subtype | undefined;
  /** The values of an enum, or the members of a set, in their order. */
  labels?: string[] | undefined;
  nullable?: boolean | undefined;
  /** What a new row gets, as its source spells it. */
  default?: string | undefined;
  /** The source works it out from other fields, and takes no value for it. */
  generated?: boolean | undefined;
  /** The source does not enforce the type. */
  loose?: boolean | undefined;
  /** What a profile made of its name, neighbours and values. */
  sensitive?: "secret" | "personal" | undefined;
  /** Left out of a node's default fields. */
  bulky?: boolean | undefined;
  /** The number of rows that have a value. */
  notNull?: number | undefined;
  distinct?: number | undefined;
  min?: Scalar | undefined;
  max?: Scalar | undefined;
  /** The values that repeat most. Like the range, it is left out where a field looks private. */
  frequent?: { value: Scalar; count: number }[] | undefined;
  /** The rows in each of some equal steps from `min` to `max`. */
  histogram?: number[] | undefined;
  /** The counts come from a sample or a sketch. */
  estimated?: boolean | undefined;
  /** The adapter's own notes. Core does not read them. */
  native?: Record<string, Json> | undefined;
};

/** Fields of one table that refer to a key of another. */
export type Relation = {
  name: string;
  from: string;
  fromSource?: string | undefined;
  fromFields: string[];
  to: string;
  toSource?: string | undefined;
  toFields: string[];
  /** In place of `fromFields` when rows are joined, where the source accepts other spellings of a key. */
  matchedBy?: string[] | undefined;
  origin: Origin;
  /** It holds only for rows with these values. */
  where?: Record<string, Scalar> | undefined;
  /** The field holds a list of keys. */
  each?: boolean | undefined;
  /** A field to follow, where there is no visible foreign key. */
  via?: string | undefined;
  /** Other names that an edge's `relation` or `via` may call it by. */
  aliases?: string[] | undefined;
  /** The source has another foreign key on these fields, as it has for each partition of a target. */
  sharesFields?: boolean | undefined;
  /** From 0 to 1, for one that was inferred. */
  confidence?: number | undefined;
  /** Why it was inferred: a `summary` for a person, and the figures behind it. */
  evidence?: Record<string, Json> | undefined;
};

/** Something that a profile noticed, such as orphans or a field that is always null. */
export type Finding = {
  code: string;
  source?: string | undefined;
  table: string;
  fields: string[];
  message: string;
};
