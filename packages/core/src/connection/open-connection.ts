import type { Adapter, Capabilities, Credentials } from "../adapter/adapter.ts";
import type { Catalog, Table } from "../catalog/catalog.ts";
import { CatalogLookup, isOnlySource, isProblem } from "../catalog/lookup.ts";
import type { ViewCheck } from "../drift/check.ts";
import { refuseDrift } from "../drift/drift.ts";
import { recordSchema } from "../drift/record.ts";
import { MetaMapsError, throwIfCancelled } from "../errors/error.ts";
import { listNames, quote, suggest } from "../errors/suggest.ts";
import { chooseRows } from "../execute/choose.ts";
import { type Explanation, explainPlan } from "../execute/explain.ts";
import type { Extracted } from "../extract/extract.ts";
import { Fetcher } from "../fetch/fetcher.ts";
import { RehearsedSource } from "../fetch/rehearsal.ts";
import { SourceReading } from "../fetch/source.ts";
import { assembleGraph } from "../graph/assemble.ts";
import type { Graph } from "../graph/graph.ts";
import { applyModel } from "../model/apply-model.ts";
import { knownCatalogs, lacksKeys, modelOf, withCounts } from "../model/known-catalogs.ts";
import type { PathEnd, RowPaths } from "../paths/row-paths.ts";
import type { TablePath } from "../paths/table-paths.ts";
import { planView } from "../plan/plan.ts";
import type { ResolvedPlan } from "../plan/plan-types.ts";
import { namesKeylessRows } from "../plan/resolve-node.ts";
import { spellOut, withoutRequirements } from "../plan/spell-out.ts";
import type { Read } from "../profile/read/budget.ts";
import { RememberedProfile } from "../profile/remembered.ts";
import type { RowQuery } from "../query/query.ts";
import type { Suggestion } from "../suggest/idea.ts";
import type { RowAddress } from "../suggest/row-view.ts";
import type { Row } from "../values/value.ts";
import { toView, type ViewInput } from "../view/builder.ts";
import type { Model } from "../view/knowledge.ts";
import type { View } from "../view/view.ts";
import type {
  CallOptions,
  Connection,
  ExtractOptions,
  GenerateOptions,
  InferenceOptions,
  PathOptions,
  PreparedQuery,
  ProfileOptions,
  QueryOptions,
  RunOptions,
} from "./connection.ts";
import { InferredKeys } from "./inferred-keys.ts";

const MOST_SUGGESTIONS = 6;

export interface OpenSource {
  readonly name: string;
  readonly adapter: Adapter;
  readonly catalog: Catalog;
}

/** Where `await using` is not built in, compilers look for it under this name. */
const ASYNC_DISPOSE: symbol = Reflect.get(Symbol, "asyncDispose") ?? Symbol.for("Symbol.asyncDispose");

export class OpenConnection implements Connection {
  readonly #sources: readonly OpenSource[];
  readonly #catalogs: CatalogLookup;
  readonly #withProfile = new WeakMap<Catalog, CatalogLookup>();
  readonly #keys: InferredKeys;
  readonly #maxBytes: number | undefined;
  #profiled: RememberedProfile | undefined;
  #isClosed = false;

  constructor(sources: readonly OpenSource[], maxBytes?: number) {
    this.#sources = sources;
    this.#maxBytes = maxBytes;
    this.#catalogs = new CatalogLookup(
      Object.fromEntries(sources.map(({ name, catalog }) => [name, catalog])),
    );
    this.#keys = new InferredKeys(this.#catalogs, this.#capabilitiesOf, (catalogs, options) =>
      this.#profile(catalogs, options),
    );
  }

  get sources(): readonly string[] {
    return [...this.#catalogs.sources];
  }

  catalog(source?: string): Catalog {
    return this.#source(source).catalog;
  }

  dialect(source?: string): Capabilities["dialect"] {
    return this.#source(source).adapter.capabilities?.dialect;
  }

  #source(source: string | undefined): OpenSource {
    const names = this.#catalogs.sources;
    const found = this.#sources.find(({ name }) =>
      source === undefined ? names.length === 1 : name === source,
    );
    if (found) return found;
    const message =
      source === undefined ? "Several sources are open." : `There is no source ${quote(source)}.`;
    throw new MetaMapsError("unknown-source", message, { hint: suggest(source ?? "", names) });
  }

  async explain(view: ViewInput, options: RunOptions = {}): Promise<Explanation> {
    const { plan, catalogs } = await this.#plan(toView(view), options);
    return explainPlan(plan, (rehearsal) => {
      const sources = this.#sources.map(
        ({ name, adapter }) => [name, new RehearsedSource(adapter, rehearsal)] as const,
      );
      return new Fetcher(catalogs, new Map(sources), { rehearsal });
    });
  }

  async run(view: ViewInput, options: RunOptions = {}): Promise<Graph> {
    const { plan, catalogs } = await this.#plan(toView(view), options);
    const report = (purpose: string): void =>
      options.onProgress?.({ stage: "fetch", message: `Reading the ${purpose}` });
    const chosen = await this.#read(catalogs, options, (fetcher) =>
      chooseRows({ plan, fetcher, report, signal: options.signal }),
    );
    return assembleGraph(plan, chosen, catalogs);
  }

  query(query: RowQuery, options?: QueryOptions): Promise<Row[]>;
  query(queries: readonly RowQuery[], options?: QueryOptions): Promise<Row[][]>;
  async query(input: RowQuery | readonly RowQuery[], options: QueryOptions = {}): Promise<Row[] | Row[][]> {
    return (await this.#prepare(input, options, false)).run({}, options);
  }

  prepare(query: RowQuery, options?: QueryOptions): Promise<PreparedQuery<Row[]>>;
  prepare(queries: readonly RowQuery[], options?: QueryOptions): Promise<PreparedQuery<Row[][]>>;
  async prepare(
    input: RowQuery | readonly RowQuery[],
    options: QueryOptions = {},
  ): Promise<PreparedQuery<Row[] | Row[][]>> {
    // A copy, since the caller may go on to change theirs.
    return this.#prepare(structuredClone(input), options, true);
  }

  async spellOut(input: ViewInput, options: InferenceOptions = {}): Promise<View> {
    const view = toView(input);
    const { plan } = await this.#plan(withoutRequirements(view), options);
    return recordSchema(spellOut(view, plan), this.#catalogs);
  }

  async check(view: ViewInput, options: InferenceOptions = {}): Promise<ViewCheck> {
    const { checkView } = await import("../drift/check.ts");
    return checkView(toView(view), this.#catalogs, (part) => this.#plan(withoutRequirements(part), options));
  }

  async starterView(options: GenerateOptions = {}): Promise<View> {
    const [first] = await this.#suggest(options, 1);
    return (first as Suggestion).view;
  }

  suggest(options: GenerateOptions = {}): Promise<Suggestion[]> {
    return this.#suggest(options, MOST_SUGGESTIONS);
  }

  async rowView(address: RowAddress, options: GenerateOptions = {}): Promise<View> {
    const { rowView } = await import("../suggest/row-view.ts");
    const { model } = options;
    const profile = await this.#profileToGenerate(options, lacksKeys);
    const view = await this.#read(knownCatalogs(this.#catalogs, profile, model), options, (fetcher) =>
      rowView(fetcher, address),
    );
    return { ...view, ...(model && { model }) };
  }

  async rowPaths(from: PathEnd, to: PathEnd, options: PathOptions = {}): Promise<RowPaths> {
    const { findChains, tellChains } = await import("../paths/row-paths.ts");
    const { catalogs, profile } = await this.#withEveryRelation(options);
    const found = await this.#read(catalogs, options, (fetcher) =>
      findChains(fetcher, { from, to }, options),
    );
    const { signal, onProgress, credentials, maxBytes, model } = options;
    const view = { ...found.view, ...(model && { model }) };
    const graph = await this.run(view, { signal, onProgress, credentials, maxBytes, profile });
    return tellChains(found, graph, options.redact);
  }

  async tablePaths(from: string, to: string, options: PathOptions = {}): Promise<TablePath[]> {
    const { tablePaths } = await import("../paths/table-paths.ts");
    const { catalogs } = await this.#withEveryRelation(options);
    return tablePaths(catalogs, { from, to }, this.#capabilitiesOf, options);
  }

  async extract(options: ExtractOptions): Promise<Extracted> {
    const { checkExtract, extract, keysAlone } = await import("../extract/extract.ts");
    checkExtract(options);
    const { catalogs, profile } = await this.#withEveryRelation(options);
    const { from, view, model, set } = options;
    const chosen = from
      ? await this.rowView(from, { ...options, profile })
      : view && { ...(model && { model }), ...toView(view) };
    const planned = chosen && (await this.#plan(keysAlone(chosen), { ...options, set, profile }));
    return this.#read(planned?.catalogs ?? catalogs, options, (fetcher) =>
      extract(fetcher, planned?.plan, options),
    );
  }

  async profile(options: ProfileOptions = {}): Promise<Catalog> {
    const catalog = await this.#profile(this.#catalogs, options);
    if (!options.credentials && options.infer !== false) this.#profiled = new RememberedProfile(catalog);
    return options.model ? applyModel(catalog, options.model) : catalog;
  }

  async explainProfile(): Promise<Explanation> {
    const { explainProfile } = await import("../profile/read/dry-run.ts");
    return explainProfile(this.#catalogs, this.#capabilitiesOf);
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await Promise.all(this.#sources.map(async ({ adapter }) => adapter.close?.()));
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.close();
  }

  async #prepare(
    input: RowQuery | readonly RowQuery[],
    options: QueryOptions,
    takesVariables: boolean,
  ): Promise<PreparedQuery<Row[] | Row[][]>> {
    const { prepareQueries } = await import("../query/prepared.ts");
    const { maxRows, maxBytes } = options;
    const setting = { capabilitiesOf: this.#capabilitiesOf, maxRows, takesVariables };
    const [answer, catalogs] = await this.#withInferences(
      options,
      options.model,
      (known) => [prepareQueries(input, { ...setting, catalogs: known }), known] as const,
    );
    return {
      run: async (variables, call = {}) => {
        const own = { ...call, maxBytes: call.maxBytes ?? maxBytes };
        const answers = await answer(
          (work, isOneQuery) => this.#read(catalogs, own, work, isOneQuery),
          variables,
        );
        return Array.isArray(input) ? answers : (answers[0] ?? []);
      },
    };
  }

  async #plan(view: View, options: RunOptions): Promise<{ plan: ResolvedPlan; catalogs: CatalogLookup }> {
    refuseDrift(view, this.#catalogs);
    const planWith = (catalogs: CatalogLookup) => ({ plan: planView(view, catalogs, options), catalogs });
    let isProfiled = false;
    const planned = await this.#withInferences(options, modelOf(view), (catalogs, profile) => {
      isProfiled = profile !== undefined;
      return planWith(catalogs);
    });
    if (isProfiled || options.profile === false) return planned;
    const keyless = planned.plan.nodes.filter(
      (node) => node.isKeyless && !namesKeylessRows(view, node.id, node.table),
    );
    const keys = await this.#keys.of(
      keyless.map(({ table }) => table),
      options,
    );
    return keys ? planWith(knownCatalogs(this.#catalogs, keys, modelOf(view))) : planned;
  }

  /** Declared relations are tried first, so work over declared keys never waits for a profile. */
  async #withInferences<T>(
    options: InferenceOptions,
    model: Model | undefined,
    work: (catalogs: CatalogLookup, profile: Catalog | undefined) => T,
  ): Promise<T> {
    const workWith = (profile: Catalog | undefined): T => work(this.#known(profile, model), profile);
    try {
      return workWith(options.profile || undefined);
    } catch (error) {
      const codes = error instanceof MetaMapsError ? error.problems.map(({ code }) => code) : [];
      const mayBeInferred = codes.includes("no-relation") || codes.includes("unknown-relation");
      if (!mayBeInferred || options.profile !== undefined) throw error;
      return workWith(await this.#profileOnDemand(options));
    }
  }

  /** A server brings the same profile with every call, and laying it over the schema costs more than a small query. */
  #known(profile: Catalog | undefined, model: Model | undefined): CatalogLookup {
    if (!profile || model) return knownCatalogs(this.#catalogs, profile, model);
    const known = this.#withProfile.get(profile) ?? knownCatalogs(this.#catalogs, profile, undefined);
    this.#withProfile.set(profile, known);
    return known;
  }

  async #profile(catalogs: CatalogLookup, options: ProfileOptions): Promise<Catalog> {
    this.#refuseIfUnusable(options);
    const { profile } = await import("../profile/profile.ts");
    const read: Read = (signal, work) => this.#read(catalogs, { ...options, signal }, work);
    return profile({ catalogs, capabilitiesOf: this.#capabilitiesOf, read }, options);
  }

  async #suggest(options: GenerateOptions, count: number): Promise<Suggestion[]> {
    const { model, signal, credentials, maxBytes } = options;
    const given = this.#sources.length === 1 && !model ? this.#sources[0]?.adapter.starterView : undefined;
    const isInScope = given?.nodes.every(({ id, table = id }) => !isProblem(this.#catalogs.table(table)));
    const own = isInScope ? structuredClone(given) : undefined;
    if (own && count === 1) return [{ kind: "whole", view: own }];

    // Counting an API's rows costs its owner many requests, which a first look should not.
    const isWorthCounting = (known: CatalogLookup): boolean =>
      count > 1 || lacksKeys(known) || !known.tables.every(({ served }) => served);
    const profile = await this.#profileToGenerate(options, isWorthCounting);
    const known = knownCatalogs(this.#catalogs, profile, model);
    options.onProgress?.({ stage: "fetch", message: "Choosing what to draw" });
    const { suggest } = await import("../suggest/suggest.ts");
    const withModel = (view: View): View => ({ ...view, ...(model && { model }) });
    const suggestions = await suggest({
      own,
      count,
      read: (work) => this.#read(profile ? withCounts(known, profile) : known, options, work),
      run: (view) => this.run(withModel(view), { signal, credentials, maxBytes, profile: profile ?? false }),
      isCounted: profile !== undefined,
    });
    return suggestions.map(({ kind, view }) => ({ kind, view: withModel(view) }));
  }

  async #profileToGenerate(
    options: GenerateOptions,
    isNeeded: (known: CatalogLookup) => boolean,
  ): Promise<Catalog | undefined> {
    if (options.profile !== undefined) return options.profile || undefined;
    return isNeeded(knownCatalogs(this.#catalogs, undefined, options.model))
      ? this.#profileOnDemand(options)
      : undefined;
  }

  /** For an answer that any undeclared relation could change, so that it cannot do without a profile. */
  async #withEveryRelation(
    options: GenerateOptions,
  ): Promise<{ catalogs: CatalogLookup; profile: Catalog | false }> {
    this.#refuseIfUnusable(options);
    const profile = options.profile ?? (await this.#profileOnDemand(options));
    return { catalogs: this.#known(profile || undefined, options.model), profile };
  }

  /** What one caller's credentials revealed is never kept for another. */
  async #profileOnDemand({
    signal,
    onProgress,
    credentials,
    cache,
    budget,
  }: InferenceOptions): Promise<Catalog> {
    const read: Read = (own, work) => this.#read(this.#catalogs, { signal: own }, work);
    const known = !credentials && (await this.#profiled?.ifFresh(this.#catalogs.tables, read, signal));
    return known || this.profile({ signal, onProgress, credentials, cache, budget });
  }

  readonly #capabilitiesOf = (table: Table): Capabilities | undefined =>
    this.#sources.find(({ name }) => name === table.source)?.adapter.capabilities;

  #refuseIfUnusable({ signal }: CallOptions): void {
    if (this.#isClosed)
      throw new MetaMapsError("closed", "The connection is closed.", { hint: "Open the source again." });
    throwIfCancelled(signal);
  }

  /** Gives the work one snapshot of each source that it touches. */
  async #read<T>(
    catalogs: CatalogLookup,
    options: CallOptions,
    work: (fetcher: Fetcher) => Promise<T>,
    isOneQuery = false,
  ): Promise<T> {
    this.#refuseIfUnusable(options);
    const { signal, credentials } = options;
    const credentialsOf = this.#credentialsByName(credentials);
    const readings = new Map(
      this.#sources.map(({ name, adapter }) => [
        name,
        new SourceReading(adapter, {
          signal,
          credentials: credentialsOf.get(name),
          ...(isOneQuery && { isOneQuery }),
        }),
      ]),
    );
    try {
      return await work(new Fetcher(catalogs, readings, { maxBytes: options.maxBytes ?? this.#maxBytes }));
    } finally {
      await Promise.allSettled([...readings.values()].map((reading) => reading.release()));
    }
  }

  /** Credentials that reached no source would let a call run with the rights of whoever opened it. */
  #credentialsByName(credentials: CallOptions["credentials"]): Map<string, Credentials | undefined> {
    const names = this.#catalogs.sources;
    if (isOnlySource(this.#catalogs)) return new Map(names.map((name) => [name, credentials]));
    const stray = Object.keys(credentials ?? {}).find((name) => !names.includes(name));
    if (stray === undefined)
      return new Map(Object.entries((credentials ?? {}) as Record<string, Credentials>));
    throw new MetaMapsError(
      "unknown-source",
      `Credentials were given for ${quote(stray)}, which is no source.`,
      {
        path: ["credentials", stray],
        hint: `Give them under a source's name: ${listNames(names)}.`,
      },
    );
  }
}
