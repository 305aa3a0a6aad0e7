import { type Field, MetaMapsError, type Step, type Value } from "@metamaps/core";
import { compareValues, encodeValue, valueText } from "@metamaps/core/values";
import { isRecord, jsonOf, valueAt } from "@metamaps/http/internal";
import { type Endpoint, fieldNotes, type Origin, originOf, type Raw, readField } from "../notes.ts";
import { type Get, type Limits, pagesOf, withParameter } from "./pages.ts";
import { type Picks, parametersFor, picksFor, type Wishes, wishesOf } from "./requests.ts";
import type { Site } from "./site.ts";

/** Requests that are started together. The client bounds how many are under way. */
const AT_ONCE = 16;
const NO_WISHES = wishesOf(undefined);

/** Whether a row has one of the wished values in each of these fields. */
type Matcher = (values: Iterable<readonly [string, readonly Value[]]>) => (row: Raw) => boolean;

/** One call's reading of an API. */
export class Reading {
  readonly #site: Site;
  readonly #get: Get;
  readonly #limits: Limits;

  constructor(site: Site, get: Get, limits: Limits) {
    this.#site = site;
    this.#get = get;
    this.#limits = limits;
  }

  async *run(step: Step): AsyncGenerator<unknown[][]> {
    const { table, where, limit } = step;
    const origin = originOf(table);
    if (step.count) return yield [[await this.#count(origin)]];
    const fieldOf = (name: string): Field =>
      table.fields.find((field) => field.name === name) ?? { name, type: "any" };
    const encoded = (field: Field, row: Raw): Value => encodeValue(field.type, readField(field, row));
    const matching: Matcher = (values) => {
      const tests = [...values].map(([name, wanted]) => ({
        field: fieldOf(name),
        texts: new Set(wanted.map(valueText)),
      }));
      const known = tests.filter(({ field }) => !fieldNotes(field).needsDetail);
      return (row) => known.every(({ field, texts }) => texts.has(valueText(encoded(field, row))));
    };

    const wishes = wishesOf(where);
    let pages: AsyncIterable<Raw[]> | Raw[][] = this.rows(origin, wishes, matching);
    if (limit !== undefined && step.orderBy?.length) {
      const order = step.orderBy.map(({ field, direction }) => ({
        field: fieldOf(field),
        sign: direction === "desc" ? -1 : 1,
      }));
      const compare = (a: Raw, b: Raw): number =>
        order.reduce((found, { field, sign }) => {
          const [left, right] = [encoded(field, a), encoded(field, b)];
          return (
            found || compareValues(field.type, left, right) * (left === null || right === null ? 1 : sign)
          );
        }, 0);
      pages = [(await gather(pages)).sort(compare)];
    }
    const fields = step.fields.map(fieldOf);
    const needsDetail = fields.some((field) => fieldNotes(field).needsDetail);
    const isWished = matching(wishes.values);
    let room = limit ?? Number.POSITIVE_INFINITY;
    for await (const page of pages) {
      const kept = page.filter(isWished).slice(0, room);
      room -= kept.length;
      yield (needsDetail ? await this.detailed(origin.endpoint, kept) : kept).map((row) =>
        fields.map((field) => readField(field, row)),
      );
      if (room <= 0) return;
    }
  }

  /** The objects of a table, with the fields that they take from their parents and from the request. */
  async *rows(
    { endpoint, parent, position }: Origin,
    wishes = NO_WISHES,
    matching?: Matcher,
  ): AsyncGenerator<Raw[]> {
    const numbered = (rows: Raw[], from = 0): Raw[] =>
      position ? rows.map((row, i) => ({ ...row, [position]: from + i })) : rows;
    const isAddressed =
      endpoint && Object.values(endpoint.needs ?? {}).every((field) => wishes.values.has(field));
    if (endpoint && (isAddressed || !parent)) {
      // A row's place must not depend on a filter.
      const sent = position
        ? {
            values: new Map(
              [...wishes.values].filter(([field]) => Object.values(endpoint.needs ?? {}).includes(field)),
            ),
            bounds: [],
          }
        : wishes;
      const picks = picksFor(endpoint, sent);
      if (picks.length > 1)
        return yield* this.#each(picks, async (pick) =>
          numbered(await gather(this.#list(endpoint, pick, sent, matching))),
        );
      let count = 0;
      for await (const page of picks[0] ? this.#list(endpoint, picks[0], sent, matching) : []) {
        yield numbered(page, count);
        count += page.length;
      }
      return;
    }
    if (!parent) return;

    const inheritedBy = (row: Raw): Raw =>
      Object.fromEntries(Object.entries(parent.inherits).map(([name, path]) => [name, valueAt(row, path)]));
    const isWished =
      matching?.([...wishes.values].filter(([field]) => Object.hasOwn(parent.inherits, field))) ??
      (() => true);
    for await (const page of this.rows(parent.origin)) {
      const known = endpoint && parent.needsDetail ? await this.detailed(parent.origin.endpoint, page) : page;
      const parents = known.filter((row) => isWished(inheritedBy(row)));
      if (endpoint) {
        const picks = parents.map((row) =>
          Object.fromEntries(
            Object.entries(inheritedBy(row)).map(([name, value]) => [name, [value as Value]]),
          ),
        );
        yield* this.#each(picks, async (pick) =>
          numbered(await gather(this.#list(endpoint, pick, NO_WISHES))),
        );
        continue;
      }
      const holders = parent.needsDetail ? await this.detailed(parent.origin.endpoint, parents) : parents;
      yield holders.flatMap((row) => {
        const items = [valueAt(row, parent.at ?? []) ?? []].flat().filter(isRecord);
        return numbered(items).map((item) => ({ ...item, ...inheritedBy(row) }));
      });
    }
  }

  /** Completes rows of a list that holds only links or summaries, at one request each. */
  async detailed(endpoint: Endpoint | undefined, rows: readonly Raw[]): Promise<Raw[]> {
    const { field = "", path, rows: at = [] } = endpoint?.detail ?? {};
    if (!endpoint?.detail) return [...rows];
    return gather(
      this.#each(rows, async (row) => {
        const link = valueAt(row, [field]);
        if (link === undefined || link === null) return [row];
        const placeholder = /\{([^}]*)\}/.exec(path ?? "")?.[1] ?? "";
        const url = path
          ? this.#site.locate({ ...endpoint, path }, { [placeholder]: String(link) })
          : new URL(String(link), this.#site.locate(endpoint));
        const detail = valueAt(jsonOf(await this.#get(url)), at);
        if (isRecord(detail)) return [{ ...detail, ...row }];
        throw new MetaMapsError("bad-response", `${url.origin}${url.pathname} answered with no row.`);
      }),
    );
  }

  async *#list(endpoint: Endpoint, picks: Picks, wishes: Wishes, matching?: Matcher): AsyncGenerator<Raw[]> {
    const needs = Object.entries(endpoint.needs ?? {}).map(([name, field]) => ({
      name,
      field,
      value: picks[field]?.[0] ?? null,
    }));
    // As a path's segment, these would name another resource.
    if (needs.some(({ value }) => value === null || /^\.{0,2}$/.test(valueText(value)))) return;
    const url = this.#site.locate(
      endpoint,
      Object.fromEntries(needs.map(({ name, value }) => [name, valueText(value).toWellFormed()])),
    );
    const parameters = parametersFor(endpoint, picks, wishes);
    const taken = new Set(url.searchParams.keys());
    for (const [name, value] of parameters)
      if (!taken.has(name)) url.searchParams.append(name, valueText(value));

    const given = Object.fromEntries(needs.map(({ field, value }) => [field, value]));
    const isPicked = matching?.(Object.entries(picks)) ?? (() => true);
    const complete = (rows: Raw[]): Raw[] =>
      (needs.length > 0 ? rows.map((row) => ({ ...given, ...row })) : rows).filter(isPicked);
    // A later page that is missing is a fault, so only the first may say that there is nothing.
    let sent = 0;
    const get: Get = (next) => (needs.length > 0 && sent++ === 0 ? this.#getOrNone(next) : this.#get(next));
    if (endpoint.isSingle) {
      const response = await get(url);
      if (response.status !== 204)
        yield complete([valueAt(jsonOf(response), endpoint.rows ?? [])].filter(isRecord));
      return;
    }

    const { parameter = "", values = [] } = endpoint.everyOf ?? {};
    const urls =
      values.length > 0 && !url.searchParams.has(parameter)
        ? values.map((value) => withParameter(url, parameter, valueText(value)))
        : [url];
    const seen = new Set<string>();
    for (const each of urls) {
      const fresh: string[] = [];
      for await (const { rows } of pagesOf(each, endpoint, get, this.#limits)) {
        const prints = urls.length > 1 ? rows.map((row) => JSON.stringify(row)) : [];
        for (const print of prints) fresh.push(print);
        yield complete(rows.filter((_, i) => !seen.has(prints[i] ?? "")));
      }
      for (const print of fresh) seen.add(print);
    }
  }

  /** Where a value is part of the address, 404 says that nothing has that value. */
  async #getOrNone(url: URL): ReturnType<Get> {
    const response = await this.#get(url);
    return response.status === 404 && !/^\s*</.test(response.text) ? { ...response, status: 204 } : response;
  }

  async #count(origin: Origin): Promise<number> {
    const { endpoint, parent } = origin;
    if (endpoint && !parent && !endpoint.isSingle && !endpoint.everyOf) {
      for await (const { rows, hints } of pagesOf(
        this.#site.locate(endpoint),
        endpoint,
        this.#get,
        this.#limits,
      )) {
        if (hints.total !== undefined && hints.total > rows.length) return hints.total;
        break;
      }
    }
    let count = 0;
    for await (const page of this.rows(origin)) count += page.length;
    return count;
  }

  async *#each<T>(items: readonly T[], read: (item: T) => Promise<Raw[]>): AsyncGenerator<Raw[]> {
    for (let i = 0; i < items.length; i += AT_ONCE)
      yield (await Promise.all(items.slice(i, i + AT_ONCE).map(read))).flat();
  }
}

async function gather(pages: AsyncIterable<Raw[]> | Raw[][]): Promise<Raw[]> {
  const all: Raw[][] = [];
  for await (const page of pages) all.push(page);
  return all.flat();
}
