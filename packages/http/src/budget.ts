import { type CallContext, MetaMapsError } from "@metamaps/core";
import { DEFAULTS, type HttpSettings } from "./settings.ts";

/** One run's requests to one source. */
export interface Call extends CallContext {
  readonly budget?: Budget | undefined;
}

/** What a run may still ask of a server. Retries and redirects count too. */
export class Budget {
  readonly #maxRequests: number;
  readonly #maxBytes: number;
  #requests = 0;
  #bytes = 0;

  constructor({ maxRequests = DEFAULTS.maxRequests, maxRunBytes = DEFAULTS.maxRunBytes }: HttpSettings) {
    this.#maxRequests = maxRequests;
    this.#maxBytes = maxRunBytes;
  }

  /** Call it before each request. It gives the bytes that are left for the answer. */
  ask(): number {
    if (this.#bytes >= this.#maxBytes) throw this.outOfBytes();
    if (++this.#requests > this.#maxRequests) throw spent(this.#maxRequests, "requests", "maxRequests");
    return this.#maxBytes - this.#bytes;
  }

  receive(bytes: number): void {
    this.#bytes += bytes;
  }

  outOfBytes(): MetaMapsError {
    this.#bytes = this.#maxBytes;
    return spent(this.#maxBytes, "bytes", "maxRunBytes");
  }
}

function spent(most: number, unit: string, setting: string): MetaMapsError {
  const message = `The run was stopped at its budget of ${most.toLocaleString("en")} ${unit} for this API.`;
  return new MetaMapsError("too-large", message, {
    hint: `Add a filter that the server can apply (\`metamaps explain\` shows which), or raise \`${setting}\`.`,
  });
}
