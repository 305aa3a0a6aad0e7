import type { Keys } from "../keys/find-keys.ts";
import { canIdentify } from "../keys/merit.ts";
import { evenly, holds } from "../read/codes.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import { endOf, type Referrer, referrerOf, spanOfColumn, type Target } from "./ends.ts";
import { nameStrength, namesOf } from "./names.ts";
import type { Pair } from "./overlap.ts";
import { shortlist } from "./shortlist.ts";

const MOST_FIELDS_PER_PART = 3;
const MOST_COMBINATIONS = 12;

/** For each key of several fields, the sets of fields that may refer to it. They start from its most varied part. */
export function compositePairs(
  referrers: readonly Referrer[],
  targets: readonly Target[],
  keys: Keys,
): Pair[] {
  const leads = targets.map((target) => {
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

/** How strongly a field's name says that it stands for this part of a key. */
export function partNameStrength(survey: Survey, column: Column, target: Target, part: Column): number {
  const [own, other] = [namesOf(survey.table), namesOf(target.survey.table)];
  const [name, partName] = [own.field(column.field.name), other.field(part.field.name)];
  if (name.words.join("") === partName.words.join("") || name.root === other.root) return 1;
  // `country.code` stands for `city.country`.
  if (partName.root === own.root) return 0.8;
  return nameStrength(name, own, other, part.field.name, true);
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
  const [low, high] = spanOfColumn(part);
  const isSeenWhole = target.survey.isWhole || part.values.length >= part.distinct;
  const byRange = !isSeenWhole && part.family === "integer";
  const held = probes.filter((code) =>
    byRange ? code >= low && code <= high : holds(part.values, code),
  ).length;
  if ((isSeenWhole || byRange) && held < 0.7 * probes.length) return 0;
  const name = partNameStrength(survey, column, target, part);
  if (part.family !== "integer") return held > 0 || name > 0 ? name + held / probes.length : 0;
  const reach = (spanOfColumn(column)[1] - low + 1) / (high - low + 1);
  return name > 0 || reach >= 0.4 ? name + Math.min(1, reach) : 0;
}
