import { append } from "../../values/lists.ts";
import { holds } from "../read/codes.ts";
import type { Referrer, Target } from "./ends.ts";

const FEWEST_SIBLINGS = 3;
const NEARLY_ALL = 0.9;
const MOST_VALUES = 1000;

/**
 * For each field that has any, its siblings and itself: the numbers that have the same place in the keys of tables
 * of one layout, as the language does in every table of translations.
 */
export function siblingsAmong(referrers: readonly Referrer[]): Map<Referrer, readonly Referrer[]> {
  const byPlace = new Map<string, Referrer[]>();
  for (const referrer of referrers) {
    const { family, inKey, where, columns, survey } = referrer;
    const position = columns[0]?.position ?? 0;
    // The first field of a key is what tells such tables apart.
    if (family !== "integer" || where || position === 0) continue;
    // With one language, the key does not need it.
    if (inKey !== "part" && !(position === 1 && referrer.distinct === 1)) continue;
    const layout = survey.columns.slice(0, position + 2).map((column) => column.family);
    append(byPlace, `${survey.table.source} ${position} ${layout}`, referrer);
  }
  const sets = [...byPlace.values()].filter(({ length }) => length >= FEWEST_SIBLINGS);
  return new Map(sets.flatMap((set) => set.map((referrer) => [referrer, set])));
}

const known = new WeakMap<readonly Referrer[], Map<Target, number>>();

/** The share of a short key's values that some siblings use between them, or 0 unless nearly all of them fit in it. */
export function jointCoverage(siblings: readonly Referrer[], target: Target): number {
  if (siblings.length === 0 || target.distinct > MOST_VALUES) return 0;
  const shares = known.get(siblings) ?? new Map<Target, number>();
  if (!shares.has(target)) {
    const fitting = siblings.filter(({ values }) => values.every((code) => holds(target.values, code)));
    const used =
      fitting.length < NEARLY_ALL * siblings.length ? [] : fitting.flatMap(({ values }) => [...values]);
    known.set(siblings, shares.set(target, new Set(used).size / target.distinct));
  }
  return shares.get(target) ?? 0;
}
