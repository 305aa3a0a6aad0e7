import type { Field, Table } from "../catalog/catalog.ts";
import { domainOf, findField, typeOf } from "../catalog/table.ts";
import { keyText, valueText } from "../values/compare.ts";
import { valueOrder } from "../values/domain.ts";
import { addExactly, encodeDouble, isNumber } from "../values/number.ts";
import { type Key, type Row, type Value, valuesOf } from "../values/value.ts";
import { ALWAYS } from "./predicate.ts";
import type { Aggregate, Joined, Measure, Predicate } from "./step.ts";

interface Tally {
  add(value: Value): void;
  result(): Value;
}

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
  if (op === "count" || op === "distinct") return { name, type: "integer", nullable: false };
  if (op === "mean") return { name, type: "float" };
  if (op === "sum" && typeOf(table, field) !== "float") return { name, type: "decimal" };
  return { name, ...domainOf(table, field), ...(findField(table, field)?.loose && { loose: true }) };
}

export function fieldsOfAggregate({ by, measures }: Aggregate): string[] {
  return [...new Set([...by, ...measures.flatMap(({ field }) => field ?? [])])];
}

/** Aggregates in core. It holds a tally for each group, and the values of a `distinct`, but no rows. */
export async function* groupRows(
  table: Table,
  { by, measures }: Aggregate,
  pages: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>,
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
    for (const row of page) {
      const tallies = talliesOf(valuesOf(row, by));
      for (const [i, { field }] of measures.entries()) {
        const value = field === undefined ? true : (row[field] ?? null);
        if (value !== null) tallies[i]?.add(value);
      }
    }
  }
  yield [...groups.values()].map(({ key, tallies }) =>
    Object.fromEntries([
      ...by.map((field, i) => [field, key[i]]),
      ...measures.map(({ as }, i) => [as, tallies[i]?.result()]),
    ]),
  );
}

function tallyOf(table: Table, { op, field = "" }: Measure): Tally {
  const type = typeOf(table, field);
  let count = 0;
  switch (op) {
    case "count":
      return { add: () => count++, result: () => count };
    case "distinct": {
      const seen = new Set<string>();
      return { add: (value) => seen.add(valueText(value)), result: () => seen.size };
    }
    case "min":
    case "max": {
      const compare = valueOrder(domainOf(table, field));
      let best: Value = null;
      const add = (value: Value): void => {
        if (best === null || compare(value, best) * (op === "min" ? -1 : 1) > 0) best = value;
      };
      return { add, result: () => best };
    }
    default: {
      let sum: number | string = 0;
      const add = (value: Value): void => {
        if (!isNumber(value)) return;
        sum =
          type === "float" || (op === "mean" && type !== "decimal")
            ? encodeDouble(Number(sum) + Number(value))
            : addExactly(sum, value);
        count++;
      };
      return {
        add,
        result: () => (count === 0 ? null : op === "sum" ? sum : encodeDouble(Number(sum) / count)),
      };
    }
  }
}
