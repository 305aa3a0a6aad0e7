import { rowOrder } from "../steps/evaluate.ts";
import { holdsStandIns } from "../steps/stand-in.ts";
import type { Step } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { isNew } from "../values/lists.ts";
import { sizeOf } from "../values/size.ts";
import { type Row, valuesOf } from "../values/value.ts";
import type { Allowance } from "./allowance.ts";

const LEAST_ROWS_BETWEEN_TRIMS = 2000;

/** Applies a step's `distinct`, order and limits in core, holding little more than the rows that it returns. */
export async function finish(
  step: Step,
  pages: AsyncIterable<readonly Row[]>,
  allowance?: Allowance,
): Promise<Row[]> {
  const { limit = Number.POSITIVE_INFINITY, limitPer, orderBy = [] } = step;
  const isCut = limitPer !== undefined || step.limit !== undefined;
  const mayStopEarly = orderBy.length === 0 && !limitPer;
  const seen = new Set<string>();
  let rows: Row[] = [];
  let trimAt = LEAST_ROWS_BETWEEN_TRIMS;
  let [bytes, taken] = [0, 0];

  // A later row can only push these further down, so what is cut now would be cut at the end.
  const trim = (): void => {
    const before = rows.length;
    rows = (limitPer ? firstOfEachGroup(step, rows) : sorted(step, rows)).slice(0, limit);
    trimAt = rows.length * 2 + LEAST_ROWS_BETWEEN_TRIMS;
    if (allowance && rows.length < before) bytes = sizeOf(rows);
  };
  const settle = (): void => {
    allowance?.take(bytes - taken, step.table.name);
    taken = bytes;
  };

  for await (const page of pages) {
    for (const row of page) {
      if (step.distinct && !isNew(seen, keyText(valuesOf(row, step.fields)))) continue;
      rows.push(row);
      if (allowance) bytes += sizeOf(row);
    }
    if (mayStopEarly && rows.length >= limit && !holdsStandIns(rows)) break;
    if (isCut && (rows.length >= trimAt || bytes - taken > (allowance?.left ?? bytes))) trim();
    settle();
  }
  trim();
  settle();
  return rows;
}

function sorted(step: Step, rows: Row[]): Row[] {
  return step.orderBy?.length ? rows.sort(rowOrder(step.table, step.orderBy)) : rows;
}

function firstOfEachGroup(step: Step, rows: Row[]): Row[] {
  const { fields = [], limit = 0 } = step.limitPer ?? {};
  const taken = new Map<string, number>();
  const ranks: Row[][] = [];
  for (const row of sorted(step, rows)) {
    const group = keyText(valuesOf(row, fields));
    const rank = taken.get(group) ?? 0;
    if (rank >= limit) continue;
    taken.set(group, rank + 1);
    ranks[rank] ??= [];
    ranks[rank].push(row);
  }
  return ranks.flat();
}
