import { wordsOf } from "../../catalog/names.ts";
import type { Key, Value } from "../../values/value.ts";
import type { Scalar } from "../../view/filter.ts";
import { isUniqueColumn, type Keys } from "../keys/find-keys.ts";
import { brokenKey, canIdentify } from "../keys/merit.ts";
import { codeOf, combineColumns, type Tally, tally } from "../read/codes.ts";
import { type Column, type Family, wholeValues } from "../read/column.ts";
import { columnsNamed, type Survey } from "../read/survey.ts";
import { type FieldName, namesOf, parseName, rootOf } from "./names.ts";

/** Some fields of a table, with the tally of their values taken together. */
export interface End extends Tally {
  readonly survey: Survey;
  readonly columns: readonly Column[];
  readonly family: Family;
  /** Of the whole table. */
  readonly distinct: number;
  /** The least and the greatest whole number, for the family `integer`. */
  readonly span: readonly [number, number];
}

/** Fields that may refer to a key. */
export interface Referrer extends End {
  readonly name: FieldName;
  readonly width: number;
  readonly where?: Readonly<Record<string, Scalar>>;
  readonly each?: boolean;
  /** The fields are their own table's whole key, or else a part of it. */
  readonly role?: "key" | "part";
}

/** Unique fields, which others may refer to. */
export interface Target extends End {
  /** They are the table's key, and not merely unique. */
  readonly isKey: boolean;
}

const TYPE_WORDS = /^(type|kind|class|model|table|entity)$/;

export function endOf(survey: Survey, columns: readonly Column[]): End {
  const [first] = columns as [Column];
  if (columns.length > 1) {
    const together = tally(combineColumns(columns.map(({ codes }) => codes)));
    const isUnique = together.values.length === together.filled;
    const distinct = isUnique ? (together.filled * survey.rows) / survey.held : together.values.length;
    return { ...together, survey, columns, family: "other", distinct, span: [0, 0] };
  }
  const { values, counts, filled, family, distinct } = first;

  return { values, counts, filled, family, distinct, survey, columns, span: spanOfColumn(first) };
}

/** The source's own range takes in the rows that the sample missed. */
export function spanOfColumn(column: Column): [number, number] {
  const [min, max] = column.range;
  if (typeof min === "number" && typeof max === "number") return [min, max];
  return spanOf(column);
}

export function targetsOf(survey: Survey, keys: Keys): Target[] {
  const [first] = survey.columns;
  // A table with no key is still known by its first field, if only a few rows spoil that.
  const broken =
    brokenKey(survey) ??
    (first && canIdentify(first) && first.distinct >= 0.97 * survey.rows ? first : undefined);
  const key = keys.get(survey) ?? (broken && [broken]);
  const declared = (survey.table.uniques ?? []).filter((names) => names.length > 1);
  const others = [
    ...survey.columns
      .filter((column) => isUniqueColumn(column) && canIdentify(column) && column.family !== "moment")
      .filter((column) => key?.length !== 1 || key[0] !== column)
      .map((column) => [column]),
    ...declared.flatMap((names) => [columnsNamed(survey, names) ?? []].filter(({ length }) => length > 0)),
  ];
  return [
    ...(key && survey.held > 0 ? [{ ...endOf(survey, key), isKey: true }] : []),
    ...others.map((columns) => ({ ...endOf(survey, columns), isKey: false })),
  ];
}

export function referrerOf(survey: Survey, columns: readonly Column[], keys: Keys): Referrer {
  const [first] = columns as [Column];
  const key = keys.get(survey) ?? [brokenKey(survey)];
  const isInKey = columns.every((column) => key.includes(column));
  const role: Referrer["role"] = isInKey ? (key.length === columns.length ? "key" : "part") : undefined;
  return Object.assign(endOf(survey, columns), {
    name: namesOf(survey.table).field(first.field.name),
    width: first.width,
    role,
  });
}

/** Each field that may hold a reference. A list stands for its items, and a polymorphic id for one referrer a type. */
export function referrersOf(survey: Survey, keys: Keys, tableRoots: ReadonlySet<string>): Referrer[] {
  return survey.columns.flatMap((column): Referrer[] => {
    if (column.filled === 0 || !(column.items || canIdentify(column))) return [];
    const plain = referrerOf(survey, [column], keys);
    if (column.items) {
      const { values, counts, filled, family, width } = column.items;
      const items = { values, counts, filled, family, width, distinct: values.length };
      return family === "other"
        ? []
        : [{ ...plain, ...items, span: spanOf(items), role: undefined, each: true }];
    }
    const type = plain.role === "key" ? undefined : typeFieldOf(survey, column, tableRoots);
    if (!type) return [plain];
    return [...(type.labels ?? [])].flatMap(([code, label]) => {
      const part = tally(column.codes.filter((_, row) => type.codes[row] === code));
      if (part.filled === 0) return [];
      const where = { [type.field.name]: label as Scalar };
      const name = parseName([...typeWords(label), "id"]);
      return [{ ...plain, ...part, distinct: part.values.length, span: spanOf(part), name, where }];
    });
  });
}

/** A referrer's values in the few rows that were kept as they are. */
export function witnessKeys({ survey, columns, where = {}, each }: Referrer): Key[] {
  return survey.witnesses
    .filter((row) => Object.entries(where).every(([field, value]) => row[field] === value))
    .map((row) => columns.map(({ field }) => row[field.name] ?? null))
    .flatMap((key): Key[] => (each && Array.isArray(key[0]) ? key[0].map((item: Value) => [item]) : [key]))
    .filter((key) => !key.includes(null));
}

export function fieldNames({ columns }: End): string[] {
  return columns.map(({ field }) => field.name);
}

/** What people write for "none". Where the key has no such value, it is neither a match nor an orphan. */
export const NONE_VALUES: readonly Value[] = [
  0,
  -1,
  // A blank field of fixed width keeps its padding in SQLite and in files.
  ...Array.from({ length: 21 }, (_, width) => " ".repeat(width)),
  "\\N",
  "NULL",
  "null",
  "N/A",
  "NA",
  "-",
  "none",
  "00000000-0000-0000-0000-000000000000",
];
export const NONE_CODES: ReadonlySet<number> = new Set(NONE_VALUES.map(codeOf));

/** The field that says which table an id belongs to: `owner_type` for `owner_id`, or a neighbour that names tables. */
function typeFieldOf(survey: Survey, id: Column, tableRoots: ReadonlySet<string>): Column | undefined {
  const names = namesOf(survey.table);
  const { stem, isId } = names.field(id.field.name);
  // `product_type` beside `product_id` describes the product.
  if (tableRoots.has(rootOf(stem)) || (id.family === "text" && (id.labels || id.spaced > 0) && !isId))
    return undefined;
  return survey.columns.slice(Math.max(0, id.position - 3), id.position + 4).find((other) => {
    if (other === id || other.family !== "text" || !other.labels || other.labels.size === 0) return false;
    const { words } = names.field(other.field.name);
    const naming = [...other.labels.values()].filter((label) =>
      tableRoots.has(rootOf(typeWords(label))),
    ).length;
    const isPaired = isId && TYPE_WORDS.test(words.at(-1) ?? "") && words.slice(0, -1).join() === stem.join();
    if (isPaired && stem.length > 0) return naming > 0 || other.labels.size > 1;
    return (
      naming >= 2 &&
      naming >= other.labels.size / 2 &&
      Math.abs(other.position - id.position) === 1 &&
      (isId || id.position > other.position)
    );
  });
}

/** `App\Models\BlogPost` and `Blog::Post` name their table last. */
function typeWords(label: Value): string[] {
  return wordsOf(
    String(label)
      .split(/\\|::|\./)
      .at(-1) ?? "",
  );
}

function spanOf(values: Tally): [number, number] {
  const whole = wholeValues(values);
  return [whole[0] ?? 0, whole.at(-1) ?? 0];
}
