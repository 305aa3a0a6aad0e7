import { withAdditions } from "../fetch/derive.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { followFrom } from "../fetch/follow.ts";
import { rowOrder, rowsPassing } from "../steps/evaluate.ts";
import { and, keysIn, keysOfRows } from "../steps/predicate.ts";
import { firstHop, isPlain, leadsToRows, reverseRoute } from "../steps/route.ts";
import type { Predicate } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { append } from "../values/lists.ts";
import { type Row, valuesOf } from "../values/value.ts";
import { type Found, tooManyRows } from "./answer.ts";
import { linksBetween } from "./links.ts";
import { cutRows, readFirst, readRows, withMeasures } from "./read.ts";
import type { ResolvedNested, ResolvedQuery } from "./resolved.ts";
import { summarize } from "./summary.ts";

/** Reads each query from the top down, with one batch for each nested query, however many rows lie above it. */
export async function readStepwise(
  fetcher: Fetcher,
  queries: readonly ResolvedQuery[],
  maxRows: number,
): Promise<Found[]> {
  const reader = new StepwiseReader(fetcher, maxRows);
  const found: Found[] = [];
  for (const query of queries) found.push(await reader.root(query));
  return found;
}

class StepwiseReader {
  readonly #fetcher: Fetcher;
  readonly #maxRows: number;

  constructor(fetcher: Fetcher, maxRows: number) {
    this.#fetcher = fetcher;
    this.#maxRows = maxRows;
  }

  async root(query: ResolvedQuery): Promise<Found> {
    const rows = await this.#read(query, query.where, []);
    return this.#found(query, rows, () => rows);
  }

  async #found(query: ResolvedQuery, rows: readonly Row[], rowsOf: Found["rowsOf"]): Promise<Found> {
    if (query.summary && !query.aggregate)
      return { rowsOf: (parent) => [summarize(query, rowsOf(parent))], nested: [] };
    const nested: Found[] = [];
    for (const inner of query.nested) {
      const lists = await this.#childrenOf(inner, rows);
      const children = [...new Set([...lists.values()].flat())];
      nested.push(await this.#found(inner, children, (parent) => lists.get(parent) ?? []));
    }
    return { rowsOf, nested };
  }

  async #read(
    query: ResolvedQuery,
    where: Predicate,
    per: readonly string[] | undefined,
  ): Promise<readonly Row[]> {
    const { cut, having, order } = query;
    const most = this.#maxRows + 1;
    const rows =
      cut && per
        ? await readFirst(this.#fetcher, query, { where, having }, { cut, per, most })
        : (await readRows(this.#fetcher, query, { where, having, limit: most })).sort(
            rowOrder(query.results, order),
          );
    if (rows.length >= most) throw tooManyRows(query, this.#maxRows);
    return withMeasures(this.#fetcher, query, rows);
  }

  /** For each parent, its rows in order. */
  async #childrenOf(nested: ResolvedNested, parents: readonly Row[]): Promise<Map<Row, readonly Row[]>> {
    const { route, cut, results, order } = nested;
    const { link } = firstHop(route);
    const lists = new Map<Row, Row[]>();
    // By equal fields, parents' rows are runs of one read, so the source can cut them.
    const isCutBySource = route.hops.length === 1 && isPlain(link);
    if (route.hops.length === 1 && link.via?.from === "near") await this.#follow(nested, parents, lists);
    else {
      const where = and([leadsToRows(reverseRoute(route), parents), nested.where]);
      const rows = await this.#read(nested, where, isCutBySource ? link.far : undefined);
      const links = await linksBetween(this.#fetcher, route, { from: { rows: parents }, to: { rows } });
      for (const { from, to } of links.pairs()) append(lists, from, to);
    }
    if (isCutBySource) return lists;
    const compare = rowOrder(results, order);
    return new Map(
      [...lists].map(([parent, rows]) => [
        parent,
        cut ? cutRows(rows.sort(compare), cut) : rows.sort(compare),
      ]),
    );
  }

  /** One request gives both the rows and whose they are. */
  async #follow(nested: ResolvedNested, parents: readonly Row[], lists: Map<Row, Row[]>): Promise<void> {
    const { route, table, fields, additions } = nested;
    const hop = { ...firstHop(route), where: nested.where };
    const keys = keysOfRows(rowsPassing(route.start.table, parents, route.start.where), hop.link.near);
    const pairs = await followFrom(this.#fetcher, route.start.table, keys, hop, fields);
    if (pairs.length > this.#maxRows) throw tooManyRows(nested, this.#maxRows);
    const distinct = new Map(pairs.map(({ row }) => [keyText(valuesOf(row, hop.link.far)), row]));
    const measured = await withAdditions(this.#fetcher, table, [...distinct.values()], additions);
    const rowOf = new Map([...distinct.keys()].map((key, i) => [key, measured[i] as Row]));
    const byParent = new Map<string, Row[]>();
    for (const { from, row } of pairs)
      append(byParent, keyText(from), rowOf.get(keyText(valuesOf(row, hop.link.far))) as Row);
    for (const parent of parents)
      lists.set(
        parent,
        keysIn(parent, hop.link.near).flatMap((key) => byParent.get(keyText(key)) ?? []),
      );
  }
}
