import type { Capabilities } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import { groupTable } from "../steps/aggregate.ts";
import { ALWAYS, and, conjuncts, fieldsOf, isAlways, isNever } from "../steps/predicate.ts";
import type { Aggregate, Membership, Predicate, Step } from "../steps/step.ts";
import { chunks } from "../values/lists.ts";
import {
  canAggregate,
  roomForWholeTests,
  supportOf,
  valueCount,
  valuesInHop,
  valuesInTable,
} from "./support.ts";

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

/** The steps that make a source aggregate, each for other groups. With none, core aggregates its rows. */
export function divideAggregate(
  step: Step,
  aggregate: Aggregate,
  capabilities: Capabilities | undefined,
): Step[] {
  const { table, orderBy = [], limit } = step;
  const { by, measures, joins = [] } = aggregate;
  if (!capabilities || table.access?.kind === "parent" || !canAggregate(table, aggregate, capabilities))
    return [];
  const joined = joins.reduce((sum, join) => sum + valuesInHop(join), 0);
  if (joined > roomForWholeTests(capabilities)) return [];
  const { wheres, residual, batched } = divideTests(step, capabilities, joined);
  const splitsGroups = wheres.length > 1 && !batched?.fields.every((field) => by.includes(field));
  if (splitsGroups || !isAlways(residual) || wheres.some(isNever)) return [];

  const isCount = (field: string): boolean =>
    measures.some(({ as, op }) => as === field && (op === "count" || op === "distinct"));
  const canSort = orderBy.every(({ field }) =>
    by.includes(field) ? capabilities.order?.(field, table) : isCount(field),
  );
  const canLimit = limit !== undefined && canSort && capabilities.limit?.(table);
  return wheres.map((where) => ({
    table,
    fields: groupTable(table, aggregate).fields.map(({ name }) => name),
    ...(!isAlways(where) && { where }),
    aggregate,
    ...(canLimit && { orderBy, limit }),
  }));
}

function divideTests(
  step: Step,
  capabilities: Capabilities | undefined,
  reserved = 0,
): { wheres: Predicate[]; residual: Predicate; batched: Membership | undefined } {
  const tests = conjuncts(step.where).map((test) => ({ test, size: valueCount(test) }));
  const whole = new Set<Predicate>();
  const residual = new Set<Predicate>();
  let batched: Membership | undefined;
  let used = reserved + valuesInTable(step.table);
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
  return {
    wheres: batches.map((batch) => and([batch, inOrder(whole)])),
    residual: inOrder(residual),
    batched,
  };
}

function batchesOf(test: Membership, room: number): Membership[] {
  return chunks(test.values, Math.max(1, Math.floor(room / test.fields.length))).map((values) => ({
    ...test,
    values,
  }));
}
