import {
  type Followed,
  type FollowRequest,
  type Key,
  type Measure,
  MetaMapsError,
  type Predicate,
  type Step,
  type Table,
} from "@metamaps/core";
import { groupRows } from "@metamaps/core/kit";
import {
  conjunctsOf,
  firstRows,
  recheckOf,
  relatedTestsIn,
  supportIn,
  withPushDownHint,
} from "@metamaps/http/internal";
import { filterFor } from "../dialects/filter.ts";
import { type Listing, notesOf, pathTo } from "../notes.ts";
import { measuresOf, type QueryBuilder } from "../query/builder.ts";
import { sortsOf } from "../query/capabilities.ts";
import { tallyDocument } from "../query/document.ts";
import { lookUps, type Parent, type Start } from "../query/starts.ts";
import type { Pager } from "./pager.ts";
import { RelatedCheck } from "./related-check.ts";
import { encodeFields, figuresIn, type Raw } from "./rows.ts";

/** Reads a server for one call. What it learns, it keeps from other callers. */
export class GraphqlReader {
  readonly #pager: Pager;
  readonly #builder: QueryBuilder;
  readonly #related: RelatedCheck;
  /** The tables that gave a row which their filter should have kept out. Their counts are not believed. */
  readonly #doubted = new Set<string>();
  #refusesPatterns = false;

  constructor(pager: Pager, builder: QueryBuilder) {
    this.#pager = pager;
    this.#builder = builder;
    this.#related = new RelatedCheck(pager, builder);
  }

  async *run(step: Step): AsyncGenerator<Raw[]> {
    const { table, orderBy = [] } = step;
    const measures = measuresOf(step);
    if (measures) return yield [await this.#figures(step, measures)];
    if (orderBy.length > 0) {
      const names = orderBy.map(({ field }) => field);
      const sorts = sortsOf(this.#builder, table);
      return yield await firstRows(
        step,
        sorts,
        (part) => this.#rows(part),
        (row) => encodeFields(table, names, row),
      );
    }
    let room = step.limit ?? Number.POSITIVE_INFINITY;
    for await (const page of this.#rows(step)) {
      yield page.slice(0, room);
      room -= page.length;
      if (room <= 0) return;
    }
  }

  async *follow({ table, via, keys, target, fields }: FollowRequest): AsyncGenerator<Followed[]> {
    const listing = notesOf(table).follows?.[via];
    if (!listing)
      throw new MetaMapsError("unknown-relation", `"${table.name}" has no field "${via}" to follow.`);
    const parents =
      lookUps(table, { keys }) ?? this.#byFilter(table, keys) ?? (await this.#asFound(table, keys, listing));
    const starts = parents.map((parent) => ({ listing, picks: {}, parent }));
    for await (const found of this.#pager.pages({ table: target, fields }, starts))
      yield found.flatMap(([{ parent }, rows]) => rows.map((row) => ({ from: parent?.key ?? [], row })));
  }

  /** Every row that passes the step's tests, whatever the server makes of them. The limit only sizes the first page. */
  async *#rows(step: Step): AsyncGenerator<Raw[]> {
    const { table, where } = step;
    const { fields, passes } = recheckOf(table, where);
    const plain = conjunctsOf(where).filter((test) => !hasPattern(test) || relatedTestsIn(test).length > 0);
    const mayDropPatterns = !this.#refusesPatterns && plain.length < conjunctsOf(where).length;
    const isDropping = this.#refusesPatterns && plain.length < conjunctsOf(where).length;
    const starts = this.#builder.starts(isDropping ? { ...step, where: { op: "and", of: plain } } : step);
    let hasBegun = false;
    try {
      for await (const found of this.#pager.pages(step, starts)) {
        const rows = found.flatMap(([, page]) => page);
        if (rows.length > 0) await this.#related.confirm(step);
        const kept =
          fields.length > 0 ? rows.filter((row) => passes(encodeFields(table, fields, row))) : rows;
        if (kept.length < rows.length && starts[0]?.isExact) this.#doubted.add(table.name);
        hasBegun = true;
        yield kept;
      }
    } catch (error) {
      // A schema may offer a search that its database does not have, as Drizzle's does over SQLite.
      const isRefusal = error instanceof MetaMapsError && error.code === "query-failed";
      if (!isRefusal || hasBegun || !mayDropPatterns) throw starts[0]?.args ? withPushDownHint(error) : error;
      this.#refusesPatterns = true;
      yield* this.#rows(step);
    }
  }

  async #figures(step: Step, measures: readonly Measure[]): Promise<Raw> {
    const { table, where } = step;
    const [start] = this.#builder.starts(step);
    if (start?.isExact && !(where && this.#doubted.has(table.name))) {
      await this.#related.confirm(step);
      const tally = this.#builder.tally(start, step, measures);
      return figuresIn(tally, (await this.#pager.post(tallyDocument(tally)))[pathTo(tally)[0] ?? ""]);
    }
    const fields = measures.flatMap(({ field }) => field ?? []);
    return measureRows(table, measures, this.#rows({ table, fields, where }));
  }

  /** A list that is filtered down to one key finds that row. */
  #byFilter(table: Table, keys: readonly Key[]): Parent[] | undefined {
    const test = (key: Key): Predicate => ({ op: "in", fields: table.key ?? [], values: [key] });
    if (table.access || !keys.every((key) => supportIn(filterFor(test(key), table)) === "exact"))
      return undefined;
    return keys.flatMap((key) => {
      const step = { table, fields: [], where: test(key), limit: 1 };
      const hopTo = (start: Start) => ({
        listing: start.listing,
        args: this.#builder.firstPage(start, step),
      });
      return this.#builder
        .starts(step)
        .map((start) => ({ table, key, hops: [hopTo(start)], isLookUp: true }));
    });
  }

  async #asFound(table: Table, keys: readonly Key[], onward: Listing): Promise<Parent[]> {
    const { ways } = this.#pager;
    const hasAll = (): boolean => keys.every((key) => ways.has(table, key));
    if (!hasAll() && table.access) {
      throw new MetaMapsError(
        "unsupported",
        `The server cannot find rows of "${table.name}" by their keys.`,
        {
          hint: "Draw this type too, with an edge from the type that leads to it.",
        },
      );
    }
    if (!hasAll()) for await (const _page of this.#rows({ table, fields: [] })) if (hasAll()) break;
    return keys.flatMap((key) => {
      const hops = ways.to(table, key, onward.convention && onward.field);
      return hops ? [{ table, key, hops, isLookUp: false }] : [];
    });
  }
}

function hasPattern(test: Predicate): boolean {
  return "of" in test ? [test.of].flat().some(hasPattern) : test.op === "like" || test.op === "contains";
}

/** Where the server's own figures cannot be had or believed. */
async function measureRows(
  table: Table,
  measures: readonly Measure[],
  pages: AsyncIterable<Raw[]>,
): Promise<Raw> {
  const fields = measures.flatMap(({ field }) => field ?? []);
  async function* encoded() {
    for await (const page of pages) yield page.map((row) => encodeFields(table, fields, row));
  }
  for await (const [figures] of groupRows(table, { by: [], measures }, encoded()))
    if (figures) return figures;
  return {};
}
