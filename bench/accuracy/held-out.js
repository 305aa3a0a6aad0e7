import { options } from "../options.js";
import { generatedDatabases, realDatabases } from "./databases.js";
import { catalogWith, fitKeys, fitRelations, withClaims } from "./models.js";
import { caseOf, SITUATIONS, surveyed } from "./situations.js";

const FOLDS = options.quick ? 2 : 5;

/** Every database in every situation. Each one's keys are found by a model that was fitted on the other folds. */
export async function allCases() {
  const databases = [
    ...(await realDatabases(options.databases)),
    ...generatedDatabases(options.quick ? 4 : 96),
  ];
  const cases = databases
    .map(surveyed)
    .flatMap((database, i) =>
      Object.keys(SITUATIONS).map((situation) => ({ ...caseOf(database, situation, i), fold: i % FOLDS })),
    );
  const keyWeights = Array.from({ length: FOLDS }, (_, fold) =>
    fitKeys(cases.filter((one) => one.fold !== fold)),
  );
  const claimed = [];
  for (const one of cases) claimed.push(await withClaims(one, keyWeights[one.fold]));
  return claimed;
}

/** Each case with its catalog, by a model that has seen nothing of its database. */
export function heldOut(cases) {
  const weights = Array.from({ length: FOLDS }, (_, fold) =>
    fitRelations(cases.filter((one) => one.fold !== fold)),
  );
  return cases
    .filter(({ situation }) => situation !== "empty")
    .map((one) => ({ ...one, weights: weights[one.fold], catalog: catalogWith(weights[one.fold], one) }));
}
