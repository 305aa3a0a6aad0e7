import { MetaMapsError, type Step, type Table } from "@metamaps/core";
import { digestOf, PageGuard, valueAt } from "@metamaps/http/internal";
import { afterPageZero, list } from "../conventions/list.ts";
import { type Arguments, fieldNotes, notesOf, pathTo, totalOf } from "../notes.ts";
import type { QueryBuilder } from "../query/builder.ts";
import { answersPicks } from "../query/calls.ts";
import type { Branch, Hop } from "../query/document.ts";
import type { Start } from "../query/starts.ts";
import { encodeField, itemsOf, keyOf, type Raw, rowMaker, rowsAmong, textOf } from "./rows.ts";

/** Goes through the pages of one list: a root listing, or a field of one row. */
export class Walk {
  readonly start: Start;
  isDone = false;
  /** Whether the next request asks for the list's total too. */
  asksTotal: boolean;
  readonly #builder: QueryBuilder;
  readonly #step: Step;
  readonly #guard: PageGuard;
  /** The next page, or what is wrong with the paging, which matters only if more rows are wanted. */
  #next: Arguments | string | undefined;
  #owesTotal: boolean;
  #total: unknown;
  /** All the rows have come, and only the total is still to. */
  #isClosing = false;
  #firstPage: string | undefined;
  #pages = 0;

  constructor(builder: QueryBuilder, step: Step, start: Start, maxPages: number | undefined) {
    this.#builder = builder;
    this.#step = step;
    this.start = start;
    this.#guard = new PageGuard(`"${start.listing.field}"`, maxPages);
    this.#owesTotal = totalOf(start.listing) !== undefined;
    this.asksTotal = builder.asksTotalFirst(start, step);
  }

  /** The way to the page that is due. Until the first has come, the size may still change. */
  hops(size: number, mayShare = false): Hop[] {
    const [{ listing, parent }, next] = [this.start, this.#next];
    if (typeof next === "string") throw this.#guard.fault(next);
    const args = next
      ? this.#builder.resized(listing, next, size)
      : this.#builder.firstPage(this.start, this.#step, this.#isClosing ? 1 : size);
    const way = (mayShare && this.#pages === 0 && parent?.shared) || parent?.hops;
    return [...(way ?? []), { listing, args }];
  }

  /** After a refusal: whether it may have been for a guess at the first page's number, which is then given up. */
  skipPageZero(size: number): boolean {
    const { args } = this.hops(size).at(-1) as Hop;
    const next = afterPageZero(this.start.listing, args);
    this.#next = next ?? this.#next;
    return next !== undefined;
  }

  /** For a total that this caller may not see. */
  forgoTotal(): void {
    [this.asksTotal, this.#owesTotal] = [false, false];
    this.isDone ||= this.#isClosing;
  }

  branch(hops: readonly Hop[]): Branch {
    return this.#builder.branch(hops, this.#step, this.start, this.asksTotal);
  }

  /** This walk's part of a root field's value. Null if its parent is not there. */
  valueIn(answer: unknown, parents: Map<unknown, Map<string, Raw>>): unknown {
    const root =
      valueAt(answer, pathTo(this.start.parent?.hops[0]?.listing ?? this.start.listing).slice(1)) ?? null;
    if (!this.start.parent) return root;
    const { table, key, hops, isLookUp } = this.start.parent;
    const index = parents.get(root) ?? indexParents(table, hops, root);
    parents.set(root, index);
    const row = index.get(textOf(key));
    if (row || isLookUp) return valueAt(row, pathTo(this.start.listing)) ?? null;
    throw new MetaMapsError("bad-response", `A row of "${table.name}" moved while it was being read.`, {
      hint: "The source changed, or lists its rows in no fixed order. Try again.",
    });
  }

  /** Takes a page, and returns its rows. `longest` is the longest page that this field has given. */
  take(asked: Arguments, value: unknown, longest: number, totalBeside: unknown): Raw[] {
    const { listing, picks } = this.start;
    const { table } = this.#step;
    if (this.asksTotal) {
      this.#total = totalBeside ?? valueAt(value, totalOf(listing)?.path ?? []);
      [this.asksTotal, this.#owesTotal] = [false, false];
    }
    const items = this.#isClosing ? [] : itemsOf(listing, value);
    const rows = rowsAmong(listing, items).map(rowMaker(table, picks, notesOf(table).root?.isExact));
    if (!this.#isClosing) this.#guard.turnTo(JSON.stringify(asked));

    // Pages may be numbered from 0 or from 1, so the second that is asked for may be the first again.
    const print = this.#pages++ < 2 && items.length > 0 && listing.notes?.page ? digestOf(items) : undefined;
    const isFirstAgain = print !== undefined && print === this.#firstPage;
    this.#firstPage ??= print;
    if (!isFirstAgain) this.#guard.count(items.length, this.#identities(rows));

    const page = { asked, value, rows: items, read: this.#guard.rows, isShort: items.length < longest };
    if (this.#isClosing || this.#hasAll(items.length)) this.#goOn(undefined);
    else
      this.#goOn(
        value === null ? afterPageZero(listing, asked) : this.#builder.nextPage(this.start, page, this.#step),
      );
    const encode = (name: string, raw: unknown) => encodeField(table, name, raw);
    return isFirstAgain ? [] : rows.filter((row) => answersPicks(table, row, picks, encode));
  }

  #goOn(next: Arguments | string | undefined): void {
    this.#next = next;
    this.asksTotal = this.#owesTotal;
    this.#isClosing = next === undefined && this.#owesTotal;
    this.isDone = next === undefined && !this.#owesTotal;
    if (this.isDone) this.#guard.end(typeof this.#total === "string" ? Number(this.#total) : this.#total);
  }

  /** A cursor says itself where the end is. A lone `total` beside one page may be only that page's count. */
  #hasAll(onPage: number): boolean {
    const { listing } = this.start;
    const { beside, path = [] } = totalOf(listing) ?? {};
    const isOfAll = beside !== undefined || path.length > 1 || this.#guard.rows > onPage;
    return isOfAll && !listing.types.after && this.#guard.rows === this.#total;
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
      (depth === 0 ? [root] : holders.map((holder) => valueAt(holder, pathTo(listing)) ?? null)).flatMap(
        (value) => rowsAmong(listing, itemsOf(listing, value)),
      ),
    [],
  );
  const complete = rowMaker(table, {}, notesOf(table).root?.isExact);
  return new Map(rows.map((row) => [textOf(keyOf(table, complete(row))), row]));
}
