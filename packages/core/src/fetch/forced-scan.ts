import { MetaMapsError } from "../errors/error.ts";
import { listNames, quote } from "../errors/suggest.ts";
import { fieldsOf } from "../steps/predicate.ts";
import type { Step } from "../steps/step.ts";
import type { Division } from "./divide.ts";

/** What makes a source give rows that are not wanted, in words. It names no value, since one may be a secret. */
export function causeOfScan(step: Step, { residual, isComplete }: Division): string | undefined {
  const table = quote(step.table.name);
  const tested = [...new Set(fieldsOf(residual))];
  if (tested.length > 0)
    return `The source cannot apply the filter on ${listNames(tested)} of ${table} exactly`;
  const sorted = isComplete || step.limit === undefined ? [] : (step.orderBy ?? []).map(({ field }) => field);
  return sorted.length > 0 ? `The source cannot sort ${table} by ${listNames(sorted)}` : undefined;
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
