import { isAscending } from "../../keys/identify.ts";
import { evenly, rankOf } from "../../read/codes.ts";
import { wholeValues } from "../../read/column.ts";
import { features } from "../../weighing.ts";
import { type Claim, isWellNamed } from "../claims.ts";
import { isDense, type Referrer, type Target } from "../ends.ts";
import { coverageOf } from "../overlap.ts";
import { firstOf, isOwnKey, textsIn } from "./fields.ts";

// All small ids contain one another, so containment itself says nothing. What does: that the values start and end
// where the key does, and that they avoid its gaps.

const MOST_VALUES_WEIGHED = 24;
const NEIGHBOURS = 4;
/** Where scales, calendars and clocks end. */
const CUSTOMARY_TOPS = new Set([5, 7, 9, 10, 12, 23, 24, 31, 52, 53, 59, 60, 99, 100, 365, 366]);

/** Where a referrer's whole numbers lie among a key's. */
interface Placed {
  readonly claim: Claim;
  /** How many of the key's values are used, and how many come before the first of those and after the last. */
  readonly used: number;
  readonly before: number;
  readonly after: number;
  /** The mean step from one used value to the next, in the key's values. */
  readonly step: number;
  readonly size: number;
  readonly gaps: number;
}

let last: Placed | undefined;

function placeOf(claim: Claim): Placed {
  if (last?.claim === claim) return last;
  const { referrer, target, overlap } = claim;
  const found = wholeValues({ values: overlap.found });
  const isClean = overlap.rowsMissing + overlap.rowsNone === 0;
  const [low = 0, high = 0] = isClean ? referrer.span : [found[0], found.at(-1)];
  const size = Math.max(1, target.distinct);
  const used = coverageOf(claim) * size;
  const [before, after] = [Math.max(0, rankIn(target, low)), Math.max(0, size - 1 - rankIn(target, high))];
  last = {
    claim,
    used,
    before,
    after,
    step: Math.max(1, (size - before - after) / used),
    size,
    gaps: gapsAvoided(found, target),
  };
  return last;
}

function numbers(measure: (placed: Placed) => number | boolean): (claim: Claim) => number | boolean {
  return (claim) => claim.target.family === "integer" && !isWellNamed(claim) && measure(placeOf(claim));
}

export const NUMBER_FEATURES = features<Claim>({
  for: {
    "it ends near the key's end": numbers(({ after, step, size }) =>
      Math.max(0, Math.log(size / (after + step))),
    ),
    "it ends at the key's end": numbers(({ after, used }) => after === 0 && Math.log(Math.min(used, 50))),
    "it starts at the key's start": numbers(({ before }) => before === 0),
    "it and the key start far from 1": numbers(({ claim: { target } }) =>
      Math.log1p(Math.min(10, Math.max(0, target.span[0] - 1) / (target.span[1] - target.span[0] + 1))),
    ),
    "it avoids the key's gaps": numbers(({ gaps }) => Math.log1p(gaps)),
    "it uses every row": numbers(({ used, size, claim }) => used >= size && !isOwnKey(claim)),
    "the rows are in its order": numbers(
      ({ claim }) => !isOwnKey(claim) && habitsOf(claim.referrer).isAscending,
    ),
    "its values repeat": numbers(({ claim: { referrer } }) => referrer.filled > referrer.values.length),
  },
  against: {
    "it is a number among many tables": numbers(
      ({ claim }) => claim.name === 0 && Math.log1p(claim.schema.tables),
    ),
    "it stops short of the key's end": numbers(({ after, step }) => Math.log1p(after / step)),
    "it fills just the start of the key": numbers(({ claim, after }) => after > 0 && isDense(claim.referrer)),
    "it avoids the gaps of a table of mere numbers": numbers(
      ({ claim, gaps }) => textsIn(claim.target) === 0 && Math.log1p(gaps),
    ),
    "its table has the more rows": numbers(
      ({ claim, size }) =>
        !isOwnKey(claim) && Math.max(-1, Math.min(1, Math.log(claim.referrer.survey.rows / size))),
    ),
    "it is its table's key, with no gap": numbers(({ claim }) => isOwnKey(claim) && isDense(claim.referrer)),
    "it starts late": numbers(({ before, step }) => Math.log1p(before / step)),
    "it ends where scales do": numbers(({ claim }) => CUSTOMARY_TOPS.has(claim.referrer.span[1])),
    "it has a 0 that the key lacks": numbers(({ claim }) => claim.overlap.rowsNone > 0),
    "it counts its table's rows": numbers(({ claim }) => habitsOf(claim.referrer).isCounter),
    "it counts within groups of rows": numbers(({ claim }) => habitsOf(claim.referrer).counting),
  },
});

function rankIn(target: Target, code: number): number {
  const [low, high] = target.span;
  if (target.survey.isWhole && !isDense(target)) return rankOf(target.values, code);
  return Math.round(((code - low) / Math.max(1, high - low)) * (target.distinct - 1));
}

/** Each value that lands on a key where the key is sparse is a coincidence, unless it refers to it. */
function gapsAvoided(found: Float64Array, target: Target): number {
  const keys = wholeValues(target);
  if (isDense(target) || keys.length < 2) return 0;
  const reach = Math.min(target.survey.isWhole ? NEIGHBOURS : 10 * NEIGHBOURS, keys.length - 1);
  const spacing = (from: number): number =>
    ((keys[from + reach] ?? Number.POSITIVE_INFINITY) - (keys[from] ?? Number.NEGATIVE_INFINITY)) / reach;
  const mean = (target.span[1] - target.span[0]) / (keys.length - 1);
  // Prices and department numbers both go in tens.
  const unit = [100, 10, 5].find((round) => found.every((code) => code % round === 0)) ?? 1;
  const sum = evenly(found, MOST_VALUES_WEIGHED).reduce((all, code) => {
    const at = rankOf(keys, code);
    const local = (Math.min(spacing(at - reach), spacing(at), mean) * keys.length) / target.distinct;
    return all + Math.max(0, Math.log(local / Math.sqrt(unit)));
  }, 0);
  return Math.min(50, sum * Math.max(1, found.length / MOST_VALUES_WEIGHED));
}

/** What a field's numbers are like, whatever they may refer to. */
interface Habits {
  readonly isAscending: boolean;
  /** Every table counts its own rows, and on a replicated server in steps of 2, 3 or 10. */
  readonly isCounter: boolean;
  /** From 0 to 1: how steadily it counts up, and starts again before it reaches its end, as line numbers do. */
  readonly counting: number;
}

const habits = new WeakMap<Referrer, Habits>();

function habitsOf(referrer: Referrer): Habits {
  const known = habits.get(referrer);
  if (known) return known;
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
  const found = {
    isAscending: values.length > 1 && isAscending(firstOf(referrer)),
    isCounter: values.length === filled && referrer.distinct * Math.max(1, step) > 0.8 * (span[1] - span[0]),
    counting: steps > 1 && restarts > 1 ? ((steps + restarts) / (codes.length - 1)) ** 4 : 0,
  };
  habits.set(referrer, found);
  return found;
}
