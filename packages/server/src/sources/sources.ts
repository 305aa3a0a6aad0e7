import { randomUUID } from "node:crypto";
import { MetaMapsError, type ModelRelation, type Scope } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import { isOpen, keptFor } from "../audience.ts";
import type { Errand } from "../jobs/job.ts";
import type { InputOf, JobName, OutputOf } from "../jobs/jobs.ts";
import type { Catalogs, Loan } from "../jobs/loan.ts";
import type { Log } from "../log.ts";
import type { ServerLimits } from "../options.ts";
import type { SealedSource, StoredConnection } from "../store/connections.ts";
import type { ProfileStore } from "../store/profiles.ts";
import { untilAborted } from "../waiting.ts";
import type { Workers } from "../workers/workers.ts";
import { type KnownSource, KnownSources } from "./known-sources.ts";

/** For work that is better with a profile, and can do without. */
export const BRIEF_PATIENCE_MS = 5000;

/** A stored connection, or the part of it that a view looks at. */
export interface WantedSource {
  readonly connection: StoredConnection;
  readonly scope?: Scope | undefined;
  readonly verdicts?: readonly ModelRelation[] | undefined;
}

export interface UseOptions extends Errand {
  /** Reads the schemas again, however lately that was done. */
  readonly isFresh?: boolean;
  /** Gives a profile that has not finished yet this many milliseconds to do so. */
  readonly patience?: number;
  readonly isHeavy?: boolean;
}

/** Lends stored connections to jobs, with their schemas and profiles up to date. */
export class Sources {
  readonly #workers: Workers;
  readonly #profiles: ProfileStore;
  readonly #limits: ServerLimits;
  readonly #known: KnownSources;

  constructor(workers: Workers, profiles: ProfileStore, limits: ServerLimits, log: Log) {
    this.#workers = workers;
    this.#profiles = profiles;
    this.#limits = limits;
    this.#known = new KnownSources(workers, profiles, log);
  }

  /** Opens a source that is not stored yet, reads its schema, and closes it. */
  async test(
    source: SealedSource,
    { caller, signal }: Errand,
  ): Promise<{ tables: number; relations: number }> {
    const key = randomUUID();
    const loan = { sources: [{ name: key, key, source }] };
    try {
      return (await this.#workers.run("readSchema", { revision: "" }, { caller, signal, loan })).counts;
    } finally {
      this.#workers.forget(key);
    }
  }

  /** Runs a job on these sources, each under its connection's name. */
  async run<Name extends JobName>(
    wanted: readonly WantedSource[],
    name: Name,
    input: InputOf<Name>,
    options: UseOptions,
  ): Promise<OutputOf<Name>> {
    const schemas = (): string =>
      wanted.map(({ connection }) => this.#known.of(connection).schema?.fingerprint).join();
    try {
      return await this.#run(wanted, name, input, options);
    } catch (error) {
      const isSources = error instanceof MetaMapsError && !isOpen(error);
      if (!isSources || !["query-failed", "schema-drift"].includes(error.code)) throw error;
      // A query on a schema that has just changed fails in the source's words. The change itself says more.
      const before = schemas();
      await Promise.allSettled(wanted.map(({ connection }) => this.refresh(connection, options, false)));
      if (schemas() === before) throw error;
      return this.#run(wanted, name, input, options);
    }
  }

  #run<Name extends JobName>(
    wanted: readonly WantedSource[],
    name: Name,
    input: InputOf<Name>,
    { caller, signal, isFresh, patience = 0, isHeavy }: UseOptions,
  ): Promise<OutputOf<Name>> {
    return this.#holding(wanted, async (known) => {
      const isDue = ({ checkedAt }: KnownSource): boolean =>
        isFresh || performance.now() - checkedAt >= 1000 * this.#limits.schemaSeconds;
      const checks = known.filter(isDue).map((source) => this.#known.check(source, caller, false));
      if (checks.length > 0) await untilAborted(Promise.all(checks), signal);
      const [only] = known.length === 1 ? known : [];
      const stored = only && (await this.#profiles.awaited(only.connection.id, patience, signal));
      const isCurrent = stored !== undefined && stored.fingerprint === only?.schema?.fingerprint;
      const loan: Loan = {
        sources: known.map((source, i) => ({
          ...source.lent(),
          name: wanted[i]?.connection.name ?? "",
          scope: wanted[i]?.scope,
        })),
        verdicts: only && wanted[0]?.verdicts,
        profile: isCurrent && stored.isProfiled ? stored.revision : undefined,
        isProfiling: isCurrent && !stored.isProfiled && stored.status === "running",
      };
      const schemas = known.map(({ schema }) => schema?.text ?? "");
      const catalogs = async (): Promise<Catalogs> => ({
        schemas,
        profile: only && loan.profile ? await this.#profiles.catalogOf(only.connection.id) : undefined,
      });
      return this.#workers.run(name, input, { caller, signal, loan, catalogs, isHeavy });
    });
  }

  /** Reads the schema, and starts a profile if it has changed, or else if `always`. */
  refresh(connection: StoredConnection, { caller, signal }: Errand, always: boolean): Promise<void> {
    return this.#holding([{ connection }], async (known) => {
      for (const source of known) {
        // A check that is under way may decide against a profile.
        while (always && source.checking) await untilAborted(source.checking, signal);
        await untilAborted(this.#known.check(source, caller, always), signal);
      }
    });
  }

  forget(connection: StoredConnection): void {
    this.#known.forget(connection);
  }

  close(): Promise<void> {
    return this.#known.close();
  }

  async #holding<T>(wanted: readonly WantedSource[], work: (known: KnownSource[]) => Promise<T>): Promise<T> {
    const known = wanted.map(({ connection }) => this.#known.of(connection));
    const crowded = known.find(({ users }) => users >= this.#limits.requestsPerConnection);
    if (crowded) {
      const message = `Too many requests are waiting for ${quote(crowded.connection.name)}.`;
      throw new MetaMapsError("busy", message, { hint: "Try again soon." });
    }
    for (const source of known) source.users++;
    try {
      return await work(known);
    } catch (thrown) {
      throw keptFor(
        wanted.map(({ connection }) => connection.playerId),
        thrown,
      );
    } finally {
      for (const source of known) source.users--;
    }
  }
}
