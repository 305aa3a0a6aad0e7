import type { Variable } from "../language.ts";
import type { Measured, Measures, Order, Results, Rows, Selected } from "./conditions.ts";
import type { FarTable, HowMany } from "./links.ts";
import type { DefaultFields, Flat, Has, Part, TableName } from "./tables.ts";

interface QueryParts<S, T, Input, All = Results<S, T, Input>> extends Rows<S, T, Input, All> {
  readonly orderBy?: readonly Order<All>[] | "any";
  readonly offset?: number | Variable | undefined;
  readonly limit?: number | Variable | undefined;
  readonly summary?: Measures<S, T, Part<Input, "summary">, true>;
  readonly nested?: EachNested<S, T, Part<Input, "nested">>;
}

type EachNested<S, T, Named> = { readonly [Name in keyof Named]: Nested<S, T, Named[Name]> };

interface Nested<S, T, Input> extends FarTable<S, T, Input>, QueryParts<S, Part<Input, "table">, Input> {
  readonly one?: boolean;
}

interface TableQuery<S, Input> extends QueryParts<S, Part<Input, "table">, Input> {
  readonly table: TableName<S>;
  readonly source?: string;
}

/** What a query, or a list of them, may say. */
export type Queries<S, Input> = Input extends readonly unknown[]
  ? { readonly [I in keyof Input]: TableQuery<S, Input[I]> }
  : TableQuery<S, Input>;

/** The rows that it gives. */
export type Answers<S, Input> = Input extends readonly unknown[]
  ? { -readonly [I in keyof Input]: Answer<S, Input[I]>[] }
  : Answer<S, Input>[];

type Answer<S, Input, T = Part<Input, "table">, Named = Part<Input, "nested">> =
  Has<Input, "summary"> extends true
    ? Flat<Measured<S, T, Part<Input, "summary">>>
    : Flat<
        Selected<
          Results<S, T, Input>,
          Input,
          DefaultFields<S, T>,
          keyof Measured<S, T, Part<Input, "measures">>
        > & {
          [Name in keyof Named]: Counted<Answer<S, Named[Name]>, HowMany<S, T, Named[Name]>>;
        }
      >;

type Counted<Row, Count> = Count extends "one" ? Row | null : readonly Row[];
