import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { withAdditions } from "../fetch/derive.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { followFrom } from "../fetch/follow.ts";
import { rowOrder, rowsPassing } from "../steps/evaluate.ts";
import { and, keysIn, keysOfRows } from "../steps/predicate.ts";
import { firstHop, isPlain, leadsToRows, reverseRoute } from "../steps/route.ts";
import type { Predicate } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { formatCount } from "../values/count.ts";
import { append } from "../values/lists.ts";
import { pick, type Row, setField, type Value, valuesOf } from "../values/value.ts";
import { linksBetween } from "./links.ts";
import { tidyMeasures } from "./measure.ts";
import type { ResolvedNested, ResolvedQuery } from "./query.ts";
import { cutRows, readFirst, readRows, withMeasures } from "./read.ts";

const DEFAULT_MAX_ROWS = 1_000_000;

/** Answers each query from the top down, with one batch for each nested query, however many rows lie above it. */
export async function answerQueries(
  fetcher: Fetcher,
  queries: readonly ResolvedQuery[],
  maxRows = DEFAULT_MAX_ROWS,
): Promise<Row[][]> {
  const answering = new Answering(fetcher, maxRows);
  const answers: Row[][] = [];
  for (const query of queries) answers.push(await answering.root(query));
  return answers;
}

class Answering {
  readonly #fetcher: Fetcher;
  readonly #maxRows: number;

  constructor(fetcher: Fetcher, maxRows: number) {
    this.#fetcher = fetcher;
    this.#maxRows = maxRows;
  }

  async root(query: ResolvedQuery): Promise<Row[]> {
    return this.#results(query, await this.#read(query, query.where, []));
  }

  async #read(
    query: ResolvedQuery,
    where: Predicate,
    per: readonly string[] | undefined,
  ): Promise<readonly Row[]> {
    const { cut, having, order, table } = query;
    const most = this.#maxRows + 1;
    const rows =
      cut && per
        ? await readFirst(this.#fetcher, query, { where, having }, { cut, per, most })
        : (await readRows(this.#fetcher, query, { where, having, limit: most })).sort(
            rowOrder(query.results, order),
          );
    if (rows.length >= most) {
      throw new MetaMapsError(
        "too-large",
        `The query needs more than ${formatCount(this.#maxRows)} rows of ${quote(table.name)}.`,
        {
          path: query.path,
          hint: "Narrow it with where, or page through it with limit and offset.",
        },
      );
    }
    return withMeasures(this.#fetcher, query, rows);
  }

  async #results(query: ResolvedQuery, rows: readonly Row[]): Promise<Row[]> {
    const results = rows.map((row) => tidyMeasures(query.measures, pick(row, query.selected)));
    for (const nested of query.nested) {
      const lists = await this.#childrenOf(nested, rows);
      // A row that several parents share is answered once.
      const children = [...new Set([...lists.values()].flat())];
      const answers = await this.#results(nested, children);
      const answerOf = new Map(children.map((child, i) => [child, answers[i] as Row]));
      rows.forEach((row, i) => {
        const own = (lists.get(row) ?? []).map((child) => answerOf.get(child) as Row);
        setField(results[i] as Record<string, Value>, nested.name, nested.isOne ? (own[0] ?? null) : own);
      });
    }
    return results;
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
