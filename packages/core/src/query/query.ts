import * as z from "zod";
import type { Table } from "../catalog/catalog.ts";
import { Checker } from "../catalog/checker.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { defaultFields, isUnique, usableKey } from "../catalog/table.ts";
import { MetaMapsError, type Path, throwProblems } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { mistakesIn } from "../errors/validate.ts";
import { byPairs, isPlain, mayRepeat, type Route, reverseRoute, startFields } from "../steps/route.ts";
import { resolveFarRows } from "./condition.ts";
import { farRowsShape, type Linking, linkingShape, type RowsInput, rowsShape } from "./language.ts";
import type { RowReading } from "./read.ts";
import { fieldsToRead, refuseHiding, resolveCut, resolveOrder, resolveRowSource } from "./row-source.ts";

const DEEPEST_NESTING = 16;

/** Rows of one table that meet a condition, in order, with nested queries along relations. */
export interface RowQuery extends Omit<RowsInput, "orderBy"> {
  /** Ties go by the key. With "any", rows come as the source finds them, which spares it a sort. */
  readonly orderBy?: RowsInput["orderBy"] | "any";
  readonly table: string;
  readonly source?: string | undefined;
  /** By default, all but bytes, bulky values and whatever looks like a secret. Measures always come too. */
  readonly fields?: readonly string[] | undefined;
  /** Each row gains these keys, with the related rows. */
  readonly nested?: Readonly<Record<string, NestedQuery>> | undefined;
}

/** Its order, offset and limit apply to each parent's rows. */
export interface NestedQuery extends RowQuery, Linking {
  /** Gives one row or null in place of a list. It defaults to whether the link leads to a unique key. */
  readonly one?: boolean | undefined;
}

const queryShape = {
  ...farRowsShape,
  ...rowsShape,
  orderBy: z.union([rowsShape.orderBy, z.literal("any")]).optional(),
  fields: z.array(z.string()).optional(),
  nested: z.record(z.string(), z.unknown()).optional(),
};
const querySchema = z.strictObject(queryShape);
const nestedSchema = z.strictObject({ ...queryShape, ...linkingShape, one: z.boolean().optional() });

/** A query with every name looked up. */
export interface ResolvedQuery extends RowReading {
  readonly path: Path;
  /** The keys of each result, before the nested ones. */
  readonly selected: readonly string[];
  readonly nested: readonly ResolvedNested[];
}

export interface ResolvedNested extends ResolvedQuery {
  readonly name: string;
  /** From the parent, with at most one table in between, which has no pair twice. */
  readonly route: Route;
  readonly isOne: boolean;
}

/** Checks queries against the catalogs, and throws every mistake at once. Pure. */
export function resolveQueries(
  catalogs: CatalogLookup,
  input: RowQuery | readonly RowQuery[],
): ResolvedQuery[] {
  const checker = new Checker(catalogs, "invalid-query");
  const resolved = [input].flat().map((query, i) => {
    const path = Array.isArray(input) ? [i] : [];
    const table =
      isWellFormed(checker, querySchema, query, path) && checker.table(query.table, query.source, path);
    return table ? resolveRows(checker, table, query, [], path, 0) : undefined;
  });
  throwProblems(checker.problems);
  return resolved as ResolvedQuery[];
}

function resolveRows(
  checker: Checker,
  table: Table,
  query: RowQuery,
  linked: readonly string[],
  path: Path,
  depth: number,
): ResolvedQuery {
  if (depth > DEEPEST_NESTING)
    throw new MetaMapsError("too-large", `The query is nested more than ${DEEPEST_NESTING} levels deep.`, {
      path,
    });
  const { orderBy } = query;
  const input = { ...query, orderBy: orderBy === "any" ? [] : orderBy };
  const source = resolveRowSource(checker, table, input, path);
  const { results, aggregate, measures } = source;
  if (results.fields.length === 0)
    checker.report(
      "invalid-query",
      path,
      "This asks for nothing.",
      'Add "measures", or fields to "groupBy".',
    );
  const cut = resolveCut(checker, results, input, path);
  // With no key, pages must go by all that can be sorted, or they would repeat and skip rows.
  const sortable = results.fields.filter(
    ({ type, subtype }) => cut && type !== "json" && subtype !== "unordered",
  );
  const key = aggregate?.by ?? usableKey(table) ?? sortable.map(({ name }) => name);
  const order = resolveOrder(checker, results, input, orderBy === "any" ? [] : key, path);
  const listed = query.fields
    ? checker.fields(results, query.fields, [...path, "fields"])
    : (aggregate?.by ?? defaultFields(table));
  const selected = [...new Set([...listed, ...measures.map(({ as }) => as)])];

  const nested = Object.entries(query.nested ?? {}).flatMap(([name, inner]) => {
    const place = [...path, "nested", name];
    if (aggregate || selected.includes(name)) {
      const [message, hint] = aggregate
        ? ["A group has no related rows.", 'Remove "groupBy", or "nested".']
        : [
            `The rows have ${quote(name)} already.`,
            'Choose another key, or leave the field out of "fields".',
          ];
      return checker.report("invalid-query", place, message, hint) ?? [];
    }
    return resolveNested(checker, table, name, inner, place, depth + 1) ?? [];
  });
  const joined = [...linked, ...nested.flatMap(({ route }) => startFields(route))];
  refuseHiding(checker, source, joined, path);
  const wanted = [...selected, ...order.map(({ field }) => field), ...(cut?.distinctOn ?? []), ...joined];
  return { ...source, path, fields: fieldsToRead(source, wanted), order, cut, selected, nested };
}

function resolveNested(
  checker: Checker,
  parent: Table,
  name: string,
  query: NestedQuery,
  path: Path,
  depth: number,
): ResolvedNested | undefined {
  if (!isWellFormed(checker, nestedSchema, query, path)) return undefined;
  if (query.groupBy) {
    const hint = 'Give the parent "measures" of this table instead.';
    return checker.report("unsupported", [...path, "groupBy"], "A nested query cannot be grouped.", hint);
  }
  const { where: _own, ...link } = query;
  const walks = resolveFarRows(checker, parent, link, path);
  if (!walks) return undefined;
  const route = mayRepeat(walks) ? byPairs(walks) : walks;
  const back = reverseRoute(route);
  const { table } = back.start;
  const leadsToOne =
    walks.hops.length === 1 && walks.hops.every(({ link }) => isPlain(link) && isUnique(table, link.far));
  return {
    ...resolveRows(checker, table, query, startFields(back), path, depth),
    name,
    route,
    isOne: query.one ?? leadsToOne,
  };
}

function isWellFormed(checker: Checker, schema: z.ZodType, query: unknown, path: Path): boolean {
  const mistakes = mistakesIn(schema, query, "invalid-query", path);
  checker.problems.push(...mistakes);
  return mistakes.length === 0;
}
