import { MetaMapsError } from "@metamaps/core";
import { LRUCache } from "lru-cache";
import { digest } from "../digest.ts";
import type { DrawInput, Drawing } from "../jobs/draw.ts";
import type { Errand } from "../jobs/job.ts";
import type { ServerLimits } from "../options.ts";
import { SharedWork } from "../waiting.ts";
import { type Bytes, lengthOf } from "../workers/bytes.ts";
import type { Workers } from "../workers/workers.ts";

const CACHE_BYTES = 32 * 1024 * 1024;
/** A graph of about two thousand nodes. */
const HEAVY_BYTES = 512 * 1024;

export interface Picture {
  /** Stands for everything that the bytes depend on. */
  readonly tag: string;
  bytes(errand: Errand): Promise<Bytes>;
}

/** Has the workers lay out and draw. It remembers pictures by their content, so none can be stale. */
export class Renderer {
  readonly #workers: Workers;
  readonly #mostPending: number;
  readonly #drawing = new SharedWork<Bytes>();
  readonly #reading = new SharedWork<Picture>();
  readonly #drawn = new LRUCache<string, Bytes>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (bytes) => lengthOf(bytes) + 1,
  });
  /** By caller, so that one who fills their queue shuts out nobody else. */
  readonly #pending = new Map<string, number>();

  constructor(workers: Workers, limits: ServerLimits) {
    this.#workers = workers;
    this.#mostPending = Math.ceil(limits.workers / 2) + limits.renderQueue;
  }

  /** Equal requests that arrive together read their rows once. */
  pictureOf(
    key: string,
    drawing: Drawing,
    signal: AbortSignal,
    read: (signal: AbortSignal) => Promise<{ bytes: Bytes; tag: string }>,
  ): Promise<Picture> {
    return this.#reading.join(digest(key, drawing), signal, async (wanted) => {
      const graph = await read(wanted);
      const tag = digest(drawing, graph.tag);
      const draw = async (errand: Errand): Promise<Bytes> => {
        const bytes = await this.draw({ kind: "graph", bytes: graph.bytes, drawing }, errand);
        this.#drawn.set(tag, bytes);
        return bytes;
      };
      return {
        tag,
        bytes: async ({ caller, signal }) =>
          this.#drawn.get(tag) ??
          this.#drawing.join(tag, signal, (shared) => draw({ caller, signal: shared })),
      };
    });
  }

  async draw(input: DrawInput, { caller, signal }: Errand): Promise<Bytes> {
    const pending = this.#pending.get(caller) ?? 0;
    if (pending >= this.#mostPending)
      throw new MetaMapsError("busy", "Too many maps are waiting to be drawn.", { hint: "Try again soon." });
    this.#pending.set(caller, pending + 1);
    try {
      const isHeavy = lengthOf(input.bytes) > HEAVY_BYTES;
      return (await this.#workers.run("draw", input, { caller, signal, isHeavy })).bytes;
    } finally {
      const left = (this.#pending.get(caller) ?? 1) - 1;
      if (left > 0) this.#pending.set(caller, left);
      else this.#pending.delete(caller);
    }
  }
}
