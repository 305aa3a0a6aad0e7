import type { Capabilities } from "../adapter/adapter.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { type CatalogLookup, isProblem } from "../catalog/lookup.ts";
import type { ViewCheck } from "../drift/check.ts";
import { recordSchema } from "../drift/record.ts";
import { chooseRows } from "../execute/choose.ts";
import { type Explanation, explainPlan } from "../execute/explain.ts";
import type { Extracted } from "../extract/extract.ts";
import { assembleGraph } from "../graph/assemble.ts";
import type { Graph } from "../graph/graph.ts";
import { knownCatalogs, lacksKeys, withCounts } from "../model/known-catalogs.ts";
import type { PathEnd, RowPaths } from "../paths/row-paths.ts";
import type { TablePath } from "../paths/table-paths.ts";
import { spellOut, withoutRequirements } from "../plan/spell-out.ts";
import type { RowQuery } from "../query/query.ts";
import type { Suggestion } from "../suggest/idea.ts";
import type { RowAddress } from "../suggest/row-view.ts";
import type { Row } from "../values/value.ts";
import { toView, type ViewInput } from "../view/builder.ts";
import type { View } from "../view/view.ts";
import type {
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
import { Inferences } from "./inferences.ts";
import { type OpenSource, SourceSet } from "./source-set.ts";

const MOST_SUGGESTIONS = 6;

/** Where `await using` is not built in, compilers look for it under this name. */
const ASYNC_DISPOSE: symbol = Reflect.get(Symbol, "asyncDispose") ?? Symbol.for("Symbol.asyncDispose");

/** Hands each call to the stage that answers it. Stages that few calls need are loaded on demand. */
export class OpenConnection implements Connection {
  readonly #sources: SourceSet;
  readonly #inferences: Inferences;

  constructor(sources: readonly OpenSource[], maxBytes?: number) {
    this.#sources = new SourceSet(sources, maxBytes);
    this.#inferences = new Inferences(this.#sources);
  }

  get sources(): readonly string[] {
    return [...this.#sources.catalogs.sources];
  }

  catalog(source?: string): Catalog {
    return this.#sources.named(source).catalog;
  }

  dialect(source?: string): Capabilities["dialect"] {
    return this.#sources.named(source).adapter.capabilities?.dialect;
  }

  async explain(view: ViewInput, options: RunOptions = {}): Promise<Explanation> {
    const { plan, catalogs } = await this.#inferences.plan(toView(view), options);
    return explainPlan(plan, (rehearsal) => this.#sources.rehearse(catalogs, rehearsal));
  }

  async run(view: ViewInput, options: RunOptions = {}): Promise<Graph> {
    const { plan, catalogs } = await this.#inferences.plan(toView(view), options);
    const report = (purpose: string): void =>
      options.onProgress?.({ stage: "fetch", message: `Reading the ${purpose}` });
    const chosen = await this.#sources.read(catalogs, options, (fetcher) =>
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
    const { plan } = await this.#inferences.plan(withoutRequirements(view), options);
    return recordSchema(spellOut(view, plan), this.#sources.catalogs);
  }

  async check(view: ViewInput, options: InferenceOptions = {}): Promise<ViewCheck> {
    const { checkView } = await import("../drift/check.ts");
    return checkView(toView(view), this.#sources.catalogs, (part) =>
      this.#inferences.plan(withoutRequirements(part), options),
    );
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
    const profile = await this.#inferences.profileIf(options, lacksKeys);
    const view = await this.#sources.read(
      knownCatalogs(this.#sources.catalogs, profile, model),
      options,
      (fetcher) => rowView(fetcher, address),
    );
    return { ...view, ...(model && { model }) };
  }

  async rowPaths(from: PathEnd, to: PathEnd, options: PathOptions = {}): Promise<RowPaths> {
    const { findChains, tellChains } = await import("../paths/row-paths.ts");
    const { catalogs, profile } = await this.#inferences.everyRelation(options);
    const found = await this.#sources.read(catalogs, options, (fetcher) =>
      findChains(fetcher, { from, to }, options),
    );
    const { signal, onProgress, credentials, maxBytes, model } = options;
    const view = { ...found.view, ...(model && { model }) };
    const graph = await this.run(view, { signal, onProgress, credentials, maxBytes, profile });
    return tellChains(found, graph, options.redact);
  }

  async tablePaths(from: string, to: string, options: PathOptions = {}): Promise<TablePath[]> {
    const { tablePaths } = await import("../paths/table-paths.ts");
    const { catalogs } = await this.#inferences.everyRelation(options);
    return tablePaths(catalogs, { from, to }, this.#sources.capabilitiesOf, options);
  }

  async extract(options: ExtractOptions): Promise<Extracted> {
    const { checkExtract, extract, keysAlone } = await import("../extract/extract.ts");
    checkExtract(options);
    const { catalogs, profile } = await this.#inferences.everyRelation(options);
    const { from, view, model, set } = options;
    const chosen = from
      ? await this.rowView(from, { ...options, profile })
      : view && { ...(model && { model }), ...toView(view) };
    const planned = chosen && (await this.#inferences.plan(keysAlone(chosen), { ...options, set, profile }));
    return this.#sources.read(planned?.catalogs ?? catalogs, options, (fetcher) =>
      extract(fetcher, planned?.plan, options),
    );
  }

  profile(options?: ProfileOptions): Promise<Catalog> {
    return this.#inferences.profile(options);
  }

  async explainProfile(): Promise<Explanation> {
    const { explainProfile } = await import("../profile/read/dry-run.ts");
    return explainProfile(this.#sources.catalogs, this.#sources.capabilitiesOf);
  }

  close(): Promise<void> {
    return this.#sources.close();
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
    const setting = { capabilitiesOf: this.#sources.capabilitiesOf, maxRows, takesVariables };
    const [answer, catalogs] = await this.#inferences.whereNeeded(
      options,
      options.model,
      (known) => [prepareQueries(input, { ...setting, catalogs: known }), known] as const,
    );
    return {
      run: async (variables, call = {}) => {
        const own = { ...call, maxBytes: call.maxBytes ?? maxBytes };
        const answers = await answer(
          (work, isOneQuery) => this.#sources.read(catalogs, own, work, isOneQuery),
          variables,
        );
        return Array.isArray(input) ? answers : (answers[0] ?? []);
      },
    };
  }

  async #suggest(options: GenerateOptions, count: number): Promise<Suggestion[]> {
    const { model, signal, credentials, maxBytes } = options;
    const given =
      this.#sources.all.length === 1 && !model ? this.#sources.all[0]?.adapter.starterView : undefined;
    const isInScope = given?.nodes.every(
      ({ id, table = id }) => !isProblem(this.#sources.catalogs.table(table)),
    );
    const own = isInScope ? structuredClone(given) : undefined;
    if (own && count === 1) return [{ kind: "whole", view: own }];

    // Counting an API's rows costs its owner many requests, which a first look should not.
    const isWorthCounting = (known: CatalogLookup): boolean =>
      count > 1 || lacksKeys(known) || !known.tables.every(({ served }) => served);
    const profile = await this.#inferences.profileIf(options, isWorthCounting);
    const known = knownCatalogs(this.#sources.catalogs, profile, model);
    options.onProgress?.({ stage: "fetch", message: "Choosing what to draw" });
    const { suggest } = await import("../suggest/suggest.ts");
    const withModel = (view: View): View => ({ ...view, ...(model && { model }) });
    const suggestions = await suggest({
      own,
      count,
      read: (work) => this.#sources.read(profile ? withCounts(known, profile) : known, options, work),
      run: (view) => this.run(withModel(view), { signal, credentials, maxBytes, profile: profile ?? false }),
      isCounted: profile !== undefined,
    });
    return suggestions.map(({ kind, view }) => ({ kind, view: withModel(view) }));
  }
}
