import type { Field, Table } from "../catalog/catalog.ts";
import { domainOf, findField, typeOf } from "../catalog/table.ts";
import { keyText } from "../values/compare.ts";
import { type Key, type Row, valuesOf } from "../values/value.ts";
import { ALWAYS } from "./predicate.ts";
import type { Aggregate, Joined, Measure, Predicate } from "./step.ts";
import { addRow, isCount, isSpread, measuredFields, type Tally, tallyOf } from "./tally.ts";

/** The shape of an aggregate's result: the fields that it groups by, its own and joined, then its measures. */
export function groupTable(table: Table, aggregate: Aggregate): Table {
  const stages = stagesOf(table, ALWAYS, aggregate);
  const by = stages.flatMap((stage) =>
    stage.by.map(({ field, as }): Field => ({ type: "any", ...findField(stage.table, field), name: as })),
  );
  const measures = stages.flatMap(
    (stage) => stage.measures?.map((one) => measureField(stage.table, one)) ?? [],
  );
  return { name: table.name, key: by.map(({ name }) => name), fields: [...by, ...measures] };
}

/** The tables of an aggregate in order, the first in the same form as those that are joined to it. */
export function stagesOf(table: Table, where: Predicate, { by, measures, joins = [] }: Aggregate): Joined[] {
  const own = by.map((field) => ({ field, as: field }));
  return [{ table, where, link: { near: [], far: [] }, by: own, measures }, ...joins];
}

function measureField(table: Table, { as: name, op, field = "" }: Measure): Field {
  if (isCount(op)) return { name, type: "integer", nullable: false };
  if (op === "mean" || isSpread(op)) return { name, type: "float" };
  if (op === "sum" && typeOf(table, field) !== "float") return { name, type: "decimal" };
  return { name, ...domainOf(table, field), ...(findField(table, field)?.loose && { loose: true }) };
}

export function fieldsOfAggregate({ by, measures }: Aggregate): string[] {
  return [...new Set([...by, ...measures.flatMap(measuredFields)])];
}

/** Aggregates in core. It holds a tally for each group, and the values of a `distinct`, but no rows. */
export async function* groupRows(
  table: Table,
  { by, measures }: Aggregate,
  pages: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>,
  /** How many rows each stands for, to a spread. */
  timesOf: (row: Row) => number = () => 1,
): AsyncGenerator<Row[]> {
  const groups = new Map<string, { key: Key; tallies: Tally[] }>();
  const talliesOf = (key: Key): Tally[] => {
    const text = keyText(key);
    const group = groups.get(text) ?? { key, tallies: measures.map((measure) => tallyOf(table, measure)) };
    groups.set(text, group);
    return group.tallies;
  };
  if (by.length === 0) talliesOf([]);
  for await (const page of pages) {
    for (const row of page) addRow(talliesOf(valuesOf(row, by)), measures, row, timesOf(row));
  }
  yield [...groups.values()].map(({ key, tallies }) =>
    Object.fromEntries([
      ...by.map((field, i) => [field, key[i]]),
      ...measures.map(({ as }, i) => [as, tallies[i]?.result()]),
    ]),
  );
}
