import type { Catalog, Field, Relation, Table } from "../catalog/catalog.ts";
import type { DerivedTable, Measure, NestedStep, Predicate, Step } from "../steps/step.ts";
import type { Key, Value } from "../values/value.ts";
import type { View } from "../view/view.ts";
import type { Statistics } from "./statistics.ts";

/** Who is asking, for one call alone. An adapter should refuse a key that it does not honour. */
export interface Credentials {
  readonly headers?: Readonly<Record<string, string>>;
  readonly user?: string;
  readonly password?: string;
  readonly [name: string]: unknown;
}

export interface CallContext {
  readonly signal?: AbortSignal | undefined;
  readonly credentials?: Credentials | undefined;
}

export interface SnapshotContext extends CallContext {
  /** Core will call `runNested` once and nothing else, so there is no need of a transaction. */
  readonly isOneQuery?: boolean | undefined;
}

export interface IntrospectContext extends CallContext {
  /** The schemas that the user asked for, for an adapter that would not read them otherwise. `*` is any text. */
  readonly schemas?: readonly string[] | undefined;
  /** The rest of the scope. Core applies it, so a table outside it may be listed with no fields. */
  readonly tables?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
}

/** `from` and `to` are table names, or `schema.name`. */
export type DeclaredRelation = Omit<Relation, "name" | "origin"> & Partial<Pick<Relation, "name" | "origin">>;

export interface Schema {
  readonly tables: readonly Table[];
  readonly relations?: readonly DeclaredRelation[];
  /** The tables that could not be read. */
  readonly warnings?: Catalog["warnings"];
}

/** An object by field name, or a list in the order of the fields asked for. Core encodes the values. */
export type RawRow = Readonly<Record<string, unknown>> | readonly unknown[];

/** Results come a page at a time, so that core never has to hold a whole table. It may stop reading early. */
export type Pages<T> = AsyncIterable<readonly T[]> | Iterable<readonly T[]>;

export interface ScanRequest {
  readonly table: Table;
  /** Rows may hold more fields than these. */
  readonly fields: readonly string[];
}

export interface FollowRequest {
  readonly table: Table;
  readonly via: string;
  /** Keys of rows of `table`. */
  readonly keys: readonly Key[];
  readonly target: Table;
  /** Fields of `target`. They include its key. */
  readonly fields: readonly string[];
}

export interface Followed {
  /** One of the request's keys. */
  readonly from: Key;
  readonly row: RawRow;
}

/** A compiled step. Values stand in `params`, never in `text`. */
export interface Query {
  readonly language: string;
  readonly text: string;
  readonly params: readonly Value[] | Readonly<Record<string, Value>>;
}

/** With `superset` the source may return rows that fail the test, and core tests them again. */
export type Support = "exact" | "superset" | "none";

/** What an adapter can take over from core. None of this does I/O. */
export interface Capabilities extends Statistics {
  /** Asked of every node of a predicate, from `and` down to the leaves; answer for that node alone. */
  predicate?(predicate: Predicate, table: Table): Support;
  /** Whether the source sorts this field exactly as core does: nulls last, text by code point. */
  order?(field: string, table: Table): boolean;
  /** These three are offered only when every test of the step is exact. */
  limit?(table: Table): boolean;
  limitPer?(table: Table): boolean;
  count?(table: Table): boolean;
  /** Whether the source can work out this measure. An aggregate, too, is offered only after exact tests. */
  measure?(measure: Measure, table: Table): boolean;
  /** Whether the source groups this field's values exactly as core compares keys. */
  group?(field: string, table: Table): boolean;
  /** Whether an aggregate may have `joins` along any link that `predicate` takes as `related`. */
  readonly join?: boolean;
  /**
   * Whether the source can work out this table as a sub-query, wherever a step or a test names it. Core asks about
   * its tests, groups and measures apart, so answer for the derivation's kind and its fields.
   */
  derive?(table: DerivedTable): boolean;
  /** For a source that is read a request at a time. A filter that it cannot apply then warns of the cost. */
  rowsPerRequest?(table: Table): number | undefined;
  /**
   * Takes over a whole nested query, every part of which the other capabilities have accepted. It is asked once,
   * however often the query runs. Undefined leaves the query to core.
   */
  nest?(step: NestedStep): NestedPlan | undefined;
  /** The most values that one query can carry. Core sends longer lists of keys in batches. */
  readonly maxValues?: number;
  /** The SQL that the source speaks, for the joins and scripts that are written for its users. */
  readonly dialect?: "postgres" | "mysql" | "sqlite" | "duckdb" | "trino";
  /** The field, retyped so that its values come as the source would take them back, where our encoding would respell them. */
  verbatim?(field: Field): Field;
  compile(step: Step): Query;
}

export interface NestedPlan {
  /** Takes what fills the step's open tests and counts. Undefined leaves this one call to core. */
  bind(filled: readonly (Predicate | number)[]): Query | undefined;
}

/** The calls that read rows. */
export interface Reader {
  /** Every row of a table, in any order. */
  scan(request: ScanRequest, context: CallContext): Pages<RawRow>;
  /** Runs what `capabilities.compile` made of the step. */
  run?(query: Query, step: Step, context: CallContext): Pages<RawRow>;
  /** Follows a `via` relation from a batch of rows. */
  follow?(request: FollowRequest, context: CallContext): Pages<Followed>;
}

export interface Snapshot extends Reader {
  release(): Promise<void>;
}

/** The snapshot of an adapter that declares `nest`. */
export interface NestingSnapshot extends Snapshot {
  /** Each row is a list: its level's place, and then that level's fields. Any order will do. */
  runNested(query: Query, step: NestedStep, context: CallContext): Pages<readonly unknown[]>;
}

/** Correct with `introspect` and `scan`; fast with the rest. docs/adapters.md is the guide. */
export interface Adapter extends Reader {
  introspect(context: IntrospectContext): Promise<Schema> | Schema;
  /** The schema as an earlier release of the adapter told it, for the views that were written then. */
  introspectAsBefore?(context: IntrospectContext): Promise<Schema> | Schema;
  readonly capabilities?: Capabilities;
  /** One consistent reading of the source, which a run uses for all its queries. */
  snapshot?(context: SnapshotContext): Promise<Snapshot | NestingSnapshot>;
  close?(): Promise<void> | void;
  /** A first view of this source, in place of the one that core would make up. */
  readonly starterView?: View;
}
