import type { Scalar } from "../../values/scalar.ts";
import type { Keys } from "../keys/find-keys.ts";
import { brokenKey, canIdentify, isUniqueColumn, nearKey } from "../keys/identify.ts";
import { memoized } from "../memoized.ts";
import type { FieldName } from "../names/field-name.ts";
import { namesOf } from "../names/table-names.ts";
import { combineColumns, type Tally, tally } from "../read/codes.ts";
import { type Column, type Family, wholeValues } from "../read/column.ts";
import { columnsNamed, type Survey } from "../read/survey.ts";

const FEWEST_IN_BLOCK = 5;

export type Span = readonly [low: number, high: number];

/** Some fields of a table, with the tally of their values taken together. */
export interface End extends Tally {
  readonly survey: Survey;
  readonly columns: readonly Column[];
  readonly family: Family;
  /** Of the whole table. */
  readonly distinct: number;
  /** The least and the greatest whole number, for the family `integer`. */
  readonly span: Span;
}

/** Fields that may refer to a key. */
export interface Referrer extends End {
  readonly name: FieldName;
  readonly width: number;
  /** The fields are their own table's whole key, or else a part of it. */
  readonly inKey: "whole" | "part" | undefined;
  readonly where?: Readonly<Record<string, Scalar>>;
  readonly each?: boolean;
  /** These are only some of the field's values. The rest refer to other tables. */
  readonly isPolymorphic?: boolean;
}

/** Fields that others may refer to: the key, other unique ones, or the id of a group of rows, such as a shape's points. */
export interface Target extends End {
  readonly kind: "key" | "unique" | "group";
}

export interface Pair {
  readonly referrer: Referrer;
  readonly target: Target;
}

export function endOf(survey: Survey, columns: readonly Column[]): End {
  const [first] = columns as [Column];
  if (columns.length === 1) {
    const { values, counts, filled, family, distinct } = first;
    return { values, counts, filled, survey, columns, family, distinct, span: spanOf(first) };
  }
  const { values, counts, filled } = tally(combineColumns(columns.map(({ codes }) => codes)));
  const distinct = values.length === filled ? (filled * survey.rows) / survey.held : values.length;
  return { values, counts, filled, survey, columns, family: "other", distinct, span: [0, 0] };
}

/** The source's own range takes in the rows that the sample missed. */
export function spanOf(values: Tally & Partial<Pick<Column, "range">>): [number, number] {
  const [min, max] = values.range ?? [];
  if (typeof min === "number" && typeof max === "number") return [min, max];
  const whole = wholeValues(values);
  return [whole[0] ?? 0, whole.at(-1) ?? 0];
}

export function targetsOf(survey: Survey, keys: Keys): Target[] {
  if (survey.held === 0) return [];
  const [key, names] = [keys.get(survey)?.columns, namesOf(survey.table)];
  // A table with no key is still known by its first field, if only a few rows spoil that.
  const known = key ?? [nearKey(survey) ?? []].flat();
  const isKnown = (column: Column): boolean => known.length === 1 && known[0] === column;
  const singles = survey.columns.filter((column) => canIdentify(column) && !isKnown(column));
  const declared = (survey.table.uniques ?? []).filter(({ length }) => length > 1);
  const isGroup = (column: Column): boolean => {
    const { isId, root } = names.field(column.field.name);
    return column.position === 0 && !isUniqueColumn(column) && isId && root === names.root && root !== "";
  };
  const targets = (kind: Target["kind"], sets: readonly (readonly Column[] | undefined)[]): Target[] =>
    sets.flatMap((columns) => (columns?.length ? Object.assign(endOf(survey, columns), { kind }) : []));
  return [
    ...targets("key", [known]),
    ...targets(
      "unique",
      singles.filter(isUniqueColumn).map((column) => [column]),
    ),
    ...targets(
      "unique",
      declared.map((fields) => columnsNamed(survey, fields)),
    ),
    ...targets(
      "group",
      singles.filter(isGroup).map((column) => [column]),
    ),
  ];
}

export function referrerOf(survey: Survey, columns: readonly Column[], keys: Keys): Referrer {
  const [first] = columns as [Column];
  const key = keys.get(survey)?.columns ?? [brokenKey(survey)];
  const share = key.length === columns.length ? ("whole" as const) : ("part" as const);
  return Object.assign(endOf(survey, columns), {
    name: namesOf(survey.table).field(first.field.name),
    width: first.width,
    inKey: columns.every((column) => key.includes(column)) ? share : undefined,
  });
}

/** Each field that may hold a reference. A list stands for its items. */
export function referrersOf(survey: Survey, keys: Keys): Referrer[] {
  return survey.columns.flatMap((column): Referrer[] => {
    if (column.filled === 0 || !(column.items || canIdentify(column))) return [];
    const plain = referrerOf(survey, [column], keys);
    if (!column.items) return [plain];
    const { family, width } = column.items;
    const items = { ...withValues(plain, column.items), family, width, inKey: undefined, each: true };
    return family === "other" ? [] : [items];
  });
}

export function withValues(referrer: Referrer, { values, counts, filled }: Tally): Referrer {
  const own = { values, counts, filled };
  return { ...referrer, ...own, distinct: values.length, span: spanOf(own) };
}

export function fieldNames({ columns }: End): string[] {
  return columns.map(({ field }) => field.name);
}

/** Whole numbers with no gap. */
export function isDense({ family, span, distinct }: End): boolean {
  return family === "integer" && span[1] - span[0] + 1 <= distinct;
}

/**
 * The least and the greatest value of each block of a key's whole numbers. Special rows are often numbered far above
 * the rest, from 999 or 10001, so a block ends at a gap that is much wider than all that came before it.
 */
export const blocksOf = memoized((key: End): readonly Span[] => {
  const blocks: Span[] = [];
  const values = key.survey.isWhole && !isDense(key) ? wholeValues(key) : [];
  let [start] = key.span;
  for (let i = FEWEST_IN_BLOCK; i < values.length; i++) {
    const [last, next] = [values[i - 1] as number, values[i] as number];
    if (next - last <= 2 * (last - key.span[0])) continue;
    blocks.push([start, last]);
    start = next;
  }
  return [...blocks, [start, key.span[1]]];
});
