import { MetaMapsError } from "@metamaps/core";
import type { Fetcher } from "@metamaps/core/internal";
import type { GatewayLimits } from "../query/limits.ts";

const VALUES_PER_ROW = 50;

/** One operation's reading of the sources, and what is left of its limits. */
export class Reading {
  readonly fetcher: Fetcher;
  readonly mostRows: number;
  /** False once a value breaks its field's type, which graphql-js must then report. */
  isWellTyped = true;
  #rows = 0;
  #values = 0;
  #bytesLeft: number;

  constructor(fetcher: Fetcher, limits: Required<GatewayLimits>) {
    this.#bytesLeft = limits.bytes;
    this.fetcher = fetcher;
    this.mostRows = limits.rows;
  }

  /** Counts rows that go into the answer. A row that several parents share counts each time. */
  spend(rows: number, values: number, path: readonly string[]): void {
    this.#rows += rows;
    this.#values += values;
    this.requireFew(Math.max(this.#rows, this.#values / VALUES_PER_ROW), path);
  }

  spendBytes(bytes: number): void {
    this.#bytesLeft -= bytes;
    if (this.#bytesLeft >= 0) return;
    throw new MetaMapsError("too-large", "The answer would take too many bytes.", {
      hint: "Select fewer fields, or page through it with limit and offset.",
    });
  }

  requireFew(rows: number, path: readonly string[]): void {
    if (rows <= this.mostRows) return;
    throw new MetaMapsError(
      "too-large",
      `The query needs more than ${this.mostRows.toLocaleString("en")} rows.`,
      {
        path,
        hint: "Narrow it with where, or page through it with limit and offset.",
      },
    );
  }
}
