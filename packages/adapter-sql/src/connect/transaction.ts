import { type Credentials, MetaMapsError, type Value } from "@metamaps/core";
import type { RawPage, Statement, Wire } from "../dialect.ts";
import { timedOut } from "./errors.ts";

/** A server stops its own statements. Our timer runs a little longer, for a dead network and for SQLite. */
const GRACE_MS = 500;

/** One read-only transaction, in which every wait ends at the time-out or at cancellation. */
export class Transaction {
  readonly #wire: Wire;
  readonly #signal: AbortSignal | undefined;
  readonly #timeoutMs: number;
  readonly #onRelease: (isReusable: boolean) => Promise<void>;
  #hasBegun = false;
  #interruption: Promise<void> | undefined;

  constructor(
    wire: Wire,
    signal: AbortSignal | undefined,
    timeoutMs: number,
    onRelease: (isReusable: boolean) => Promise<void>,
  ) {
    this.#wire = wire;
    this.#signal = signal;
    this.#timeoutMs = timeoutMs;
    this.#onRelease = onRelease;
  }

  async begin(credentials: Credentials): Promise<void> {
    await this.#guard(() => this.#wire.begin(credentials));
    this.#hasBegun = true;
  }

  query(statement: Statement): AsyncGenerator<RawPage> {
    return this.#guarded(this.#wire.query(statement));
  }

  /** In place of `begin` and `query`, for the transaction's one statement. */
  async *alone(statement: Statement, credentials: Credentials): AsyncGenerator<RawPage> {
    if (!this.#wire.alone) await this.begin(credentials);
    for await (const page of this.#guarded(
      this.#wire.alone?.(statement, credentials) ?? this.#wire.query(statement),
    )) {
      this.#hasBegun = true;
      yield page;
    }
  }

  async *#guarded(pages: AsyncGenerator<RawPage>): AsyncGenerator<RawPage> {
    try {
      for (;;) {
        const { done, value } = await this.#guard(() => pages.next());
        if (done) return;
        yield value;
      }
    } finally {
      if (!this.#interruption) await this.#guard(() => pages.return(undefined));
    }
  }

  async all(text: string, params: readonly Value[]): Promise<RawPage> {
    const pages: RawPage[] = [];
    for await (const page of this.query({ text, params, isBounded: true })) pages.push(page);
    return pages.flat();
  }

  async release(): Promise<void> {
    const isReusable =
      this.#hasBegun &&
      (await this.#guard(() => this.#wire.end()).then(
        () => true,
        () => false,
      ));
    await this.#interruption;
    await this.#onRelease(isReusable);
  }

  #guard<T>(work: () => Promise<T>): Promise<T> {
    if (this.#interruption)
      return Promise.reject(new MetaMapsError("closed", "An earlier query of this transaction was stopped."));
    const interrupt = (): void => {
      this.#interruption ??= this.#wire.close(true);
    };
    return untilStopped(work, this.#signal, { timeoutMs: this.#timeoutMs, onStop: interrupt });
  }
}

/** Settles as the work does, unless the signal or the time-out comes first. */
export function untilStopped<T>(
  work: () => Promise<T>,
  signal: AbortSignal | undefined,
  { timeoutMs, onStop }: { timeoutMs?: number; onStop?: () => void },
): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const cleanUp = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
    };
    const stop = (error: MetaMapsError): void => {
      cleanUp();
      onStop?.();
      reject(error);
    };
    const cancel = (): void =>
      stop(new MetaMapsError("cancelled", "The work was cancelled.", { cause: signal?.reason }));
    const timer =
      timeoutMs === undefined ? undefined : setTimeout(() => stop(timedOut(timeoutMs)), timeoutMs + GRACE_MS);
    if (signal?.aborted) return cancel();
    signal?.addEventListener("abort", cancel);
    work().then(resolve, reject).finally(cleanUp);
  });
}
