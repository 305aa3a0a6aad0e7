import type { Table } from "../../catalog/catalog.ts";
import { type CapabilitiesOf, divideAggregate } from "../../fetch/divide.ts";
import type { Aggregate, Step } from "../../steps/step.ts";
import type { Budget } from "../read/budget.ts";
import type { Column } from "../read/column.ts";
import { columnsNamed, type Survey } from "../read/survey.ts";
import { chances, scorer } from "../weighing.ts";
import { KEY_WEIGHTS } from "../weights.ts";
import { isByAccident, KEY_FEATURES } from "./key-features.ts";
import { keyGuesser } from "./key-guesses.ts";

/** Below this a table is better off with no key, and below the next its key is called a guess. */
const LEAST_CHANCE = 0.05;
const LIKELY = 0.7;
const MOST_TESTS_IN_SOURCE = 4;

export interface Key {
  readonly columns: readonly Column[];
  readonly isGuess?: boolean;
}

export type Keys = ReadonlyMap<Survey, Key>;

/** Each table's key: the declared one, or else the unique set of fields that looks most like one. */
export async function findKeys(
  surveys: readonly Survey[],
  { budget, capabilitiesOf }: { readonly budget: Budget; readonly capabilitiesOf: CapabilitiesOf },
  weights = KEY_WEIGHTS,
): Promise<Keys> {
  const [guessesOf, score] = [keyGuesser(surveys), scorer(KEY_FEATURES, weights)];
  const bestKey = async (survey: Survey): Promise<Key | undefined> => {
    const ranked = guessesOf(survey).sort((a, b) => score(b) - score(a));
    for (const [i, guess] of ranked.slice(0, MOST_TESTS_IN_SOURCE).entries()) {
      const { columns } = guess;
      const [chance = 0] = chances(ranked.slice(i).map((rival) => score(rival)));
      if (chance < LEAST_CHANCE) break;
      if (await isUniqueInSource(survey, columns, budget, capabilitiesOf))
        return { columns, isGuess: chance < LIKELY || isByAccident(guess) };
    }
    return undefined;
  };

  const keys = new Map<Survey, Key>();
  for (const survey of surveys) {
    await budget.breathe();
    const { key: declared = [] } = survey.table;
    const columns = columnsNamed(survey, declared);
    const key = declared.length > 0 ? columns && { columns } : await bestKey(survey);
    if (key) keys.set(survey, key);
  }
  return keys;
}

async function isUniqueInSource(
  survey: Survey,
  key: readonly Column[],
  budget: Budget,
  capabilitiesOf: CapabilitiesOf,
): Promise<boolean> {
  if (survey.isWhole || (key.length === 1 && !survey.counted.rowsEstimated)) return true;
  const step = repeatsStep(survey.table, key);
  // Grouping in core would hold every row's key, so there the sample has to do.
  if (divideAggregate(step, step.aggregate, capabilitiesOf(survey.table)).length === 0) return true;
  const [most] = (await budget.test((fetcher) => fetcher.rows(step))) ?? [];
  return !most || most[step.aggregate.measures[0]?.as ?? ""] === 1;
}

/** Finds the key that most rows share. */
function repeatsStep(table: Table, key: readonly Column[]): Step & { aggregate: Aggregate } {
  const by = key.map(({ field }) => field.name);
  const as = by.includes("rows") ? `rows of ${by.join()}` : "rows";
  const aggregate = { by, measures: [{ as, op: "count" as const }] };
  return { table, fields: [as], aggregate, orderBy: [{ field: as, direction: "desc" }], limit: 1 };
}
