import { combineColumns, evenly, holds, rankOf } from "../read/codes.ts";
import { wholeValues } from "../read/column.ts";
import type { Referrer, Target } from "./ends.ts";
import type { Match } from "./overlap.ts";
import { isDense } from "./shortlist.ts";

// Evidence is a log-likelihood ratio: how much likelier the values are if the field refers to the key than if
// it holds something else. 0 says nothing, and each 2.3 is a factor of ten.

/** A number that is no reference is as likely to end near 10 as near 100 or 1,000: over about this many e-folds. */
const ORDERS = 6;
/** Where scales, calendars and clocks end. */
const CUSTOMARY_TOPS = new Set([
  2, 3, 4, 5, 6, 7, 9, 10, 12, 20, 23, 24, 30, 31, 50, 52, 53, 59, 60, 99, 365, 366,
]);
const MOST_VALUES_WEIGHED = 200;
const NEIGHBOURS = 4;

export function valueEvidence(match: Match): number {
  const { referrer, target, overlap } = match;
  if (target.columns.length > 1) return pairingEvidence(match);
  if (target.family === "integer") return integerEvidence(match);
  // Every day is in a calendar.
  if (target.family === "moment") return 0;
  // Text is seldom in a key by chance, and the less so the longer it is.
  const surprise = Math.min(7, Math.max(0.5, 1.6 * referrer.width - 1));
  const count = overlap.found.length;
  return count * surprise + Math.min(count, 4) * 0.5 * Math.log(coverageOf(match));
}

/** The share of the target's rows that are referred to. */
export function coverageOf({ referrer, target, overlap: { found, missing } }: Match): number {
  const distinct = Math.max(
    found.length,
    (referrer.distinct * found.length) / (found.length + missing.length) - 1,
  );
  return Math.min(
    1,
    (referrer.survey.isWhole && target.survey.isWhole ? found.length : distinct) / target.distinct,
  );
}

/**
 * All small ids contain one another, so containment itself says nothing. What does: that the values start and end
 * where the key does, that they avoid its gaps, and that they spread over it evenly.
 */
function integerEvidence(match: Match): number {
  const { referrer, target, overlap } = match;
  const { found, missing } = overlap;
  const isClean = missing.length === 0;
  const within = (bound: number, seen: number | undefined): number =>
    isClean && bound >= target.span[0] && bound <= target.span[1] ? bound : (seen ?? 0);
  const ownFound = wholeValues({ values: found });
  const [low, high] = [within(referrer.span[0], ownFound[0]), within(referrer.span[1], ownFound.at(-1))];
  const rank = rankerOf(target);
  const size = target.distinct;
  const coverage = coverageOf(match);

  const start =
    endChance(rank(low), coverage, size) / (Math.abs(low) <= 1 ? 0.35 : 0.3 / (ORDERS * Math.abs(low)));
  const gaps = gapEvidence(ownFound, target);
  if (found.length === 1) return Math.min(Math.log(start), gaps + Math.log(Math.max(1, low / size)));
  // Values that run on past the key's end were cut off there by the test, and did not stop there by themselves.
  const beyond = missing.length - rankOf(missing, high);
  const runsOn =
    beyond > 0 && (missing[rankOf(missing, high)] as number) - high <= 3 / coverage && beyond > 0.02 * size;
  const custom =
    CUSTOMARY_TOPS.has(high) || /^(1|2|5|25)0+$/.test(String(high)) ? 3 : high % 10 === 0 ? 2 : 0.8;
  const otherwise = Math.min(0.3, custom / (ORDERS * (high - low + 1)));
  const end = runsOn ? 1 : endChance(size - 1 - rank(high), coverage, size) / otherwise;
  return Math.log(start) + Math.log(end) + gaps - unevenness(ownFound, rank) - tapering(referrer);
}

/** The chance that a reference leaves this many of a key's values unused at one end. */
function endChance(unused: number, coverage: number, size: number): number {
  const gap = Math.max(0, unused);
  const byChance = coverage * (1 - coverage) ** gap;
  // Or the newest rows are not used yet, or only a stretch of the table ever is.
  return 0.8 * byChance + 0.15 / ((gap + 1) * (1 + Math.log(size))) + 0.05 / size;
}

function rankerOf(target: Target): (code: number) => number {
  const [low, high] = target.span;
  if (target.survey.isWhole && !isDense(target)) return (code) => rankOf(target.values, code);
  return (code) => Math.round(((code - low) / Math.max(1, high - low)) * (target.distinct - 1));
}

/** Each value that lands on a key where the key is sparse is a coincidence, unless it refers to it. */
function gapEvidence(found: Float64Array, target: Target): number {
  if (isDense(target)) return 0;
  const keys = wholeValues(target);
  const sampled = keys.length / target.distinct;
  const inner = evenly(found.subarray(1, -1), MOST_VALUES_WEIGHED);
  // Prices and department numbers both go in tens.
  const step = [100, 10, 5].find((unit) => found.every((code) => code % unit === 0)) ?? 1;
  return inner.reduce((sum, code) => {
    const at = rankOf(keys, code);
    const spacing = (from: number, to: number): number =>
      from < 0 || to >= keys.length
        ? Number.POSITIVE_INFINITY
        : ((keys[to] as number) - (keys[from] as number)) / (to - from);
    const reach = Math.min(target.survey.isWhole ? NEIGHBOURS : 50, (keys.length - 1) >> 1);
    const local = Math.min(
      spacing(at - reach, at),
      spacing(at, at + reach),
      (target.span[1] - target.span[0]) / keys.length,
    );
    return (
      sum +
      Math.max(0, Math.log((local * sampled) / Math.sqrt(step)) - (target.survey.isWhole ? 0 : 0.2) || 0)
    );
  }, 0);
}

/** Amounts crowd at their low end. This is the Kolmogorov–Smirnov distance from an even spread, as a penalty. */
function unevenness(found: Float64Array, rank: (code: number) => number): number {
  const ranks = evenly(found, MOST_VALUES_WEIGHED).map(rank);
  const [first = 0, last = 0] = [ranks[0], ranks.at(-1)];
  const distance = Math.max(
    ...ranks.map((at, i) => Math.abs((at - first) / (last - first) - i / (ranks.length - 1))),
  );
  return Math.min(4, 2 * ranks.length * Math.max(0, (distance || 0) - 0.15) ** 2);
}

/** Counts, quantities and line numbers get rarer with every step up from 1. */
function tapering({ values, counts, filled, span, role }: Referrer): number {
  if (values.length < 3 || span[0] > 1 || filled < 3 * values.length) return 0;
  const head = Array.from(counts.subarray(0, 12));
  const falls = head.every((count, i) => i === 0 || count <= (head[i - 1] as number));
  const [most, least] = [head[0] as number, head.at(-1) as number];
  if (!falls || most < 1.5 * least || most - least < 3 * Math.sqrt(most)) {
    // With fewer rows the fall is ragged, but the upper half is still all but empty.
    const upper = counts.subarray(rankOf(values, span[1] / 2 + 1)).reduce((sum, count) => sum + count, 0);
    return span[1] > 6 && span[1] <= 100 && upper < 0.15 * filled ? 2 : 0;
  }
  return Math.min(role === "part" ? 7 : 4, Math.log(head.length) * (role === "part" ? 3.5 : 1.8));
}

/** Several fields refer to a key together if their pairing matters: taken from different rows, they would miss it. */
function pairingEvidence(match: Match): number {
  const { target, overlap } = match;
  const count = overlap.found.length;
  const combinations = target.columns.reduce((product, { distinct }) => product * distinct, 1);
  const chance = target.survey.isWhole ? chanceWhenMixed(match) : target.distinct / combinations;
  const share = count / (count + overlap.missing.length);
  const pairing = chance > 0.85 ? 0 : count * Math.log(share / chance);
  return pairing + Math.min(count, 4) * 0.5 * Math.log(coverageOf(match));
}

/** How often the key holds a row's most varied field together with the other fields of another row. */
function chanceWhenMixed({ referrer: { survey, columns }, target }: Match): number {
  const isFull = (row: number): boolean => columns.every(({ codes }) => !Number.isNaN(codes[row]));
  const rows = evenly(
    Array.from({ length: survey.held }, (_, row) => row).filter(isFull),
    MOST_VALUES_WEIGHED,
  );
  // A stride of a large prime pairs each row with another, in no pattern that the data could share.
  const others = rows.map(
    (_, i) => rows[(i + 1 + ((i * 7919) % Math.max(1, rows.length - 1))) % rows.length] as number,
  );
  const [lead] = columns.toSorted((a, b) => b.distinct - a.distinct);
  const mixed = combineColumns(
    columns.map((column) =>
      Float64Array.from(column === lead ? rows : others, (row) => column.codes[row] as number),
    ),
  );
  return (mixed.filter((code) => holds(target.values, code)).length + 1) / (mixed.length + 1);
}
