import type { Capabilities, Support } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import { stagesOf } from "../steps/aggregate.ts";
import { isDerived } from "../steps/derived.ts";
import { ALWAYS, isAlways, isOpen, leavesOf } from "../steps/predicate.ts";
import type { Aggregate, Hop, Predicate } from "../steps/step.ts";

/** An adapter that is older than `derive` knows only these, and may say yes to any. */
const FIRST_MEASURES = ["count", "distinct", "min", "max", "sum", "mean"];

/** How well a source can answer a whole predicate. A `related` test counts only if it is exact and fits a query. */
export function supportOf(
  predicate: Predicate,
  table: Table,
  capabilities: Capabilities | undefined,
): Support {
  // What fills an open test is asked about with each call.
  if (isAlways(predicate) || isOpen(predicate)) return "exact";
  if (predicate.op === "related") {
    const isReadable = predicate.table.source === table.source && canRead(predicate.table, capabilities);
    if (!isReadable) return "none";
  }
  const own = capabilities?.predicate?.(predicate, table) ?? "none";
  if (own === "none") return own;

  switch (predicate.op) {
    case "and":
    case "or": {
      const parts = [own, ...predicate.of.map((part) => supportOf(part, table, capabilities))];
      return parts.includes("none") ? "none" : parts.includes("superset") ? "superset" : "exact";
    }
    case "not":
      return supportOf(predicate.of, table, capabilities) === "exact" ? own : "none";
    case "related": {
      const fits = valueCount(predicate) <= roomForWholeTests(capabilities);
      return fits && own === "exact" && supportOf(predicate.where, predicate.table, capabilities) === "exact"
        ? own
        : "none";
    }
    default:
      return own;
  }
}

/** Whether a query can name the table: its source holds it, or can work it out. */
export function canRead(table: Table, capabilities: Capabilities | undefined): boolean {
  // A level was asked about when it was made.
  if (!isDerived(table) || table.derivation.kind === "level") return true;
  const { derivation } = table;
  const isExact = (test: Predicate): boolean => supportOf(test, derivation.table, capabilities) === "exact";
  if (!capabilities?.derive || valuesInTable(table) > roomForWholeTests(capabilities)) return false;
  if (!canRead(derivation.table, capabilities) || !isExact(derivation.where)) return false;
  if (derivation.kind === "groups" && !canAggregate(derivation.table, derivation.aggregate, capabilities))
    return false;
  const additions = derivation.kind === "extended" ? derivation.additions : [];
  const canAdd = additions.every(
    ({ table: groups, link, nearWhere }) =>
      isExact(nearWhere) && isExact({ op: "related", table: groups, link, where: ALWAYS }),
  );
  return canAdd && capabilities.derive(table);
}

export function canAggregate(first: Table, aggregate: Aggregate, capabilities: Capabilities): boolean {
  const stages = stagesOf(first, ALWAYS, aggregate);
  return stages.every(({ table, link, where, by, measures = [] }, i) => {
    const before = stages[i - 1]?.table;
    const isJoined =
      !before ||
      (capabilities.join &&
        (measures.length === 0 || capabilities.derive) &&
        supportOf({ op: "related", table, link, where }, before, capabilities) === "exact");
    return (
      isJoined &&
      by.every(({ field }) => capabilities.group?.(field, table)) &&
      measures.every(
        (measure) =>
          (capabilities.derive || FIRST_MEASURES.includes(measure.op)) &&
          capabilities.measure?.(measure, table),
      )
    );
  });
}

/** Half of a query's room is kept for the one list that goes in batches. */
export function roomForWholeTests(capabilities: Capabilities | undefined): number {
  return Math.ceil((capabilities?.maxValues ?? Number.POSITIVE_INFINITY) / 2);
}

/** The values that a query must carry for this test. */
export function valueCount(predicate: Predicate): number {
  return leavesOf(predicate).reduce((sum, leaf) => {
    if (leaf.op === "related") return sum + valuesInHop(leaf);
    return sum + ("values" in leaf ? leaf.values.length * leaf.fields.length : 1);
  }, 0);
}

export function valuesInHop({ table, where }: Pick<Hop, "table" | "where">): number {
  return valuesInTable(table) + valueCount(where);
}

export function valuesInTable(table: Table): number {
  if (!isDerived(table) || table.derivation.kind === "level") return 0;
  const { derivation } = table;
  const joins = derivation.kind === "groups" ? (derivation.aggregate.joins ?? []) : [];
  const additions = derivation.kind === "extended" ? derivation.additions : [];
  return [
    derivation,
    ...joins,
    ...additions.map(({ table, nearWhere }) => ({ table, where: nearWhere })),
  ].reduce((sum, part) => sum + valuesInHop(part), 0);
}
