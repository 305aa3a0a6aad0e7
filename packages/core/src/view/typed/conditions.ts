import type { Comparisons, FigureInput } from "../language.ts";
import type { FarTable } from "./links.ts";
import type { FieldName, FieldsOfKind, Has, KindOf, Operand, Part, RowOf } from "./tables.ts";

/** A field of any type takes the operators that are not named here. */
type TextOperator = "_like" | "_nlike" | "_ilike" | "_nilike";
type ListOperator = "_contains";

interface Tests<V> extends Omit<Comparisons<V>, TextOperator | ListOperator> {}
interface TextTests<V> extends Omit<Comparisons<V>, ListOperator> {}

type TestsOf<Held, V = Operand<Held>> = {
  text: TextTests<V>;
  any: Comparisons<V>;
  number: Tests<V>;
  other: Tests<V>;
}[KindOf<Held>];

/** A condition on rows of `T`, which have the fields of `Row`. */
export type Where<S, T, Input, Row = RowOf<S, T>> = FieldTests<Row> & Logic<S, T, Input, Row>;

type FieldTests<Row> = { readonly [Field in keyof Row]?: TestsOf<NonNullable<Row[Field]>> };

interface Logic<S, T, Input, Row> {
  readonly _and?: EachWhere<S, T, Part<Input, "_and">, Row>;
  readonly _or?: EachWhere<S, T, Part<Input, "_or">, Row>;
  readonly _not?: Where<S, T, Part<Input, "_not">, Row>;
  readonly _related?: Related<S, T, Part<Input, "_related">>;
}

type EachWhere<S, T, List, Row> = List extends readonly unknown[]
  ? { readonly [I in keyof List]: Where<S, T, List[I], Row> }
  : readonly Where<S, T, unknown, Row>[];

interface Related<S, T, Input, Far = Part<Input, "table">> extends FarTable<S, T, Input> {
  readonly where?: Where<S, Far, Part<Input, "where">>;
  readonly measure?: Figure<RowOf<S, Far>, Part<Input, "measure">>;
  readonly is?: TestsOf<NonNullable<FigureValue<RowOf<S, Far>, Part<Input, "measure">>>>;
}

type Counting = "count" | "distinct" | "combinations";
type Extreme = "min" | "max";

interface Figure<Row, Input> {
  readonly op: FigureInput["op"];
  readonly field?: Part<Input, "op"> extends Counting | Extreme
    ? FieldName<Row>
    : FieldsOfKind<Row, "number">;
  readonly fields?: readonly FieldName<Row>[];
}

type FigureValue<Row, Input, Op = Part<Input, "op">> = Op extends Counting
  ? number
  : Op extends Extreme | "sum"
    ? Row[Part<Input, "field"> & keyof Row] | null
    : number | null;

/** Groups and summaries measure their own rows. Otherwise a measure names a related table. */
export type Measures<S, T, List, IsOwn> = List extends readonly unknown[]
  ? { readonly [I in keyof List]: Measure<S, T, List[I], IsOwn> }
  : readonly Measure<S, T, unknown, IsOwn>[];

type Measure<S, T, Input, IsOwn, Far = Part<Input, "table">> = { readonly as?: string } & (IsOwn extends true
  ? Figure<RowOf<S, T>, Input>
  : FarTable<S, T, Input> &
      Figure<RowOf<S, Far>, Input> & { readonly where?: Where<S, Far, Part<Input, "where">> });

type Listed<List> = List extends readonly (infer Item)[] ? Item : never;

/** The fields that a list of measures adds. */
export type Measured<S, T, List> = {
  [One in Listed<List> as NameOf<T, One>]: FigureValue<
    RowOf<S, One extends { table: infer Far } ? Far : T>,
    One
  >;
};

type NameOf<T, One> = One extends { as: infer Name extends string }
  ? Name
  : One extends { op: infer Op extends string; field: infer Field extends string }
    ? `${Op}_${Field}`
    : `count_${(One extends { table: infer Far } ? Far : T) & string}`;

/** The table's own fields, or those of its groups, with the measures. */
export type Results<S, T, Input, Added = Measured<S, T, Part<Input, "measures">>> =
  Has<Input, "groupBy"> extends true
    ? Added & Pick<RowOf<S, T>, Listed<Part<Input, "groupBy">> & keyof RowOf<S, T>>
    : Has<Input, "measures"> extends true
      ? Added & Omit<RowOf<S, T>, keyof Added>
      : RowOf<S, T>;

/** Of those, the ones that come: the listed or the default fields, and every measure. */
export type Selected<All, Input, Defaults, Always> = Pick<
  All,
  keyof All &
    (
      | Always
      | (Input extends { fields: infer List }
          ? Listed<List>
          : Has<Input, "groupBy"> extends true
            ? keyof All
            : Defaults)
    )
>;

export interface Order<Row> {
  readonly field: FieldName<Row>;
  readonly direction?: "asc" | "desc";
  readonly nulls?: "last" | "first";
}

/** The keys that queries and node types share. `All` are the results' fields. */
export interface Rows<S, T, Input, All> {
  readonly fields?: readonly FieldName<All>[];
  readonly where?: Where<S, T, Part<Input, "where">>;
  readonly groupBy?: readonly FieldName<RowOf<S, T>>[];
  readonly measures?: Measures<S, T, Part<Input, "measures">, Has<Input, "groupBy">>;
  readonly having?: Where<S, T, Part<Input, "having">, All>;
  readonly distinctOn?: readonly FieldName<All>[];
}
