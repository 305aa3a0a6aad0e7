import { MetaMapsError } from "@metamaps/core";
import { placeOf, valueAt, withParameter } from "@metamaps/http/internal";
import type { Endpoint, Raw } from "../notes.ts";
import type { Hints } from "./envelope.ts";

// A server either leads to its next page, by a link or a cursor, or lets its pages or rows be counted off.

export interface Counter {
  readonly style: "page" | "offset";
  readonly parameter: string;
}

const DEFAULT_PAGE_SIZE = 100;

/** Undefined where the server chooses it. */
export function sizeOfPages(
  { paging }: Partial<Endpoint> = {},
  pageSize: number | undefined,
): number | undefined {
  return paging?.sizeParameter === undefined ? undefined : (pageSize ?? paging.size ?? DEFAULT_PAGE_SIZE);
}

/** A parameter that the URL has already stays as it is. */
export function firstUrl(start: URL, { paging }: Endpoint, pageSize: number | undefined): URL {
  let url = start;
  const add = (name: string | undefined, value: number | undefined): void => {
    if (name !== undefined && value !== undefined && !url.searchParams.has(name))
      url = withParameter(url, name, value);
  };
  add(paging?.sizeParameter, sizeOfPages({ paging }, pageSize));
  if (paging?.style === "page") add(paging.parameter ?? "page", paging.first);
  if (paging?.style === "offset") add(paging.parameter ?? "offset", paging.first ?? 0);
  return url;
}

/** The next page as the server gives it: null after the last, and undefined where the server gives none. */
export function ledTo(
  { nextUrl, cursor, hasMore }: Hints,
  { paging }: Endpoint,
  url: URL,
  rows: readonly Raw[],
): URL | null | undefined {
  if (nextUrl) {
    if (URL.canParse(nextUrl, url.href)) return new URL(nextUrl, url);
    throw new MetaMapsError("bad-response", `${placeOf(url)} gives a next link that is no URL.`);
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
export function counterOf({ paging }: Endpoint, hints: Hints, url: URL): Counter | undefined {
  if (paging?.style === "page" || paging?.style === "offset")
    return { style: paging.style, parameter: paging.parameter ?? paging.style };
  if (paging?.style === "none") return undefined;
  if (hints.offsetName) return { style: "offset", parameter: hints.offsetName };
  return hints.page !== undefined || url.searchParams.has("page")
    ? { style: "page", parameter: "page" }
    : undefined;
}

export function numberIn(url: URL, name: string): number | undefined {
  return url.searchParams.has(name) ? Number(url.searchParams.get(name)) : undefined;
}

export function withIds(url: URL, ids: readonly string[]): URL {
  const segment = ids.map((id) => encodeURIComponent(id.toWellFormed())).join();
  return Object.assign(new URL(url), { pathname: `${url.pathname.replace(/\/$/, "")}/${segment}` });
}
