import { type CallContext, type ErrorCode, MetaMapsError } from "@metamaps/core";
import type { Dialect, RawPage, Statement, Wire } from "../dialect.ts";
import { type SqlSettings, timeoutMs } from "../settings.ts";
import { checkCredentials, checkSignInSettings, signedIn, withFreshPassword } from "./credentials.ts";
import { Transaction, untilStopped } from "./transaction.ts";

const MOST_CONNECTIONS = 8;
const IDLE_MS = 30_000;
const STALE_MS = 500;

/** Connections to one source, for every engine alike. One made with a caller's own sign-in is never shared. */
export class Pool {
  readonly #dialect: Dialect;
  readonly #settings: SqlSettings;
  readonly #idle = new Map<Wire, NodeJS.Timeout>();
  readonly #waiting = new Set<() => void>();
  #inUse = 0;
  #isClosed = false;

  constructor(dialect: Dialect, settings: SqlSettings) {
    this.#dialect = dialect;
    this.#settings = settings;
  }

  async begin(context: CallContext): Promise<Transaction> {
    for (;;) {
      const { transaction, isReused } = await this.#take(context);
      try {
        await transaction.begin(context.credentials ?? {});
        return transaction;
      } catch (error) {
        await transaction.release();
        // The server may have dropped a connection while it lay idle.
        if (!isReused || !hasCode(error, "connection-failed", "timeout")) throw error;
      }
    }
  }

  /** Runs one statement as a transaction of its own. */
  async *alone(statement: Statement, context: CallContext): AsyncGenerator<RawPage> {
    for (;;) {
      const { transaction, isReused } = await this.#take(context);
      // A connection that is lost any later was not dropped while idle, but by someone who wants the statement gone.
      let retriesUntil = isReused ? performance.now() + STALE_MS : 0;
      try {
        for await (const page of transaction.alone(statement, context.credentials ?? {})) {
          retriesUntil = 0;
          yield page;
        }
        return;
      } catch (error) {
        if (performance.now() > retriesUntil || !hasCode(error, "connection-failed")) throw error;
      } finally {
        await transaction.release();
      }
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#idle.keys()].map(() => this.#takeIdle()?.close(false)));
  }

  async #take({
    signal,
    credentials,
  }: CallContext): Promise<{ transaction: Transaction; isReused: boolean }> {
    checkSignInSettings(this.#dialect, this.#settings);
    checkCredentials(this.#dialect, credentials ?? {});
    const settings = signedIn(this.#settings, credentials ?? {}) ?? this.#settings;
    const isShared = settings === this.#settings && !this.#dialect.isBorrowed;
    await this.#takePlace(signal);
    const reused = isShared ? this.#takeIdle() : undefined;
    const wire = reused ?? (await this.#connect(settings, signal));
    const giveBack = (isReusable: boolean): Promise<void> => this.#giveBack(wire, isReusable && isShared);
    return {
      transaction: new Transaction(wire, signal, timeoutMs(settings), giveBack),
      isReused: Boolean(reused),
    };
  }

  async #connect(settings: SqlSettings, signal: AbortSignal | undefined): Promise<Wire> {
    let connecting: Promise<Wire> | undefined;
    const connect = (): Promise<Wire> => {
      connecting = withFreshPassword(settings).then((own) => this.#dialect.connect(own));
      return connecting;
    };
    try {
      return await untilStopped(connect, signal, {});
    } catch (error) {
      connecting?.then(
        (late) => late.close(false),
        () => undefined,
      );
      this.#leavePlace();
      throw error;
    }
  }

  async #takePlace(signal: AbortSignal | undefined): Promise<void> {
    while (this.#inUse >= MOST_CONNECTIONS) {
      await untilStopped(() => new Promise<void>((resolve) => this.#waiting.add(resolve)), signal, {});
    }
    if (this.#isClosed)
      throw new MetaMapsError("closed", "The connection is closed.", { hint: "Open the source again." });
    this.#inUse++;
  }

  /** Wakes all who wait, in order, since the first of them may have been cancelled. */
  #leavePlace(): void {
    this.#inUse--;
    for (const wake of this.#waiting) wake();
    this.#waiting.clear();
  }

  #takeIdle(wire = [...this.#idle.keys()].at(-1)): Wire | undefined {
    if (!wire) return undefined;
    clearTimeout(this.#idle.get(wire));
    this.#idle.delete(wire);
    wire.setIdle(false);
    return wire;
  }

  async #giveBack(wire: Wire, isReusable: boolean): Promise<void> {
    if (isReusable && !this.#isClosed) {
      wire.setIdle(true);
      this.#idle.set(wire, setTimeout(() => this.#takeIdle(wire)?.close(false), IDLE_MS).unref());
    } else await wire.close(false);
    this.#leavePlace();
  }
}

function hasCode(error: unknown, ...codes: ErrorCode[]): boolean {
  return error instanceof MetaMapsError && codes.includes(error.code);
}
