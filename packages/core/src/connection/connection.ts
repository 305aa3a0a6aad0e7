import type { Adapter, Credentials } from "../adapter/adapter.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { CatalogLookup, isProblem } from "../catalog/lookup.ts";
import { MetaMapsError, throwIfCancelled } from "../errors/error.ts";
import { listNames, quote, suggest } from "../errors/suggest.ts";
import { execute } from "../execute/execute.ts";
import { Fetcher } from "../fetch/fetcher.ts";
import { SourceReading } from "../fetch/source.ts";
import type { Graph, TaskOptions } from "../graph/graph.ts";
import { type Explanation, explainPlan } from "../plan/explain.ts";
import { isOnlySource, type PlanOptions, planView } from "../plan/plan.ts";
import { spellOut } from "../plan/spell-out.ts";
import { countRows } from "../profile/count-rows.ts";
import { type RowAddress, rowView } from "../starter/row-view.ts";
import { starterView } from "../starter/starter-view.ts";
import type { ViewInput } from "../view/builder.ts";
import type { View } from "../view/view.ts";

export interface OpenSource {
  readonly name: string;
  readonly adapter: Adapter;
  readonly catalog: Catalog;
}

export interface CallOptions extends TaskOptions {
  /** For this call alone. Where sources were opened by name, give each one's credentials under its name. */
  readonly credentials?: Credentials | Readonly<Record<string, Credentials>> | undefined;
}

export type RunOptions = PlanOptions & CallOptions;

/** Open sources with their catalogs. It keeps no rows between calls, so callers can share it. */
export class Connection {
  readonly #sources: readonly OpenSource[];
  readonly #catalogs: CatalogLookup;
  #isClosed = false;

  constructor(sources: readonly OpenSource[]) {
    this.#sources = sources;
    this.#catalogs = new CatalogLookup(
      Object.fromEntries(sources.map(({ name, catalog }) => [name, catalog])),
    );
  }

  /** What was read when the source was opened. Name the source where there are several. */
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

  /** The queries that `run` would send, and what it would leave to core. It sends none. */
  async explain(view: ViewInput, options: PlanOptions = {}): Promise<Explanation> {
    const plan = planView(view, this.#catalogs, options);
    return explainPlan(
      plan,
      (table) => this.#sources.find(({ name }) => name === table.source)?.adapter.capabilities,
    );
  }

  async run(view: ViewInput, options: RunOptions = {}): Promise<Graph> {
    const plan = planView(view, this.#catalogs, options);
    const report = (message: string): void => options.onProgress?.({ stage: "fetch", message });
    return this.#read(options, (fetcher) => execute({ plan, fetcher, report }));
  }

  /** The view with the keys and joins that it leaves to the catalog written in, ready to be saved. */
  spellOut(view: ViewInput): View {
    return spellOut(planView(view, this.#catalogs, {}), this.#catalogs);
  }

  /** A first view of the sources: their main tables, in a sample of a few hundred rows. */
  async starterView(options: CallOptions = {}): Promise<View> {
    const own = this.#sources.length === 1 ? this.#sources[0]?.adapter.starterView : undefined;
    const isInScope = own?.nodes.every(({ id, table = id }) => !isProblem(this.#catalogs.table(table)));
    if (own && isInScope) return structuredClone(own);
    options.onProgress?.({ stage: "fetch", message: "Choosing the main tables" });
    return this.#read(options, starterView);
  }

  /** A view of one row, all that belongs to it, and what those rows refer to. */
  async rowView(address: RowAddress, options: CallOptions = {}): Promise<View> {
    return this.#read(options, (fetcher) => rowView(fetcher, address));
  }

  /** One catalog of all the sources, with their rows counted. */
  async profile(options: CallOptions = {}): Promise<Catalog> {
    return this.#read(options, (fetcher) => countRows(fetcher, options));
  }

  /** For MetaMaps' own packages: runs steps that no view can express, over one snapshot of each source. */
  async read<T>(options: CallOptions, work: (fetcher: Fetcher) => Promise<T>): Promise<T> {
    return this.#read(options, work);
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await Promise.all(this.#sources.map(async ({ adapter }) => adapter.close?.()));
  }

  /** Gives the work one snapshot of each source that it touches. */
  async #read<T>({ signal, credentials }: CallOptions, work: (fetcher: Fetcher) => Promise<T>): Promise<T> {
    if (this.#isClosed)
      throw new MetaMapsError("closed", "The connection is closed.", { hint: "Open the source again." });
    throwIfCancelled(signal);
    const credentialsOf = this.#credentialsByName(credentials);
    const readings = new Map(
      this.#sources.map(({ name, adapter }) => [
        name,
        new SourceReading(adapter, { signal, credentials: credentialsOf.get(name) }),
      ]),
    );
    try {
      return await work(new Fetcher(this.#catalogs, readings));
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
