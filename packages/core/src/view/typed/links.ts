import type { Condition, Linking } from "../language.ts";
import type { FieldName, Has, Part, RowOf, TableName } from "./tables.ts";

/** By relation, and under "" where one needs no naming, whether a row has "one" or "many" rows of `Far`. */
type Ways<S, T, Far> = Part<Part<Part<S, T & string>, "joins">, Far & string>;

type SpellsLink = "relation" | "on" | "through" | "via" | "path" | "sequence";

/** `Allowed`, unless the input leaves the join to a catalog that cannot tell. Then it is the reason. */
export type IfJoined<S, T, Far, Input, Allowed> =
  Has<Input, SpellsLink> extends true
    ? Allowed
    : [T | Far] extends [keyof S]
      ? unknown extends Ways<S, T, Far>
        ? `No known relation joins ${T & string} and ${Far & string}: add on, through or path`
        : "" extends keyof Ways<S, T, Far>
          ? Allowed
          : `Several relations join ${T & string} and ${Far & string}: name one with relation`
      : Allowed;

/** The keys that say how `T` is joined to `Far`. After a path they start from its last table. */
export interface Link<S, T, Far, Input> extends Pick<Linking, "backward" | "each" | "via"> {
  readonly path?: readonly (TableName<S> | (Omit<Linking, "path"> & Step<S>))[];
  readonly through?: Through<S, T, Far, Part<Part<Input, "through">, "table">>;
  readonly relation?: Has<Input, "path"> extends true ? string : Exclude<FieldName<Ways<S, T, Far>>, "">;
  readonly on?: Pairs<RowOf<S, Has<Input, "path"> extends true ? unknown : T>, RowOf<S, Far>>;
}

interface Step<S> {
  readonly table: TableName<S>;
  readonly source?: string;
  readonly where?: Condition;
}

interface Through<S, T, Far, Middle> extends Step<S> {
  readonly from: Pairs<RowOf<S, Middle>, RowOf<S, T>>;
  readonly to: Pairs<RowOf<S, Middle>, RowOf<S, Far>>;
}

type Pairs<Near, Far> = { readonly [Field in FieldName<Near>]?: FieldName<Far> };

/** The far table of a nested query, a measure or a `_related`, and the way to it. */
export interface FarTable<S, T, Input, Far = Part<Input, "table">> extends Link<S, T, Far, Input> {
  readonly table: IfJoined<S, T, Far, Input, TableName<S>>;
  readonly source?: string;
}

/** "one", "many", or both where only a run can tell. */
export type HowMany<S, T, Input, Known = Ways<S, T, Part<Input, "table">>> = Input extends { one: infer One }
  ? One extends true
    ? "one"
    : "many"
  : Has<Input, "summary"> extends true
    ? "one"
    : Has<Input, "through" | "path"> extends true
      ? "many"
      : Has<Input, "on" | "via" | "backward"> extends true
        ? "one" | "many"
        : Part<Known, Input extends { relation: infer Name extends string } ? Name : "">;
