import { wordsOf } from "../../catalog/names.ts";
import { append } from "../../values/lists.ts";
import { rootOf } from "../names/field-name.ts";
import { namesOf } from "../names/table-names.ts";
import { combine } from "../read/codes.ts";
import type { Survey } from "../read/survey.ts";

const COPY_WORD = /^(backup|bak|bkp|bk|old|copy|tmp|temp|archived?|orig|snapshot|staging|stg|\d{4,})$/;
const ROWS_COMPARED = 32;
const MOST_COMPARED = 20;

/** Each table that is a copy of another, with its original. A copy holds the same keys, and would attract relations. */
export function findCopies(surveys: readonly Survey[]): Map<Survey, Survey> {
  const byShape = new Map<string, Survey[]>();
  for (const survey of surveys.filter(({ held, columns }) => held > 0 && columns.length > 1))
    append(
      byShape,
      JSON.stringify([survey.table.source, survey.table.schema, survey.columns.map(({ family }) => family)]),
      survey,
    );
  const byRoot = new Map(
    surveys
      .filter(({ table }) => !COPY_WORD.test(table.schema ?? ""))
      .map((survey) => [namesOf(survey.table).root, survey]),
  );
  const copies = new Map<Survey, Survey>();

  for (const survey of surveys) {
    const words = [
      ...wordsOf(survey.table.schema ?? "").filter((word) => COPY_WORD.test(word) && !/\d|^st/.test(word)),
      ...namesOf(survey.table).words,
    ];
    const plain = words.filter((word) => !/^\d+$/.test(word) && !COPY_WORD.test(word));
    const original = words.some((word) => COPY_WORD.test(word)) ? byRoot.get(rootOf(plain)) : undefined;
    if (original && original !== survey && sharesFields(survey, original)) copies.set(survey, original);
  }
  for (const alike of [...byShape.values()].filter(({ length }) => length > 1)) {
    const holders = new Map<number, Survey[]>();
    for (const survey of alike.toSorted(
      (a, b) => b.rows - a.rows || a.table.name.length - b.table.name.length,
    )) {
      if (copies.has(survey) || !survey.isWhole || !survey.columns.some(({ family }) => family === "text"))
        continue;
      const rows = leastRows(survey);
      const earlier = rows.flatMap((code) => holders.get(code)?.slice(0, MOST_COMPARED) ?? []);
      const original = earlier.find(
        (other) => earlier.filter((one) => one === other).length >= Math.max(3, rows.length / 2),
      );
      if (original && (sharesFields(survey, original) || survey.columns.length > 2))
        copies.set(survey, original);
      else for (const code of rows) append(holders, code, survey);
    }
  }
  return copies;
}

function sharesFields(copy: Survey, original: Survey): boolean {
  const names = new Set(copy.table.fields.map(({ name }) => name));
  return (
    original.table.fields.filter(({ name }) => names.has(name)).length >= 0.7 * original.table.fields.length
  );
}

/** The rows with the least hashes, which two tables share if they share most rows. */
function leastRows({ columns, held }: Survey): number[] {
  const rows = new Float64Array(held);
  for (const { codes } of columns)
    for (let row = 0; row < held; row++) rows[row] = combine(rows[row] as number, codes[row] || 0);
  return [...new Set(rows.sort().subarray(0, ROWS_COMPARED))];
}
