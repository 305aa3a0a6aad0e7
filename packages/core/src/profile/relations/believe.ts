import { chances, scorer, type Weights } from "../weighing.ts";
import type { Claim } from "./claims.ts";
import { FIELD_FEATURES } from "./features/fields.ts";
import { NAME_FEATURES } from "./features/names.ts";
import { NEIGHBOUR_FEATURES } from "./features/neighbours.ts";
import { NUMBER_FEATURES } from "./features/numbers.ts";
import { VALUE_FEATURES } from "./features/values.ts";
import { Others } from "./others.ts";
import type { Link } from "./schema-facts.ts";

const ROUNDS = 4;

/** What speaks for a claim or against it, with no look at the others. */
export const OWN_FEATURES = [...NAME_FEATURES, ...FIELD_FEATURES, ...VALUE_FEATURES, ...NUMBER_FEATURES];

/**
 * Gives each claim its chance. A field refers to one key at most, so its claims share one probability. Each claim
 * is first weighed alone, and then a few times over in the light of all the others.
 */
export function believe(
  groups: readonly (readonly Claim[])[],
  declared: readonly Link[],
  weights: Weights,
  alone = weighAlone(groups, weights),
): { readonly believed: number[][]; readonly others: Others } {
  const inContext = scorer(NEIGHBOUR_FEATURES, weights);
  let soFar = alone.map(chances);
  for (let round = 1; ; round++) {
    const others = new Others(declared, groups, soFar);
    const believed = groups.map((group, g) =>
      chances(group.map((claim, i) => (alone[g]?.[i] ?? 0) + inContext({ claim, others }, claim.name))),
    );
    if (round === ROUNDS) return { believed, others };
    // Going only half way keeps two claims from taking turns to push each other out.
    soFar = soFar.map((group, g) => group.map((chance, i) => (chance + (believed[g]?.[i] ?? 0)) / 2));
  }
}

function weighAlone(groups: readonly (readonly Claim[])[], weights: Weights): number[][] {
  const score = scorer(OWN_FEATURES, weights);
  return groups.map((group) => group.map((claim) => score(claim, claim.name)));
}
