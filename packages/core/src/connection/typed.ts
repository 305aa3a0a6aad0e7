import type { Graph } from "../graph/graph.ts";
import type { ViewInput } from "../view/builder.ts";
import type { Answers, Queries } from "../view/typed/query.ts";
import type { Checked } from "../view/typed/tables.ts";
import type { Connection, PreparedQuery, QueryOptions, RunOptions } from "./connection.ts";

/** A connection to a source of known types. */
export interface TypedConnection<S> extends Omit<Connection, "run" | "query" | "prepare"> {
  run<Input extends ViewInput>(view: Input, options?: RunOptions): Promise<OrAny<Input, GraphOf<Input>>>;
  query<const Input>(
    query: OrAny<Input, Checked<Input, Queries<S, Input>>>,
    options?: QueryOptions,
  ): Promise<OrAny<Input, Answers<S, Input>>>;
  prepare<const Input>(
    query: OrAny<Input, Checked<Input, Queries<S, Input>>>,
    options?: QueryOptions,
  ): Promise<PreparedQuery<OrAny<Input, Answers<S, Input>>>>;
}

/** The compiler puts `any` for `Input` when it asks whether this is also a `Connection`, which it must be. */
type OrAny<Input, Otherwise> = 0 extends 1 & Input ? Input : Otherwise;

type GraphOf<Input> = Input extends { "~node": infer Node }
  ? Omit<Graph, "nodes"> & { readonly nodes: readonly Node[] }
  : Graph;

/** Empty for a program whose libraries do not know `await using`. */
type Disposal = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol }
  ? { [Dispose in Key]: () => Promise<void> }
  : unknown;

/** What `open` gives: with a source's types, or else with none. */
export type Opened<S = unknown> = (unknown extends S ? Connection : TypedConnection<S>) & Disposal;
