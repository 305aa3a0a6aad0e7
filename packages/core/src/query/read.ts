import { findField } from "../catalog/table.ts";
import { withAdditions } from "../fetch/derive.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { finish } from "../fetch/finish.ts";
import { extendedTable, groupsOf } from "../steps/derived.ts";
import type { Sort } from "../steps/evaluate.ts";
import { ALWAYS, and, isAlways, not } from "../steps/predicate.ts";
import { holdsStandIns } from "../steps/stand-in.ts";
import type { Predicate, Step } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { append } from "../values/lists.ts";
import { type Row, valuesOf } from "../values/value.ts";
import type { Cut, RowSource } from "./row-source.ts";

// Each doubles the number of queries.
const MOST_NULLS_FIRST = 3;

/** A row source with the fields, order and limits to read it by. */
export interface RowsToRead extends RowSource {
  /** The fields to read. Measures of rows are not among them. */
  readonly fields: readonly string[];
  readonly order: readonly Sort[];
  readonly cut: Cut | undefined;
}

/** The part of a source's rows that one read wants. */
export interface Part extends Pick<Step, "limit" | "limitPer"> {
  /** In place of the source's own `where`. */
  readonly where?: Predicate | undefined;
  readonly having?: Predicate | undefined;
  readonly orderBy?: readonly Sort[] | undefined;
}

/** Reads rows or groups. Rows come with their measures only if their order needs those; else see `withMeasures`. */
export async function readRows(fetcher: Fetcher, source: RowsToRead, part: Part): Promise<Row[]> {
  const { orderBy = [], limit, limitPer } = part;
  const nullsFirst = orderBy.filter(
    (order) => order.nullsFirst && findField(source.results, order.field)?.nullable !== false,
  );
  const step = stepOf(
    source,
    { ...part, orderBy: orderBy.map(({ field, direction }) => ({ field, direction })) },
    nullsFirst.length > 0,
  );
  if (nullsFirst.length === 0) return fetcher.rows(step);

  // Sources put nulls last. Where they are to come first, the rows with and without them are read apart.
  const isSplit = (limit !== undefined || limitPer) && nullsFirst.length <= MOST_NULLS_FIRST;
  let wheres = [step.where ?? ALWAYS];
  for (const { field } of isSplit ? nullsFirst : [])
    wheres = wheres.flatMap((where) => [
      and([where, { op: "null", field }]),
      and([where, not({ op: "null", field })]),
    ]);
  async function* parts(): AsyncGenerator<readonly Row[]> {
    for (const where of wheres)
      yield* isSplit
        ? [await fetcher.rows({ ...step, where })]
        : fetcher.pages({ table: step.table, fields: step.fields, where });
  }
  return finish({ ...step, orderBy }, parts());
}

/** The first rows of a source, or the first of each run of rows that share `per`. `most` bounds what is read. */
export async function readFirst(
  fetcher: Fetcher,
  source: RowsToRead,
  part: Pick<Part, "where" | "having">,
  { cut, per = [], most }: { cut: Cut; per?: readonly string[]; most: number },
): Promise<Row[]> {
  const { distinctOn, offset, limit } = cut;
  if (limit === 0) return [];
  const end = limit === undefined ? undefined : offset + limit;
  const limitPer =
    distinctOn.length > 0
      ? { fields: [...per, ...distinctOn], limit: 1 }
      : per.length > 0 && end !== undefined
        ? { fields: per, limit: end }
        : undefined;
  const total = Math.min(
    per.length > 0 ? most : most + offset,
    (per.length > 0 ? undefined : end) ?? Number.POSITIVE_INFINITY,
  );
  const rows = await readRows(fetcher, source, { ...part, orderBy: source.order, limitPer, limit: total });
  if (rows.length >= most && per.length > 0) return rows;
  const runs = new Map<string, Row[]>();
  for (const row of rows) append(runs, keyText(valuesOf(row, per)), row);
  return [...runs.values()].flatMap((run) => cutRows(run, cut));
}

/** Cuts rows that are in order already. */
export function cutRows(rows: readonly Row[], { distinctOn, offset, limit }: Cut): readonly Row[] {
  if (holdsStandIns(rows)) return rows;
  const firsts = new Map<string, Row>();
  for (const row of distinctOn.length > 0 ? rows : []) {
    const values = keyText(valuesOf(row, distinctOn));
    if (!firsts.has(values)) firsts.set(values, row);
  }
  return (distinctOn.length > 0 ? [...firsts.values()] : rows).slice(
    offset,
    limit === undefined ? undefined : offset + limit,
  );
}

/** Gives rows the measures that they were read without. That costs least once they have been chosen. */
export function withMeasures(
  fetcher: Fetcher,
  source: RowsToRead,
  rows: readonly Row[],
): Promise<readonly Row[]> {
  return withAdditions(fetcher, source.table, rows, isReadWithMeasures(source) ? [] : source.additions);
}

function isReadWithMeasures({ measures, order, cut }: RowsToRead): boolean {
  const deciding = [...order.map(({ field }) => field), ...(cut?.distinctOn ?? [])];
  return measures.some(({ as }) => deciding.includes(as));
}

function stepOf(
  source: RowsToRead,
  { where = ALWAYS, having = ALWAYS, ...cut }: Part,
  testsResults: boolean,
): Step {
  const { table, fields, aggregate, additions, measures } = source;
  if (!aggregate) {
    if (!isReadWithMeasures(source)) return { table, fields, where, ...cut };
    return {
      table: extendedTable(table, where, fields, additions),
      fields: [...fields, ...measures.map(({ as }) => as)],
      ...cut,
    };
  }
  // An aggregate's own step is what most sources can take, but it is sorted only by its fields and counts.
  const isRankedByFigure = cut.orderBy?.some(({ field }) =>
    measures.some(({ as, op }) => as === field && op !== "count"),
  );
  if (isAlways(having) && !cut.limitPer && !testsResults && !isRankedByFigure)
    return { table, fields, where, aggregate, ...cut };
  const groups = groupsOf(table, where, aggregate);
  return { table: groups, fields: groups.fields.map(({ name }) => name), where: having, ...cut };
}
