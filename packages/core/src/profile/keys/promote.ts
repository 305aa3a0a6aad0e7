import { append } from "../../values/lists.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import type { Target } from "../relations/ends.ts";
import { namesOf } from "../relations/names.ts";
import type { Match } from "../relations/overlap.ts";
import type { Keys } from "./find-keys.ts";

const FEWEST_VALUES_REFERRED_TO = 5;

/** Of two unique fields of text, the key is the one that other tables use. Gives the inferred keys that this changes. */
export function keysInUse(matches: readonly Match[], keys: Keys): Map<Survey, readonly Column[]> {
  const users = new Map<Target, Match[]>();
  for (const match of matches) {
    const { referrer, target, overlap } = match;
    const isTelling = overlap.found.length >= FEWEST_VALUES_REFERRED_TO && overlap.missing.length === 0;
    if (
      isTelling &&
      target.family === "text" &&
      referrer.survey !== target.survey &&
      overlap.rowsFound > overlap.found.length
    )
      append(users, target, match);
  }
  const mostUsed = new Map<Survey, Target>();
  const usesOf = (target: Target | undefined): number =>
    target ? (users.get(target)?.length ?? 0) + (target.isKey ? 0.5 : 0) : 0;
  for (const target of users.keys())
    if (usesOf(target) > usesOf(mostUsed.get(target.survey))) mostUsed.set(target.survey, target);

  return new Map(
    [...mostUsed].flatMap(([survey, { isKey, columns, filled }]) => {
      const [chosen] = keys.get(survey) ?? [];
      const isSettled =
        survey.table.key?.length ||
        chosen?.family === "integer" ||
        (chosen && namesOf(survey.table).isOwnId(chosen.field.name));
      const isCode = columns.every(({ spaced }) => spaced === 0) && filled === survey.held;
      return isKey || isSettled || !isCode ? [] : [[survey, columns] as const];
    }),
  );
}
