import type { Table } from "../catalog/catalog.ts";
import { rowTest } from "../steps/evaluate.ts";
import { ALWAYS, hasOwnKey, isIn, keysOfRows, mapLeaves, related } from "../steps/predicate.ts";
import type { KeySource, Membership, Predicate } from "../steps/step.ts";
import type { Row } from "../values/value.ts";
import { nodeType } from "./arm.ts";
import type { Shape } from "./plan-types.ts";

/** Rows at hand, by node type. */
export type HeldRows = ReadonlyMap<string, readonly Row[]>;

/** Fills a planned predicate's lists of keys from the rows that are held. */
export function bind(
  shape: Shape,
  table: Table,
  predicate: Predicate | undefined,
  held: HeldRows,
): Predicate {
  return replacePending(table, predicate ?? ALWAYS, (owner, { op, fields }, from) => {
    if (from.isGroup) return hasOwnKey(owner, fields, held.get(from.node) ?? []);
    const rows = (held.get(from.node) ?? []).filter(
      rowTest(nodeType(shape, from.node).table, from.where ?? ALWAYS),
    );
    return isIn(owner, fields, keysOfRows(rows, from.fields, from.isList), op === "overlaps");
  });
}

/** Fills them with one stand-in key, such as `<album.ArtistId>`, so that a query can be printed before it runs. */
export function bindStandIns(table: Table, predicate: Predicate | undefined): Predicate {
  return replacePending(table, predicate ?? ALWAYS, (_owner, test, from) => ({
    ...test,
    values: [from.fields.map((field) => `<${from.node}.${field}>`)],
  }));
}

function replacePending(
  table: Table,
  predicate: Predicate,
  replace: (owner: Table, test: Membership, from: KeySource) => Predicate,
): Predicate {
  return mapLeaves(predicate, (leaf) => {
    if (leaf.op === "related")
      return related(leaf.table, leaf.link, replacePending(leaf.table, leaf.where, replace));
    return "from" in leaf && leaf.from ? replace(table, leaf, leaf.from) : leaf;
  });
}
