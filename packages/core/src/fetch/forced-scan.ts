import { MetaMapsError } from "../errors/error.ts";
import { listNames, quote } from "../errors/suggest.ts";
import type { Warning } from "../errors/warning.ts";
import { fieldsOf, isAlways } from "../steps/predicate.ts";
import type { Step } from "../steps/step.ts";
import { counted } from "../values/count.ts";
import type { Division } from "./divide.ts";

/** What makes a source give rows that are not wanted, in words. It names no value, since one may be a secret. */
function causeOfScan(step: Step, { residual, isComplete }: Division): string | undefined {
  const table = quote(step.table.name);
  const tested = [...new Set(fieldsOf(residual))];
  if (tested.length > 0) return `The source cannot apply the filter on ${listNames(tested)} of ${table}`;
  const sorted = isComplete || step.limit === undefined ? [] : (step.orderBy ?? []).map(({ field }) => field);
  return sorted.length > 0 ? `The source cannot sort ${table} by ${listNames(sorted)}` : undefined;
}

/** Where a filter leaves a source to give every row, a page at a time, what that costs. */
export function scanWarning(
  step: Step,
  division: Division,
  perRequest: number | undefined,
): Warning | undefined {
  const { rows } = step.table;
  const isScan = !isAlways(division.residual) && division.pushed.every(({ where }) => !where);
  const cause = isScan && causeOfScan(step, division);
  if (!cause || perRequest === undefined || (rows !== undefined && rows <= perRequest)) return undefined;
  const cost =
    rows === undefined
      ? `a request for each ${counted(perRequest, "row")}`
      : `about ${counted(Math.ceil(rows / perRequest), "request")} for its ${counted(rows, "row")}`;
  return { code: "scanned", message: `${cause}, so the whole table is read: ${cost}.` };
}

/** Where a source stops a read for its size, adds what made the read so large. */
export async function* namingScan<T>(
  pages: AsyncIterable<T>,
  step: Step,
  division: Division,
): AsyncGenerator<T> {
  try {
    yield* pages;
  } catch (error) {
    const cause = causeOfScan(step, division);
    if (!cause || !(error instanceof MetaMapsError) || error.code !== "too-large") throw error;
    throw new MetaMapsError(error.code, `${error.message} ${cause}, so its rows had to be scanned.`, {
      hint: error.hint,
    });
  }
}
