import type { Adapter, Capabilities, Credentials } from "../adapter/adapter.ts";
import type { Catalog, Table } from "../catalog/catalog.ts";
import { CatalogLookup, isOnlySource } from "../catalog/lookup.ts";
import { MetaMapsError, throwIfCancelled } from "../errors/error.ts";
import { listNames, quote, suggest } from "../errors/suggest.ts";
import { Fetcher } from "../fetch/fetcher.ts";
import { type Rehearsal, RehearsedSource } from "../fetch/rehearsal.ts";
import { SourceReader } from "../fetch/source.ts";
import type { CallOptions } from "./connection.ts";

export interface OpenSource {
  readonly name: string;
  readonly adapter: Adapter;
  readonly catalog: Catalog;
}

/** The adapters of one connection. All reading goes through here, with each call's own credentials and limits. */
export class SourceSet {
  readonly all: readonly OpenSource[];
  readonly catalogs: CatalogLookup;
  readonly #maxBytes: number | undefined;
  #isClosed = false;

  constructor(sources: readonly OpenSource[], maxBytes?: number) {
    this.all = sources;
    this.catalogs = new CatalogLookup(
      Object.fromEntries(sources.map(({ name, catalog }) => [name, catalog])),
    );
    this.#maxBytes = maxBytes;
  }

  /** The name may be left out where there is one source. */
  named(source: string | undefined): OpenSource {
    const names = this.catalogs.sources;
    const found = this.all.find(({ name }) => (source === undefined ? names.length === 1 : name === source));
    if (found) return found;
    const message =
      source === undefined ? "Several sources are open." : `There is no source ${quote(source)}.`;
    throw new MetaMapsError("unknown-source", message, { hint: suggest(source ?? "", names) });
  }

  readonly capabilitiesOf = (table: Table): Capabilities | undefined =>
    this.all.find(({ name }) => name === table.source)?.adapter.capabilities;

  refuseIfUnusable({ signal }: CallOptions): void {
    if (this.#isClosed)
      throw new MetaMapsError("closed", "The connection is closed.", { hint: "Open the source again." });
    throwIfCancelled(signal);
  }

  /** Gives the work one snapshot of each source that it touches. */
  async read<T>(
    catalogs: CatalogLookup,
    options: CallOptions,
    work: (fetcher: Fetcher) => Promise<T>,
    isOneQuery = false,
  ): Promise<T> {
    this.refuseIfUnusable(options);
    const { signal, credentials } = options;
    const credentialsOf = this.#credentialsByName(credentials);
    const readers = new Map(
      this.all.map(({ name, adapter }) => [
        name,
        new SourceReader(adapter, {
          signal,
          credentials: credentialsOf.get(name),
          ...(isOneQuery && { isOneQuery }),
        }),
      ]),
    );
    try {
      return await work(new Fetcher(catalogs, readers, { maxBytes: options.maxBytes ?? this.#maxBytes }));
    } finally {
      await Promise.allSettled([...readers.values()].map((reader) => reader.release()));
    }
  }

  /** A fetcher that records its queries and sends none. */
  rehearse(catalogs: CatalogLookup, rehearsal: Rehearsal): Fetcher {
    const sources = this.all.map(
      ({ name, adapter }) => [name, new RehearsedSource(adapter, rehearsal)] as const,
    );
    return new Fetcher(catalogs, new Map(sources), { rehearsal });
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await Promise.all(this.all.map(async ({ adapter }) => adapter.close?.()));
  }

  /** Credentials that reached no source would let a call run with the rights of whoever opened it. */
  #credentialsByName(credentials: CallOptions["credentials"]): Map<string, Credentials | undefined> {
    const names = this.catalogs.sources;
    if (isOnlySource(this.catalogs)) return new Map(names.map((name) => [name, credentials]));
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
