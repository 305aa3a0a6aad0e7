import type { Capabilities, Credentials } from "../adapter/adapter.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { Scope } from "../catalog/scope.ts";
import type { ViewCheck } from "../drift/check.ts";
import type { Explanation } from "../execute/explain.ts";
import type { Extracted, ExtractSettings } from "../extract/extract.ts";
import type { Graph } from "../graph/graph.ts";
import type { PathSettings } from "../paths/options.ts";
import type { PathEnd, RowPaths } from "../paths/row-paths.ts";
import type { TablePath } from "../paths/table-paths.ts";
import type { PlanOptions } from "../plan/plan.ts";
import type { ProfileSettings } from "../profile/profile.ts";
import type { RowQuery } from "../query/query.ts";
import type { Suggestion } from "../suggest/idea.ts";
import type { RowAddress } from "../suggest/row-view.ts";
import type { TaskOptions } from "../values/task.ts";
import type { Row } from "../values/value.ts";
import type { ViewInput } from "../view/builder.ts";
import type { Model } from "../view/knowledge.ts";
import type { View } from "../view/view.ts";

export interface SourceOptions extends Scope {
  /** A saved catalog, so that the schema is not read again. */
  readonly catalog?: Catalog | undefined;
  /** For reading the schema, and for nothing after. */
  readonly credentials?: Credentials | undefined;
}

export interface CallOptions extends TaskOptions {
  /** For this call alone. Where sources were opened by name, give each one's credentials under its name. */
  readonly credentials?: Credentials | Readonly<Record<string, Credentials>> | undefined;
  /** The call is refused once the rows that it keeps take more bytes than this. It defaults to what `open` was given, or 1 GiB. */
  readonly maxBytes?: number | undefined;
}

export interface ProfileOptions extends CallOptions, ProfileSettings {
  /** The user's corrections, which are laid over the result and never cached. */
  readonly model?: Model | undefined;
}

/** For calls that profile the sources if they meet a missing key or relation. */
export interface InferenceOptions extends CallOptions, Pick<ProfileSettings, "budget" | "cache"> {
  /** A profile to take inferred keys and relations from, or `false` to use none. */
  readonly profile?: Catalog | false | undefined;
}

export type GenerateOptions = InferenceOptions & Pick<ProfileOptions, "model">;
export interface QueryOptions extends GenerateOptions {
  /** A query is refused if one of its levels has more rows than this. It defaults to 1,000,000. */
  readonly maxRows?: number | undefined;
}

/** Queries that have been checked and compiled, to run many times. */
export interface PreparedQuery<Result> {
  /** `variables` gives a value for each `{ _variable: NAME }`. */
  run(variables?: Readonly<Record<string, unknown>>, options?: CallOptions): Promise<Result>;
}

export interface PathOptions extends GenerateOptions, PathSettings {
  /** Masks personal values, in the words and in the graph. */
  readonly redact?: boolean | undefined;
}

/** With neither `view` nor `from`, every row is copied. */
export interface ExtractOptions extends GenerateOptions, ExtractSettings, Pick<PlanOptions, "set"> {
  readonly view?: ViewInput | undefined;
  /** One row, and all that belongs to it. */
  readonly from?: RowAddress | undefined;
}

export type RunOptions = PlanOptions & InferenceOptions;

/** Open sources with their catalogs, as `open` gives them. It keeps no rows between calls, so callers can share it. */
export interface Connection {
  /** The names that the sources were opened by. */
  readonly sources: readonly string[];
  /** What was read when the source was opened. Name the source where there are several. */
  catalog(source?: string): Catalog;
  /** The SQL that a source speaks, if any. */
  dialect(source?: string): Capabilities["dialect"];
  /** The nodes and edges that a view selects. */
  run(view: ViewInput, options?: RunOptions): Promise<Graph>;
  /** The rows that a query asks for, each with its nested rows. Several queries read one snapshot. */
  query(query: RowQuery, options?: QueryOptions): Promise<Row[]>;
  query(queries: readonly RowQuery[], options?: QueryOptions): Promise<Row[][]>;
  /** The same, checked and compiled once. Its variables, and its caller's credentials, come with each run. */
  prepare(query: RowQuery, options?: QueryOptions): Promise<PreparedQuery<Row[]>>;
  prepare(queries: readonly RowQuery[], options?: QueryOptions): Promise<PreparedQuery<Row[][]>>;
  /** The queries that `run` would send, and what it would leave to core. It sends none of them. */
  explain(view: ViewInput, options?: RunOptions): Promise<Explanation>;
  /** The view ready to be saved: with the keys and joins that it left to the catalog, and a record of the schema. */
  spellOut(view: ViewInput, options?: InferenceOptions): Promise<View>;
  /** Compares a view with today's schema. It reads no rows unless an edge needs a profile. */
  check(view: ViewInput, options?: InferenceOptions): Promise<ViewCheck>;
  /** The maps that are worth drawing, best first. It profiles the sources, unless it is given a profile. */
  suggest(options?: GenerateOptions): Promise<Suggestion[]>;
  /** The view of the best of them. */
  starterView(options?: GenerateOptions): Promise<View>;
  /** A view of one row, all that belongs to it, and what those rows refer to. */
  rowView(address: RowAddress, options?: GenerateOptions): Promise<View>;
  /** The shortest chains between two rows, in words and as a graph. */
  rowPaths(from: PathEnd, to: PathEnd, options?: PathOptions): Promise<RowPaths>;
  /** The ways to join two tables, best first. */
  tablePaths(from: string, to: string, options?: PathOptions): Promise<TablePath[]>;
  /** Streams the chosen rows, whole, with every row that they refer to. */
  extract(options: ExtractOptions): Promise<Extracted>;
  /** One catalog of all the sources, with counts, inferred keys and relations, and findings. */
  profile(options?: ProfileOptions): Promise<Catalog>;
  /** The queries that `profile` would start with. It sends none. */
  explainProfile(): Promise<Explanation>;
  close(): Promise<void>;
}
