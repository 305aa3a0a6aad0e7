import { type Field, MetaMapsError, type Order, type Step, type Value } from "@metamaps/core";
import { childDocuments, fieldsOf, pathOf } from "@metamaps/core/kit";
import { compareValues, encodeValue, valueText } from "@metamaps/core/values";
import { isRecord, jsonOf, placeOf, valueAt } from "@metamaps/http/internal";
import { type Endpoint, fieldNotes, type Origin, originOf, type Raw, readField } from "../notes.ts";
import { type Access, listRows, type Matcher } from "./list.ts";
import { type Limits, pagesOf } from "./pages.ts";
import { type Picks, picksFor, type Wishes, wishesOf } from "./requests.ts";
import type { Get, Site } from "./site.ts";

/** Requests that are started together. The client bounds how many are under way. */
const AT_ONCE = 16;
const NO_WISHES = wishesOf(undefined);

/** Reads an API for one call. */
export class RestReader {
  readonly #access: Access;

  constructor(site: Site, get: Get, limits: Limits) {
    this.#access = { site, get, limits };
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
    const list = (pick: Picks): AsyncGenerator<Raw[]> =>
      listRows(this.#access, endpoint, pick, sent, matching);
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
          numbered(await gather(listRows(this.#access, endpoint, pick, NO_WISHES)), position),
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
        const detail = valueAt(jsonOf(await this.#access.get(url)), at);
        if (isRecord(detail)) return [{ ...detail, ...row }];
        throw new MetaMapsError("bad-response", `${placeOf(url)} answered with no row.`);
      }),
    );
  }

  #detailUrl(endpoint: Endpoint, path: string | undefined, link: string): URL {
    if (path)
      return this.#access.site.locate(
        { ...endpoint, ...endpoint.detail, path },
        { [/\{([^}]*)\}/.exec(path)?.[1] ?? ""]: link },
      );
    const list = this.#access.site.locate(endpoint);
    if (URL.canParse(link, list.href)) return new URL(link, list);
    throw new MetaMapsError("bad-response", `${placeOf(list)} lists a row whose link is no URL.`);
  }

  async #count(origin: Origin): Promise<number> {
    const { endpoint, parent } = origin;
    if (endpoint && !parent && !endpoint.isSingle && !endpoint.everyOf) {
      for await (const { rows, hints } of pagesOf(
        this.#access.site.locate(endpoint),
        endpoint,
        this.#access.get,
        this.#access.limits,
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
