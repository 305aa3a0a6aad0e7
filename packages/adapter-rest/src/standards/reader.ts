import { MetaMapsError, type Row, type Step } from "@metamaps/core";
import { encodeValue } from "@metamaps/core/values";
import {
  type Clause,
  firstRows,
  jsonOf,
  PageGuard,
  recheckOf,
  withPushDownHint,
} from "@metamaps/http/internal";
import { type Raw, readField } from "../notes.ts";
import { hintsIn, rowsIn } from "../read/envelope.ts";
import type { Limits } from "../read/pages.ts";
import type { Get, Site } from "../read/site.ts";
import type { StandardTable } from "./requests.ts";
import type { Wish } from "./standard.ts";

export const PAGE_SIZE = 1000;

/** Reads the tables that follow a standard, for one call. */
export class StandardReader {
  readonly #site: Site;
  readonly #get: Get;
  readonly #limits: Limits;
  /** The tables that gave a row which their filter should have kept out. Their counts are not believed. */
  readonly #doubted = new Set<string>();

  constructor(site: Site, get: Get, limits: Limits) {
    this.#site = site;
    this.#get = get;
    this.#limits = limits;
  }

  async *run(source: StandardTable, step: Step): AsyncGenerator<Row[]> {
    if (step.count) return yield [{ count: await this.#count(source, step) }];
    if (step.orderBy?.length)
      return yield await firstRows(
        step,
        source.sorts,
        (part) => this.#rows(source, part),
        (row) => row,
      );
    let room = step.limit ?? Number.POSITIVE_INFINITY;
    for await (const page of this.#rows(source, step)) {
      yield page.slice(0, room);
      room -= page.length;
      if (room <= 0) return;
    }
  }

  async #count(source: StandardTable, step: Step): Promise<number> {
    const [filter, second] = source.filters(step.where);
    if (filter?.isExact && !second && !this.#doubted.has(step.table.name)) {
      for await (const { total } of this.#pages(source, step, filter)) {
        if (total !== undefined) return total;
        break;
      }
    }
    let count = 0;
    for await (const page of this.#rows(source, { ...step, fields: [], count: false })) count += page.length;
    return count;
  }

  /** Every row that passes the step's tests, whatever the server makes of them. */
  async *#rows(source: StandardTable, step: Step): AsyncGenerator<Row[]> {
    const { passes } = recheckOf(step.table, step.where);
    const [filters, seen] = [source.filters(step.where), new Set<string>()];
    for (const filter of filters) {
      for await (const { rows } of this.#pages(source, step, filter)) {
        const kept = rows.filter(passes);
        if (kept.length < rows.length && filter.isExact) this.#doubted.add(step.table.name);
        // A server that ignores or loosens a batch's keys gives a row for several batches.
        yield filters.length > 1 && step.table.key
          ? kept.filter((row) => seen.size < seen.add(keyOf(step, row)).size)
          : kept;
      }
    }
  }

  /** A link to the next page is followed. After the last link, or with none, the offset goes on until the total. */
  async *#pages(
    source: StandardTable,
    step: Step,
    filter: Clause<string>,
  ): AsyncGenerator<{ rows: Row[]; total: number | undefined }> {
    const { pageSize = PAGE_SIZE, maxPages } = this.#limits;
    const guard = new PageGuard(`"${step.table.name}"`, maxPages);
    let wish = source.firstWish(step, filter, pageSize);
    let [link, total]: [URL | undefined, number | undefined] = [undefined, undefined];
    for (;;) {
      const { parameters, headers } = source.standard.request(wish, source.notes);
      const url = link ?? withQuery(this.#site.locate(source.endpoint), parameters);
      guard.turnTo(url.href + wish.counts);
      const response = await this.#get(url, headers);
      // PostgREST's word for an offset past the end.
      if (response.status === 416) break;
      const body = bodyOf(response, wish);
      const rows = rowsIn(body, source.endpoint.rows, response).map((raw) => rowOf(raw, wish, step));
      total ??= source.standard.totalIn(body, response);
      guard.count(rows.length, step.table.key ? rows.map((row) => keyOf(step, row)) : []);
      yield { rows, total };

      const { nextUrl } = hintsIn(body, response, undefined);
      link = nextUrl && URL.canParse(nextUrl, response.url.href) ? new URL(nextUrl, response.url) : undefined;
      const owesTotal = total === undefined && !wish.counts && wish.offset === 0;
      if (
        !link &&
        (total === undefined ? rows.length === 0 && !owesTotal : guard.rows >= total || rows.length === 0)
      )
        break;
      wish = { ...wish, size: pageSize, offset: guard.rows, counts: owesTotal };
    }
    guard.end(total);
  }
}

function bodyOf(response: Parameters<typeof jsonOf>[0], { filter }: Wish): unknown {
  try {
    return jsonOf(response);
  } catch (error) {
    throw filter !== undefined && [400, 501].includes(response.status) ? withPushDownHint(error) : error;
  }
}

function rowOf(raw: Raw, { fields }: Wish, { table }: Step): Row {
  const cut = Object.keys(raw).find((name) => /.@(odata\.)?nextLink$/.test(name));
  if (cut !== undefined) {
    throw new MetaMapsError(
      "too-large",
      `The server cuts the list "${cut.split("@")[0]}" in a row of "${table.name}" short.`,
      {
        hint: "Leave that field, or the edge along it, out of the view.",
      },
    );
  }
  return Object.fromEntries(
    fields.map((field) => [field.name, encodeValue(field.type, readField(field, raw))]),
  );
}

function keyOf({ table }: Step, row: Row): string {
  return JSON.stringify(table.key?.map((name) => row[name]));
}

/** OData reads a plus as a plus, so a space is never written as one. */
export function withQuery(url: URL, parameters: Readonly<Record<string, string | undefined>>): URL {
  const own = Object.entries(parameters).flatMap(([name, value]) =>
    value ? `${name}=${encodeURIComponent(value)}` : [],
  );
  return Object.assign(new URL(url), { search: [url.search.slice(1), ...own].filter(Boolean).join("&") });
}
