import { namesOf } from "../names/table-names.ts";
import { combineColumns, evenly } from "../read/codes.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import { brokenKey, canIdentify, isUniqueColumn } from "./identify.ts";
import type { KeyGuess } from "./key-features.ts";

const MOST_PARTS_TRIED = 8;
const MOST_KEY_FIELDS = 5;
const MOST_SETS = 12;
const PROBES = 8;
const FIRST_ROWS = 64;

/** For each table, the sets of fields that are unique in its sample, with no field to spare. */
export function keyGuesser(surveys: readonly Survey[]): (survey: Survey) => KeyGuess[] {
  const repeatedIn = repeatedTexts(surveys);
  return (survey) => {
    const full = survey.columns.filter(
      (column) =>
        survey.held > 0 &&
        canIdentify(column) &&
        column.filled === survey.held &&
        column.notNull >= survey.rows,
    );
    const unique = full.filter(isUniqueColumn);
    const used = new Set(
      unique.filter(
        ({ family, values }) =>
          family === "text" &&
          values.filter((code) => (repeatedIn.get(code) ?? survey) !== survey).length >= 2,
      ),
    );
    const isBroken = brokenKey(survey) !== undefined;
    const isId = ({ field }: Column): boolean => namesOf(survey.table).field(field.name).isId;
    // An id that repeats is to be mended, and of several texts the key is the one that other tables use.
    const isOutdone = (column: Column): boolean =>
      isBroken || (column.family === "text" && !used.has(column) && used.size > 0);
    const singles = unique.filter((column) => isId(column) || !isOutdone(column));
    return [
      ...singles.map((column) => ({ survey, columns: [column], isUsed: used.has(column) })),
      ...uniqueSets(survey, partsOf(survey, full)).map((columns) => ({ survey, columns, isUsed: false })),
    ];
  };
}

/** A few values of each field of text that repeats, with its table. */
function repeatedTexts(surveys: readonly Survey[]): Map<number, Survey> {
  const tables = new Map<number, Survey>();
  for (const survey of surveys)
    for (const column of survey.columns)
      if (column.family === "text" && !isUniqueColumn(column))
        for (const code of evenly(column.values, PROBES)) tables.set(code, survey);
  return tables;
}

/** The fields worth combining: ids, and then the earliest. */
function partsOf(survey: Survey, full: readonly Column[]): Column[] {
  const names = namesOf(survey.table);
  const isId = ({ field }: Column): number => Number(names.field(field.name).isId);
  // Joined to any other field, an id with a few repeats would pass for a key.
  const isVersioned = /version|rev|date|from/i.test(survey.table.fields[1]?.name ?? "");
  if (brokenKey(survey) && !isVersioned) return [];
  // A key that comes first leaves no doubt.
  if (full[0]?.position === 0 && isUniqueColumn(full[0]) && names.isOwnId(full[0].field.name)) return [];
  return full
    .filter((column) => !isUniqueColumn(column) && column.distinct > 1)
    .sort((a, b) => isId(b) - isId(a))
    .slice(0, MOST_PARTS_TRIED)
    .sort((a, b) => a.position - b.position);
}

/** Sets of early fields come before those with a later one, and any set before those that hold it. */
function uniqueSets(survey: Survey, parts: readonly Column[]): Column[][] {
  const found = new Map<number, Column[]>();
  for (let bits = 3; bits < 2 ** parts.length && found.size < MOST_SETS; bits++) {
    if ([...found.keys()].some((smaller) => (bits & smaller) === smaller)) continue;
    const set = parts.filter((_, i) => bits & (1 << i));
    const room = set.reduce((product, { distinct }) => product * distinct, 1);
    const mayBeKey = set.length > 1 && set.length <= MOST_KEY_FIELDS && room >= survey.rows;
    if (mayBeKey && isUniqueTogether(survey, set)) found.set(bits, set);
  }
  return [...found.values()];
}

/** Most sets repeat within their first rows, which spares them the full test. */
function isUniqueTogether({ held }: Survey, key: readonly Column[]): boolean {
  const isUniqueIn = (rows: number): boolean => {
    const codes = combineColumns(key.map((column) => column.codes.subarray(0, rows))).sort();
    return codes.every((code, row) => code !== codes[row + 1]);
  };
  for (let rows = FIRST_ROWS; rows < held; rows *= 8) if (!isUniqueIn(rows)) return false;
  return isUniqueIn(held);
}
