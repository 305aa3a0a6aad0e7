import type { Adapter, Capabilities, Credentials } from "../adapter/adapter.ts";
import type { Catalog, Table } from "../catalog/catalog.ts";
import { CatalogLookup, isOnlySource, isProblem } from "../catalog/lookup.ts";
import type { ViewCheck } from "../drift/check.ts";
import { refuseDrift } from "../drift/drift.ts";
import { recordSchema } from "../drift/record.ts";
import { MetaMapsError, throwIfCancelled } from "../errors/error.ts";
import { listNames, quote, suggest } from "../errors/suggest.ts";
import { execute } from "../execute/execute.ts";
import { Fetcher } from "../fetch/fetcher.ts";
import { SourceReading } from "../fetch/source.ts";
import type { Graph } from "../graph/graph.ts";
import { applyModel } from "../model/apply-model.ts";
import { knownCatalogs, lacksKeys, modelOf } from "../model/known-catalogs.ts";
import { type Explanation, explainPlan } from "../plan/explain.ts";
import { planView } from "../plan/plan.ts";
import type { ResolvedPlan } from "../plan/plan-types.ts";
import { spellOut, withoutRequirements } from "../plan/spell-out.ts";
import type { Read } from "../profile/read/budget.ts";
import { RememberedProfile } from "../profile/remembered.ts";
import { type RowAddress, rowView } from "../starter/row-view.ts";
import { starterView } from "../starter/starter-view.ts";
import { toView, type ViewInput } from "../view/builder.ts";
import type { View } from "../view/view.ts";
import type {
  CallOptions,
  Connection,
  GenerateOptions,
  InferenceOptions,
  ProfileOptions,
  RunOptions,
} from "./connection.ts";
import { READ_STEPS, type StepReader } from "./read-steps.ts";

export interface OpenSource {
  readonly name: string;
  readonly adapter: Adapter;
  readonly catalog: Catalog;
}

export class OpenConnection implements Connection, StepReader {
  readonly #sources: readonly OpenSource[];
  readonly #catalogs: CatalogLookup;
  #profiled: RememberedProfile | undefined;
  #isClosed = false;

  constructor(sources: readonly OpenSource[]) {
    this.#sources = sources;
    this.#catalogs = new CatalogLookup(
      Object.fromEntries(sources.map(({ name, catalog }) => [name, catalog])),
    );
  }

  catalog(source?: string): Catalog {
    const names = this.#catalogs.sources;
    const found = this.#sources.find(({ name }) =>
      source === undefined ? names.length === 1 : name === source,
    );
    if (found) return found.catalog;
    const message =
      source === undefined ? "Several sources are open." : `There is no source ${quote(source)}.`;
    throw new MetaMapsError("unknown-source", message, { hint: suggest(source ?? "", names) });
  }

  async explain(view: ViewInput, options: RunOptions = {}): Promise<Explanation> {
    const { plan } = await this.#plan(toView(view), options);
    return explainPlan(plan, this.#capabilitiesOf);
  }

  async run(view: ViewInput, options: RunOptions = {}): Promise<Graph> {
    const { plan, catalogs } = await this.#plan(toView(view), options);
    const report = (message: string): void => options.onProgress?.({ stage: "fetch", message });
    return this.#read(catalogs, options, (fetcher) => execute({ plan, fetcher, report }));
  }

  async spellOut(input: ViewInput, options: InferenceOptions = {}): Promise<View> {
    const view = toView(input);
    const { plan, catalogs } = await this.#plan(withoutRequirements(view), options);
    return recordSchema(spellOut(view, plan, catalogs), this.#catalogs);
  }

  async check(view: ViewInput, options: InferenceOptions = {}): Promise<ViewCheck> {
    const { checkView } = await import("../drift/check.ts");
    return checkView(toView(view), this.#catalogs, (part) => this.#plan(withoutRequirements(part), options));
  }

  async starterView(options: GenerateOptions = {}): Promise<View> {
    const own = this.#sources.length === 1 ? this.#sources[0]?.adapter.starterView : undefined;
    const isInScope = own?.nodes.every(({ id, table = id }) => !isProblem(this.#catalogs.table(table)));
    if (own && isInScope && !options.model) return structuredClone(own);
    return this.#generate(options, (fetcher) => {
      options.onProgress?.({ stage: "fetch", message: "Choosing the main tables" });
      return starterView(fetcher);
    });
  }

  async rowView(address: RowAddress, options: GenerateOptions = {}): Promise<View> {
    return this.#generate(options, (fetcher) => rowView(fetcher, address));
  }

  async profile(options: ProfileOptions = {}): Promise<Catalog> {
    this.#refuseIfUnusable(options);
    const { profile } = await import("../profile/profile.ts");
    const read: Read = (signal, work) => this.#read(this.#catalogs, { ...options, signal }, work);
    const catalog = await profile(
      { catalogs: this.#catalogs, capabilitiesOf: this.#capabilitiesOf, read },
      options,
    );
    if (!options.credentials && options.infer !== false) this.#profiled = new RememberedProfile(catalog);
    return options.model ? applyModel(catalog, options.model) : catalog;
  }

  async explainProfile(): Promise<Explanation> {
    const { explainProfile } = await import("../profile/read/dry-run.ts");
    return explainProfile(this.#catalogs, this.#capabilitiesOf);
  }

  async [READ_STEPS]<T>(options: CallOptions, work: (fetcher: Fetcher) => Promise<T>): Promise<T> {
    return this.#read(this.#catalogs, options, work);
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await Promise.all(this.#sources.map(async ({ adapter }) => adapter.close?.()));
  }

  /** Declared relations are tried first, so a view over declared keys never waits for a profile. */
  async #plan(view: View, options: RunOptions): Promise<{ plan: ResolvedPlan; catalogs: CatalogLookup }> {
    refuseDrift(view, this.#catalogs);
    const planWith = (profile: Catalog | undefined): { plan: ResolvedPlan; catalogs: CatalogLookup } => {
      const catalogs = knownCatalogs(this.#catalogs, profile, modelOf(view));
      return { plan: planView(view, catalogs, options), catalogs };
    };
    try {
      return planWith(options.profile || undefined);
    } catch (error) {
      const codes = error instanceof MetaMapsError ? error.problems.map(({ code }) => code) : [];
      const mayBeInferred = codes.includes("no-relation") || codes.includes("unknown-relation");
      if (!mayBeInferred || options.profile !== undefined) throw error;
      return planWith(await this.#profileOnDemand(options));
    }
  }

  async #generate(options: GenerateOptions, draft: (fetcher: Fetcher) => Promise<View>): Promise<View> {
    const { model, profile: given } = options;
    const isWanted = given === undefined && lacksKeys(knownCatalogs(this.#catalogs, undefined, model));
    const profile = isWanted ? await this.#profileOnDemand(options) : given || undefined;
    const view = await this.#read(knownCatalogs(this.#catalogs, profile, model), options, draft);
    return { ...view, ...(model && { model }) };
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
  ): Promise<T> {
    this.#refuseIfUnusable(options);
    const { signal, credentials } = options;
    const credentialsOf = this.#credentialsByName(credentials);
    const readings = new Map(
      this.#sources.map(({ name, adapter }) => [
        name,
        new SourceReading(adapter, { signal, credentials: credentialsOf.get(name) }),
      ]),
    );
    try {
      return await work(new Fetcher(catalogs, readings, options.maxBytes));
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
