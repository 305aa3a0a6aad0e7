import type { Aggregate, Joined, Predicate, Table } from "@metamaps/core";
import { sql } from "kysely";
import type { Column, Sql, Writer } from "../dialect.ts";
import { groupValue, measureSql } from "./aggregate.ts";
import { columnOf } from "./column.ts";
import { stagesOf } from "./fields.ts";
import { aliasAt, allOf, joinCondition, testsOf } from "./where.ts";

/** The parts of an aggregate's query. */
export interface Grouping {
  /** `from`, its joins, and `where`. */
  readonly from: Sql;
  /** Each field that is grouped by, with the expression that is equal just where core's keys are. */
  readonly groups: readonly (Column & { readonly value: Sql })[];
  readonly figures: ReadonlyMap<string, Sql>;
}

export function groupingOf(
  syntax: Writer,
  first: Table,
  where: Predicate | undefined,
  aggregate: Aggregate,
  isInner: boolean,
): Grouping {
  const stages = stagesOf(first, where, aggregate);
  const sources = stages.map((stage, i) => {
    const source = sql`${syntax.from(stage.table)} as ${sql.id(aliasAt(i))}`;
    if (i === 0) return source;
    const on = joinCondition(syntax, (stages[i - 1] as Joined).table, aliasAt(i - 1), stage, aliasAt(i));
    return sql`join ${source} on ${on}`;
  });
  const tests = stages.flatMap((stage, i) => testsOf(syntax, stage.table, stage.where, i));
  const from = sql`from ${sql.join(sources, sql` `)}`;
  return {
    from: tests.length > 0 ? sql`${from} where ${allOf(tests)}` : from,
    groups: stages.flatMap(({ table, by }, i) =>
      by.map(({ field }) => {
        const column = columnOf(table, aliasAt(i), field);
        return { ...column, value: groupValue(syntax, column) ?? column.ref };
      }),
    ),
    figures: new Map(
      stages.flatMap(({ table, measures = [] }, i) =>
        measures.map(
          (measure) =>
            [measure.as, measureSql(syntax, table, aliasAt(i), measure, isInner) ?? sql`null`] as const,
        ),
      ),
    ),
  };
}

export function groupBy(values: readonly Sql[]): Sql {
  return values.length > 0 ? sql` group by ${sql.join([...new Set(values)])}` : sql``;
}
