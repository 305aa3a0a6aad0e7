import { features } from "../../weighing.ts";
import { type Claim, isWellNamed } from "../claims.ts";
import { isDense } from "../ends.ts";
import { jointCoverage } from "../siblings.ts";
import { isOwnKey, textsIn } from "./fields.ts";
import { patternOf } from "./pattern.ts";
import { type Placement, placementOf } from "./placement.ts";

// All small ids contain one another, so containment itself says nothing. What does: that the values start and end
// where the key does, and that they avoid its gaps.

/** The newest rows of a table may have nothing that refers to them yet. */
const NEWEST_SHARE = 0.02;
/** Where scales, calendars and clocks end. */
const CUSTOMARY_TOPS = new Set([5, 7, 9, 10, 12, 23, 24, 31, 52, 53, 59, 60, 99, 100, 365, 366]);

function numbers(measure: (placement: Placement) => number | boolean): (claim: Claim) => number | boolean {
  return (claim) => claim.target.family === "integer" && !isWellNamed(claim) && measure(placementOf(claim));
}

export const NUMBER_FEATURES = features<Claim>({
  for: {
    "it is a whole number": numbers(() => 1),
    "it ends near the key's end": numbers(
      ({ after, step, size, claim }) => !isOwnKey(claim) && Math.max(0, Math.log(size / (after + step))),
    ),
    "it ends at the key's end": numbers(
      ({ after, used, claim }) => !isOwnKey(claim) && after === 0 && Math.log(Math.min(used, 500)),
    ),
    "it starts at the key's start": numbers(({ before }) => before === 0),
    "it and the key start far from 1": numbers(({ block: [low, high] }) =>
      Math.log1p(Math.min(10, Math.max(0, low - 1) / (high - low + 1))),
    ),
    "it avoids the key's gaps": numbers(({ nearGaps }) => Math.log1p(nearGaps)),
    "it has many values, and none in a gap of the key": numbers(
      ({ allGaps, claim }) =>
        claim.target.distinct > (isOwnKey(claim) ? claim.referrer.distinct : 0) &&
        Math.log1p(Math.min(50, allGaps)),
    ),
    "it uses every row": numbers(
      ({ used, size, claim }) => used >= size && !isOwnKey(claim) && Math.log(size),
    ),
    "tables of the same layout fill the key between them": numbers(
      ({ claim: { siblings, target } }) => jointCoverage(siblings, target) ** 4 * Math.log1p(siblings.length),
    ),
    "the rows are in its order": numbers(
      ({ claim }) => !isOwnKey(claim) && patternOf(claim.referrer).isAscending,
    ),
    "its values repeat": numbers(({ claim: { referrer } }) => referrer.filled > referrer.values.length),
  },
  against: {
    "it is a number among many tables": numbers(
      ({ claim }) => claim.name === 0 && Math.log1p(claim.schema.tables),
    ),
    "it stops short of the key's end": numbers(({ after, step, size }) =>
      Math.log1p(after / Math.max(step, NEWEST_SHARE * size)),
    ),
    "it fills just the start of the key": numbers(({ claim, after }) => after > 0 && isDense(claim.referrer)),
    "it avoids the gaps of a table of mere numbers": numbers(
      ({ claim, nearGaps, allGaps }) =>
        textsIn(claim.target) === 0 && Math.log1p(Math.max(nearGaps, Math.min(50, allGaps))),
    ),
    "its table has the more rows": numbers(
      ({ claim, size }) =>
        !isOwnKey(claim) && Math.max(-1, Math.min(1, Math.log(claim.referrer.survey.rows / size))),
    ),
    "it is its table's key, with no gap": numbers(({ claim }) => isOwnKey(claim) && isDense(claim.referrer)),
    "smaller keys hold all its values too": numbers(({ claim }) => Math.log1p(claim.tighterRivals)),
    "it starts late": numbers(({ before, step }) => Math.log1p(before / step)),
    "it ends where scales do": numbers(({ claim }) => CUSTOMARY_TOPS.has(claim.referrer.span[1])),
    "its rows thin out as its values rise": numbers(({ claim }) => patternOf(claim.referrer).thinning),
    "they then pile up at its greatest value": numbers(({ claim }) => patternOf(claim.referrer).isCapped),
    "it is only 0 and 1": numbers(
      ({ claim: { referrer } }) => referrer.span[0] === 0 && referrer.span[1] === 1,
    ),
    "it has a 0 that the key lacks": numbers(({ claim }) => claim.overlap.rowsNone > 0),
    "it counts its table's rows": numbers(({ claim }) => patternOf(claim.referrer).isCounter),
    "it counts within groups of rows": numbers(({ claim }) => patternOf(claim.referrer).counting),
  },
});
