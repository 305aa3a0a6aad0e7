import type { Value } from "../../values/value.ts";
import type { Analysis } from "../analyses.ts";
import type { Style } from "../appearance.ts";
import type { Filter, FilterOptions } from "../filter.ts";
import type { GraphNode } from "../graph-node.ts";
import type { LayerField, View, ViewEdge, ViewNode, ViewSource } from "../view.ts";
import type { Measured, Order, Results, Rows, Selected, Where } from "./conditions.ts";
import type { IfJoined, Link } from "./links.ts";
import type {
  Checked,
  DefaultFields,
  FieldName,
  FieldsOfKind,
  Flat,
  Has,
  OperandOf,
  Part,
  RowOf,
  TableName,
} from "./tables.ts";

/** What a builder remembers of a node type: the fields that it may be tested on, and those that its nodes carry. */
interface KnownNode<Id, T, Fields, Data> {
  readonly id: Id;
  readonly table: T;
  readonly fields: Fields;
  readonly data: Data;
}

type TableOf<Id, Input> = Input extends { table: infer T } ? T : Id;
type Count = { count: number };
type OwnCount<Input> = Has<Input, "groupBy"> extends true ? Count : unknown;

type NodeResults<S, T, Input> =
  Has<Input, "valuesOf"> extends true
    ? Count & { value: Value } & Measured<S, T, Part<Input, "measures">>
    : Results<S, T, Input> & OwnCount<Input>;

type Added<S, Id, Input, T = TableOf<Id, Input>, All = NodeResults<S, T, Input>> =
  Has<Input, "valuesOf"> extends true
    ? KnownNode<Id, unknown, All, Selected<All, Input, keyof All, never>>
    : KnownNode<
        Id,
        T,
        Has<Input, "groupBy"> extends true ? All & Omit<RowOf<S, T>, keyof All> : All,
        Selected<
          All,
          Input,
          DefaultFields<S, T>,
          keyof Measured<S, T, Part<Input, "measures">> | keyof OwnCount<Input>
        >
      >;

interface NodeOptions<S, T, Input, All = NodeResults<S, T, Input>, Shown = FieldName<All> | Analysis>
  extends Rows<S, T, Input, All>,
    Pick<ViewNode, "source" | "offset" | "limit" | "per" | "onlyIncluded"> {
  readonly table?: TableName<S>;
  readonly key?: readonly FieldName<RowOf<S, T>>[];
  readonly valuesOf?: readonly FieldName<RowOf<S, T>>[];
  readonly label?: Shown | readonly Shown[];
  readonly qualifier?: Shown;
  readonly z?: number | { readonly field: Shown; readonly by?: LayerField["by"] };
  readonly orderBy?: readonly Order<All>[];
}

type IdOf<N> = N extends { id: infer Id extends string } ? Id : never;
type Of<N, Id, Key extends string> = N extends { id: Id } ? Part<N, Key> : never;

/** A node type's fields. Those of an edge's junction are not known. */
type FieldsOf<N, Target> = [Target] extends [IdOf<N>]
  ? Of<N, Target, "fields">
  : Readonly<Record<string, Value>>;
type Targets<N> = IdOf<N> | { readonly edge: string };

type EdgeOptions<S, From, To, Input> = Link<S, From, To, Input> &
  Pick<ViewEdge, "id" | "where" | "sequence" | "fields" | "measures" | "minWeight" | "strongest" | "narrows">;

type Scaled<Setting, Field> = Setting extends { field: string }
  ? Omit<Setting, "field"> & { field: Field }
  : Setting;
type StyleOf<Field> = { [Key in keyof Style]: Scaled<Style[Key], Field> };

/** A node of a typed run. Test its `type`, and its `data` is that type's. */
export interface TypedNode<Type, Data> extends Omit<GraphNode, "type" | "data"> {
  readonly type: Type;
  readonly data: Data;
}

type NodeOf<N, A extends string> = N extends { id: infer Id; data: infer Data }
  ? TypedNode<Id, Flat<Data & Record<A, number>>>
  : never;

/** `ViewBuilder` for a source of known types. `N` are the node types so far, and `A` the analyses. */
export interface TypedViewBuilder<S, N = never, A extends string = never> {
  /** The nodes that it gives. This is only a type, and has no value. */
  readonly "~node": NodeOf<N, A>;
  node<const Id extends string, const Input = unknown>(
    id: Checked<Id, Has<Input, "table"> extends true ? string : TableName<S>>,
    options?: Checked<Input, NodeOptions<S, TableOf<Id, Input>, Input>>,
  ): TypedViewBuilder<S, N | Added<S, Id, Input>, A>;
  edge<From extends IdOf<N>, To extends IdOf<N>, const Input = unknown>(
    from: From,
    to: Checked<To, IfJoined<S, Of<N, From, "table">, Of<N, To, "table">, Input, IdOf<N>>>,
    options?: Checked<Input, EdgeOptions<S, Of<N, From, "table">, Of<N, To, "table">, Input>>,
  ): this;
  where<Id extends IdOf<N>, const Input>(
    node: Id,
    condition: Checked<Input, Where<S, Of<N, Id, "table">, Input>>,
  ): this;
  having<Id extends IdOf<N>, const Input>(
    node: Id,
    condition: Checked<Input, Where<S, Of<N, Id, "table">, Input, FieldsOf<N, Id>>>,
  ): this;
  value<Target extends Targets<N>, Field extends FieldName<FieldsOf<N, Target>>>(
    target: Target,
    field: Field,
    value?: OperandOf<FieldsOf<N, Target>, Field> | null,
    options?: FilterOptions,
  ): this;
  multivalue<Target extends Targets<N>, Field extends FieldName<FieldsOf<N, Target>>>(
    target: Target,
    field: Field,
    values?: readonly (OperandOf<FieldsOf<N, Target>, Field> | null)[],
    options?: FilterOptions,
  ): this;
  range<Target extends Targets<N>, Field extends FieldName<FieldsOf<N, Target>>>(
    target: Target,
    field: Field,
    bounds?: { readonly [End in "min" | "max"]?: OperandOf<FieldsOf<N, Target>, Field> },
    options?: FilterOptions,
  ): this;
  search<Target extends Targets<N>>(
    target: Target,
    field: FieldsOfKind<FieldsOf<N, Target>, "text">,
    value?: string,
    options?: FilterOptions,
  ): this;
  type(value?: IdOf<N>, options?: FilterOptions): this;
  multitype(values?: readonly IdOf<N>[], options?: FilterOptions): this;
  include(node: IdOf<N>, keys: readonly (Value | Date | bigint)[]): this;
  /** `type` is a node type, or an edge type. */
  style<Type extends IdOf<N> | (string & {})>(
    type: Type,
    style: StyleOf<FieldName<FieldsOf<N, Type>> | Analysis>,
  ): this;
  analyze<Asked extends Analysis>(...analyses: Asked[]): TypedViewBuilder<S, N, A | Asked>;
  title(title: string): this;
  source(name: string, source: string | ViewSource): this;
  maxNodes(maxNodes: number): this;
  /** These two take the view's JSON, which is checked only when it runs. */
  filter(filter: Filter): this;
  with(parts: Partial<Omit<View, "nodes">>): this;
  toJSON(): View;
}
