import { type CallContext, MetaMapsError } from "@metamaps/core";
import type { Dialect, Wire } from "../dialect.ts";
import { type SqlSettings, timeoutMs } from "../settings.ts";
import { checkCredentials, checkSignInSettings, signedIn } from "./credentials.ts";
import { Transaction, untilStopped } from "./transaction.ts";

const MOST_CONNECTIONS = 8;
const IDLE_MS = 30_000;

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

  async begin({ signal, credentials: given }: CallContext): Promise<Transaction> {
    const credentials = given ?? {};
    checkSignInSettings(this.#dialect, this.#settings);
    checkCredentials(this.#dialect, credentials);
    const settings = signedIn(this.#settings, credentials) ?? this.#settings;
    const isShared = settings === this.#settings;
    for (;;) {
      await this.#takePlace(signal);
      const reused = isShared ? this.#takeIdle() : undefined;
      const wire = reused ?? (await this.#connect(settings, signal));
      const transaction = new Transaction(wire, signal, timeoutMs(settings), (isReusable) =>
        this.#giveBack(wire, isReusable && isShared),
      );
      try {
        await transaction.begin(credentials);
        return transaction;
      } catch (error) {
        await transaction.release();
        // The server may have dropped a connection while it lay idle.
        const isLost =
          error instanceof MetaMapsError && ["connection-failed", "timeout"].includes(error.code);
        if (!reused || !isLost) throw error;
      }
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#idle.keys()].map(() => this.#takeIdle()?.close(false)));
  }

  async #connect(settings: SqlSettings, signal: AbortSignal | undefined): Promise<Wire> {
    let connecting: Promise<Wire> | undefined;
    const connect = (): Promise<Wire> => {
      connecting = this.#dialect.connect(settings);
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
