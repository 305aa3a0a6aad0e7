import { getHeapStatistics } from "node:v8";
import { MetaMapsError } from "@metamaps/core";
import { Page } from "./page.ts";

/** How a driver hands over one statement's rows. */
export interface Sink {
  row(values: unknown[]): void;
  /** Only the first call counts. */
  finish(error?: unknown): void;
}

/**
 * The rows that arrive on one socket. A server sends one result at a time, so the socket is paused for a slow reader
 * only while no other statement waits behind it.
 */
export class Inflow {
  readonly #socket: { pause(): void; resume(): void };
  #unfinished = 0;

  constructor(socket: { pause(): void; resume(): void }) {
    this.#socket = socket;
  }

  get isBusy(): boolean {
    return this.#unfinished > 0;
  }

  async *pages(send: (sink: Sink) => void): AsyncGenerator<Page> {
    const mostHeld = getHeapStatistics().heap_size_limit / 4;
    const full: Page[] = [];
    let [filling, held] = [new Page(), 0];
    let outcome: { error?: unknown } | undefined;
    let [isFinished, isAbandoned] = [false, false];
    let wake = (): void => undefined;

    const row = (values: unknown[]): void => {
      if (isAbandoned || outcome) return;
      filling.add(values);
      if (!filling.isFull) return;
      full.push(filling);
      held += filling.bytes;
      filling = new Page();
      if (held > mostHeld) outcome = { error: tooMuchHeld(mostHeld) };
      else if (this.#unfinished === 1) this.#socket.pause();
      wake();
    };
    const finish = (error?: unknown): void => {
      if (!isFinished) this.#unfinished--;
      isFinished = true;
      outcome ??= { error };
      wake();
    };

    this.#unfinished++;
    this.#socket.resume();
    send({ row, finish });
    try {
      for (;;) {
        if (!outcome && full.length === 0)
          await new Promise<void>((resolve) => {
            wake = resolve;
            this.#socket.resume();
          });
        if (outcome?.error) throw outcome.error;
        const page = full.shift();
        if (!page) return yield filling;
        held -= page.bytes;
        yield page;
      }
    } finally {
      isAbandoned = true;
      this.#socket.resume();
    }
  }
}

function tooMuchHeld(bytes: number): MetaMapsError {
  const message = `More than ${Math.floor(bytes / 2 ** 20)} MB of rows had to wait in memory for another query.`;
  return new MetaMapsError("too-large", message, {
    hint: "Narrow the view with a filter, or list only the fields that you need.",
  });
}
