import { MetaMapsError } from "@metamaps/core";
import {
  digestOf,
  type HttpResponse,
  isUsualPageSize,
  jsonOf,
  PageGuard,
  pathOf,
  WHOLE_LIST,
  withParameter,
} from "@metamaps/http/internal";
import type { Endpoint, Raw } from "../notes.ts";
import { rowsOf } from "../standards/resources.ts";
import { type Hints, hintsIn } from "./envelope.ts";
import { type Counter, counterOf, firstUrl, ledTo, numberIn } from "./next-page.ts";
import { type Get, isAbsent } from "./site.ts";

export interface Limits {
  readonly pageSize?: number | undefined;
  readonly maxPages?: number | undefined;
}

interface Page {
  readonly rows: Raw[];
  readonly hints: Hints;
  /** The next page as the server gives it: null after the last, and undefined where the server gives none. */
  readonly led: URL | null | undefined;
}

const SIZE = /^(_?limit|per_?page|page_?size|size)$/i;

/** Every page of one list, by whatever way of paging the endpoint is known or seen to have. */
export function pagesOf(start: URL, endpoint: Endpoint, get: Get, limits: Limits): AsyncGenerator<Page> {
  return new PagedList(start, endpoint, get, limits).pages();
}

class PagedList {
  readonly #start: URL;
  readonly #endpoint: Endpoint;
  readonly #get: Get;
  readonly #guard: PageGuard;
  #first: URL;
  #total: number | undefined;

  constructor(start: URL, endpoint: Endpoint, get: Get, { pageSize, maxPages }: Limits) {
    this.#start = start;
    this.#endpoint = endpoint;
    this.#get = get;
    this.#guard = new PageGuard(pathOf(start), maxPages);
    this.#first = firstUrl(start, endpoint, pageSize);
  }

  async *pages(): AsyncGenerator<Page> {
    this.#first = (await this.#pageZero()) ?? this.#first;
    const lengths: number[] = [];
    let lastPrint: string | undefined;
    let isLed = false;
    // After a cursor, some servers leave an empty list out. After a link, none does.
    let isLinked = false;

    for (let url: URL | undefined = this.#first; url; ) {
      this.#guard.turnTo(url.href);
      const response = await this.#get(url);
      const isFirst: boolean = url === this.#first;
      // Some servers have no page past the last. A page that the server itself has led to must be there.
      if (isFirst ? isAbsent(response, this.#endpoint) : response.status === 404 && !isLed) break;
      const given = this.#read(response);
      if (isLed && given.rows.length === 0 && (isLinked ? !response.text.includes("[") : !isObject(response)))
        throw this.#guard.fault("leads to a page that holds no list");
      const counter = counterOf(this.#endpoint, given.hints, url);
      const page: Page = isFirst && !counter && given.led === undefined ? await this.#uncut(given) : given;
      const { rows, hints, led } = page;
      this.#total = hints.total ?? this.#total;

      const print = JSON.stringify(rows);
      if (rows.length > 0 && print === lastPrint && !isLed && counter) {
        // Pages may be numbered from 0 or from 1, so the second that is asked for may be the first again.
        if (counter.style === "page" && numberIn(url, counter.parameter) === 1) {
          url = withParameter(url, counter.parameter, 2);
          continue;
        }
        const isLastAgain = rows.length < (lengths[0] ?? 0);
        if (isLastAgain || (lengths.length === 1 && (await this.#isUnpaged(rows.length)))) break;
      }
      this.#guard.count(rows.length, identitiesOf(rows, print));
      lengths.push(rows.length);
      lastPrint = print;
      yield page;

      isLed ||= led !== undefined;
      isLinked = Boolean(hints.nextUrl);
      url = isLed ? (led ?? undefined) : counter && this.#countedOn(url, counter, page);
      if (!url && hints.hasMore)
        throw this.#guard.fault("promises more rows, but shows no way to ask for them");
    }
    this.#guard.end(this.#total);
  }

  #countedOn(url: URL, { style, parameter }: Counter, { rows, hints }: Page): URL | undefined {
    const read = this.#guard.rows;
    const isLast = hints.hasMore === undefined ? rows.length === 0 : !hints.hasMore;
    // A "total" that is no larger than the page may only be the page's own count.
    const hasAll = this.#total !== undefined && this.#total > rows.length && read >= this.#total;
    if (isLast || hasAll) return undefined;
    const next =
      style === "page"
        ? (numberIn(url, parameter) ?? hints.page ?? 0) + 1
        : (numberIn(this.#first, parameter) ?? 0) + read;
    return withParameter(url, parameter, next);
  }

  /** Where a page's number must be given and nothing says which is the first, there may be one before 1. */
  async #pageZero(): Promise<URL | undefined> {
    const { parameter = "page", mayStartAtZero } = this.#endpoint.paging ?? {};
    if (!mayStartAtZero || this.#start.searchParams.has(parameter)) return undefined;
    return (await this.#probe(parameter, 0))?.rows.length
      ? withParameter(this.#first, parameter, 0)
      : undefined;
  }

  /** A first page with no way on may have been cut by the size that we asked for. */
  async #uncut(page: Page): Promise<Page> {
    const { sizeParameter: name, size: most } = this.#endpoint.paging ?? {};
    const { length } = page.rows;
    if (name === undefined || this.#start.searchParams.has(name) || length !== numberIn(this.#first, name))
      return page;
    for (const size of [most ?? 0, WHOLE_LIST].filter((larger) => larger > length)) {
      const more = await this.#probe(name, size);
      if (more && more.rows.length < size && more.rows.length !== most) return more;
    }
    // If a smaller page tells of the rest, this one would have too.
    const fewer = length > 1 ? await this.#probe(name, length - 1) : undefined;
    if (fewer?.led || fewer?.hints.total === length) return page;
    throw this.#guard.fault(`stops at ${length} rows, with no way to ask for more`);
  }

  /** A server that gives its first page again either has no paging at all, or will never show the rest. */
  async #isUnpaged(length: number): Promise<boolean> {
    const names = [...this.#first.searchParams.keys()];
    const name = this.#endpoint.paging?.sizeParameter ?? names.find((known) => SIZE.test(known));
    if (name !== undefined && length > (numberIn(this.#first, name) ?? length)) return true;
    if (isUsualPageSize(length)) return false;
    return name === undefined || length === 1 || (await this.#probe(name, 1))?.rows.length === length;
  }

  /** The first page with one parameter changed, or undefined if the server will not have that. */
  async #probe(name: string, value: number): Promise<Page | undefined> {
    const response = await this.#get(withParameter(this.#first, name, value));
    try {
      return this.#read(response);
    } catch (error) {
      if (error instanceof MetaMapsError && response.status !== 429 && response.status <= 500)
        return undefined;
      throw error;
    }
  }

  #read(response: HttpResponse): Page {
    const { paging } = this.#endpoint;
    const body = response.status === 204 ? null : jsonOf(response);
    const rows = rowsOf(this.#endpoint, body, response);
    const hints = paging?.style === "none" ? {} : hintsIn(body, response, paging?.next);
    return { rows, hints, led: ledTo(hints, this.#endpoint, response.url, rows) };
  }
}

/**
 * Rows with no id may rightly repeat, so there only a whole page that comes again is a fault. An id may be only
 * part of a key, so a row is known by all its values.
 */
function identitiesOf(rows: readonly Raw[], print: string): string[] {
  const hasIds = rows.every((row) => row.id !== undefined && row.id !== null);
  return hasIds ? rows.map(digestOf) : [digestOf(print)];
}

function isObject({ text }: HttpResponse): boolean {
  return /^\s*[[{]/.test(text);
}
