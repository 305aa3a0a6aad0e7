import type { Catalog } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { refuseDrift } from "../drift/drift.ts";
import { MetaMapsError } from "../errors/error.ts";
import { applyModel } from "../model/apply-model.ts";
import { knownCatalogs, modelOf } from "../model/known-catalogs.ts";
import { planView } from "../plan/plan.ts";
import type { ResolvedPlan } from "../plan/plan-types.ts";
import { namesKeylessRows } from "../plan/resolve-node.ts";
import type { Read } from "../profile/read/budget.ts";
import { RememberedProfile } from "../profile/remembered.ts";
import type { Model } from "../view/knowledge.ts";
import type { View } from "../view/view.ts";
import type { GenerateOptions, InferenceOptions, ProfileOptions, RunOptions } from "./connection.ts";
import { InferredKeys } from "./inferred-keys.ts";

import type { SourceSet } from "./source-set.ts";

/** Decides when a call needs inferred keys and relations, profiles the sources for them, and remembers the result. */
export class Inferences {
  readonly #sources: SourceSet;
  readonly #withProfile = new WeakMap<Catalog, CatalogLookup>();
  readonly #keys: InferredKeys;
  #profiled: RememberedProfile | undefined;

  constructor(sources: SourceSet) {
    this.#sources = sources;
    this.#keys = new InferredKeys(sources.catalogs, sources.capabilitiesOf, (catalogs, options) =>
      this.#profile(catalogs, options),
    );
  }

  async profile(options: ProfileOptions = {}): Promise<Catalog> {
    const catalog = await this.#profile(this.#sources.catalogs, options);
    if (!options.credentials && options.infer !== false) this.#profiled = new RememberedProfile(catalog);
    return options.model ? applyModel(catalog, options.model) : catalog;
  }

  async plan(view: View, options: RunOptions): Promise<{ plan: ResolvedPlan; catalogs: CatalogLookup }> {
    refuseDrift(view, this.#sources.catalogs);
    const planWith = (catalogs: CatalogLookup) => ({ plan: planView(view, catalogs, options), catalogs });
    let isProfiled = false;
    const planned = await this.whereNeeded(options, modelOf(view), (catalogs, profile) => {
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
    return keys ? planWith(knownCatalogs(this.#sources.catalogs, keys, modelOf(view))) : planned;
  }

  /** Declared relations are tried first, so work over declared keys never waits for a profile. */
  async whereNeeded<T>(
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
    if (!profile || model) return knownCatalogs(this.#sources.catalogs, profile, model);
    const known = this.#withProfile.get(profile) ?? knownCatalogs(this.#sources.catalogs, profile, undefined);
    this.#withProfile.set(profile, known);
    return known;
  }

  async #profile(catalogs: CatalogLookup, options: ProfileOptions): Promise<Catalog> {
    this.#sources.refuseIfUnusable(options);
    const { profile } = await import("../profile/profile.ts");
    const read: Read = (signal, work) => this.#sources.read(catalogs, { ...options, signal }, work);
    return profile({ catalogs, capabilitiesOf: this.#sources.capabilitiesOf, read }, options);
  }

  /** The caller's profile, or else a new one if what is known without it will not do. */
  async profileIf(
    options: GenerateOptions,
    isNeeded: (known: CatalogLookup) => boolean,
  ): Promise<Catalog | undefined> {
    if (options.profile !== undefined) return options.profile || undefined;
    return isNeeded(knownCatalogs(this.#sources.catalogs, undefined, options.model))
      ? this.#profileOnDemand(options)
      : undefined;
  }

  /** For an answer that any undeclared relation could change, so that it cannot do without a profile. */
  async everyRelation(
    options: GenerateOptions,
  ): Promise<{ catalogs: CatalogLookup; profile: Catalog | false }> {
    this.#sources.refuseIfUnusable(options);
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
    const read: Read = (own, work) => this.#sources.read(this.#sources.catalogs, { signal: own }, work);
    const known =
      !credentials && (await this.#profiled?.ifFresh(this.#sources.catalogs.tables, read, signal));
    return known || this.profile({ signal, onProgress, credentials, cache, budget });
  }
}
