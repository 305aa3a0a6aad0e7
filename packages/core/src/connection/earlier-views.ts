import { introspect } from "../adapter/introspect.ts";
import { narrowCatalog } from "../catalog/scope.ts";
import type { ViewCheck } from "../drift/check.ts";
import { type ErrorCode, MetaMapsError } from "../errors/error.ts";
import type { Explanation } from "../execute/explain.ts";
import type { Graph } from "../graph/graph.ts";
import type { ViewInput } from "../view/builder.ts";
import type { View } from "../view/view.ts";
import type { InferenceOptions, RunOptions, SourceOptions } from "./connection.ts";
import { OpenConnection } from "./open-connection.ts";
import type { OpenSource } from "./source-set.ts";

const MISSING_NAMES: readonly ErrorCode[] = [
  "unknown-table",
  "unknown-field",
  "unknown-relation",
  "no-relation",
  "schema-drift",
];

type Source = OpenSource & { readonly options: SourceOptions };

/** Where a view names what only an adapter's earlier catalog had, such as a wrapper type, it runs against that catalog. */
export class ConnectionForEarlierViews extends OpenConnection {
  readonly #sources: readonly Source[];
  readonly #maxBytes: number | undefined;
  #earlier: Promise<OpenConnection | undefined> | undefined;

  constructor(sources: readonly Source[], maxBytes?: number) {
    super(sources, maxBytes);
    this.#sources = sources;
    this.#maxBytes = maxBytes;
  }

  override run(view: ViewInput, options?: RunOptions): Promise<Graph> {
    return this.#orEarlier(super.run(view, options), (earlier) => earlier.run(view, options));
  }

  override explain(view: ViewInput, options?: RunOptions): Promise<Explanation> {
    return this.#orEarlier(super.explain(view, options), (earlier) => earlier.explain(view, options));
  }

  override spellOut(view: ViewInput, options?: InferenceOptions): Promise<View> {
    return this.#orEarlier(super.spellOut(view, options), (earlier) => earlier.spellOut(view, options));
  }

  override async check(view: ViewInput, options?: InferenceOptions): Promise<ViewCheck> {
    const today = await super.check(view, options);
    const before = today.isBroken
      ? await (await this.#connect())?.check(view, { ...options, profile: false })
      : undefined;
    return before && !before.isBroken ? before : today;
  }

  /** A view that fits neither catalog is told what is wrong with it today. */
  async #orEarlier<T>(attempt: Promise<T>, retry: (earlier: OpenConnection) => Promise<T>): Promise<T> {
    try {
      return await attempt;
    } catch (error) {
      const earlier = lacksNames(error) ? await this.#connect() : undefined;
      if (!earlier) throw error;
      return retry(earlier).catch((second: unknown) => Promise.reject(lacksNames(second) ? error : second));
    }
  }

  #connect(): Promise<OpenConnection | undefined> {
    this.#earlier ??= Promise.all(this.#sources.map(asBefore)).then(
      (sources) =>
        sources.some((source, i) => source !== this.#sources[i])
          ? new OpenConnection(sources, this.#maxBytes)
          : undefined,
      () => {
        this.#earlier = undefined;
        return undefined;
      },
    );
    return this.#earlier;
  }
}

/** A table that was left out must not come back under its earlier name. */
async function asBefore(source: Source): Promise<OpenSource> {
  const { adapter, options } = source;
  const { catalog: saved, credentials, ...scope } = options;
  const read = adapter.introspectAsBefore?.bind(adapter);
  if (!read || scope.exclude?.length) return source;
  const context = { credentials, ...scope };
  if (
    saved &&
    narrowCatalog(await introspect(adapter, context), scope).tables.length > source.catalog.tables.length
  )
    return source;
  const catalog = narrowCatalog(await introspect({ ...adapter, introspect: read }, context), scope);
  return JSON.stringify(catalog) === JSON.stringify(source.catalog) ? source : { ...source, catalog };
}

function lacksNames(error: unknown): boolean {
  return error instanceof MetaMapsError && error.problems.some(({ code }) => MISSING_NAMES.includes(code));
}
