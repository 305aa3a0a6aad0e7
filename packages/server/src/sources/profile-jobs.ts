import { setTimeout as sleep } from "node:timers/promises";
import { type Catalog, MetaMapsError, open, type Progress } from "@metamaps/core";
import type { FastifyBaseLogger } from "fastify";
import type { ProfileStore, StoredProfile } from "../store/profiles.ts";
import { borrowed } from "./adapters.ts";
import type { HeldAdapter } from "./held.ts";

const HEARTBEAT_MS = 500;
const SILENCE_MS = 30_000;
const BRIEF_MS = 5000;

/** Whether the job's server stopped before the job did. */
export function isAbandoned({ status, error, updatedAt }: StoredProfile): boolean {
  return status === "running" ? Date.now() - Date.parse(updatedAt) > SILENCE_MS : error?.code === "cancelled";
}

/** Profiles sources in the background, and keeps the store told of how far each has come. */
export class ProfileJobs {
  readonly #profiles: ProfileStore;
  readonly #log: FastifyBaseLogger;
  readonly #running = new Map<AbortController, Promise<void>>();
  /** By connection: settles when its job is done, or has run for a few seconds. */
  readonly #brief = new Map<string, Promise<void>>();

  constructor(profiles: ProfileStore, log: FastifyBaseLogger) {
    this.#profiles = profiles;
    this.#log = log;
  }

  start(connectionId: string, job: string, held: HeldAdapter, catalog: Catalog): void {
    const controller = new AbortController();
    let progress: Progress | undefined;
    let beat: Promise<unknown> | undefined;
    const heartbeat = setInterval(() => {
      beat ??= this.#profiles
        .report(connectionId, job, { status: "running", progress })
        .then((isWanted) => isWanted || controller.abort())
        .catch((err) => this.#log.warn({ err }, "a profile's progress was not stored"))
        .finally(() => (beat = undefined));
    }, HEARTBEAT_MS);

    const profile = async (): Promise<Catalog> => {
      held.take();
      try {
        const connection = await open(borrowed(await held.adapter), { catalog });
        return await connection.profile({
          signal: controller.signal,
          onProgress: (latest) => (progress = latest),
        });
      } finally {
        held.release();
        clearInterval(heartbeat);
        await beat;
      }
    };
    const finished = profile()
      .then(
        (profiled) => this.#profiles.report(connectionId, job, { status: "done" }, profiled),
        (cause) =>
          this.#profiles.report(connectionId, job, { status: "failed", error: this.#problemOf(cause) }),
      )
      .catch((err) => this.#log.error({ err }, "a profile was not stored"))
      .then(() => void this.#running.delete(controller));
    this.#running.set(controller, finished);
    const brief = Promise.race([finished, sleep(BRIEF_MS, undefined, { ref: false })]);
    this.#brief.set(connectionId, brief);
    void brief.then(() => this.#brief.get(connectionId) === brief && this.#brief.delete(connectionId));
  }

  async waitBriefly(connectionId: string): Promise<void> {
    await this.#brief.get(connectionId);
  }

  async close(): Promise<void> {
    for (const controller of this.#running.keys()) controller.abort();
    await Promise.all(this.#running.values());
  }

  #problemOf(cause: unknown): StoredProfile["error"] {
    if (cause instanceof MetaMapsError) return { code: cause.code, message: cause.message, hint: cause.hint };
    this.#log.error({ err: cause }, "a profile failed");
    return { code: "internal", message: "Something went wrong inside MetaMaps." };
  }
}
