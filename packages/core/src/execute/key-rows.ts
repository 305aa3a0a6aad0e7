import type { NodeType } from "../plan/plan-types.ts";
import { ascending, rowOrder } from "../steps/evaluate.ts";
import { type Key, type Row, valuesOf } from "../values/value.ts";
import { rowDigest } from "../view/node-id.ts";

interface KeyedRow {
  readonly key: Key;
  readonly row: Row;
}

/** Rows in their type's order, with their keys. Ties go by the other fields, so that no adapter's order shows. */
export function keyRows(type: NodeType, rows: readonly Row[]): KeyedRow[] {
  const repeats = new Map<string, number>();
  return rows.toSorted(rowOrder(type.results, [...type.order, ...ascending(type.fields)])).map((row) => {
    const key = valuesOf(row, type.key);
    if (!type.isKeyless) return { key, row };
    const digest = rowDigest(type.key, key);
    const number = (repeats.get(digest) ?? 0) + 1;
    repeats.set(digest, number);
    return { key: [digest, number], row };
  });
}
