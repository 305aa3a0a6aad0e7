import { MetaMapsError } from "@metamaps/core";

/** Waits for work that others may be waiting for too: the signal ends this wait, and not the work. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(new MetaMapsError("cancelled", "The work was cancelled."));
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
  });
}

/** Callers with equal keys share one piece of work, which is cancelled when the last of them leaves. */
export class SharedWork<T> {
  readonly #running = new Map<string, { result: Promise<T>; controller: AbortController; waiting: number }>();

  async join(key: string, signal: AbortSignal, start: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const work = this.#running.get(key) ?? { result: start(controller.signal), controller, waiting: 0 };
    this.#running.set(key, work);
    work.waiting++;
    try {
      return await untilAborted(work.result, signal);
    } finally {
      if (--work.waiting === 0) {
        this.#running.delete(key);
        if (signal.aborted) work.controller.abort();
      }
    }
  }
}
