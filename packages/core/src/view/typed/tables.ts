// The types in this folder have no code behind them. They check what a program asks of a source against what
// `export --to typescript` wrote of it. `S` is always that type, and `T` the name of one of its tables.
import type { Value } from "../../values/value.ts";

/**
 * For a parameter: `Input` is inferred from the argument, which is then checked against `Expected`. So the expected
 * type can follow the tables that the argument names, and the work grows with a query and not with the source.
 */
export type Checked<Input, Expected> = [Input] extends [never] ? Input : Expected;

/** A key of an input, which may lack it. */
export type Part<Input, Key extends string> = Key extends keyof Input
  ? Exclude<Input[Key], undefined>
  : unknown;
export type Has<Input, Keys extends string> = [keyof Input & Keys] extends [never] ? false : true;

/** The same members as one plain object, which is what an editor should show. */
export type Flat<Parts> = { readonly [Key in keyof Parts]: Parts[Key] } & unknown;

export type TableName<S> = keyof S & string;

/** After an unknown table, anything goes, so that one mistake gives one error. */
export type RowOf<S, T> = T extends keyof S
  ? S[T] extends { row: infer Row }
    ? Row
    : never
  : Readonly<Record<string, Value>>;

export type FieldName<Row> = keyof Row & string;

export type DefaultFields<S, T> = Exclude<
  FieldName<RowOf<S, T>>,
  T extends keyof S ? (S[T] extends { omitted: infer Omitted } ? Omitted : never) : never
>;

export type DateText = `${number}-${number}-${string}`;
type Exact = number | `${number}`;

/** What a field that holds such values may be compared with. */
export type Operand<Held> = [Held] extends [Exact]
  ? Exact | bigint
  : [Held] extends [DateText]
    ? DateText | Date
    : [Held] extends [string | boolean]
      ? Held
      : NonNullable<Value> | Date | bigint;

export type OperandOf<Row, Field> = Operand<NonNullable<Row[Field & keyof Row]>>;

export type KindOf<Held> = [Held] extends [Exact]
  ? "number"
  : [Held] extends [DateText | boolean]
    ? "other"
    : [Held] extends [string]
      ? "text"
      : "any";

/** The fields that hold this kind of value, or may. */
export type FieldsOfKind<Row, Kind> = keyof {
  [Field in keyof Row as KindOf<NonNullable<Row[Field]>> extends Kind | "any" ? Field : never]: Field;
} &
  string;
