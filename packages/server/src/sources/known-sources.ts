import { MetaMapsError } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import { LRUCache } from "lru-cache";
import type { LentSource } from "../jobs/loan.ts";
import type { Log } from "../log.ts";
import type { StoredConnection } from "../store/connections.ts";
import { isAbandoned, type ProfileStore } from "../store/profiles.ts";
import { textOf } from "../workers/bytes.ts";
import type { Workers } from "../workers/workers.ts";
import { ProfileJobs } from "./profile-jobs.ts";
import { MOST_OPEN } from "./scope.ts";

/** What the server knows of a connection in use. Its adapter is in the workers. */
export class KnownSource {
  readonly connection: StoredConnection;
  /** The source's schema, when it was last read, and the reading that is under way. */
  schema: { readonly text: string; readonly fingerprint: string; readonly edition: string } | undefined;
  checkedAt = Number.NEGATIVE_INFINITY;
  checking: Promise<void> | undefined;
  /** Requests that are reading it, or waiting to. */
  users = 0;
  /** A reading goes on when its requests have left, for the next ones, until the connection or the server goes. */
  readonly leaving = new AbortController();

  constructor(connection: StoredConnection) {
    this.connection = connection;
  }

  lent(): LentSource {
    const { name, source } = this.connection;
    const { fingerprint, edition } = this.schema ?? {};
    if (source) return { name, key: keyOf(this.connection), source, fingerprint, edition };
    throw new MetaMapsError("connection-failed", `The connection ${quote(name)} cannot be decrypted.`, {
      hint: "The server's secret has changed. Put the old one back, or enter the connection again.",
    });
  }
}

/** Keeps the stored catalogs of the connections in use in step with their sources. */
export class KnownSources {
  readonly #workers: Workers;
  readonly #profiles: ProfileStore;
  readonly #jobs: ProfileJobs;
  readonly #known = new LRUCache<string, KnownSource>({
    max: MOST_OPEN,
    dispose: (_known, key) => this.#workers.forget(key),
  });

  constructor(workers: Workers, profiles: ProfileStore, log: Log) {
    this.#workers = workers;
    this.#profiles = profiles;
    this.#jobs = new ProfileJobs(workers, profiles, log);
  }

  of(connection: StoredConnection): KnownSource {
    const key = keyOf(connection);
    const known = this.#known.get(key) ?? new KnownSource(connection);
    this.#known.set(key, known);
    return known;
  }

  /** Reads the schema, unless that is under way, and starts a profile if it has changed. */
  check(known: KnownSource, caller: string, alwaysProfiles: boolean): Promise<void> {
    const { id, revision } = known.connection;
    const check = async (): Promise<void> => {
      const options = { caller, signal: known.leaving.signal, loan: { sources: [known.lent()] } };
      const { bytes, fingerprint, edition } = await this.#workers.run("readSchema", { revision }, options);
      const text = textOf(bytes);
      const stored = await this.#profiles.of(id);
      const isSame = stored?.fingerprint === fingerprint;
      // What was found about an unchanged schema stays in use until the new profile is done.
      const isWanted = !isSame || alwaysProfiles || isAbandoned(stored);
      const job = isWanted && (await this.#profiles.begin(id, fingerprint, text, isSame));
      known.schema = { text, fingerprint, edition };
      known.checkedAt = performance.now();
      if (job) this.#jobs.start(known.connection, job, known.lent(), text);
    };
    known.checking ??= check().finally(() => (known.checking = undefined));
    return known.checking;
  }

  forget(connection: StoredConnection): void {
    this.#known.peek(keyOf(connection))?.leaving.abort();
    this.#known.delete(keyOf(connection));
  }

  async close(): Promise<void> {
    for (const { leaving } of this.#known.values()) leaving.abort();
    await Promise.allSettled([...this.#known.values()].map(({ checking }) => checking));
    await this.#jobs.close();
  }
}

function keyOf({ id, revision }: StoredConnection): string {
  return `${id} ${revision}`;
}
