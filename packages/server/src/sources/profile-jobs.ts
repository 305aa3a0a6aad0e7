import { MetaMapsError, type Progress } from "@metamaps/core";
import type { LentSource } from "../jobs/loan.ts";
import { type Log, traceOf } from "../log.ts";
import type { StoredConnection } from "../store/connections.ts";
import type { ProfileStore, StoredProfile } from "../store/profiles.ts";
import { textOf } from "../workers/bytes.ts";
import type { Workers } from "../workers/workers.ts";

const HEARTBEAT_MS = 500;

/** Profiles sources in the background, and keeps the store told of how far each has come. */
export class ProfileJobs {
  readonly #workers: Workers;
  readonly #profiles: ProfileStore;
  readonly #log: Log;
  readonly #running = new Map<AbortController, Promise<void>>();

  constructor(workers: Workers, profiles: ProfileStore, log: Log) {
    this.#workers = workers;
    this.#profiles = profiles;
    this.#log = log;
  }

  start(
    { id, name: connection, playerId }: StoredConnection,
    job: string,
    lent: LentSource,
    schema: string,
  ): void {
    const controller = new AbortController();
    let progress: Progress | undefined;
    let beat: Promise<unknown> | undefined;
    const heartbeat = setInterval(() => {
      beat ??= this.#profiles
        .report(id, job, { status: "running", progress })
        .then((isWanted) => isWanted || controller.abort())
        .catch((err) =>
          this.#log("warn", "a profile's progress was not stored", { connection, err: traceOf(err) }),
        )
        .finally(() => (beat = undefined));
    }, HEARTBEAT_MS);

    const profile = async (): Promise<string> => {
      try {
        const { bytes } = await this.#workers.run(
          "profile",
          {},
          {
            caller: playerId,
            signal: controller.signal,
            loan: { sources: [lent] },
            catalogs: async () => ({ schemas: [schema], profile: undefined }),
            onProgress: (latest) => (progress = latest),
          },
        );
        return textOf(bytes);
      } finally {
        clearInterval(heartbeat);
        await beat;
      }
    };
    const finished = profile()
      .then(
        (catalog) => this.#profiles.report(id, job, { status: "done" }, catalog),
        (cause) => this.#profiles.report(id, job, { status: "failed", error: this.#problemOf(cause) }),
      )
      .catch((err) => this.#log("error", "a profile was not stored", { connection, err: traceOf(err) }))
      .then(() => void this.#running.delete(controller));
    this.#running.set(controller, finished);
  }

  async close(): Promise<void> {
    for (const controller of this.#running.keys()) controller.abort();
    await Promise.all(this.#running.values());
  }

  #problemOf(cause: unknown): StoredProfile["error"] {
    if (cause instanceof MetaMapsError) return { code: cause.code, message: cause.message, hint: cause.hint };
    this.#log("error", "a profile failed", { err: traceOf(cause) });
    return { code: "internal", message: "Something went wrong inside MetaMaps." };
  }
}
