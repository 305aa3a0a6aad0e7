import { availableParallelism } from "node:os";
import { MetaMapsError } from "@metamaps/core";
import { throwProblems } from "@metamaps/core/internal";
import { LRUCache } from "lru-cache";
import { Piscina } from "piscina";
import { pathOf } from "../assets.ts";
import { digest } from "../digest.ts";
import { SharedWork } from "../waiting.ts";
import type { RenderResult, RenderTask } from "./worker.ts";

const CACHE_BYTES = 32 * 1024 * 1024;
const IDLE_MS = 60_000;

/** With at least two, one long layout leaves a worker for all the short ones. */
const THREADS = Math.min(8, Math.max(2, availableParallelism() - 1));

export interface Picture {
  /** Stands for everything that the bytes depend on. */
  readonly tag: string;
  bytes(signal: AbortSignal): Promise<Uint8Array>;
}

/** Lays out and draws in a pool of workers. It remembers pictures by their content, so none can be stale. */
export class Renderer {
  readonly #mostWaiting: number;
  readonly #drawing = new SharedWork<Uint8Array>();
  readonly #reading = new SharedWork<Picture>();
  readonly #drawn = new LRUCache<string, Uint8Array>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (bytes) => bytes.length + 1,
  });
  #pool: Piscina<RenderTask, RenderResult> | undefined;
  #pending = 0;

  constructor(mostWaiting: number) {
    this.#mostWaiting = mostWaiting;
  }

  /** Equal requests that arrive together read their rows once. */
  pictureOf(
    key: string,
    signal: AbortSignal,
    read: (signal: AbortSignal) => Promise<RenderTask>,
  ): Promise<Picture> {
    return this.#reading.join(key, signal, async (shared) => this.picture(await read(shared)));
  }

  picture(task: RenderTask): Picture {
    const tag = digest(task.kind, task.drawing, task.text);
    return {
      tag,
      bytes: async (signal) =>
        this.#drawn.get(tag) ?? this.#drawing.join(tag, signal, (shared) => this.#draw(tag, task, shared)),
    };
  }

  async close(): Promise<void> {
    await this.#pool?.destroy();
  }

  async #draw(tag: string, task: RenderTask, signal: AbortSignal): Promise<Uint8Array> {
    if (this.#pending >= THREADS + this.#mostWaiting)
      throw new MetaMapsError("busy", "Too many maps are waiting to be drawn.", { hint: "Try again soon." });
    this.#pool ??= new Piscina({
      filename: pathOf("#render-worker"),
      minThreads: 0,
      maxThreads: THREADS,
      idleTimeout: IDLE_MS,
      // Lets a worker's own timers and garbage collection run between tasks.
      atomics: "disabled",
      execArgv: [],
    });
    this.#pending++;
    const result = await this.#pool.run(task, { signal }).finally(() => this.#pending--);
    if ("problems" in result) throwProblems(result.problems);
    const { bytes } = result as { bytes: Uint8Array };
    this.#drawn.set(tag, bytes);
    return bytes;
  }
}
