import type { Table } from "../catalog/catalog.ts";
import { domainOf, typeOf } from "../catalog/table.ts";
import { keyText, valueText } from "../values/compare.ts";
import { valueOrder } from "../values/domain.ts";
import { addExactly, encodeDouble, isNumber } from "../values/number.ts";
import { type Key, type Row, type Value, valuesOf } from "../values/value.ts";
import type { Measure } from "./step.ts";

/** One measure of one group, as its rows go by. Only a spread minds how many `times` a value is there. */
export interface Tally {
  add(value: Value, times: number): void;
  result(): Value;
}

/** Whether it measures how far numbers lie from their mean. */
export function isSpread(op: Measure["op"]): boolean {
  return op.startsWith("stddev") || op.startsWith("variance");
}

export function isCount(op: Measure["op"]): boolean {
  return op === "count" || op === "distinct" || op === "combinations";
}

export function measuredFields({ field, fields = [] }: Pick<Measure, "field" | "fields">): readonly string[] {
  return field === undefined ? fields : [field];
}

export function addRow(tallies: readonly Tally[], measures: readonly Measure[], row: Row, times = 1): void {
  for (const [i, { field, fields }] of measures.entries()) {
    const value = fields ? valuesOf(row, fields) : field === undefined || (row[field] ?? null);
    if (value !== null) tallies[i]?.add(value, times);
  }
}

export function tallyOf(table: Table, { op, field = "" }: Measure): Tally {
  const type = typeOf(table, field);
  let count = 0;
  switch (op) {
    case "count":
      return { add: () => count++, result: () => count };
    case "distinct":
    case "combinations": {
      const seen = new Set<string>();
      const textOf = op === "distinct" ? valueText : (values: Value) => keyText(values as Key);
      return { add: (value) => seen.add(textOf(value)), result: () => seen.size };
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
    case "sum":
    case "mean": {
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
    default:
      return spreadTally(op);
  }
}

/** Welford's method. A sum of squares would lose the digits of large numbers that lie close together. */
function spreadTally(op: Measure["op"]): Tally {
  let [count, mean, squares] = [0, 0, 0];
  return {
    add(value, times) {
      if (!isNumber(value)) return;
      const distance = Number(value) - mean;
      count += times;
      mean += distance * (times / count);
      squares += times * distance * (Number(value) - mean);
    },
    result() {
      const freedom = op.endsWith("_pop") ? count : count - 1;
      if (freedom < 1) return null;
      return encodeDouble(op.startsWith("stddev") ? Math.sqrt(squares / freedom) : squares / freedom);
    },
  };
}
