import { MetaMapsError, throwIfCancelled } from "../../errors/error.ts";
import type { Fetcher } from "../../fetch/fetcher.ts";

/** Gives the work one snapshot of each source that it touches, and lets go of them afterwards. */
export type Read = <T>(signal: AbortSignal, work: (fetcher: Fetcher) => Promise<T>) => Promise<T>;

export const DEFAULT_BUDGET_SECONDS = 60;
/** The rest is for samples, and for testing keys and relations. */
const SHARE_FOR_COUNTS = 0.6;
/** However little of the budget is left, a query that reads only a sample gets this long. */
export const PATIENCE_MS = 5000;
const FIRST_GUESS_MS_PER_VALUE = 0.0004;
const FEWEST_VALUES_TO_LEARN_FROM = 200_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Shares out a profile's time, and holds each piece of work to its share. */
export class Budget {
  readonly #read: Read;
  readonly #signal: AbortSignal | undefined;
  readonly #started = performance.now();
  readonly #totalMs: number;
  #msPerValue = FIRST_GUESS_MS_PER_VALUE;
  #lastBreath = this.#started;

  constructor(read: Read, seconds: number, signal: AbortSignal | undefined) {
    this.#read = read;
    this.#signal = signal;
    this.#totalMs = seconds * 1000;
  }

  get leftMs(): number {
    return Math.max(0, this.#started + this.#totalMs - performance.now());
  }

  /** Tables are counted from the smallest up, so what the small ones leave goes to the large. */
  shareMs(tablesLeft: number): number {
    return Math.max(0, this.leftMs - (1 - SHARE_FOR_COUNTS) * this.#totalMs) / tablesLeft;
  }

  expectedMs(values: number): number {
    return values * this.#msPerValue;
  }

  learn(values: number, ms: number): void {
    if (values >= FEWEST_VALUES_TO_LEARN_FROM) this.#msPerValue = ms / values;
  }

  /**
   * Runs work in a short transaction of its own, so that a profile never holds locks on more than a few
   * tables, and one failure spoils nothing else. A failure is returned; only cancellation is thrown.
   */
  async attempt<T>(limitMs: number, work: (fetcher: Fetcher) => Promise<T>): Promise<T | MetaMapsError> {
    throwIfCancelled(this.#signal);
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    const timer = setTimeout(stop, Math.min(limitMs, LONGEST_TIMER_MS));
    this.#signal?.addEventListener("abort", stop);
    try {
      return await this.#read(controller.signal, work);
    } catch (error) {
      throwIfCancelled(this.#signal);
      if (!(error instanceof MetaMapsError) || error.code === "unknown-source") throw error;
      if (!controller.signal.aborted) return error;
      return new MetaMapsError("timeout", `There was no answer within ${Math.ceil(limitMs / 1000)} s.`);
    } finally {
      clearTimeout(timer);
      this.#signal?.removeEventListener("abort", stop);
    }
  }

  /** A test of a key or a relation. It is not started once the budget is spent; undefined means "not known". */
  async test<T>(work: (fetcher: Fetcher) => Promise<T>): Promise<T | undefined> {
    const result = this.leftMs > 0 ? await this.attempt(Math.max(this.leftMs / 2, 1000), work) : undefined;
    return result instanceof MetaMapsError ? undefined : result;
  }

  /** Long work in memory calls this now and then, so that a cancellation can be heard. */
  async breathe(): Promise<void> {
    if (performance.now() - this.#lastBreath < 50) return;
    await new Promise((resolve) => setTimeout(resolve));
    this.#lastBreath = performance.now();
    throwIfCancelled(this.#signal);
  }
}
