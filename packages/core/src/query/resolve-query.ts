import type { Table } from "../catalog/catalog.ts";
import { defaultFields, usableKey } from "../catalog/table.ts";
import { MetaMapsError, type Path, throwProblems } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { byPairs, leadsToOne, mayRepeat, reverseRoute, startFields } from "../steps/route.ts";
import { measuredFields } from "../steps/tally.ts";
import { resolveFarRows } from "./condition.ts";
import { isWellFormed, type NestedQuery, type RowQuery } from "./query.ts";
import type { ResolvedNested, ResolvedQuery } from "./resolved.ts";
import { fieldsToRead, refuseHiding, resolveCut, resolveOrder, resolveRowSource } from "./row-source.ts";
import { asGroup, asMeasures, isMeasurable, resolveSummary, withMeasuresOf } from "./summary.ts";
import type { QueryChecker } from "./variables.ts";

const DEEPEST_NESTING = 64;

/** Checks queries against the catalogs, and throws every mistake at once. Pure. */
export function resolveQueries(
  checker: QueryChecker,
  input: RowQuery | readonly RowQuery[],
): ResolvedQuery[] {
  const resolved = [input].flat().map((query, i) => {
    const path = Array.isArray(input) ? [i] : [];
    const table = isWellFormed(checker, query, path, false) && checker.table(query.table, query.source, path);
    if (!table) return undefined;
    const rows = resolveRows(checker, table, query, [], path, 0);
    return rows.summary && !rows.cut ? asGroup(rows) : rows;
  });
  throwProblems(checker.problems);
  return resolved as ResolvedQuery[];
}

function resolveRows(
  checker: QueryChecker,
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
  const { orderBy, offset: _offset, limit: _limit, ...rest } = query;
  const { counts, openCut } = checker.counts(query, path);
  const input = { ...rest, ...counts, orderBy: orderBy === "any" ? [] : orderBy };
  const own = resolveRowSource(checker, table, input, path);
  const { results, aggregate, measures } = own;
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
  const summary = resolveSummary(checker, table, query, path);
  const listed = query.fields
    ? checker.shownFields(results, query.fields, [...path, "fields"])
    : (aggregate?.by ?? defaultFields(table));
  const selected = summary ? [] : [...new Set([...listed, ...measures.map(({ as }) => as)])];

  const inner = Object.entries(query.nested ?? {}).flatMap(([name, given]) => {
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
    return resolveNested(checker, table, name, given, place, depth + 1) ?? [];
  });
  const [measured, nested] = [inner.filter(isMeasurable), inner.filter((one) => !isMeasurable(one))];
  const source = withMeasuresOf(own, measured.flatMap(asMeasures));
  const needed = [
    ...linked,
    ...nested.flatMap(({ route }) => startFields(route)),
    ...(summary ?? []).flatMap(measuredFields),
  ];
  refuseHiding(checker, source, needed, path);
  const wanted = [...selected, ...order.map(({ field }) => field), ...(cut?.distinctOn ?? []), ...needed];
  const fields = fieldsToRead(source, wanted);
  return { ...source, path, fields, order, cut, openCut, selected, summary, nested, measured };
}

function resolveNested(
  checker: QueryChecker,
  parent: Table,
  name: string,
  query: NestedQuery,
  path: Path,
  depth: number,
): ResolvedNested | undefined {
  if (!isWellFormed(checker, query, path, true)) return undefined;
  if (query.groupBy) {
    const hint = 'Give it a "summary" instead.';
    return checker.report("unsupported", [...path, "groupBy"], "A nested query cannot be grouped.", hint);
  }
  const { where: _own, ...link } = query;
  const walks = resolveFarRows(checker, parent, link, path);
  if (!walks) return undefined;
  const route = mayRepeat(walks) ? byPairs(walks) : walks;
  const back = reverseRoute(route);
  const { table } = back.start;
  return {
    ...resolveRows(checker, table, query, startFields(back), path, depth),
    name,
    route,
    isOne: query.one ?? (leadsToOne(walks) || query.summary !== undefined),
  };
}
