import { evenly, rankOf } from "../../read/codes.ts";
import { wholeValues } from "../../read/column.ts";
import type { Claim } from "../claims.ts";
import { blocksOf, isDense, type Span, type Target } from "../ends.ts";
import { coverageOf } from "../overlap.ts";

const MOST_VALUES_WEIGHED = 24;
const NEIGHBOURS = 4;

/** Where a referrer's whole numbers lie in the block of a key that holds most of them. */
export interface Placement {
  readonly claim: Claim;
  readonly block: Span;
  /** How many values the block has, how many are used, and how many come before the first used and after the last. */
  readonly size: number;
  readonly used: number;
  readonly before: number;
  readonly after: number;
  /** The mean step from one used value to the next, in the key's values. */
  readonly step: number;
  /** Two measures of how unlikely the values are to miss the key's gaps by chance: near each value, and over all. */
  readonly nearGaps: number;
  readonly allGaps: number;
}

/** The features of one claim are measured in a row, so it is enough to keep the last. */
let last: Placement | undefined;

export function placementOf(claim: Claim): Placement {
  if (last?.claim !== claim) last = place(claim);
  return last;
}

function place(claim: Claim): Placement {
  const { referrer, target, overlap } = claim;
  const found = wholeValues({ values: overlap.found });
  const { block, within } = blocksOf(target)
    .map((span) => ({
      block: span,
      within: found.subarray(rankOf(found, span[0]), rankOf(found, span[1] + 1)),
    }))
    .reduce((most, next) => (next.within.length > most.within.length ? next : most));
  const leaps = within.length < found.length;
  const isClean = overlap.rowsMissing + overlap.rowsNone === 0 && !leaps;
  const [low = 0, high = 0] = isClean ? referrer.span : [within[0], within.at(-1)];
  const [start, end] = [rankIn(target, block[0]), rankIn(target, block[1])];
  const size = Math.max(1, end - start + 1);
  const [before, after] = [Math.max(0, rankIn(target, low) - start), Math.max(0, end - rankIn(target, high))];
  const between = Math.max(1, size - before - after);
  const used = coverageOf(claim) * target.distinct * (leaps ? within.length / found.length : 1);
  const hasKnownGaps = target.survey.isWhole && overlap.rowsMissing === 0;
  return {
    claim,
    block,
    size,
    used,
    before,
    after,
    step: Math.max(1, between / used),
    nearGaps: gapsAvoided(found, target),
    allGaps: hasKnownGaps ? gapsSkipped(found, target) : 0,
  };
}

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
  const unit = roundness(found);
  const sum = evenly(found, MOST_VALUES_WEIGHED).reduce((all, code) => {
    const at = rankOf(keys, code);
    const local = (Math.min(spacing(at - reach), spacing(at), mean) * keys.length) / target.distinct;
    return all + Math.max(0, Math.log(local / unit));
  }, 0);
  return Math.min(50, sum * Math.max(1, found.length / MOST_VALUES_WEIGHED));
}

/** From each value to the next, the log of how many whole numbers there are to each of the key's. */
function gapsSkipped(found: Float64Array, target: Target): number {
  if (isDense(target)) return 0;
  const unit = roundness(found);
  let [sum, before] = [0, rankOf(target.values, found[0] ?? 0)];
  for (let i = 1; i < found.length; i++) {
    const code = found[i] as number;
    const at = target.values[before + 1] === code ? before + 1 : rankOf(target.values, code);
    const room = (code - (found[i - 1] as number)) / (at - before) / unit;
    if (room > 1) sum += Math.log(room);
    before = at;
  }
  return sum;
}

/** Prices and department numbers both go in tens, so round values meet more often than others. */
function roundness(values: Float64Array): number {
  return Math.sqrt([100, 10, 5].find((round) => values.every((code) => code % round === 0)) ?? 1);
}
