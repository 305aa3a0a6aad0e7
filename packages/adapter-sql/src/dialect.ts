import type {
  Capabilities,
  Credentials,
  Field,
  IntrospectContext,
  Open,
  Schema,
  StatisticsStep,
  Table,
  Value,
} from "@metamaps/core";
import type { QueryCompiler, RawBuilder } from "kysely";
import type { SqlSettings } from "./settings.ts";

export type Sql = RawBuilder<unknown>;

/** A field of a table in a query. */
export interface Column {
  readonly ref: Sql;
  readonly field: Field;
}

/** One side of a comparison, and how a value is written on the other. */
export interface Operand {
  readonly expression: Sql;
  /** The parameter for a value. Undefined if no row can hold it. */
  readonly param?: (value: Value) => Value | undefined;
  /** The SQL type that a parameter is cast to. */
  readonly cast?: string;
  /** The SQL function that it goes through first. */
  readonly wrap?: string;
  /** It may match too much, and is there only so that an index is used. */
  readonly isForIndex?: boolean;
}

/** What is compared in place of a field, so that the engine's order is core's. */
export interface Ordering extends Operand {
  readonly sortBy?: Sql;
  /** Holds for the rows that a bound can admit. */
  readonly guard?: Sql;
  /** For a field with an order of its own: reads its value back out of the expression's least or greatest. */
  readonly spell?: (extreme: Sql) => Sql;
}

/** How one engine spells core's comparisons so that they mean exactly the same. It does no I/O. */
export interface Syntax {
  /** It quotes names and marks parameters. */
  readonly QueryCompiler: new () => QueryCompiler;
  readonly maxValues?: number;
  /** Whether the engine compares this value to the field without rounding or refusing it. */
  canBind(field: Field, value: Value): boolean;
  /** Operands that are all equal just when the keys are. */
  equality(column: Column, values: readonly Value[]): Operand[];
  /** The same between two fields. Undefined if the engine cannot compare them as core does. */
  join(near: Column, far: Column): [Sql, Sql][] | undefined;
  /** For `<` and `>`, with bounds in their normal form. Undefined if the engine's order is not core's. */
  ordering(column: Column, values?: readonly Value[]): Ordering | undefined;
  /** Undefined if the engine cannot search this table. */
  contains(column: Column, lowerCased: string, table: Table): Sql | undefined;
  /** A case-sensitive `LIKE` on text, in which a backslash escapes. */
  like(column: Column, pattern: string): Sql;
  /** Tests for one of several keys, given as a list of parameters for each operand. */
  among(operands: readonly Operand[], params: readonly (readonly Value[])[]): Sql;
  readonly hasNullsLast: boolean;
  hasWindows(table: Table): boolean;
  /** Whether a declared key may refer to a parent that spells it otherwise, as under a collation that ignores case. */
  acceptsOtherSpellings?(reference: Field, key: Field): boolean;
  /** Where `exists` is planned better than `in`: in every test of related rows, or only under `not`. */
  readonly correlates?: "always" | "negated";
  /** A field may be selected though only an expression of it is grouped by. */
  readonly hasBareColumns?: boolean;
  /** In place of multiplying by 1e0. */
  asDouble?(value: Sql): Sql;
  /** For an engine that adds decimals as doubles: drops the noise, so that equal sums compare as equal. */
  tidySum?(sum: Sql): Sql;
  /** In place of `count(distinct …)`. */
  countDistinct?(value: Sql): Sql;
  /** Counts the distinct lists of these values, in which a null is a value like any other. */
  countCombinations?(values: readonly Sql[]): Sql;
  /** In place of `stddev_samp` or the like of a double. */
  spread?(name: string, number: Sql): Sql;
  read(column: Column): Sql;
  /** Reads a field's value back out of an operand's expression, such as that of a group or a minimum. */
  present(field: Field, expression: Sql): Sql;
  /** What the driver's values need before core can encode them. */
  decoder(field: Field): ((raw: unknown) => unknown) | undefined;
}

/** A syntax that can also write any table after `from`, a derived one too. */
export interface Writer extends Syntax {
  from(table: Table): Sql;
  /** Only in a nested step. */
  open?(test: Open, table: Table, depth: number): Sql;
}

/** How one engine puts the levels of a nested step into one result. */
export interface Nesting {
  /** Lets the levels share columns, whatever their types. Without it, each level has columns of its own. */
  shared?(value: Sql): Sql;
  /** Marks the parameter of this number, from 1. */
  placeholder(number: number): string;
}

/** How one engine sizes and samples a table without reading all of it. */
export interface EngineStatistics {
  /** A query for one number. */
  estimate?(table: Table): Sql;
  /** A quick count of distinct values, which may be off by a few percent. */
  approximateDistinct?(value: Sql): Sql;
  /** What follows `from table as t0`. */
  sample(table: Table, size: NonNullable<StatisticsStep["sample"]>): Sql;
  /** The field, retyped so that its values are compared as they are stored, where that is much quicker. */
  asStored?(field: Field): Field;
}

export type RawPage = unknown[][];

export interface Statement {
  readonly text: string;
  readonly params: readonly Value[];
  /** The result has few rows, and needs no cursor. */
  readonly isBounded: boolean;
}

/** One connection to an engine. Its errors are already our own. */
export interface Wire {
  /** Starts a read-only transaction on one snapshot. */
  begin(credentials: Credentials): Promise<void>;
  /** Other statements may run while one is half read. */
  query(statement: Statement): AsyncGenerator<RawPage>;
  /** In place of `begin` and `query`: one statement, as safe as in a transaction, in one round trip. Its plan is kept. */
  alone?(statement: Statement, credentials: Credentials): AsyncGenerator<RawPage>;
  /** Ends the transaction, if one is open. */
  end(): Promise<void>;
  /** An idle connection must not keep the process alive. */
  setIdle(isIdle: boolean): void;
  /** With `interrupt`, also stops the statement that is running. It never throws. */
  close(interrupt: boolean): Promise<void>;
}

export type Ask = (text: string, ...params: Value[]) => Promise<RawPage>;

export interface Dialect extends Pick<Capabilities, "verbatim"> {
  readonly name: NonNullable<Capabilities["dialect"]>;
  readonly syntax: Syntax;
  readonly statistics: EngineStatistics;
  /** For an engine that takes a nested query as one statement. */
  readonly nesting?: Nesting;
  /** The keys of a caller's credentials that it honours. */
  readonly credentials: readonly string[];
  /** Its connections are the host's, so each is closed, which gives it back, as soon as a call ends. */
  readonly isBorrowed?: boolean;
  connect(settings: SqlSettings): Promise<Wire>;
  introspect(ask: Ask, context: IntrospectContext): Promise<Schema>;
}
