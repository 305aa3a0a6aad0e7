import { looksSecret } from "../../catalog/names.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import { namesOf } from "../relations/names.ts";

const LONGEST_KEY_TEXT = 120;

/** Whether a field's values could identify a row at all: they are no fractions, documents or prose. */
export function canIdentify({ family, width, field }: Column): boolean {
  return (family !== "other" || field.type === "time") && width <= LONGEST_KEY_TEXT;
}

/** How much a field looks like a part of a key. Many sets of fields are unique by chance; few look the part. */
export function partMerit(survey: Survey, column: Column): number {
  const { family, field, width, spaced } = column;
  const names = namesOf(survey.table);
  const { isId, isMeasure, words } = names.field(field.name);
  const isAmount =
    field.type === "float" || (field.type === "decimal" && /,\s*[1-9]/.test(field.nativeType ?? ""));
  const text = 2 - (spaced > 0.2 ? 0.8 : 0) - (width > 40 ? 1.5 : 0);
  const kind = { integer: isAmount ? -1 : 2, text, moment: field.type === "date" ? 2 : 1.2, other: 0.5 }[
    family
  ];
  const numbersRows = words.some((word) =>
    /^(year|month|day|week|quarter|seq|sequence|position|ordinal)$/.test(word),
  );
  const isNote = words.some((word) =>
    /^(comments?|description|notes?|details|message|updated?|modified)$/.test(word),
  );
  const name = isId ? 1.5 : isNote || (isMeasure && !numbersRows) ? -2.5 : 0;
  return kind + name - (looksSecret(field.name) ? 2 : 0);
}

/** People put a key first, keep its fields together, and use few. */
export function keyMerit(survey: Survey, columns: readonly Column[]): number {
  const merits = columns.map((column) => partMerit(survey, column));
  const positions = columns.map(({ position }) => position);
  const first = Math.min(...positions);
  const skipped = Math.max(...positions) - first + 1 - columns.length;
  const mean = merits.reduce((sum, merit) => sum + merit, 0) / columns.length;
  const isOwnId = columns.length === 1 && namesOf(survey.table).isOwnId(columns[0]?.field.name ?? "");
  const lead = first === 0 ? 1.5 : -0.6 * Math.log(first);
  return (
    surprise(survey, columns) +
    (mean + Math.min(...merits)) / 2 +
    lead -
    1.4 * Math.log1p(skipped) -
    0.7 * (columns.length - 1) +
    (isOwnId ? 3 : 0)
  );
}

/** Being unique means most where chance would have made many rows collide. A needless field in a key hides that. */
function surprise({ rows }: Survey, columns: readonly Column[]): number {
  const [first] = columns as [Column];
  const [low, high] = first.range.map(Number) as [number, number];
  if (columns.length === 1 && first.family !== "integer")
    return first.family === "text" && first.spaced < 0.2 ? 1.5 : 0.5;
  const room =
    columns.length === 1
      ? high - low + 1 || rows
      : columns.reduce((product, { distinct }) => product * distinct, 1);
  return Math.max(columns.length === 1 ? 1 : 0, Math.min(2, 0.5 * Math.log1p(rows ** 2 / 2 / room)));
}

/** A field that is meant as its table's id, and would be the key but for a few repeats or nulls. */
export function brokenKey(survey: Survey): Column | undefined {
  const names = namesOf(survey.table);
  return survey.columns.find(
    (column) =>
      column.position === 0 &&
      canIdentify(column) &&
      names.isOwnId(column.field.name) &&
      column.distinct < survey.rows &&
      column.distinct >= 0.9 * survey.rows,
  );
}
