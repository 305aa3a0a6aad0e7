// The profiler's three models. Each measures a case once, and can then be fitted on any cases and asked about others.
import { findKeys } from "../../packages/core/dist/profile/keys/find-keys.js";
import { KEY_FEATURES } from "../../packages/core/dist/profile/keys/key-features.js";
import { keyGuesser } from "../../packages/core/dist/profile/keys/key-guesses.js";
import { Budget } from "../../packages/core/dist/profile/read/budget.js";
import { believe, OWN_FEATURES } from "../../packages/core/dist/profile/relations/believe.js";
import { choose } from "../../packages/core/dist/profile/relations/choose.js";
import { findClaims } from "../../packages/core/dist/profile/relations/claims.js";
import { findCopies } from "../../packages/core/dist/profile/relations/copies.js";
import { fieldNames } from "../../packages/core/dist/profile/relations/ends.js";
import { NEIGHBOUR_FEATURES } from "../../packages/core/dist/profile/relations/features/neighbours.js";
import { factsOf } from "../../packages/core/dist/profile/relations/schema-facts.js";
import { UNTESTED_FEATURES, untestedPairs } from "../../packages/core/dist/profile/relations/untested.js";
import { isRightKey, relationId } from "../../tests/profiler/generated/score.js";
import { measured, paired, regress, scoreWith } from "./regression.js";

/** What a claim's neighbours say depends on the weights, so the fit is repeated. */
const ROUNDS = 2;
const RELATION_FEATURES = paired([...OWN_FEATURES, ...NEIGHBOUR_FEATURES]);
/** Every row is in memory, so no source is asked. */
const budget = new Budget(undefined, 1, undefined);

const byName = (features, weights) =>
  Object.fromEntries(
    features.map(({ name, isSecond }, i) => [name, isSecond ? [weights[i - 1], weights[i]] : weights[i]]),
  );

/** A large database counts for more than a small one, but not in proportion, and a generated one for less. */
function shareOf({ answers, situation, isGenerated }) {
  const size = Math.min(1, Math.sqrt(30 / answers.relations.length));
  return size * (isGenerated ? 0.08 : 1) * (situation === "hinted" ? 0.3 : 1);
}

const endsOf = ({ referrer, target, confidence }) => ({
  from: referrer.survey.table.name,
  fromFields: fieldNames(referrer),
  to: target.survey.table.name,
  toFields: fieldNames(target),
  confidence,
});

/** Where no rival is right, a shortcut teaches nothing, and is left out. */
function exampleOf(one, group, rivals) {
  const ids = group.map((claim) => (claim.id ??= relationId(endsOf(claim))));
  const right = ids.findIndex((id) => one.truth.has(id));
  const teaches = (_, i) => i === right || !(right < 0 ? one.shortcuts : one.truth).has(ids[i]);
  const kept = rivals.filter(teaches);
  return { rivals: kept, right: kept.indexOf(rivals[right]), share: shareOf(one) };
}

export function fitKeys(cases) {
  const examplesOf = (one) => {
    const guessesOf = keyGuesser(one.surveys);
    return one.surveys.flatMap((survey) => {
      const [key, guesses] = [one.answers.keys[survey.table.name], guessesOf(survey)];
      const right = guesses.findIndex((guess) => isRightKey(fieldNames(guess), key));
      const rivals = guesses.map((guess) => measured(KEY_FEATURES, guess));
      // A real table that declares no key may have one all the same.
      return key.length > 0 || one.isGenerated ? [{ rivals, right, share: shareOf(one) }] : [];
    });
  };
  const open = cases.filter(({ situation }) => ["named", "scrambled"].includes(situation));
  const examples = open.flatMap((one) => (one.keyExamples ??= examplesOf(one)));
  return byName(KEY_FEATURES, regress(KEY_FEATURES, examples));
}

/** Finds a case's keys, and the claims that follow from them. */
export async function withClaims(one, keyWeights) {
  const keys = await findKeys(one.surveys, { budget }, keyWeights);
  const copies = findCopies(one.surveys);
  const originals = one.surveys.filter((survey) => !copies.has(survey));
  const schema = factsOf(originals, one.catalogs);
  const isEmpty = one.situation === "empty";
  const groups = isEmpty
    ? untestedPairs(originals, keys, schema)
    : await findClaims(originals, keys, schema, budget);
  const own = groups.map((group) =>
    group.map((claim) =>
      isEmpty ? measured(UNTESTED_FEATURES, claim) : measured(OWN_FEATURES, claim, claim.name),
    ),
  );
  return { ...one, keys, schema, groups, own };
}

const ownExamples = (one) => one.groups.map((group, g) => exampleOf(one, group, one.own[g]));

export function fitUntested(cases) {
  const examples = cases.filter(({ situation }) => situation === "empty").flatMap(ownExamples);
  return byName(UNTESTED_FEATURES, regress(UNTESTED_FEATURES, examples));
}

function believeWith(weights, { groups, own, schema }) {
  const list = RELATION_FEATURES.map(({ name, isSecond }) => weights[name][isSecond ? 1 : 0]);
  const alone = own.map((group) => group.map((rival) => scoreWith(list, rival)));
  return believe(groups, schema.declared, weights, alone);
}

/** The loss has one minimum, so starting from another fold's answer only saves time. */
const starts = [];

function fitRound(round, examples) {
  starts[round] = regress(RELATION_FEATURES, examples, starts[round] ?? starts[round - 1]);
  return starts[round];
}

export function fitRelations(cases) {
  const tested = cases.filter(({ situation }) => situation !== "empty");
  let weights = fitRound(0, tested.flatMap(ownExamples));
  const examplesOf = (one) => {
    const { others } = believeWith(byName(RELATION_FEATURES, weights), one);
    return one.groups.map((group, g) => {
      const rivals = group.map((claim, i) => {
        const [own, around] = [
          one.own[g][i],
          measured(NEIGHBOUR_FEATURES, { claim, others }, claim.name, OWN_FEATURES.length),
        ];
        return { at: own.at.concat(around.at), values: own.values.concat(around.values) };
      });
      return exampleOf(one, group, rivals);
    });
  };
  for (let round = 1; round <= ROUNDS; round++) weights = fitRound(round, tested.flatMap(examplesOf));
  return byName(RELATION_FEATURES, weights);
}

/** As much of a case's profile as is scored. */
export function catalogWith(weights, one) {
  const { accepted } = choose(one.groups, believeWith(weights, one).believed, one.schema.declared);
  const tables = one.surveys.map((survey) => ({
    name: survey.table.name,
    key: one.keys.has(survey) ? fieldNames(one.keys.get(survey)) : undefined,
  }));
  return { tables, relations: accepted.map(endsOf) };
}
