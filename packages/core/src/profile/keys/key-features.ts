import { looksSecret } from "../../catalog/names.ts";
import type { FieldName } from "../names/field-name.ts";
import { namesOf } from "../names/table-names.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import { features } from "../weighing.ts";
import { isAscending } from "./identify.ts";

const NUMBERS_ROWS = /\b(year|month|day|week|quarter|seq|sequence|position|ordinal)\b/;
/** Chance avoids this many once in twenty times. */
const FEWEST_TELLING_COLLISIONS = 3;
const NOTE = /\b(comments?|description|notes?|details|message|updated?|modified|url)\b/;

/** Fields that no two rows share. */
export interface KeyGuess {
  readonly survey: Survey;
  readonly columns: readonly Column[];
  /** It is one field, whose values another table repeats. */
  readonly isUsed: boolean;
}

/** The share of a key's fields of which something is true. */
function share(test: (column: Column, name: FieldName) => boolean | number): (guess: KeyGuess) => number {
  return ({ survey, columns }) => {
    const names = namesOf(survey.table);
    const sum = columns.reduce(
      (all, column) => all + Number(test(column, names.field(column.field.name))),
      0,
    );
    return sum / columns.length;
  };
}

const firstOf = ({ columns }: KeyGuess): Column => columns[0] as Column;
const isSingle = ({ columns }: KeyGuess): boolean => columns.length === 1;

export const KEY_FEATURES = features<KeyGuess>({
  for: {
    "it comes first": (guess) => firstOf(guess).position === 0,
    "it is named as the table's own id": (guess) =>
      isSingle(guess) && namesOf(guess.survey.table).isOwnId(firstOf(guess).field.name),
    "its fields are named as ids": share((_, { isId }) => isId),
    "another table uses its values": ({ isUsed }) => isUsed,
    "the rows are in its order": (guess) => isAscending(firstOf(guess)),
    "it is all of the table's fields": ({ survey, columns }) => columns.length === survey.table.fields.length,
    "chance would have made rows collide": (guess) => Math.min(4, Math.log1p(expectedCollisions(guess))),
    "it is one field of short text": (guess) =>
      isSingle(guess) && firstOf(guess).family === "text" && firstOf(guess).spaced === 0,
  },
  against: {
    "it is a guess": () => 1,
    "it starts late": (guess) => Math.log1p(firstOf(guess).position),
    "it skips fields": ({ columns }) =>
      Math.log((columns.at(-1)?.position ?? 0) - (columns[0]?.position ?? 0) + 2 - columns.length),
    "it is one late field, named as another table's id": (guess) => {
      const [{ field, position }, names] = [firstOf(guess), namesOf(guess.survey.table)];
      return isSingle(guess) && position > 0 && names.field(field.name).isId && !names.isOwnId(field.name);
    },
    "it has several fields": ({ columns }) => Math.log(columns.length),
    "its fields are named as measures": share(
      (_, { isMeasure, words }) => isMeasure && !NUMBERS_ROWS.test(words.join(" ")),
    ),
    "its fields are named as notes or secrets": share(
      ({ field }, { words }) => NOTE.test(words.join(" ")) || looksSecret(field.name),
    ),
    "its fields are typed as amounts": share(
      ({ field }) => field.type === "float" || /,\s*[1-9]/.test(field.nativeType ?? ""),
    ),
    "it is one time": (guess) => isSingle(guess) && firstOf(guess).field.type.startsWith("timestamp"),
    "its values hold spaces": share(({ spaced }) => spaced),
    "its values are long": share(({ width, spaced }) => spaced * Math.log1p(width / 20)),
  },
});

/** So few rows would likely differ in these fields anyway, and no name says that they are meant to. */
export function isByAccident(guess: KeyGuess): boolean {
  const areIds = share((_, { isId }) => isId)(guess) === 1;
  return !isSingle(guess) && !areIds && expectedCollisions(guess) < FEWEST_TELLING_COLLISIONS;
}

/** Being unique means most where there is little room for it. A needless field in a key makes more room. */
function expectedCollisions({ survey: { rows }, columns }: KeyGuess): number {
  const [first] = columns as [Column];
  if (columns.length === 1 && first.family !== "integer") return 0;
  const room =
    columns.length === 1
      ? (first.values.at(-1) as number) - (first.values[0] as number) + 1
      : columns.reduce((product, { distinct }) => product * distinct, 1);
  return (rows * (rows - 1)) / 2 / room;
}
