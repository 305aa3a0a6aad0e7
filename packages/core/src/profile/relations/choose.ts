import { append } from "../../values/lists.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import type { Claim } from "./claims.ts";
import { isDense, type Target } from "./ends.ts";
import { isComposite, isOwnKey } from "./features/fields.ts";
import { linkOf } from "./others.ts";
import { coverageOf } from "./overlap.ts";
import { areTwins, isPartOf, isSecondCode, leadsToSameRows } from "./redundant.ts";
import type { Link } from "./schema-facts.ts";

export type Verdict = Claim & { readonly confidence: number };

/** A wrong join is worse than a missing one, and one with no name to check it by is the harder to notice. */
const ACCEPTED = { named: 0.6, unnamed: 0.7, unnamedInRange: 0.8 };
const WORTH_OFFERING = 0.1;
/** The most that is said of a join that is only a candidate, however likely. */
export const DOUBTED = 0.5;
const MOST_OFFERED = 3;

/** Chooses a set of relations for the whole schema. The claims that may be true, but are not chosen, are doubted. */
export function choose(
  groups: readonly (readonly Claim[])[],
  believed: readonly (readonly number[])[],
  declared: readonly Link[],
): { readonly accepted: Verdict[]; readonly doubted: Verdict[] } {
  const ranked = creditParents(groups, believed).map((chances, g) =>
    offered(groups[g] ?? [], creditTwins(groups[g] ?? [], chances)),
  );
  const likely = ranked.flatMap(([best]) => (best && isLikely(best) ? [best] : []));
  const links = new Map<Survey, Link[]>();
  const linksFrom = (survey: Survey): Link[] => links.get(survey) ?? [];
  for (const link of declared) append(links, link.from, link);

  /** Of tables that share a key, one must own it. */
  const closesRing = (from: Survey, to: Survey, steps = 0): boolean =>
    to === from ||
    (steps < 9 && linksFrom(to).some((link) => link.isFromKey && closesRing(from, link.to, steps + 1)));
  const chosen = new Set<Verdict>();
  for (const verdict of likely.sort(byPrecedence)) {
    const link = linkOf(verdict);
    if (link.isFromKey && link.from !== link.to && closesRing(link.from, link.to)) continue;
    const makesNeedless = (other: Link): boolean =>
      isPartOf(verdict, other, linksFrom) || leadsToSameRows(link, other) || isSecondCode(verdict, other);
    if (linksFrom(link.from).some(makesNeedless)) continue;
    chosen.add(verdict);
    append(links, link.from, link);
  }
  const doubted = ranked
    .filter(([best]) => best && !chosen.has(best))
    .flat()
    .map((verdict) => (isLikely(verdict) ? { ...verdict, confidence: DOUBTED } : verdict));
  return { accepted: [...chosen], doubted };
}

/**
 * Where one table extends another row for row, a join to it is a join to that other too. With no name to choose
 * between them, the chance goes to the parent.
 */
function creditParents(
  groups: readonly (readonly Claim[])[],
  believed: readonly (readonly number[])[],
): number[][] {
  const parents = new Map<Column | undefined, { target: Target; chance: number }>();
  for (const [g, group] of groups.entries())
    for (const [i, claim] of group.entries()) {
      const [{ referrer, target }, chance] = [claim, believed[g]?.[i] ?? 0];
      if (chance > DOUBTED && isOwnKey(claim) && !isComposite(claim) && coverageOf(claim) === 1)
        parents.set(referrer.columns[0], { target, chance });
    }
  return groups.map((group, g) => {
    const chances = [...(believed[g] ?? [])];
    for (const [i, claim] of group.entries()) {
      const parent =
        claim.name === 0 && !isComposite(claim) ? parents.get(claim.target.columns[0]) : undefined;
      const at = parent ? group.findIndex(({ target }) => target === parent.target) : -1;
      if (!parent || at < 0) continue;
      const moved = (chances[i] ?? 0) * parent.chance;
      chances[i] = (chances[i] ?? 0) - moved;
      chances[at] = (chances[at] ?? 0) + moved;
    }
    return chances;
  });
}

/** Targets that are equal in every row make one join, so the likeliest of them gets the chances of all. */
function creditTwins(rivals: readonly Claim[], believed: readonly number[]): number[] {
  const chances = rivals.map(() => 0);
  const kept: { target: Target; at: number }[] = [];
  const ranked = rivals.map(({ target }, at) => ({ target, at, chance: believed[at] ?? 0 }));
  for (const rival of ranked.sort((a, b) => b.chance - a.chance)) {
    const twin = kept.find(({ target }) => areTwins(target, rival.target));
    if (!twin && rival.chance >= WORTH_OFFERING) kept.push(rival);
    const { at } = twin ?? rival;
    chances[at] = (chances[at] ?? 0) + rival.chance;
  }
  return chances;
}

function isLikely(verdict: Verdict): boolean {
  // Tables of one row agree in many a setting, such as a language.
  if (verdict.referrer.survey.rows === 1 && verdict.target.survey.rows === 1 && verdict.name < 1)
    return false;
  if (verdict.name > 0) return verdict.confidence >= ACCEPTED.named;
  // Any small numbers are among those of a key with no gaps.
  const isOnlyInRange = isDense(verdict.target) && coverageOf(verdict) < 0.5;
  return verdict.confidence >= (isOnlyInRange ? ACCEPTED.unnamedInRange : ACCEPTED.unnamed);
}

/** The likeliest few of some rivals, the best first. */
export function offered<T>(rivals: readonly T[], chances: readonly number[]): (T & { confidence: number })[] {
  return rivals
    .flatMap((rival, i) =>
      (chances[i] ?? 0) < WORTH_OFFERING ? [] : [{ ...rival, confidence: chances[i] ?? 0 }],
    )
    .sort((a, b) => b.confidence - a.confidence)
    .slice(0, MOST_OFFERED);
}

/** Of two that say the same, the one to keep is the longer, the cleaner, the one to the key, or the likelier. */
function byPrecedence(a: Verdict, b: Verdict): number {
  const hasOrphans = ({ overlap }: Verdict): number => Number(overlap.rowsMissing > 0);
  const isToKey = ({ target }: Verdict): number => Number(target.kind === "key");
  return (
    b.referrer.columns.length - a.referrer.columns.length ||
    hasOrphans(a) - hasOrphans(b) ||
    isToKey(b) - isToKey(a) ||
    b.confidence - a.confidence
  );
}
