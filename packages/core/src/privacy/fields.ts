import { looksSecret, wordsOf } from "../catalog/names.ts";
import { startsWithDay } from "../values/time.ts";
import type { Row, Value } from "../values/value.ts";
import { isAboutPeople, looksPersonal } from "./names.ts";
import { holdsSecret, isNationalNumber, isPersonalValue } from "./values.ts";

export type Sensitivity = "secret" | "personal";

const MOST_VALUES_JUDGED = 200;
const FEWEST_VALUES_TO_SINGLE_OUT = 10;
/** People share these, even where a short table happens to give each person another. */
const SHARED_TRAIT =
  /(id|key|date|time|\b(at|on|city|town|country|state|region|company|title|role|team|status|type))$/;
const NAMES_ITS_VALUE = /^(\w+ )?(key|name|setting|option|attribute|property|param|parameter)$/;
const HOLDS_A_VALUE = /^(\w+ )?(value|val|data|content)$/;

/** The secret and personal fields of a table, known by their names, their neighbours, and any values at hand. */
export function sensitiveFields(
  table: string,
  fields: readonly string[],
  valuesOf: (field: string) => readonly Value[] = () => [],
): Map<string, Sensitivity> {
  const samples = new Map(fields.map((field) => [field, sampleOf(valuesOf(field))]));
  const textsOf = (field: string): string[] =>
    samples.get(field)?.filter((value) => typeof value === "string") ?? [];
  const mostly = (field: string, test: (text: string) => boolean): boolean =>
    textsOf(field).filter(test).length > (samples.get(field)?.length ?? 0) / 2;
  const isPeople = isAboutPeople(table, fields) || fields.some((field) => mostly(field, isNationalNumber));

  // Among people, any text that is different for each of them singles them out, whatever it is.
  const singlesOut = (field: string): boolean => {
    const texts = textsOf(field).filter((text) => !startsWithDay(text));
    const isDistinct =
      texts.length >= FEWEST_VALUES_TO_SINGLE_OUT && new Set(texts).size >= 0.9 * texts.length;
    return isDistinct && !SHARED_TRAIT.test(wordsOf(field).join(" "));
  };
  const found = new Map<string, Sensitivity>();
  for (const field of fields) {
    if (looksSecret(field, table) || mostly(field, holdsSecret)) found.set(field, "secret");
    else if (
      looksPersonal(field, isPeople) ||
      mostly(field, isPersonalValue) ||
      (isPeople && singlesOut(field))
    )
      found.set(field, "personal");
  }
  return found;
}

/** In a table of settings, one field names what another holds. This finds the fields that hold what, for a row. */
export function namedValuesIn(fields: readonly string[]): (row: Row) => { field: string; name: string }[] {
  const called = (pattern: RegExp): string[] =>
    fields.filter((field) => pattern.test(wordsOf(field).join(" ")));
  const [names, values] = [called(NAMES_ITS_VALUE), called(HOLDS_A_VALUE)];
  return (row) =>
    values.flatMap((field) =>
      names.flatMap((key) => (typeof row[key] === "string" ? { field, name: row[key] } : [])),
    );
}

/** The fields of such a table whose values may be anything, a password too. */
export function namedValueFields(fields: readonly string[]): string[] {
  return namedValuesIn(fields)(Object.fromEntries(fields.map((field) => [field, ""]))).map(
    ({ field }) => field,
  );
}

/** The fields that hold a secret in any of these rows, though their names do not say so. */
export function fieldsHoldingSecrets(
  fields: readonly string[],
  rows: readonly Row[],
  neighbours = fields,
): string[] {
  const namedValues = namedValuesIn(neighbours);
  const named = new Set(
    rows.flatMap((row) => namedValues(row).flatMap(({ field, name }) => (looksSecret(name) ? field : []))),
  );
  return fields.filter((field) => named.has(field) || rows.some((row) => holdsSecret(row[field] ?? null)));
}

function sampleOf(values: readonly Value[]): Value[] {
  const filled = values.filter((value) => value !== null && value !== "");
  const stride = Math.ceil(filled.length / MOST_VALUES_JUDGED);
  return filled.filter((_, i) => i % stride === 0);
}
