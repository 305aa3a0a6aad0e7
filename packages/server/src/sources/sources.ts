import { type Catalog, type Connection, MetaMapsError, open, type Scope } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import type { FastifyBaseLogger } from "fastify";
import { LRUCache } from "lru-cache";
import { digest } from "../digest.ts";
import type { ServerLimits } from "../options.ts";
import type { SealedSource, StoredConnection } from "../store/connections.ts";
import type { ProfileStore } from "../store/profiles.ts";
import { untilAborted } from "../waiting.ts";
import { type Adapters, borrowed } from "./adapters.ts";
import { HeldAdapter } from "./held.ts";
import { isAbandoned, ProfileJobs } from "./profile-jobs.ts";

const MOST_OPEN = 100;

/** A stored connection, or the part of it that a view looks at. */
interface WantedSource {
  readonly connection: StoredConnection;
  readonly scope?: Scope | undefined;
}

export interface UseOptions {
  readonly signal: AbortSignal;
  /** Reads the schemas again, however lately that was done. */
  readonly isFresh?: boolean;
  /** Gives a profile that has just begun a few seconds to finish. */
  readonly wantsProfile?: boolean;
}

/** Open sources. The connection knows what they declare, and the profile what was inferred. */
export interface Opened {
  readonly connection: Connection;
  /** Undefined until it is done, and for several sources together. A call that needs one then makes its own. */
  readonly profile: Catalog | undefined;
}

/** Keeps connections open between requests, and their stored catalogs in step with their sources. */
export class Sources {
  readonly #adapters: Adapters;
  readonly #profiles: ProfileStore;
  readonly #limits: ServerLimits;
  readonly #jobs: ProfileJobs;
  readonly #closing = new AbortController();
  readonly #opened = new LRUCache<string, Opened>({ max: MOST_OPEN });
  readonly #held = new LRUCache<string, HeldAdapter>({
    max: MOST_OPEN,
    dispose: (held, key) => {
      for (const opened of [...this.#opened.keys()]) if (opened.includes(key)) this.#opened.delete(opened);
      void held.retire();
    },
  });

  constructor(adapters: Adapters, profiles: ProfileStore, limits: ServerLimits, log: FastifyBaseLogger) {
    this.#adapters = adapters;
    this.#profiles = profiles;
    this.#limits = limits;
    this.#jobs = new ProfileJobs(profiles, log);
  }

  /** Opens a source that is not stored yet, reads its schema, and closes it. */
  async test(source: SealedSource, signal: AbortSignal): Promise<Catalog> {
    const connection = await open(await this.#adapters.create(source), { ...scopeOf(source), signal });
    await connection.close();
    return connection.catalog();
  }

  /** Lends the work these sources, each under its connection's name. */
  async use<T>(
    wanted: readonly WantedSource[],
    { signal, isFresh, wantsProfile }: UseOptions,
    work: (opened: Opened) => Promise<T>,
  ): Promise<T> {
    const taken: (WantedSource & { held: HeldAdapter })[] = [];
    try {
      for (const source of wanted) taken.push({ ...source, held: this.#take(source.connection) });
      const due = taken.filter(
        ({ held }) => isFresh || performance.now() - held.checkedAt >= 1000 * this.#limits.schemaSeconds,
      );
      await untilAborted(
        Promise.all(due.map(({ connection, held }) => this.#check(connection, held))),
        signal,
      );
      if (wantsProfile)
        await untilAborted(
          Promise.all(taken.map(({ connection }) => this.#jobs.waitBriefly(connection.id))),
          signal,
        );
      return await work(await this.#open(taken));
    } finally {
      for (const { held } of taken) held.release();
    }
  }

  /** Reads the schema, and starts a profile if it has changed, or else if `always`. */
  async refresh(connection: StoredConnection, signal: AbortSignal, always: boolean): Promise<void> {
    const held = this.#take(connection);
    try {
      // A check that is under way may decide against a profile.
      while (always && held.checking) await untilAborted(held.checking, signal);
      await untilAborted(this.#check(connection, held, always), signal);
    } finally {
      held.release();
    }
  }

  forget(connection: StoredConnection): void {
    this.#held.delete(keyOf(connection));
  }

  async close(): Promise<void> {
    this.#closing.abort();
    const all = [...this.#held.values()];
    await Promise.allSettled(all.map(({ checking }) => checking));
    await this.#jobs.close();
    await Promise.all(all.map((held) => held.retire()));
  }

  #take(connection: StoredConnection): HeldAdapter {
    const key = keyOf(connection);
    let held = this.#held.get(key);
    if (!held) {
      const made = new HeldAdapter(this.#adapters.create(sourceOf(connection)));
      made.adapter.catch(() => this.#held.peek(key) === made && this.#held.delete(key));
      this.#held.set(key, made);
      held = made;
    }
    if (held.users >= this.#limits.requestsPerConnection) {
      throw new MetaMapsError("busy", `Too many requests are waiting for ${quote(connection.name)}.`, {
        hint: "Try again soon.",
      });
    }
    held.take();
    return held;
  }

  #check(connection: StoredConnection, held: HeldAdapter, alwaysProfiles = false): Promise<void> {
    const { id, revision } = connection;
    const check = async (): Promise<void> => {
      const options = { ...scopeOf(sourceOf(connection)), signal: this.#closing.signal };
      const catalog = (await open(borrowed(await held.adapter), options)).catalog();
      const fingerprint = digest(revision, shapeOf(catalog));
      const stored = await this.#profiles.of(id);
      const isSame = stored?.fingerprint === fingerprint;
      if (!isSame || alwaysProfiles || isAbandoned(stored)) {
        // What was found about an unchanged schema stays in use until the new profile is done.
        const job = await this.#profiles.begin(id, fingerprint, catalog, isSame);
        this.#jobs.start(id, job, held, catalog);
      }
      held.schema = { catalog, fingerprint };
      held.checkedAt = performance.now();
    };
    if (held.checking) return held.checking;
    held.take();
    held.checking = check().finally(() => {
      held.checking = undefined;
      held.release();
    });
    return held.checking;
  }

  async #open(taken: readonly (WantedSource & { held: HeldAdapter })[]): Promise<Opened> {
    const only = taken.length === 1 ? taken[0] : undefined;
    const stored = only && (await this.#profiles.of(only.connection.id));
    const isProfiled = stored?.isProfiled && stored.fingerprint === only?.held.schema?.fingerprint;
    const parts = taken.map(({ connection, scope, held }) => [
      keyOf(connection),
      held.schema?.fingerprint,
      scope,
    ]);
    const key = JSON.stringify([parts, isProfiled && stored?.revision]);
    const isCurrent = (): boolean =>
      taken.every(({ connection, held }) => this.#held.peek(keyOf(connection)) === held);
    const known = isCurrent() && this.#opened.get(key);
    if (known) return known;
    const sources = taken.map(async ({ connection: { name }, scope, held }) => [
      name,
      { ...scope, adapter: borrowed(await held.adapter), catalog: held.schema?.catalog },
    ]);
    const opened = {
      connection: await open(Object.fromEntries(await Promise.all(sources))),
      profile: only && isProfiled ? await this.#profiles.catalogOf(only.connection.id) : undefined,
    };
    if (isCurrent()) this.#opened.set(key, opened);
    return opened;
  }
}

/** Only the settings that narrow a source. */
export function scopeOf<Given extends Scope>({
  schemas,
  tables,
  exclude,
}: Given): Partial<Pick<Given, keyof Scope>> {
  return { ...(schemas && { schemas }), ...(tables && { tables }), ...(exclude && { exclude }) };
}

function keyOf({ id, revision }: StoredConnection): string {
  return `${id} ${revision}`;
}

function sourceOf({ name, source }: StoredConnection): SealedSource {
  if (source) return source;
  throw new MetaMapsError("connection-failed", `The connection ${quote(name)} cannot be decrypted.`, {
    hint: "The server's secret has changed. Put the old one back, or enter the connection again.",
  });
}

/** A catalog without the estimates, which change with every row. */
function shapeOf({ tables, relations }: Catalog): unknown {
  return [tables.map(({ rows: _rows, rowsEstimated: _isEstimate, ...table }) => table), relations];
}
