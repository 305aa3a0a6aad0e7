import { type Key, MetaMapsError, type Table } from "@metamaps/core";
import { notesOf } from "../notes.ts";
import type { Hop } from "../query/document.ts";
import { keyOf, type Raw, textOf } from "./rows.ts";

/** How often a server may be made to work out one row's list again. */
const MOST_REPEATS = 10;

interface Way {
  readonly hops: readonly Hop[];
  /** How often the way's answer holds the row. */
  times: number;
}

/** For tables whose rows cannot be looked up: the way by which each row was reached. */
export class Ways {
  readonly #known = new Map<string, Map<string, Way>>();

  /** Of several ways to a row, the shortest is kept. */
  remember(table: Table, rows: readonly Raw[], hops: readonly Hop[]): void {
    const { type } = notesOf(table);
    const ways = this.#known.get(type) ?? new Map<string, Way>();
    this.#known.set(type, ways);
    for (const row of rows) {
      const key = textOf(keyOf(table, row));
      const way = ways.get(key);
      if (way?.hops === hops) way.times++;
      else if (!way || way.hops.length > hops.length) ways.set(key, { hops, times: 1 });
    }
  }

  has(table: Table, key: Key): boolean {
    return this.#known.get(notesOf(table).type)?.has(textOf(key)) ?? false;
  }

  /** Down a list, up to a row that many share, and down its list again: the answer would grow as their product. */
  to(table: Table, key: Key, list: string | undefined): readonly Hop[] | undefined {
    const way = this.#known.get(notesOf(table).type)?.get(textOf(key));
    if (!way || list === undefined || way.times <= MOST_REPEATS) return way?.hops;
    const route = way.hops.map(({ listing }) => listing.field).join(".");
    throw new MetaMapsError(
      "unsupported",
      `The server finds a "${table.name}" only by way of ${route}, where it would list one row's "${list}" ${way.times} times over.`,
      { hint: `Leave the edge along "${list}" out, or join on a field with "on".` },
    );
  }
}
