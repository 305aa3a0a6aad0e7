import type { Table } from "../catalog/catalog.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { groupTable } from "../steps/aggregate.ts";
import { endingWhere, isPlain } from "../steps/route.ts";
import { addRow, tallyOf } from "../steps/tally.ts";
import { type Row, setField, type Value } from "../values/value.ts";
import type { Checker } from "./checker.ts";
import { bare, checkMeasure, type NamedMeasure } from "./measure.ts";
import type { RowQuery } from "./query.ts";
import type { Figure, ResolvedNested, ResolvedQuery } from "./resolved.ts";
import { additionsOf, type RowSource } from "./row-source.ts";

export function resolveSummary(
  checker: Checker,
  table: Table,
  query: RowQuery,
  path: Path,
): Figure[] | undefined {
  if (!query.summary) return undefined;
  for (const key of ["fields", "nested", "groupBy"] as const) {
    const message = `A summary gives no rows, so it takes no ${quote(key)}.`;
    if (query[key])
      checker.report("invalid-query", [...path, key], message, "Ask for the rows in another query.");
  }
  const figures: Figure[] = [];
  for (const [i, input] of query.summary.entries()) {
    const place = [...path, "summary", i];
    const measure = checkMeasure(checker, table, input, place);
    if (figures.some(({ name }) => name === measure?.as))
      checker.report(
        "invalid-query",
        place,
        `There is a ${quote(measure?.as)} already.`,
        'Rename it with "as".',
      );
    else if (measure) figures.push({ ...measure, name: measure.as, as: `#${path.at(-1)} figure ${i}` });
  }
  return figures;
}

/** A summary of all of a table's matching rows is one group of them. */
export function asGroup(query: ResolvedQuery): ResolvedQuery {
  const aggregate = { by: [], measures: query.summary?.map(bare) ?? [] };
  const fields = aggregate.measures.map(({ as }) => as);
  const results = groupTable(query.table, aggregate);
  return { ...query, aggregate, results, fields, order: [], measures: [], additions: [] };
}

/** Whether a nested summary can be read as measures of its parent, which needs none of its rows. */
export function isMeasurable({ summary, cut, route }: ResolvedNested): boolean {
  return summary !== undefined && !cut && route.hops.every(({ link }) => isPlain(link));
}

export function asMeasures({ summary = [], route, where }: ResolvedNested): NamedMeasure[] {
  return summary.map((figure) => ({ ...figure, route: endingWhere(route, where) }));
}

export function withMeasuresOf(source: RowSource, more: readonly NamedMeasure[]): RowSource {
  const { measures, additions } = source;
  return { ...source, measures: [...measures, ...more], additions: [...additions, ...additionsOf(more)] };
}

/** The figures over rows at hand, under their `as`. */
export function summarize({ table, summary = [] }: ResolvedQuery, rows: readonly Row[]): Row {
  const tallies = summary.map((figure) => tallyOf(table, figure));
  for (const row of rows) addRow(tallies, summary, row);
  return Object.fromEntries(summary.map(({ as }, i) => [as, tallies[i]?.result() ?? null]));
}

export function figuresIn(row: Row, summary: readonly Figure[] = []): Row {
  const figures: Record<string, Value> = {};
  for (const { as, name } of summary) setField(figures, name, row[as] ?? null);
  return figures;
}
