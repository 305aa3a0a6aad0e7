import type { Relation } from "../../catalog/catalog.ts";
import type { CatalogLookup } from "../../catalog/lookup.ts";
import { unusedName } from "../../catalog/names.ts";
import type { CapabilitiesOf } from "../../fetch/divide.ts";
import type { Progress } from "../../graph/graph.ts";
import type { Keys } from "../keys/find-keys.ts";
import { keysInUse } from "../keys/promote.ts";
import type { Budget } from "../read/budget.ts";
import type { Survey } from "../read/survey.ts";
import { choose, type Given, type Verdict } from "./choose.ts";
import { compositePairs } from "./composite.ts";
import { findCopies } from "./copies.ts";
import { relationOf } from "./describe.ts";
import { fieldNames, type Referrer, referrersOf, targetsOf } from "./ends.ts";
import { namesOf } from "./names.ts";
import { type Match, matchAll } from "./overlap.ts";
import { shortlist } from "./shortlist.ts";
import { type JoinCount, joinedInSample, verify } from "./verify.ts";
import { weighAll } from "./weigh.ts";

export interface Inferred {
  /** The keys, some of them chosen again by what refers to them. */
  readonly keys: Keys;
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
  firstKeys: Keys,
  context: Inferring,
): Promise<Inferred> {
  const { catalogs, budget, capabilitiesOf, report } = context;
  const copies = findCopies(surveys);
  const originals = surveys.filter((survey) => !copies.has(survey));
  const tableRoots = new Set(originals.map(({ table }) => namesOf(table).root));
  let keys = firstKeys;
  let matches = await findMatches(originals, keys, tableRoots, context);
  const better = keysInUse(matches, keys);
  if (better.size > 0) {
    keys = new Map([...keys, ...better]);
    matches = await findMatches(originals, keys, tableRoots, context);
  }
  const integerKeys = [...keys.values()].filter(
    (key) => key.length === 1 && key[0]?.family === "integer",
  ).length;
  const claims = weighAll(matches, { integerKeys, tableRoots });
  const { accepted, doubted } = choose(claims, givenRelations(surveys, catalogs));

  const taken = new Set(catalogs.references.map(({ relation }) => relation.name));
  const describe = (verdict: Verdict, joined: JoinCount): Relation => {
    const relation = relationOf(verdict, joined, catalogs);
    const name = unusedName(
      taken.has(relation.name) ? `${relation.name}:${relation.to}` : relation.name,
      taken,
    );
    taken.add(name);
    return { ...relation, name };
  };
  const places = new Map(surveys.map((survey, i) => [survey, i]));
  const inOrder = (verdicts: readonly Verdict[]): Verdict[] =>
    verdicts.toSorted(
      ({ referrer: a }, { referrer: b }) =>
        (places.get(a.survey) ?? 0) - (places.get(b.survey) ?? 0) ||
        (a.columns[0]?.position ?? 0) - (b.columns[0]?.position ?? 0),
    );

  const relations: Relation[] = [];
  const candidates: Relation[] = [];
  for (const [done, verdict] of inOrder(accepted).entries()) {
    report({
      message: `Testing the relations of ${verdict.referrer.survey.table.name}`,
      done,
      total: accepted.length,
    });
    const [seen, joined] = [joinedInSample(verdict), await verify(verdict, budget, capabilitiesOf)];
    const share = joined.orphans / joined.rows;
    if (share <= seen.orphans / seen.rows + MOST_UNFORESEEN_ORPHANS)
      relations.push(describe(verdict, joined));
    else
      candidates.push(describe({ ...verdict, confidence: verdict.confidence * (1 - share) * 0.6 }, joined));
  }
  for (const verdict of inOrder(doubted)) candidates.push(describe(verdict, joinedInSample(verdict)));
  return { keys, relations, candidates, copies };
}

function findMatches(
  surveys: readonly Survey[],
  keys: Keys,
  tableRoots: ReadonlySet<string>,
  { catalogs, budget }: Inferring,
): Promise<Match[]> {
  const isOpen = (referrer: Referrer): boolean => !isDeclared(referrer, catalogs);
  const targets = surveys.flatMap((survey) => targetsOf(survey, keys));
  const referrers = surveys.flatMap((survey) => referrersOf(survey, keys, tableRoots));
  const [simple, composite] = [
    targets.filter(({ columns }) => columns.length === 1),
    targets.filter(({ columns }) => columns.length > 1),
  ];
  const pairs = [
    ...[...shortlist(referrers.filter(isOpen), simple)].flatMap(([referrer, found]) =>
      found.map((target) => ({ referrer, target })),
    ),
    ...compositePairs(referrers, composite, keys).filter(({ referrer }) => isOpen(referrer)),
  ];
  // A view repeats its tables' values, and a table is no reference to what was made from it.
  const isView = ({ survey }: { survey: Survey }): boolean => survey.table.kind === "view";
  return matchAll(
    pairs.filter(({ referrer, target }) => isView(referrer) || !isView(target)),
    budget,
  );
}

/** A field that has a declared relation needs no other. */
function isDeclared(referrer: Referrer, catalogs: CatalogLookup): boolean {
  const fields = fieldNames(referrer);
  return catalogs
    .referencesFrom(referrer.survey.table)
    .some(({ relation }) => fields.every((name) => relation.fromFields.includes(name)));
}

function givenRelations(surveys: readonly Survey[], catalogs: CatalogLookup): Given[] {
  const surveyOf = new Map(surveys.map((survey) => [survey.table, survey]));
  return catalogs.references.flatMap(({ relation, from: fromTable, to: toTable }) => {
    const [from, to] = [surveyOf.get(fromTable), surveyOf.get(toTable)];
    const isFromKey = !relation.via && relation.fromFields.join() === fromTable.key?.join();
    const isToKey = relation.fromFields.length === 1 && relation.toFields.join() === toTable.key?.join();
    const reference = from?.columns.find(({ field }) => isToKey && field.name === relation.fromFields[0]);
    return from && to ? [{ from, to, isFromKey, reference }] : [];
  });
}
