import { createHash } from "node:crypto";
import { MetaMapsError } from "@metamaps/core";
import { type HttpResponse, jsonOf, PageGuard, valueAt } from "@metamaps/http/internal";
import type { Endpoint, Raw } from "../notes.ts";
import { type Hints, hintsIn, rowsIn } from "./envelope.ts";

export type Get = (url: URL) => Promise<HttpResponse>;

export interface Page {
  readonly rows: Raw[];
  readonly hints: Hints;
}

export interface Limits {
  readonly pageSize?: number | undefined;
  readonly maxPages?: number | undefined;
}

const DEFAULT_PAGE_SIZE = 100;
const USUAL_PAGE_SIZES = [5, 10, 15, 20, 25, 30, 40, 50, 100, 200, 250, 500, 1000];
const SIZE = /^(_?limit|per_?page|page_?size|size)$/i;

/** Every page of one list, by whatever way of paging the endpoint is known or seen to have. */
export async function* pagesOf(
  start: URL,
  endpoint: Endpoint,
  get: Get,
  limits: Limits,
): AsyncGenerator<Page> {
  const { paging } = endpoint;
  const guard = new PageGuard(start.pathname, limits.maxPages);
  const first = firstUrl(start, endpoint, limits);
  const sizeName = paging?.sizeParameter ?? [...first.searchParams.keys()].find((name) => SIZE.test(name));
  const size = Number(first.searchParams.get(sizeName ?? "")) || undefined;
  const prints: string[] = [];
  let total: number | undefined;
  let isLed = false;

  for (let url: URL | undefined = first; url; ) {
    guard.turnTo(url.href);
    const response: HttpResponse = await get(url);
    // Some servers have no page past the last.
    if (response.status === 404 && url !== first && !isLed) break;
    const body = response.status === 204 ? null : jsonOf(response);
    const rows = rowsIn(body, endpoint.rows, response);
    const hints: Hints = paging?.style === "none" ? {} : hintsIn(body, response, paging?.next);
    total = hints.total ?? total;

    const print = JSON.stringify(rows);
    const counter = counterOf(endpoint, hints, url);
    if (rows.length > 0 && print === prints.at(-1) && !isLed && counter) {
      // Pages may be numbered from 0 or from 1, so the second that is asked for may be the first again.
      if (counter.style === "page" && url.searchParams.get(counter.parameter) === "1") {
        url = withParameter(url, counter.parameter, 2);
        continue;
      }
      const isLastAgain = print !== prints[0] && rows.length < JSON.parse(prints[0] ?? "[]").length;
      if (
        isLastAgain ||
        (prints.length === 1 && (await isWholeList(first, sizeName, rows.length, endpoint, get)))
      )
        break;
    }
    guard.count(rows.length, identitiesOf(rows, print));
    prints[Math.min(prints.length, 1)] = print;
    yield { rows, hints };

    const led = ledTo(hints, endpoint, response.url, rows);
    isLed ||= led !== undefined;
    const isAll =
      hints.hasMore === false ||
      rows.length === 0 ||
      (size !== undefined && rows.length > size && url === first);
    if (isLed) url = led ?? undefined;
    else if (
      !counter ||
      (isAll && !hints.hasMore) ||
      (total !== undefined && total > rows.length && guard.rows >= total)
    )
      url = undefined;
    else
      url = withParameter(
        url,
        counter.parameter,
        counter.style === "page"
          ? (numberIn(url, counter.parameter) ?? hints.page ?? 0) + 1
          : (numberIn(first, counter.parameter) ?? 0) + guard.rows,
      );
    if (!url && hints.hasMore) throw guard.fault("promises more rows, but shows no way to ask for them");
  }
  guard.end(total);
}

function firstUrl(start: URL, { paging }: Endpoint, { pageSize }: Limits): URL {
  let url = start;
  const add = (name: string | undefined, value: number | undefined): void => {
    if (name !== undefined && value !== undefined && !url.searchParams.has(name))
      url = withParameter(url, name, value);
  };
  add(paging?.sizeParameter, pageSize ?? paging?.size ?? DEFAULT_PAGE_SIZE);
  if (paging?.style === "page") add(paging.parameter ?? "page", paging.first);
  if (paging?.style === "offset") add(paging.parameter ?? "offset", 0);
  return url;
}

/** The next page as the server gives it: null after the last, and undefined where the server gives none. */
function ledTo(
  { nextUrl, cursor, hasMore }: Hints,
  { paging }: Endpoint,
  url: URL,
  rows: readonly Raw[],
): URL | null | undefined {
  if (nextUrl) {
    if (URL.canParse(nextUrl, url.href)) return new URL(nextUrl, url);
    throw new MetaMapsError("bad-response", `${url.pathname} gives a next link that is no URL.`);
  }
  if (hasMore === false) return paging?.style === "page" || paging?.style === "offset" ? undefined : null;
  const own = paging?.style === "cursor" ? paging.parameter : undefined;
  if (cursor?.value && paging?.style !== "page" && paging?.style !== "offset")
    return rows.length === 0 && url.searchParams.get(own ?? cursorParameter(cursor)) === cursor.value
      ? null
      : withParameter(url, own ?? cursorParameter(cursor), cursor.value);
  const lastId = valueAt(rows.at(-1), ["id"]);
  if (hasMore && own && lastId !== undefined) return withParameter(url, own, String(lastId));
  return nextUrl === undefined ? undefined : null;
}

/** `nextPageToken` goes back as `pageToken`, and a number in `next` as `page`. */
function cursorParameter({ name, value }: NonNullable<Hints["cursor"]>): string {
  if (/^next_?token$/i.test(name)) return name;
  const bare = name.replace(/^(next|end)_?/i, "").replace(/^./, (letter) => letter.toLowerCase());
  return bare || (/^\d+$/.test(value ?? "") ? "page" : "cursor");
}

/** The parameter that counts pages or rows off, where one is known, or is echoed by the server. */
function counterOf(
  { paging }: Endpoint,
  hints: Hints,
  url: URL,
): { style: "page" | "offset"; parameter: string } | undefined {
  if (paging?.style === "page" || paging?.style === "offset")
    return { style: paging.style, parameter: paging.parameter ?? paging.style };
  if (paging?.style === "none") return undefined;
  if (hints.offsetName) return { style: "offset", parameter: hints.offsetName };
  return hints.page !== undefined || url.searchParams.has("page")
    ? { style: "page", parameter: "page" }
    : undefined;
}

/** A server that gives its first page again either has no paging at all, or will never show the rest. */
async function isWholeList(
  first: URL,
  sizeName: string | undefined,
  rows: number,
  endpoint: Endpoint,
  get: Get,
): Promise<boolean> {
  if (USUAL_PAGE_SIZES.includes(rows)) return false;
  if (sizeName === undefined || rows === 1) return true;
  const response = await get(withParameter(first, sizeName, 1));
  return rowsIn(jsonOf(response), endpoint.rows, response).length === rows;
}

/** Rows with no id may rightly repeat, so there only a whole page that comes again is a fault. An id may be part of a key. */
function identitiesOf(rows: readonly Raw[], print: string): string[] {
  const hasIds = rows.every((row) => row.id !== undefined && row.id !== null);
  const texts = hasIds ? rows.map((row) => JSON.stringify(row)) : [print];
  return texts.map((text) => createHash("sha256").update(text).digest("base64"));
}

function numberIn(url: URL, name: string): number | undefined {
  return url.searchParams.has(name) ? Number(url.searchParams.get(name)) : undefined;
}

export function withParameter(url: URL, name: string, value: string | number): URL {
  const next = new URL(url);
  next.searchParams.set(name, String(value));
  return next;
}
