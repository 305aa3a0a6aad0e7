import { MetaMapsError } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";
import type { GatewayLimits } from "../query/limits.ts";

const VALUES_PER_ROW = 50;

/** What is left of one answer's limits. A row that several parents share counts each time. */
export class Spending {
  readonly #mostRows: number;
  #rows = 0;
  #values = 0;
  #bytesLeft: number;

  constructor({ rows, bytes }: Required<GatewayLimits>) {
    this.#mostRows = rows;
    this.#bytesLeft = bytes;
  }

  rows(rows: number, values: number, path: readonly string[]): void {
    this.#rows += rows;
    this.#values += values;
    if (Math.max(this.#rows, this.#values / VALUES_PER_ROW) <= this.#mostRows) return;
    throw new MetaMapsError("too-large", `The query needs more than ${formatCount(this.#mostRows)} rows.`, {
      path,
      hint: "Narrow it with where, or page through it with limit and offset.",
    });
  }

  bytes(bytes: number): void {
    this.#bytesLeft -= bytes;
    if (this.#bytesLeft >= 0) return;
    throw new MetaMapsError("too-large", "The answer would take too many bytes.", {
      hint: "Select fewer fields, or page through it with limit and offset.",
    });
  }
}
