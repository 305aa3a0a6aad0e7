import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { formatCount } from "../values/count.ts";

const DEFAULT_MAX_BYTES = 2 ** 30;

/** The bytes of rows that one call may keep in memory. Rows that only stream past cost nothing. */
export class Allowance {
  readonly #most: number;
  #used = 0;

  constructor(most = DEFAULT_MAX_BYTES) {
    if (!(most > 0)) {
      throw new MetaMapsError("invalid-option", `maxBytes is a number above 0, not ${quote(most)}.`, {
        path: ["maxBytes"],
      });
    }
    this.#most = most;
  }

  get left(): number {
    return this.#most - this.#used;
  }

  /** A negative number gives bytes back. */
  take(bytes: number, table: string): void {
    this.#used += bytes;
    if (this.#used <= this.#most) return;
    const megabytes = formatCount(Math.ceil(this.#most / 2 ** 20));
    throw new MetaMapsError("too-large", `With ${quote(table)}, the rows take more than ${megabytes} MB.`, {
      hint: "Ask for fewer rows, or list only the fields that you need.",
    });
  }
}
