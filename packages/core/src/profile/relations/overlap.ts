import { isIn } from "../../steps/predicate.ts";
import { append } from "../../values/lists.ts";
import { type Key, type Value, valuesOf } from "../../values/value.ts";
import type { Budget } from "../read/budget.ts";
import { codeOf, combine, evenly, holder, type Tally, tally } from "../read/codes.ts";
import { fieldNames, isDense, type Pair, type Referrer, type Target } from "./ends.ts";
import { NONE_CODES } from "./none.ts";

/** How many of a referrer's values a target holds. */
interface Overlap {
  /** The distinct values that it holds, in ascending order, and those that it does not. */
  readonly found: Float64Array;
  readonly missing: Float64Array;
  readonly rowsFound: number;
  readonly rowsMissing: number;
  /** Rows that say "none" in another way than by null. */
  readonly rowsNone: number;
  /** Every row of both tables took part. */
  readonly isExact: boolean;
}

export type Match = Pair & { readonly overlap: Overlap };

const QUICK_PROBES = 12;
/** With fewer of its values in a key, a field does not refer to it, whatever its name says. */
const LEAST_SHARE = 0.5;
const MOST_KEYS_LOOKED_UP = 10_000;

/** Keeps the pairs whose target holds most of the referrer's values. A large target is asked, once for all. */
export async function matchAll(pairs: readonly Pair[], budget: Budget): Promise<Match[]> {
  const matches: Match[] = [];
  const keep = (pair: Pair, overlap: Overlap | undefined): void => {
    if (overlap) matches.push({ referrer: pair.referrer, target: pair.target, overlap });
  };
  const toAsk = new Map<Target, Referrer[]>();
  for (const [i, pair] of pairs.entries()) {
    if (i % 256 === 0) await budget.breathe();
    const { referrer, target } = pair;
    const [low, high] = target.span;
    const { isWhole } = referrer.survey;
    if (isDense(target))
      keep(
        pair,
        overlapOf(referrer, (code) => code >= low && code <= high, isWhole),
      );
    else if (target.survey.isWhole) keep(pair, overlapOf(referrer, holder(target.values), isWhole));
    else if (isWorthAsking(pair)) append(toAsk, target, referrer);
  }

  for (const [target, referrers] of toAsk) {
    const share = Math.max(QUICK_PROBES, Math.floor(MOST_KEYS_LOOKED_UP / referrers.length));
    const asked = referrers.map((referrer) => evenly(exampleKeys(referrer), share));
    const { table } = target.survey;
    const fields = fieldNames(target);
    const rows = await budget.test((fetcher) =>
      fetcher.rows({ table, fields, where: isIn(table, fields, asked.flat()) }),
    );
    const held = new Set(rows?.map((row) => keyCode(valuesOf(row, fields))));
    for (const [i, referrer] of referrers.entries()) {
      const tested = tally(Float64Array.from(asked[i] ?? [], keyCode));
      keep(
        { referrer, target },
        overlapOf(tested, (code) => held.has(code), false),
      );
    }
  }
  return matches;
}

/** The share of the target's rows that are referred to. */
export function coverageOf({ referrer, target, overlap: { found, missing } }: Match): number {
  const isSeen = referrer.survey.isWhole && target.survey.isWhole;
  const estimate = (referrer.distinct * found.length) / (found.length + missing.length) - 1;
  return Math.min(1, Math.max(found.length, isSeen ? 0 : estimate) / target.distinct);
}

/** Whether most of a few values are there. It spares most pairs the full test. */
function looksContained(values: Float64Array, isHeld: (code: number) => boolean): boolean {
  const probes = evenly(values, QUICK_PROBES).filter((code) => isHeld(code) || !NONE_CODES.has(code));
  return probes.length > 0 && probes.filter(isHeld).length >= 0.4 * probes.length;
}

function overlapOf(
  { values, counts }: Tally,
  isHeld: (code: number) => boolean,
  isExact: boolean,
): Overlap | undefined {
  if (!looksContained(values, isHeld)) return undefined;
  const missing: number[] = [];
  let [rowsFound, rowsMissing, rowsNone] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const code = values[i] as number;
    const rows = counts[i] as number;
    if (isHeld(code)) rowsFound += rows;
    else if (NONE_CODES.has(code)) rowsNone += rows;
    else {
      missing.push(code);
      rowsMissing += rows;
    }
  }
  const found = rowsMissing + rowsNone === 0 ? values : values.filter(isHeld);
  if (found.length < LEAST_SHARE * (found.length + missing.length)) return undefined;
  return { found, missing: Float64Array.from(missing), rowsFound, rowsMissing, rowsNone, isExact };
}

/** A look-up may cost the source a scan, so it is made only for values of the right length and a plausible target. */
function isWorthAsking({ referrer, target }: Pair): boolean {
  const [column] = target.columns;
  if (target.columns.length > 1 || !column) return true;
  if (target.kind !== "key" && column.spaced > 0.5 && column.width > 30) return false;
  if (target.family === "integer")
    return looksContained(referrer.values, (code) => code >= target.span[0] && code <= target.span[1]);
  return referrer.width > 0.6 * column.width && referrer.width < 1.6 * column.width;
}

/** A referrer's values in the few rows that were kept as they are. */
function exampleKeys({ survey, columns, where = {}, each }: Referrer): Key[] {
  const conditions = survey.columns.filter(({ field }) => Object.hasOwn(where, field.name));
  return (columns[0]?.examples ?? [])
    .map((_, row) => columns.map(({ examples }) => examples[row] ?? null))
    .filter((_, row) => conditions.every(({ field, examples }) => examples[row] === where[field.name]))
    .flatMap((key): Key[] => (each && Array.isArray(key[0]) ? key[0].map((item: Value) => [item]) : [key]))
    .filter((key) => !key.includes(null));
}

function keyCode(key: Key): number {
  return key.map(codeOf).reduce(combine);
}
