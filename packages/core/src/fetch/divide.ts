import type { Capabilities, Support } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import { groupTable } from "../steps/aggregate.ts";
import { ALWAYS, and, conjuncts, fieldsOf, isAlways, isNever, leavesOf } from "../steps/predicate.ts";
import type { Aggregate, Membership, Predicate, Step } from "../steps/step.ts";
import { chunks } from "../values/lists.ts";

export type CapabilitiesOf = (table: Table) => Capabilities | undefined;

/** A step, shared out between its source and core. */
export interface Division {
  /** What the source runs: a step for each batch of keys. With none, the table is scanned. */
  readonly pushed: readonly Step[];
  /** The fields that core needs back. */
  readonly fields: readonly string[];
  /** What core must test. */
  readonly residual: Predicate;
  /** The source did everything, so core has nothing to sort, cut or count. */
  readonly isComplete: boolean;
}

/** Gives the source the largest piece of a step that it has declared it can do. Pure. */
export function divide(step: Step, capabilities: Capabilities | undefined): Division {
  const { table, orderBy = [], limitPer, limit, count } = step;
  const { wheres, residual } = divideTests(step, capabilities);
  const isExact = isAlways(residual);
  const sorts = (field: string): boolean => capabilities?.order?.(field, table) ?? false;

  const canCount = Boolean(count && isExact && capabilities?.count?.(table));
  const canSort = isExact && orderBy.every(({ field }) => sorts(field));
  const canLimitPer = Boolean(
    limitPer && canSort && limitPer.fields.every(sorts) && capabilities?.limitPer?.(table),
  );
  // An adapter may ignore `distinct`, and a batch may rank a group's rows too high: a limit would then cut wrongly.
  const mayLimit = canSort && !step.distinct && (!limitPer || (canLimitPer && wheres.length === 1));
  const canLimit = Boolean(limit !== undefined && mayLimit && capabilities?.limit?.(table));

  const ordered = orderBy.map(({ field }) => field);
  const needed = [
    ...new Set([...step.fields, ...fieldsOf(residual), ...ordered, ...(limitPer?.fields ?? [])]),
  ];
  // Even to count rows, a source must be asked for some field.
  const fields =
    needed.length > 0
      ? needed
      : (table.key?.length ? table.key : table.fields.map(({ name }) => name)).slice(0, 1);
  const takesPart = wheres.some((where) => !isAlways(where)) || canCount || canLimitPer || canLimit;
  const pushed = (takesPart ? wheres : []).map((where) => ({
    table,
    fields: canCount ? ["count"] : fields,
    ...(!isAlways(where) && { where }),
    ...(step.distinct && { distinct: true }),
    ...((canLimit || canLimitPer) && orderBy.length > 0 && { orderBy }),
    ...(canLimitPer && { limitPer }),
    ...(canLimit && { limit }),
    ...(canCount && { count }),
  }));
  const isCut = (canLimit || limit === undefined) && (canLimitPer || !limitPer);
  const isSorted = orderBy.length === 0 || canLimit || canLimitPer;
  const isComplete = count ? canCount : isExact && isCut && isSorted && wheres.length === 1 && !step.distinct;
  return { pushed, fields, residual, isComplete };
}

/** The step that makes a source aggregate, if it can do so in one query. Otherwise core aggregates its rows. */
export function divideAggregate(
  step: Step,
  aggregate: Aggregate,
  capabilities: Capabilities | undefined,
): Step | undefined {
  const { table, orderBy = [], limit } = step;
  const {
    wheres: [where = ALWAYS, secondBatch],
    residual,
  } = divideTests(step, capabilities);
  const { by, measures, joins = [] } = aggregate;
  const canJoin = joins.every((join, i) => {
    const isExact =
      supportOf({ op: "related", ...join }, joins[i - 1]?.table ?? table, capabilities) === "exact";
    return (
      capabilities?.join && isExact && join.by.every(({ field }) => capabilities.group?.(field, join.table))
    );
  });
  const values = [where, ...joins.map((join) => join.where)].reduce((sum, test) => sum + valueCount(test), 0);
  if (!canJoin || values > (capabilities?.maxValues ?? values)) return undefined;
  const isAble =
    by.every((field) => capabilities?.group?.(field, table)) &&
    measures.every((measure) => capabilities?.measure?.(measure, table));
  if (
    !capabilities ||
    !isAble ||
    secondBatch ||
    !isAlways(residual) ||
    isNever(where) ||
    table.access?.kind === "parent"
  )
    return undefined;
  const isCount = (field: string): boolean =>
    measures.some(({ as, op }) => as === field && (op === "count" || op === "distinct"));
  const canSort = orderBy.every(({ field }) =>
    by.includes(field) ? capabilities.order?.(field, table) : isCount(field),
  );
  const canLimit = limit !== undefined && canSort && capabilities.limit?.(table);
  return {
    table,
    fields: groupTable(table, aggregate).fields.map(({ name }) => name),
    ...(!isAlways(where) && { where }),
    aggregate,
    ...(canLimit && { orderBy, limit }),
  };
}

/** How well a source can answer a whole predicate. A `related` test counts only if it is exact and fits a query. */
export function supportOf(
  predicate: Predicate,
  table: Table,
  capabilities: Capabilities | undefined,
): Support {
  if (isAlways(predicate)) return "exact";
  if (predicate.op === "related" && predicate.table.source !== table.source) return "none";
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

function divideTests(
  step: Step,
  capabilities: Capabilities | undefined,
): { wheres: Predicate[]; residual: Predicate } {
  const tests = conjuncts(step.where).map((test) => ({ test, size: valueCount(test) }));
  const whole = new Set<Predicate>();
  const residual = new Set<Predicate>();
  let batched: Membership | undefined;
  let used = 0;
  for (const { test, size } of tests.toSorted((a, b) => a.size - b.size)) {
    let support = supportOf(test, step.table, capabilities);
    if (support !== "none") {
      if (used + size <= roomForWholeTests(capabilities)) {
        whole.add(test);
        used += size;
      } else if (test.op === "in" && !batched) batched = test;
      else support = "none";
    }
    if (support !== "exact") residual.add(test);
  }
  const inOrder = (chosen: Set<Predicate>): Predicate =>
    and(tests.map(({ test }) => test).filter((test) => chosen.has(test)));
  const batches = batched ? batchesOf(batched, (capabilities?.maxValues ?? 0) - used) : [ALWAYS];
  return { wheres: batches.map((batch) => and([batch, inOrder(whole)])), residual: inOrder(residual) };
}

/** Half of a query's room is kept for the one list that goes in batches. */
function roomForWholeTests(capabilities: Capabilities | undefined): number {
  return Math.ceil((capabilities?.maxValues ?? Number.POSITIVE_INFINITY) / 2);
}

function batchesOf(test: Membership, room: number): Membership[] {
  return chunks(test.values, Math.max(1, Math.floor(room / test.fields.length))).map((values) => ({
    ...test,
    values,
  }));
}

function valueCount(predicate: Predicate): number {
  return leavesOf(predicate).reduce((sum, leaf) => {
    if (leaf.op === "related") return sum + valueCount(leaf.where);
    return sum + ("values" in leaf ? leaf.values.length * leaf.fields.length : 1);
  }, 0);
}
