import { append } from "../../values/lists.ts";
import type { Keys } from "../keys/find-keys.ts";
import { canIdentify } from "../keys/identify.ts";
import { likenessOf } from "../names/likeness.ts";
import { namesOf } from "../names/table-names.ts";
import { evenly, holds } from "../read/codes.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import { endOf, fieldNames, type Pair, type Referrer, referrerOf, spanOf, type Target } from "./ends.ts";
import { shortlist } from "./shortlist.ts";

const MOST_FIELDS_PER_PART = 3;
const MOST_WIDENED = 4;
const MOST_COMBINATIONS = 16;

/** For each key of several fields, the sets of fields that may refer to it. They start from its most varied part. */
export function compositePairs(
  referrers: readonly Referrer[],
  targets: readonly Target[],
  keys: Keys,
): Pair[] {
  const leads = [...targets, ...widened(targets, referrers)].map((target) => {
    const lead = target.columns.reduce((best, column) => (column.distinct > best.distinct ? column : best));
    return { ...endOf(target.survey, [lead]), target };
  });
  const plain = referrers.filter(({ where, each }) => !where && !each);
  const made = new Map<Survey, Map<string, Referrer>>();
  const referrerFor = (survey: Survey, columns: readonly Column[]): Referrer => {
    const known = made.get(survey) ?? new Map<string, Referrer>();
    const id = columns.map(({ position }) => position).join();
    const referrer = known.get(id) ?? referrerOf(survey, columns, keys);
    made.set(survey, known.set(id, referrer));
    return referrer;
  };

  return [...shortlist(plain, leads)].flatMap(([{ survey, columns }, found]) =>
    found.flatMap(({ target, columns: [lead] }) => {
      const [first] = columns as [Column];
      if (fitOf(survey, first, target, lead as Column) <= 0) return [];
      const choices = target.columns.map((part) =>
        part === lead ? [first] : fieldsFor(survey, target, part),
      );
      return choices
        .reduce<Column[][]>(
          (sets, fields) =>
            sets
              .flatMap((set) =>
                fields.filter((field) => !set.includes(field)).map((field) => [...set, field]),
              )
              .slice(0, MOST_COMBINATIONS),
          [[]],
        )
        .filter((set) => !set.every((column) => target.columns.includes(column)))
        .map((set) => ({ referrer: referrerFor(survey, set), target }));
    }),
  );
}

/**
 * In a small table, the first fields of a long key may be unique without the rest. Another table that repeats the
 * whole run of fields shows where the key ends.
 */
function widened(targets: readonly Target[], referrers: readonly Referrer[]): Target[] {
  const runOf = ({ columns }: Survey, start: number, length: number): string =>
    columns
      .slice(start, start + length)
      .map(({ field }) => field.name)
      .join();
  const starting = new Map<string, Referrer[]>();
  for (const referrer of referrers) append(starting, fieldNames(referrer).join(), referrer);
  return targets.flatMap(({ survey, columns, kind }) => {
    if (survey.table.key?.length || columns.some((column, i) => column !== survey.columns[i])) return [];
    const others = starting.get(runOf(survey, 0, 1))?.filter((other) => other.survey !== survey) ?? [];
    for (let length = Math.min(MOST_WIDENED, survey.columns.length); length > columns.length; length--) {
      const repeats = (other: Referrer): boolean =>
        runOf(other.survey, other.survey.columns.indexOf(other.columns[0] as Column), length) ===
        runOf(survey, 0, length);
      if (others.some(repeats)) return [{ ...endOf(survey, survey.columns.slice(0, length)), kind }];
    }
    return [];
  });
}

export function shareOfPartsNamed({ referrer: { survey, columns }, target }: Pair): number {
  const named = columns.filter((column, i) =>
    isNamedFor(survey, column, target, target.columns[i] as Column),
  );
  return named.length / columns.length;
}

/** Whether a field's name says that it stands for this part of a key, as `country.code` does for `city.country`. */
function isNamedFor(survey: Survey, column: Column, target: Target, part: Column): boolean {
  const [own, other] = [namesOf(survey.table), namesOf(target.survey.table)];
  const [name, partName] = [own.field(column.field.name), other.field(part.field.name)];
  if (name.words.length === 0 || partName.words.length === 0) return false;
  const { table, key } = likenessOf(name, own, other, part.field.name);
  const isForTable = table !== undefined && table !== "word" && table !== "short";
  return (
    key !== undefined ||
    isForTable ||
    name.words.join() === partName.words.join() ||
    partName.root === own.root
  );
}

function fieldsFor(survey: Survey, target: Target, part: Column): Column[] {
  return survey.columns
    .map((column) => ({ column, fit: fitOf(survey, column, target, part) }))
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit)
    .slice(0, MOST_FIELDS_PER_PART)
    .map(({ column }) => column);
}

/** Above 0 if the field may stand for this part of the key. */
function fitOf(survey: Survey, column: Column, target: Target, part: Column): number {
  if (column.filled === 0 || column.family !== part.family || !canIdentify(column)) return 0;
  const probes = evenly(column.values, 12);
  const [low, high] = spanOf(part);
  const isSeenWhole = target.survey.isWhole || part.values.length >= part.distinct;
  const byRange = !isSeenWhole && part.family === "integer";
  const held = probes.filter((code) =>
    byRange ? code >= low && code <= high : holds(part.values, code),
  ).length;
  if ((isSeenWhole || byRange) && held < 0.7 * probes.length) return 0;
  const name = Number(isNamedFor(survey, column, target, part));
  if (part.family !== "integer") return held > 0 || name > 0 ? name + held / probes.length : 0;
  const reach = (spanOf(column)[1] - low + 1) / (high - low + 1);
  return name > 0 || reach >= 0.4 ? name + Math.min(1, reach) : 0;
}
