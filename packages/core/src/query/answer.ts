import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { formatCount } from "../values/count.ts";
import { pick, type Row, setField } from "../values/value.ts";
import { tidyMeasures } from "./measure.ts";
import type { ResolvedQuery } from "./resolved.ts";
import { figuresIn } from "./summary.ts";

/** What has been read for one query, and for each that is nested in it. */
export interface Found {
  /** A parent's rows in order, or the one row of their summary. At the top, any row will do as the parent. */
  rowsOf(parent: Row): readonly Row[];
  readonly nested: readonly Found[];
}

/** Gives each parent its results. Parents that share a list of rows share its results, which are made once. */
export function resultsOf(query: ResolvedQuery, found: Found): (parent: Row) => Row[] {
  const { selected, summary, measured } = query;
  const measures = query.measures.filter(({ as }) => selected.includes(as));
  const nested = query.nested.map((inner, i) => ({
    ...inner,
    of: resultsOf(inner, found.nested[i] as Found),
  }));
  const resultOf = (row: Row): Row => {
    if (summary) return figuresIn(row, summary);
    const result = tidyMeasures(measures, pick(row, selected));
    for (const { name, isOne, of } of nested) setField(result, name, isOne ? (of(row)[0] ?? null) : of(row));
    for (const { name, isOne, summary: own } of measured)
      setField(result, name, isOne ? figuresIn(row, own) : [figuresIn(row, own)]);
    return result;
  };
  const made = new Map<readonly Row[], Row[]>();
  return (parent) => {
    const rows = found.rowsOf(parent);
    if (rows.length === 0) return [];
    const results = made.get(rows) ?? rows.map(resultOf);
    made.set(rows, results);
    return results;
  };
}

export function tooManyRows({ table, path }: ResolvedQuery, maxRows: number): MetaMapsError {
  const message = `The query needs more than ${formatCount(maxRows)} rows of ${quote(table.name)}.`;
  return new MetaMapsError("too-large", message, {
    path,
    hint: "Narrow it with where, or page through it with limit and offset.",
  });
}
