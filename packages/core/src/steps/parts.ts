import type { Table } from "../catalog/catalog.ts";
import { domainOf, typeOf } from "../catalog/table.ts";
import { valueOrder } from "../values/domain.ts";
import { addExactly, encodeDouble, isNumber, multiplyExactly } from "../values/number.ts";
import type { Row, Value } from "../values/value.ts";
import type { Measure } from "./step.ts";

/** Measures that can be taken in pieces and merged. A mean cannot, so it travels as a sum and a count. */
export function partsOf(measure: Measure): Measure[] {
  if (measure.op !== "mean") return [measure];
  return (["sum", "count"] as const).map((op) => ({ ...measure, op, as: `${measure.as} ${op}` }));
}

/** The measure that merges the pieces of a part. */
export function merging({ as, op }: Measure): Measure {
  return { as, op: op === "count" ? "sum" : op, field: as };
}

export function fromParts({ as, op }: Measure, row: Row): Value {
  if (op !== "mean") return row[as] ?? null;
  const sum = row[`${as} sum`] ?? null;
  return sum === null ? null : Number(sum) / Number(row[`${as} count`]);
}

/** How one part is kept up as sets of walks are extended and merged. */
export interface Figure {
  readonly as: string;
  /** The figure, once each of its walks has become several. */
  repeat(value: Value, times: number): Value;
  merge(a: Value, b: Value): Value;
}

export function figureOf(table: Table, { as, op, field = "" }: Measure): Figure {
  const either =
    (merge: (a: Value, b: Value) => Value) =>
    (a: Value, b: Value): Value =>
      a === null || b === null ? (a ?? b) : merge(a, b);
  if (op === "min" || op === "max") {
    const compare = valueOrder(domainOf(table, field));
    return {
      as,
      repeat: (value) => value,
      merge: either((a, b) => (compare(a, b) < 0 === (op === "min") ? a : b)),
    };
  }
  const isRough = op === "sum" && typeOf(table, field) === "float";
  return {
    as,
    repeat(value, times) {
      if (!isNumber(value) || Number.isNaN(times)) return value;
      return isRough ? encodeDouble(Number(value) * times) : multiplyExactly(value, times);
    },
    merge: either((a, b) =>
      isRough || !isNumber(a) || !isNumber(b) ? encodeDouble(Number(a) + Number(b)) : addExactly(a, b),
    ),
  };
}
