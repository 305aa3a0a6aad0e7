import type { Value } from "@metamaps/core";
import { valueText } from "@metamaps/core/values";
import { isRecord, jsonOf, valueAt, withAdded, withParameter } from "@metamaps/http/internal";
import type { Endpoint, Raw } from "../notes.ts";
import { firstUrl, withIds } from "./next-page.ts";
import { type Limits, pagesOf } from "./pages.ts";
import { idsInPath, type Picks, parametersFor, type Wishes } from "./requests.ts";
import { type Get, isAbsent, type Site } from "./site.ts";

/** Whether a row has one of the wished values in each of these fields. */
export type Matcher = (values: Iterable<readonly [string, readonly Value[]]>) => (row: Raw) => boolean;

/** How one call reaches an API. */
export interface Access {
  readonly site: Site;
  readonly get: Get;
  readonly limits: Limits;
}

/** The rows that one endpoint gives for one set of values. */
export async function* listRows(
  { site, get, limits }: Access,
  endpoint: Endpoint,
  picks: Picks,
  wishes: Wishes,
  matching?: Matcher,
): AsyncGenerator<Raw[]> {
  const needs = Object.entries(endpoint.needs ?? {}).map(([name, field]) => ({
    name,
    field,
    value: picks[field]?.[0] ?? null,
  }));
  // As a path's segment, these would name another resource.
  if (needs.some(({ value }) => value === null || /^\.{0,2}$/.test(valueText(value)))) return;
  const whole = site.locate(
    endpoint,
    Object.fromEntries(needs.map(({ name, value }) => [name, valueText(value).toWellFormed()])),
  );
  const ids = idsInPath(endpoint, picks);
  const parameters = parametersFor(endpoint, picks, wishes).filter(([name]) => !whole.searchParams.has(name));
  const narrowed = ids ? withIds(whole, ids) : whole;
  let url =
    parameters.length > 0
      ? withAdded(
          narrowed,
          parameters.map(([name, value]) => [name, valueText(value)]),
        )
      : narrowed;

  // Many JSON:API servers filter by only some fields, and refuse the others.
  const status =
    endpoint.resource && url.href !== whole.href
      ? (await get(firstUrl(url, endpoint, limits.pageSize))).status
      : 200;
  if (status === 404 && ids) return;
  if (status === 400) url = whole;

  const given = Object.fromEntries(needs.map(({ field, value }) => [field, value]));
  const isPicked = matching?.(Object.entries(picks)) ?? (() => true);
  const complete = (rows: Raw[]): Raw[] =>
    (needs.length > 0 ? rows.map((row) => ({ ...given, ...row })) : rows).filter(isPicked);
  if (endpoint.isSingle) {
    const response = await get(url);
    if (response.status !== 204 && !isAbsent(response, endpoint))
      yield complete([valueAt(jsonOf(response), endpoint.rows ?? [])].filter(isRecord));
    return;
  }

  const urls = [endpoint.everyOf ?? []]
    .flat()
    .filter(({ parameter, values }) => values.length > 0 && !url.searchParams.has(parameter))
    .reduce(
      (all, { parameter, values }) =>
        all.flatMap((each) => values.map((value) => withParameter(each, parameter, valueText(value)))),
      [url],
    );
  const seen = new Set<string>();
  for (const each of urls) {
    const fresh: string[] = [];
    for await (const { rows } of pagesOf(each, endpoint, get, limits)) {
      const prints = urls.length > 1 ? rows.map((row) => JSON.stringify(row)) : [];
      for (const print of prints) fresh.push(print);
      yield complete(rows.filter((_, i) => !seen.has(prints[i] ?? "")));
    }
    for (const print of fresh) seen.add(print);
  }
}
