import type { Field, Table } from "../catalog/catalog.ts";
import type { Reference } from "../catalog/lookup.ts";
import { spoken } from "../catalog/nouns.ts";
import { holdsDates, isBookkeeping, languageFieldOf, roleOf, spansDates } from "../catalog/roles.ts";
import { defaultFields, findField } from "../catalog/table.ts";
import { isNumericType } from "../values/value.ts";
import { OPAQUE } from "./naming.ts";
import type { Survey } from "./survey.ts";

// What a table's own fields are good for. None that is private is offered: a suggestion should be safe to publish.

const MOST_COLOURS = 9;
const NO_AMOUNT =
  /\b(id|no|num|number|code|key|year|month|day|zip|lat\w*|lon\w*|lng|rank|position|order|seq\w*|version|type|status|flag|is|phone)$|^(is|has) /;
const SIZE =
  /\b(population|revenue|sales|total|amount|votes|count|points|score|capacity|gross|value|size|weight|area|budget|price)\b/;

/** The fields that are no key, reference, label or bookkeeping, and that most rows have. */
function ownFields(survey: Survey, table: Table, leastFilled = 0.7): Field[] {
  const name = survey.nameOf(table);
  const taken = [
    ...(table.key?.length === 1 ? table.key : []),
    ...survey.parentsOf(table).flatMap(({ relation }) => relation.fromFields),
    ...(name && !name.from && name.merit >= 0.5 ? name.fields : []),
  ];
  const safe = defaultFields(table);
  return table.fields.filter(
    ({ name, sensitive, notNull = 0 }) =>
      safe.includes(name) &&
      !taken.includes(name) &&
      !sensitive &&
      !isBookkeeping(name) &&
      notNull >= leastFilled * (table.rows ?? 0),
  );
}

/** Where most rows have a town to themselves, the field that names it. */
export function townOf(survey: Survey, table: Table): Field | undefined {
  return ownFields(survey, table, 0.95).find(
    ({ name, type, distinct = 0, notNull = 0 }) =>
      type === "text" && /\b(city|town|municipality)( name)?$/.test(spoken(name)) && distinct > 0.6 * notNull,
  );
}

/** Text fields whose values repeat and read as words, so that each can be a node, a lane or a colour. */
export function categoriesOf(survey: Survey, table: Table): Field[] {
  const isWord = (value: unknown): boolean =>
    typeof value === "string" &&
    /\p{L}{2}/u.test(value) &&
    value.length <= 40 &&
    !OPAQUE.test(value) &&
    !/\d{5}/.test(value) &&
    !/^(true|false|yes|no)$/i.test(value);
  return ownFields(survey, table).filter((field) => {
    const { type, distinct = 0, notNull = 0, frequent = [] } = field;
    const repeats =
      distinct >= 2 &&
      distinct <= notNull / 1.8 &&
      (frequent[0]?.count ?? 0) <= 0.8 * (table.sampled ?? notNull);
    return (
      type === "text" &&
      repeats &&
      !holdsDates(field) &&
      frequent.length > 0 &&
      frequent.filter(({ value }) => isWord(value)).length > frequent.length / 2
    );
  });
}

/** What colours a table's rows best: a field of its own, or the name of a lookup. */
export function colouringOf(
  survey: Survey,
  table: Table,
  passedOver: readonly (Table | string)[] = [],
): Field | Reference | undefined {
  const options = [
    ...categoriesOf(survey, table)
      .filter(({ name }) => !passedOver.includes(name))
      .map((field) => ({ by: field, field })),
    ...survey.parentsOf(table).flatMap((reference) => {
      const { to, relation } = reference;
      const field = findField(table, relation.fromFields[0] ?? "");
      const isUsable =
        to !== table &&
        !/address/i.test(to.name) &&
        !passedOver.includes(to) &&
        survey.nameOf(to)?.fields.length === 1 &&
        (field?.notNull ?? 0) >= 0.7 * (table.rows ?? 0);
      return field && isUsable && !findField(to, survey.nameOf(to)?.fields[0] ?? "")?.sensitive
        ? { by: reference, field }
        : [];
    }),
  ];
  const merit = ({
    by,
    field: { distinct = 0, notNull = 1, frequent = [] },
  }: (typeof options)[number]): number => {
    const shares = frequent.map(({ count }) => count / (table.sampled ?? notNull));
    const covered =
      distinct <= MOST_COLOURS ? 1 : shares.slice(0, MOST_COLOURS).reduce((sum, share) => sum + share, 0);
    if (distinct < 2 || distinct > notNull / 1.8 || covered < 0.6 || (shares[0] ?? 0) > 0.8) return 0;
    const isLookup = "relation" in by && roleOf(survey.catalogs, by.to) === "lookup";
    return covered * Math.min(1, distinct / 4) * (isLookup ? 1.2 : 1);
  };
  return options.filter((option) => merit(option) > 0).sort((a, b) => merit(b) - merit(a))[0]?.by;
}

/** Numbers that say how large a row is, the likeliest first. A person's may be what they earn or owe. */
export function amountsOf(survey: Survey, table: Table): Field[] {
  if (survey.nameOf(table)?.fields.some((name) => findField(table, name)?.sensitive)) return [];
  const rank = ({ name }: Field): number => {
    const [word] = SIZE.exec(spoken(name)) ?? [];
    return word === undefined ? Infinity : SIZE.source.indexOf(word);
  };
  return ownFields(survey, table)
    .filter(
      ({ type, name, min, distinct = 0 }) =>
        isNumericType(type) &&
        !NO_AMOUNT.test(spoken(name)) &&
        Number(min) >= 0 &&
        distinct >= Math.min(10, (table.rows ?? 0) / 2),
    )
    .sort((a, b) => rank(a) - rank(b) || 0);
}

/** Whether a field's name says that more of it matters more. */
export function isSize({ name }: Field): boolean {
  return SIZE.test(spoken(name));
}

export interface Time {
  readonly field: Field;
  readonly isYear: boolean;
  /** From the first to the last. */
  readonly years: number;
}

/** Dates and years, in the table's order. */
export function timesOf(survey: Survey, table: Table, leastFilled?: number): Time[] {
  const yearOf = (bound: unknown): number => Number(String(bound).slice(0, 4));
  const references = table.fields.filter(({ name }) => /^(year|season)( id)?$/.test(spoken(name)));
  return [...new Set([...references, ...ownFields(survey, table, leastFilled)])].flatMap((field) => {
    const isYear =
      isNumericType(field.type) &&
      /\b(year|yr|season)\b/.test(spoken(field.name)) &&
      Number(field.min) >= 1000 &&
      Number(field.max) <= 2200;
    const years = yearOf(field.max) - yearOf(field.min);
    return (isYear || spansDates(field)) && (field.distinct ?? 0) >= 3 && years >= 0
      ? { field, isYear, years }
      : [];
  });
}

export function coordinatesOf(table: Table): { x: string; y: string } | undefined {
  const find = (pattern: RegExp, bound: number): Field | undefined =>
    table.fields.find(
      ({ name, sensitive, min, max, distinct = 0 }) =>
        pattern.test(spoken(name)) &&
        !sensitive &&
        distinct >= 3 &&
        [min, max].every((end) => Math.abs(Number(end)) <= bound),
    );
  const [x, y] = [
    find(/\b(lon|lng|long|longitude|longitud|laenge)\b/, 360),
    find(/\b(lat|latitude|latitud|breite)\b/, 90),
  ];
  return x && y && { x: x.name, y: y.name };
}

/** Which things have a name in which language is nothing to draw. Which countries speak which is. */
export function isTranslation(survey: Survey, table: Table): boolean {
  const name = survey.nameOf(table);
  const language = languageFieldOf(table, survey.parentsOf(table));
  return (
    roleOf(survey.catalogs, table) === "detail" &&
    language !== undefined &&
    name !== undefined &&
    !name.fields.includes(language)
  );
}
