import { MetaMapsError } from "@metamaps/core";
import { type HttpResponse, isRecord, placeOf, valueAt } from "@metamaps/http/internal";
import type { Raw } from "../notes.ts";

export const ROWS_NAME =
  /^(data|items|results?|records|rows|content|values?|entries|elements|objects|list|hits|docs|edges)$/i;
export const NOT_ROWS =
  /^(errors?|warnings|messages|_?links|included|facets|sort|filters|meta|pag(ing|ination))$/i;
export const ABOUT_PAGES =
  /page|paging|pagination|total|count|cursor|token|more|next|prev|limit|offset|skip|size|^(info|_?meta|_?links|status|success|ok)$/i;

const NEXT =
  /^(@?odata\.|@|__)?next(_?(page|link|url|uri|href|cursor|token|key|marker|offset))*$|^(end_?)?cursor$|^(after|continuation_?token)$/i;
const TOTAL = /^(@?odata\.|@|__)?(total(_?(count|items|results|records|elements|entries|rows))?|count)$/i;
const PAGE_COUNT = /^(total_?pages|pages|page_?count|last_?page|num_?pages)$/i;
const MORE = /^(has_?(more|next)(_?(pages?|items|results))?|more)$/i;

/** What a response says about the pages around it. */
export interface Hints {
  /** Null where the response says that there is no next page. */
  readonly nextUrl?: string | null | undefined;
  readonly cursor?: { readonly name: string; readonly value: string | null } | undefined;
  readonly total?: number | undefined;
  readonly hasMore?: boolean | undefined;
  readonly page?: number | undefined;
  readonly offsetName?: string | undefined;
}

/** The paths of the lists in a response that could be its rows, down to three objects deep. */
export function listsIn(body: unknown, depth = 3): string[][] {
  if (Array.isArray(body))
    return body.every((item) => item === null || isRecord(item) || isLink(item)) ? [[]] : [];
  if (!isRecord(body) || depth === 0) return [];
  return Object.entries(body).flatMap(([name, inner]) =>
    NOT_ROWS.test(name) ? [] : listsIn(inner, depth - 1).map((path) => [name, ...path]),
  );
}

export function isLink(value: unknown): value is string {
  return typeof value === "string" && /^(https?:\/\/|\/)[^\s]+$/.test(value);
}

/** A list of links becomes rows with a `url`. */
export function rowsIn(body: unknown, path: readonly string[] | undefined, response: HttpResponse): Raw[] {
  const lists = path ? [path] : listsIn(body);
  const at = lists.find((candidate) => ROWS_NAME.test(candidate.at(-1) ?? "")) ?? lists[0];
  const list = at && valueAt(body, at);
  const complaint = complaintIn(body, at, Array.isArray(list));
  if (complaint !== undefined) {
    const said = response.quote(JSON.stringify(complaint));
    throw new MetaMapsError("bad-response", `${placeOf(response.url)} answered with an error: ${said}`);
  }
  if (Array.isArray(list))
    return list
      .filter((item) => item !== null)
      .map((item): Raw => (isRecord(item) ? item : isLink(item) ? { url: item } : { value: item }));

  // Many servers leave an empty list out, and keep only their words about paging.
  const isEmpty =
    body === null ||
    (isRecord(body) &&
      Object.entries(body).every(([name, value]) => value === null || ABOUT_PAGES.test(name)));
  if (isEmpty) return [];
  throw new MetaMapsError(
    "bad-response",
    `${placeOf(response.url)} answered with no list of rows${at?.length ? ` under "${at.join(".")}"` : ""}.`,
    {
      hint: "If the rows are elsewhere in the response, set `rows` for this table under `endpoints`.",
    },
  );
}

/** What an answer with a good status says went wrong. Beside rows, a `message` is mere politeness. */
function complaintIn(body: unknown, at: readonly string[] | undefined, hasRows: boolean): unknown {
  if (!isRecord(body)) return undefined;
  const isSaid = (value: unknown): boolean =>
    typeof value === "object" && value !== null ? Object.keys(value).length > 0 : Boolean(value);
  const hasFailed = body.success === false || body.ok === false || /^(error|fail)/i.test(String(body.status));
  // In a document of several lists, "errors" may be one more table.
  const isTable = Object.values(body).every(Array.isArray) && !ROWS_NAME.test(at?.[0] ?? "data");
  const said = [
    "error",
    ...(isTable && hasRows ? [] : ["errors"]),
    ...(hasRows && !hasFailed ? [] : ["message"]),
  ]
    .filter((name) => name !== at?.[0])
    .map((name) => body[name])
    .find(isSaid);
  return said ?? (hasFailed ? "it failed" : undefined);
}

export function hintsIn(
  body: unknown,
  { headers, url: from }: HttpResponse,
  nextPath: string | undefined,
): Hints {
  const facts = factsIn(body);
  const find = <T>(name: RegExp, type: string): T | undefined =>
    facts.find(([key, value]) => name.test(key) && typeof value === type)?.[1] as T;
  const header = (pattern: RegExp): number | undefined => {
    const value = Object.entries(headers).find(([name]) => pattern.test(name))?.[1];
    return /^\d+$/.test(value ?? "") ? Number(value) : undefined;
  };

  const nexts: [string, unknown][] = nextPath
    ? [[nextPath, valueAt(body, [nextPath]) ?? valueAt(body, nextPath.split(".")) ?? null]]
    : facts.filter(([name, value]) => NEXT.test(name) && value !== true);
  const given = nexts
    .map(([name, value]): [string, unknown] => [
      name,
      isRecord(value) ? (value.href ?? value.url ?? value.link) : value,
    ])
    .filter(([, value]) => value !== undefined);
  const isUrl = ([name, value]: [string, unknown]): boolean =>
    typeof value === "string" &&
    !/cursor|token|key|after|marker/i.test(name) &&
    (/^(https?:\/\/|\/|\.\.?\/|[^\s?]*\?[\w$%])/.test(value) ||
      (value !== "" && /(link|ur[il]|href)$/i.test(name)));
  const url = given.find(isUrl);
  // A bare `cursor` may only repeat the one that was sent.
  const said = given.filter(([name]) => /^next/i.test(name));
  const cursor = (said.length > 0 ? said : given).find(
    ([, value]) => value !== null && value !== "" && value !== false,
  );
  const links =
    headers.link
      ?.match(/<[^>]*>[^<]*/g)
      ?.filter((link) => /rel="?[^";]*\b(next|prev|first|last)\b/i.test(link)) ?? [];
  const linked = links.find((link) => /rel="?[^";]*\bnext\b/i.test(link))?.replace(/^<|>.*$/gs, "");

  const page = find<number>(/^(page|current_?page|page_?(number|no))$/i, "number");
  const pages = find<number>(PAGE_COUNT, "number");
  const totals = facts
    .filter(([name, value]) => TOTAL.test(name) && Number.isInteger(value))
    .map(([, value]) => value as number);
  const isLast = links.length > 0 || (given.length > 0 && !cursor);
  return {
    nextUrl:
      linked ?? (url && fromContext(String(url[1]), body, from)) ?? (isLast && !cursor ? null : undefined),
    cursor: cursor && { name: cursor[0], value: String(cursor[1]) },
    total: header(/^x-(wp-)?total(-count)?$/) ?? (totals.length > 0 ? Math.max(...totals) : undefined),
    hasMore:
      find<boolean>(MORE, "boolean") ??
      (page !== undefined && pages !== undefined && page < pages - 1 ? true : undefined),
    page,
    offsetName: facts.find(
      ([name, value]) => /^(offset|skip|start(_?at)?)$/i.test(name) && typeof value === "number",
    )?.[0],
  };
}

/** In OData, a relative link starts from the response's context URL, and not from the request's. */
function fromContext(link: string, body: unknown, from: URL): string {
  const context = valueAt(body, ["@odata.context"]) ?? valueAt(body, ["@context"]);
  const isOData =
    typeof context === "string" && context.includes("$metadata") && URL.canParse(context, from.href);
  const base = isOData && !link.startsWith("?") ? new URL(context, from).href : undefined;
  return base && URL.canParse(link, base) ? new URL(link, base).href : link;
}

/** The properties of an envelope and of the objects in it, nearest first. */
function factsIn(body: unknown, depth = 3): [string, unknown][] {
  if (!isRecord(body) || depth === 0) return [];
  const own = Object.entries(body).filter(([, value]) => !Array.isArray(value));
  return [...own, ...own.flatMap(([name, value]) => (/^prev/i.test(name) ? [] : factsIn(value, depth - 1)))];
}
