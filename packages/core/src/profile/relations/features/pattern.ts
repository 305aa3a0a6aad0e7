import { isAscending } from "../../keys/identify.ts";
import { memoized } from "../../memoized.ts";
import { wholeValues } from "../../read/column.ts";
import type { Referrer } from "../ends.ts";
import { firstOf } from "./fields.ts";

const FEWEST_FOR_A_TREND = 8;

/** What a field's numbers are like, whatever they may refer to. */
interface Pattern {
  readonly isAscending: boolean;
  /** Every table counts its own rows, and on a replicated server in steps of 2, 3 or 10. */
  readonly isCounter: boolean;
  /** From 0 to 1: how steadily it counts up, and starts again before it reaches its end, as line numbers do. */
  readonly counting: number;
  /** From 0 to 1: how steadily each value has fewer rows than the one before, as with quantities and durations. */
  readonly thinning: number;
  /** It thins out, but for its greatest value, as a quantity does that is held to a limit. */
  readonly isCapped: boolean;
}

export const patternOf = memoized((referrer: Referrer): Pattern => {
  const { values, filled, span } = referrer;
  const { codes } = firstOf(referrer);
  const whole = wholeValues(referrer);
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const step = whole.reduce((common, value) => divisor(value - span[0], common), 0);
  let [steps, restarts] = [0, 0];
  for (let row = 1; row < codes.length; row++) {
    if (codes[row] === (codes[row - 1] as number) + 1) steps++;
    else if (codes[row] === span[0] && codes[row - 1] !== span[1]) restarts++;
  }
  const counts = referrer.counts.subarray(0, whole.length);
  const thinning = thinningOf(counts.subarray(0, -1));
  return {
    thinning,
    isCapped: thinning > 0.3 && (counts.at(-1) ?? 0) > 2 * Math.max(...counts.subarray(-4, -1)),
    isAscending: values.length > 1 && isAscending(firstOf(referrer)),
    isCounter: values.length === filled && referrer.distinct * Math.max(1, step) > 0.8 * (span[1] - span[0]),
    counting: steps > 1 && restarts > 1 ? ((steps + restarts) / (codes.length - 1)) ** 4 : 0,
  };
});

/** The square of the correlation between the values' order and the logs of their counts, where it is negative. */
function thinningOf(counts: Uint32Array): number {
  const { length } = counts;
  if (length < FEWEST_FOR_A_TREND) return 0;
  let [sum, squares, products] = [0, 0, 0];
  for (let i = 0; i < length; i++) {
    const log = Math.log(counts[i] as number);
    sum += log;
    squares += log * log;
    products += log * (i - (length - 1) / 2);
  }
  const spread = ((squares - (sum * sum) / length) * (length ** 3 - length)) / 12;
  return products < 0 && spread > 1 ? (products * products) / spread : 0;
}
