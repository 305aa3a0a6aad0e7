import type { Relation } from "../../catalog/catalog.ts";
import type { CatalogLookup } from "../../catalog/lookup.ts";
import { unusedName } from "../../catalog/names.ts";
import type { CapabilitiesOf } from "../../fetch/divide.ts";
import type { Progress } from "../../values/task.ts";
import type { Keys } from "../keys/find-keys.ts";
import type { Budget } from "../read/budget.ts";
import type { Survey } from "../read/survey.ts";
import { chances, scorer } from "../weighing.ts";
import { RELATION_WEIGHTS, UNTESTED_WEIGHTS } from "../weights.ts";
import { believe } from "./believe.ts";
import { choose, DOUBTED, offered } from "./choose.ts";
import { findClaims } from "./claims.ts";
import { findCopies } from "./copies.ts";
import { evidenceOfValues, NO_VALUES, relationOf } from "./describe.ts";
import type { Pair } from "./ends.ts";
import { factsOf } from "./schema-facts.ts";
import { UNTESTED_FEATURES, untestedPairs } from "./untested.ts";
import { joinedInSample, verify } from "./verify.ts";

export interface Inferred {
  readonly relations: Relation[];
  readonly candidates: Relation[];
  /** Each table that is a copy of another, with its original. */
  readonly copies: ReadonlyMap<Survey, Survey>;
}

interface Inferring {
  readonly catalogs: CatalogLookup;
  readonly budget: Budget;
  readonly capabilitiesOf: CapabilitiesOf;
  readonly report: (progress: Omit<Progress, "stage">) => void;
}

/** If the whole table has this many more orphans than its sample promised, the relation is only a candidate. */
const MOST_UNFORESEEN_ORPHANS = 0.1;

/** Shortlists pairs of fields, tests their values, weighs the evidence, chooses a set, and verifies it. */
export async function inferRelations(
  surveys: readonly Survey[],
  keys: Keys,
  { catalogs, budget, capabilitiesOf, report }: Inferring,
): Promise<Inferred> {
  const copies = findCopies(surveys);
  const originals = surveys.filter((survey) => !copies.has(survey));
  const schema = factsOf(originals, catalogs);
  const groups = await findClaims(originals, keys, schema, budget);
  const { believed } = believe(groups, schema.declared, RELATION_WEIGHTS);
  const { accepted, doubted } = choose(groups, believed, schema.declared);

  const places = new Map(surveys.map((survey, i) => [survey, i]));
  const inOrder = ({ referrer: a }: Pair, { referrer: b }: Pair): number =>
    (places.get(a.survey) ?? 0) - (places.get(b.survey) ?? 0) ||
    (a.columns[0]?.position ?? 0) - (b.columns[0]?.position ?? 0);
  const relations: Relation[] = [];
  const candidates: Relation[] = [];
  for (const [done, verdict] of accepted.sort(inOrder).entries()) {
    const { name } = verdict.referrer.survey.table;
    report({ message: `Testing the relations of ${name}`, done, total: accepted.length });
    const [seen, joined] = [joinedInSample(verdict), await verify(verdict, budget, capabilitiesOf)];
    const share = joined.orphans / joined.rows;
    const evidence = evidenceOfValues(verdict, joined, catalogs);
    if (share <= seen.orphans / seen.rows + MOST_UNFORESEEN_ORPHANS)
      relations.push(relationOf(verdict, evidence, catalogs));
    else candidates.push(relationOf({ ...verdict, confidence: DOUBTED * (1 - share) }, evidence, catalogs));
  }
  for (const verdict of doubted.sort(inOrder))
    candidates.push(
      relationOf(verdict, evidenceOfValues(verdict, joinedInSample(verdict), catalogs), catalogs),
    );

  const settled = new Set(accepted.flatMap(({ referrer }) => referrer.columns));
  const score = scorer(UNTESTED_FEATURES, UNTESTED_WEIGHTS);
  for (const group of untestedPairs(originals, keys, schema))
    for (const guess of offered(
      group,
      chances(group.map((pair) => score(pair))).map((chance) => chance * DOUBTED),
    ))
      if (!guess.referrer.columns.some((column) => settled.has(column)))
        candidates.push(relationOf(guess, NO_VALUES, catalogs));

  const taken = new Set(catalogs.references.map(({ relation }) => relation.name));
  for (const relation of [...relations, ...candidates]) {
    relation.name = unusedName(
      taken.has(relation.name) ? `${relation.name}:${relation.to}` : relation.name,
      taken,
    );
    taken.add(relation.name);
  }
  return { relations, candidates, copies };
}
