import type { Table } from "../catalog/catalog.ts";
import { rowsPassing } from "../steps/evaluate.ts";
import { ALWAYS, hasOwnKey, isIn, keysOfRows, mapLeaves, related } from "../steps/predicate.ts";
import type { Predicate } from "../steps/step.ts";
import type { Row } from "../values/value.ts";
import { nodeType } from "./arm.ts";
import type { ViewTypes } from "./plan-types.ts";

/** Rows at hand, by node type. */
export type HeldRows = ReadonlyMap<string, readonly Row[]>;

/** Fills a planned predicate's lists of keys from the rows that are held. */
export function bind(
  types: ViewTypes,
  table: Table,
  predicate: Predicate | undefined,
  held: HeldRows,
): Predicate {
  return mapLeaves(predicate ?? ALWAYS, (leaf) => {
    if (leaf.op === "related")
      return related(leaf.table, leaf.link, bind(types, leaf.table, leaf.where, held));
    if (!("from" in leaf) || !leaf.from) return leaf;
    const { node, fields, isGroup, isList, where = ALWAYS } = leaf.from;
    const rows = held.get(node) ?? [];
    if (isGroup) return hasOwnKey(table, leaf.fields, rows);
    const keys = keysOfRows(rowsPassing(nodeType(types, node).table, rows, where), fields, isList);
    return isIn(table, leaf.fields, keys, leaf.op === "overlaps");
  });
}
