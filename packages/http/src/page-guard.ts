import { MetaMapsError } from "@metamaps/core";
import { DEFAULTS } from "./settings.ts";

/** A list that cannot be paged is asked for whole, and must come back shorter than this. */
export const WHOLE_LIST = 100_000;

/** A list of just this length has likely been cut by a server's default. */
export function isUsualPageSize(length: number): boolean {
  return [5, 10, 15, 20, 25, 30, 40, 50, 100, 200, 250, 500, 1000].includes(length);
}

/** Watches the pages of one list, so that faulty paging ends in an error and never in a map that lacks rows. */
export class PageGuard {
  rows = 0;
  readonly #what: string;
  readonly #maxPages: number;
  readonly #positions = new Set<string>();
  readonly #keys = new Set<string>();

  constructor(what: string, maxPages = DEFAULTS.maxPages) {
    this.#what = what;
    this.#maxPages = maxPages;
  }

  /** Call it with what identifies each page, before asking for that page. */
  turnTo(position: string): void {
    if (this.#positions.has(position)) throw this.fault("leads back to an earlier page");
    if (this.#positions.add(position).size <= this.#maxPages) return;
    throw new MetaMapsError("too-large", `${this.#what} has more than ${this.#maxPages} pages.`, {
      hint: "Add a filter that the server can apply, or raise `maxPages` or `pageSize`.",
    });
  }

  /** Where pages are counted off, a row that comes again means that another was passed over. */
  count(rows: number, keys: readonly string[] = []): void {
    if (keys.some((key) => this.#keys.has(key)))
      throw this.fault("repeats rows of an earlier page, so others may be missing");
    for (const key of keys) this.#keys.add(key);
    this.rows += rows;
  }

  /** Call it after the last page, with the total that the server gave, if any. */
  end(total: unknown): void {
    if (typeof total === "number" && this.rows < total)
      throw this.fault(`ended after ${this.rows} of its ${total} rows`);
  }

  fault(what: string): MetaMapsError {
    return new MetaMapsError("bad-response", `The paging of ${this.#what} ${what}.`, {
      hint: "The server may ignore our paging, keep no fixed order, or have changed meanwhile. Try again, or see the adapter's paging settings.",
    });
  }
}
