import { type Field, MetaMapsError, type Order, type Step, type Value } from "@metamaps/core";
import { childDocuments, fieldsOf, pathOf } from "@metamaps/core/kit";
import { compareValues, encodeValue, valueText } from "@metamaps/core/values";
import { isRecord, jsonOf, placeOf, valueAt, withParameter } from "@metamaps/http/internal";
import { type Endpoint, fieldNotes, type Origin, originOf, type Raw, readField } from "../notes.ts";
import { firstUrl, withIds } from "./next-page.ts";
import { type Limits, pagesOf } from "./pages.ts";
import { idsInPath, type Picks, parametersFor, picksFor, type Wishes, wishesOf } from "./requests.ts";
import { type Get, isAbsent, type Site } from "./site.ts";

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
    const matching: Matcher = (values) => {
      const tests = [...values].map(([name, wanted]) => ({
        field: fieldOf(name),
        texts: new Set(wanted.map(valueText)),
      }));
      const known = tests.filter(({ field }) => !fieldNotes(field).needsDetail);
      return (row) => known.every(({ field, texts }) => texts.has(valueText(encoded(field, row))));
    };

    const tested = [
      ...step.fields,
      ...(where ? fieldsOf(where) : []),
      ...(step.orderBy ?? []).map(({ field }) => field),
    ];
    const properties = tested
      .map((name) => (pathOf(fieldOf(name))[0] ?? "").replace(/\.type$/, ""))
      .filter((name) => name !== "id");
    const wishes = { ...wishesOf(where), properties: [...new Set(properties)] };
    let pages: AsyncIterable<Raw[]> | Raw[][] = this.#rows(origin, wishes, matching);
    if (limit !== undefined && step.orderBy?.length)
      pages = [(await gather(pages)).sort(orderOf(step.orderBy, fieldOf))];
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
  async *#rows(origin: Origin, wishes = NO_WISHES, matching?: Matcher): AsyncGenerator<Raw[]> {
    const { endpoint, parent, position } = origin;
    const needed = Object.values(endpoint?.needs ?? {});
    if (parent && !(endpoint && needed.every((field) => wishes.values.has(field))))
      return yield* this.#rowsByParents(origin, parent, wishes, matching);
    if (!endpoint) return;

    // A row's place must not depend on a filter.
    const addresses = new Map([...wishes.values].filter(([field]) => needed.includes(field)));
    const sent = position ? { values: addresses, bounds: [] } : wishes;
    const picks = picksFor(endpoint, sent);
    const list = (pick: Picks): AsyncGenerator<Raw[]> => this.#list(endpoint, pick, sent, matching);
    if (picks.length > 1)
      return yield* inBatches(picks, async (pick) => numbered(await gather(list(pick)), position));
    let count = 0;
    for await (const page of picks[0] ? list(picks[0]) : []) {
      yield numbered(page, position, count);
      count += page.length;
    }
  }

  async *#rowsByParents(
    { endpoint, position }: Origin,
    parent: NonNullable<Origin["parent"]>,
    wishes: Wishes,
    matching: Matcher | undefined,
  ): AsyncGenerator<Raw[]> {
    const inheritedBy = (row: Raw): Raw =>
      Object.fromEntries(Object.entries(parent.inherits).map(([name, path]) => [name, valueAt(row, path)]));
    const isWished =
      matching?.([...wishes.values].filter(([field]) => Object.hasOwn(parent.inherits, field))) ??
      (() => true);
    for await (const page of this.#rows(parent.origin)) {
      const known = endpoint && parent.needsDetail ? await this.detailed(parent.origin.endpoint, page) : page;
      const parents = known.filter((row) => isWished(inheritedBy(row)));
      if (endpoint) {
        const picks = parents.map((row) =>
          Object.fromEntries(
            Object.entries(inheritedBy(row)).map(([name, value]) => [name, [value as Value]]),
          ),
        );
        yield* inBatches(picks, async (pick) =>
          numbered(await gather(this.#list(endpoint, pick, NO_WISHES)), position),
        );
        continue;
      }
      const holders = parent.needsDetail ? await this.detailed(parent.origin.endpoint, parents) : parents;
      yield childDocuments(
        { at: parent.at ?? [], inherits: parent.inherits, position: position ?? "" },
        holders,
      );
    }
  }

  /** Completes rows of a list that holds only links or summaries, at one request each. */
  async detailed(endpoint: Endpoint | undefined, rows: readonly Raw[]): Promise<Raw[]> {
    const { field = "", path, rows: at = [] } = endpoint?.detail ?? {};
    if (!endpoint?.detail) return [...rows];
    return gather(
      inBatches(rows, async (row) => {
        const link = valueAt(row, [field]);
        if (link === undefined || link === null) return [row];
        const url = this.#detailUrl(endpoint, path, String(link));
        const detail = valueAt(jsonOf(await this.#get(url)), at);
        if (isRecord(detail)) return [{ ...detail, ...row }];
        throw new MetaMapsError("bad-response", `${placeOf(url)} answered with no row.`);
      }),
    );
  }

  #detailUrl(endpoint: Endpoint, path: string | undefined, link: string): URL {
    if (path)
      return this.#site.locate(
        { ...endpoint, ...endpoint.detail, path },
        { [/\{([^}]*)\}/.exec(path)?.[1] ?? ""]: link },
      );
    const list = this.#site.locate(endpoint);
    if (URL.canParse(link, list.href)) return new URL(link, list);
    throw new MetaMapsError("bad-response", `${placeOf(list)} lists a row whose link is no URL.`);
  }

  async *#list(endpoint: Endpoint, picks: Picks, wishes: Wishes, matching?: Matcher): AsyncGenerator<Raw[]> {
    const needs = Object.entries(endpoint.needs ?? {}).map(([name, field]) => ({
      name,
      field,
      value: picks[field]?.[0] ?? null,
    }));
    // As a path's segment, these would name another resource.
    if (needs.some(({ value }) => value === null || /^\.{0,2}$/.test(valueText(value)))) return;
    const whole = this.#site.locate(
      endpoint,
      Object.fromEntries(needs.map(({ name, value }) => [name, valueText(value).toWellFormed()])),
    );
    const ids = idsInPath(endpoint, picks);
    let url = ids ? withIds(whole, ids) : new URL(whole);
    const parameters = parametersFor(endpoint, picks, wishes);
    const taken = new Set(url.searchParams.keys());
    for (const [name, value] of parameters)
      if (!taken.has(name)) url.searchParams.append(name, valueText(value));

    // Many JSON:API servers filter by only some fields, and refuse the others.
    const status =
      endpoint.resource && url.href !== whole.href
        ? (await this.#get(firstUrl(url, endpoint, this.#limits.pageSize))).status
        : 200;
    if (status === 404 && ids) return;
    if (status === 400) url = whole;

    const given = Object.fromEntries(needs.map(({ field, value }) => [field, value]));
    const isPicked = matching?.(Object.entries(picks)) ?? (() => true);
    const complete = (rows: Raw[]): Raw[] =>
      (needs.length > 0 ? rows.map((row) => ({ ...given, ...row })) : rows).filter(isPicked);
    if (endpoint.isSingle) {
      const response = await this.#get(url);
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
      for await (const { rows } of pagesOf(each, endpoint, this.#get, this.#limits)) {
        const prints = urls.length > 1 ? rows.map((row) => JSON.stringify(row)) : [];
        for (const print of prints) fresh.push(print);
        yield complete(rows.filter((_, i) => !seen.has(prints[i] ?? "")));
      }
      for (const print of fresh) seen.add(print);
    }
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
    for await (const page of this.#rows(origin)) count += page.length;
    return count;
  }
}

async function* inBatches<T>(items: readonly T[], read: (item: T) => Promise<Raw[]>): AsyncGenerator<Raw[]> {
  for (let i = 0; i < items.length; i += AT_ONCE)
    yield (await Promise.all(items.slice(i, i + AT_ONCE).map(read))).flat();
}

function numbered(rows: Raw[], position: string | undefined, from = 0): Raw[] {
  return position ? rows.map((row, i) => ({ ...row, [position]: from + i })) : rows;
}

function encoded(field: Field, row: Raw): Value {
  return encodeValue(field.type, readField(field, row));
}

/** Nulls come last in either direction. */
function orderOf(orderBy: readonly Order[], fieldOf: (name: string) => Field): (a: Raw, b: Raw) => number {
  const terms = orderBy.map(({ field, direction }) => ({ field: fieldOf(field), direction }));
  return (a, b) => {
    for (const { field, direction } of terms) {
      const [left, right] = [encoded(field, a), encoded(field, b)];
      const order = compareValues(field.type, left, right);
      if (order !== 0) return direction === "desc" && left !== null && right !== null ? -order : order;
    }
    return 0;
  };
}

async function gather(pages: AsyncIterable<Raw[]> | Raw[][]): Promise<Raw[]> {
  const all: Raw[][] = [];
  for await (const page of pages) all.push(page);
  return all.flat();
}
