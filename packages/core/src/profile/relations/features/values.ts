import { memoized } from "../../memoized.ts";
import { combine, evenly, holds, rankOf } from "../../read/codes.ts";
import { features } from "../../weighing.ts";
import type { Claim } from "../claims.ts";
import type { Referrer } from "../ends.ts";
import { coverageOf, type Match } from "../overlap.ts";
import { firstOf, isComposite, isInward, isOwnKey } from "./fields.ts";
import { rowsSharingText } from "./shared-text.ts";

const ROWS_MIXED = 200;

const isText = ({ target }: Match): boolean => target.family === "text";

function orphanShare({ overlap: { found, missing, rowsFound, rowsMissing } }: Match): number {
  return (missing.length / (found.length + missing.length) + rowsMissing / (rowsFound + rowsMissing)) / 2;
}

export const VALUE_FEATURES = features<Claim>({
  for: {
    "it is text": isText,
    "much text is found": (claim) =>
      isText(claim) &&
      Math.log(Math.min(100, claim.overlap.found.length * Math.min(4, claim.referrer.width))),
    "it covers much of the table": coverageOf,
    "the joined rows share a text": (claim) =>
      !isText(claim) && Math.log1p(Math.min(5, rowsSharingText(claim))),
    "its fields matter as a pair": (claim) => isComposite(claim) && Math.log1p(Math.min(100, pairing(claim))),
    "its rows make a tree": (claim) =>
      isInward(claim) && isTree(claim) && Math.log(Math.min(50, claim.overlap.found.length)),
    "it is its table's key, and the other table has more rows": (claim) =>
      isOwnKey(claim) && claim.target.distinct > claim.referrer.distinct,
  },
  against: {
    "it has orphans": ({ overlap }) => overlap.missing.length > 0,
    "it has many orphans": (claim) => Math.sqrt(orphanShare(claim)),
    "several fields have orphans": (claim) => isComposite(claim) && claim.overlap.missing.length > 0,
    "it is one text, or a few letters": (claim) =>
      isText(claim) && (claim.overlap.found.length === 1 || claim.referrer.width < 2),
    "the target is not the key, and holds spaces": ({ target }) =>
      target.kind === "unique" && firstOf(target).spaced,
    "the target is not the key, and is a number": ({ target }) =>
      target.kind === "unique" && target.family === "integer",
    "its several fields are its table's key": (claim) => isComposite(claim) && isOwnKey(claim),
  },
});

/** Several fields refer to a key together if their pairing matters: taken from different rows, they would miss it. */
function pairing(match: Match): number {
  const { target, overlap } = match;
  const combinations = target.columns.reduce((product, { distinct }) => product * distinct, 1);
  const chance = target.survey.isWhole ? chanceWhenMixed(match) : target.distinct / combinations;
  const share = overlap.found.length / (overlap.found.length + overlap.missing.length);
  return Math.max(0, Math.min(ROWS_MIXED / 10, overlap.found.length) * Math.log(share / chance));
}

/** How often the key holds a row's most varied field together with the other fields of another row. */
function chanceWhenMixed({ referrer, target }: Match): number {
  const mixed = mixedRowsOf(referrer);
  return (mixed.filter((code) => holds(target.values, code)).length + 1) / (mixed.length + 1);
}

const mixedRowsOf = memoized(({ survey, columns }: Referrer): number[] => {
  const full: number[] = [];
  for (let row = 0; row < survey.held; row++)
    if (columns.every(({ codes }) => !Number.isNaN(codes[row]))) full.push(row);
  const rows = evenly(full, ROWS_MIXED);
  const [lead] = columns.toSorted((a, b) => b.distinct - a.distinct);
  return rows.map((row, i) => {
    // A stride of a large prime pairs each row with another, in no pattern that the data could share.
    const other = rows[(i + 1 + ((i * 7919) % Math.max(1, rows.length - 1))) % rows.length] as number;
    return columns.map((column) => column.codes[column === lead ? row : other] as number).reduce(combine);
  });
});

/** Following the reference never comes round, and ends at rows that have none. */
function isTree({ referrer, target, overlap }: Match): boolean {
  const [from, key, { held, isWhole }] = [firstOf(referrer), firstOf(target), referrer.survey];
  if (!isWhole || target.columns.length > 1 || referrer.each) return false;
  if (overlap.rowsFound === held || overlap.found.length < 2) return false;
  const rowOf = new Int32Array(key.values.length);
  for (let row = 0; row < held; row++) rowOf[rankOf(key.values, key.codes[row] as number)] = row;
  const parentOf = (row: number): number => {
    const at = rankOf(key.values, from.codes[row] as number);
    return key.values[at] === from.codes[row] ? (rowOf[at] as number) : -1;
  };
  const walk = new Int32Array(held);
  for (let start = 0; start < held; start++) {
    let row = start;
    for (; row >= 0 && walk[row] === 0; row = parentOf(row)) walk[row] = start + 1;
    if (row >= 0 && walk[row] === start + 1) return false;
  }
  return true;
}
