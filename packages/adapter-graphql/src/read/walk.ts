import { type Key, MetaMapsError, type Step, type Table } from "@metamaps/core";
import { PageGuard, valueAt } from "@metamaps/http/internal";
import { afterPageZero, list } from "../conventions/list.ts";
import { type Arguments, fieldNotes, notesOf } from "../notes.ts";
import type { QueryBuilder, Start } from "../query/builder.ts";
import { answersPicks } from "../query/calls.ts";
import type { Branch, Hop } from "../query/document.ts";
import { digestOf, encodeField, itemsOf, keyOf, type Raw, rowMaker, rowsAmong, textOf } from "./rows.ts";

/** The row whose field a walk lists, and the way to it. */
interface Parent {
  readonly table: Table;
  readonly key: Key;
  readonly hops: readonly Hop[];
}

/** Goes through the pages of one list: a root listing, or a field of one row. */
export class Walk {
  readonly start: Start;
  readonly parent: Parent | undefined;
  isDone = false;
  readonly #builder: QueryBuilder;
  readonly #step: Step;
  readonly #guard: PageGuard;
  #args: Arguments | undefined;
  #firstPage: string | undefined;
  #pages = 0;

  constructor(
    builder: QueryBuilder,
    step: Step,
    start: Start,
    maxPages: number | undefined,
    parent?: Parent,
  ) {
    this.#builder = builder;
    this.#step = step;
    this.start = start;
    this.parent = parent;
    this.#guard = new PageGuard(`"${start.listing.field}"`, maxPages);
  }

  /** The way to the page that is due. Until the first has come, the size may still change. */
  hops(size: number): Hop[] {
    const args = this.#args ?? this.#builder.firstPage(this.start, this.#step, size);
    return [...(this.parent?.hops ?? []), { listing: this.start.listing, args }];
  }

  /** After a refusal: whether it may have been for a guess at the first page's number, which is then given up. */
  skipPageZero(size: number): boolean {
    const { args } = this.hops(size).at(-1) as Hop;
    const next = afterPageZero(this.start.listing, args);
    this.#args = next ?? this.#args;
    return next !== undefined;
  }

  branch(hops: readonly Hop[]): Branch {
    return this.#builder.branch(hops, this.#step, this.start.picks, this.parent?.table);
  }

  /** This walk's part of a root field's value. Null if its parent is not there. */
  valueIn(root: unknown, parents: Map<unknown, Map<string, Raw>>): unknown {
    if (!this.parent) return root ?? null;
    const { table, key, hops } = this.parent;
    const index = parents.get(root) ?? indexParents(table, hops, root);
    parents.set(root, index);
    const row = index.get(textOf(key));
    if (row || hops[0]?.listing === notesOf(table).lookup)
      return valueAt(row, [this.start.listing.field]) ?? null;
    throw new MetaMapsError("bad-response", `A row of "${table.name}" moved while it was being read.`, {
      hint: "The source changed, or lists its rows in no fixed order. Try again.",
    });
  }

  /** Takes a page, and returns its rows. `longest` is the longest page that this field has given. */
  take(asked: Arguments, value: unknown, longest: number): Raw[] {
    const { listing, picks } = this.start;
    const { table } = this.#step;
    const items = itemsOf(listing, value);
    const rows = rowsAmong(listing, items).map(rowMaker(table, picks, notesOf(table).root?.isExact));
    this.#guard.turnTo(JSON.stringify(asked));

    // Pages may be numbered from 0 or from 1, so the second that is asked for may be the first again.
    const print = this.#pages++ < 2 && items.length > 0 && listing.notes?.page ? digestOf(items) : undefined;
    const isFirstAgain = print !== undefined && print === this.#firstPage;
    this.#firstPage ??= print;
    if (!isFirstAgain) this.#guard.count(items.length, this.#identities(rows));

    const page = { asked, value, rows: items, read: this.#guard.rows, isShort: items.length < longest };
    const next =
      value === null ? afterPageZero(listing, asked) : this.#builder.nextPage(listing, page, this.#step);
    if (typeof next === "string") throw this.#guard.fault(next);
    this.#args = next;
    this.isDone = next === undefined;
    const encode = (name: string, raw: unknown) => encodeField(table, name, raw);
    return isFirstAgain ? [] : rows.filter((row) => answersPicks(table, row, picks, encode));
  }

  /** Rows with no key may rightly repeat, so there only a whole page that comes again is a fault. */
  #identities(rows: readonly Raw[]): string[] {
    const { table } = this.#step;
    const hasKey = table.key?.length && !table.fields.some((field) => fieldNotes(field).made === "digest");
    if (hasKey) return rows.map((row) => textOf(keyOf(table, row)));
    const isGuessed = this.start.listing.convention === list.name;
    return isGuessed && new Set(rows.map((row) => JSON.stringify(row))).size > 1 ? [digestOf(rows)] : [];
  }
}

function indexParents(table: Table, hops: readonly Hop[], root: unknown): Map<string, Raw> {
  const rows = hops.reduce<Raw[]>(
    (holders, { listing }, depth) =>
      (depth === 0 ? [root] : holders.map((holder) => holder[listing.field] ?? null)).flatMap((value) =>
        rowsAmong(listing, itemsOf(listing, value)),
      ),
    [],
  );
  const complete = rowMaker(table, {}, notesOf(table).root?.isExact);
  return new Map(rows.map((row) => [textOf(keyOf(table, complete(row))), row]));
}
