import type { FieldType } from "../values/value.ts";
import type { Field, Table } from "./catalog.ts";
import { looksSecret, wordsOf } from "./names.ts";

export function qualifiedName(table: Pick<Table, "name" | "schema">): string {
  return table.schema === undefined ? table.name : `${table.schema}.${table.name}`;
}

export function findField(table: Table, name: string): Field | undefined {
  return table.fields.find((field) => field.name === name);
}

export function typeOf(table: Table, name: string): FieldType {
  return findField(table, name)?.type ?? "any";
}

/** The table's key, or else unique fields that are never null. */
export function usableKey(table: Table): string[] | undefined {
  if (table.key?.length) return table.key;
  return table.uniques?.find((fields) => fields.every((name) => findField(table, name)?.nullable === false));
}

export function isUnique(table: Table, fields: readonly string[]): boolean {
  const uniques = [table.key ?? [], ...(table.uniques ?? [])];
  return uniques.some((unique) => unique.length > 0 && unique.every((name) => fields.includes(name)));
}

/** Maps get published, so bulky values and whatever looks like a secret are left out. */
export function defaultFields(table: Table): string[] {
  return table.fields
    .filter((field) => !field.bulky && field.type !== "binary" && !looksSecret(field.name))
    .map((field) => field.name);
}

const GIVEN_NAME = /^(.* )?(first ?name|given name|forename)$/;
const FAMILY_NAME = /^(.* )?(last ?name|family name|surname)$/;

/** From the best label to the weakest. `~` stands for the table's own name, or a short prefix. */
const LABEL_PATTERNS = [
  /^(~ )?(display name|full name|name)$/,
  /^(~ )?(title|label|headline|subject|caption)$/,
  /^(~ )?(user ?name|nickname|handle|login|company name)$/,
  /^(~|~ description)$/,
  /^(~ )?(slug|code|sku|reference|number)$/,
];
const WEAK_LABEL = /(^| )(name|title)$|^(~ )?(description|summary|text|body|content|note|tip|message)$/;

/** The fields that a person would know a row by. With none, a node is labelled by its type and key. */
export function defaultLabel(table: Table, isReference: (field: string) => boolean): string[] {
  const own = wordsOf(table.name).join(" ");
  const ownNames = new Set([own, own.replace(/s$/, ""), own.replace(/es$/, ""), own.replace(/ies$/, "y")]);
  const safe = new Set(defaultFields(table));
  const candidates = table.fields
    .filter(({ name, type }) => (type === "text" || type === "any") && safe.has(name) && !isReference(name))
    .map(({ name }) => ({ name, words: withOwnNameMarked(wordsOf(name), ownNames) }));
  const find = (pattern: RegExp): string | undefined =>
    candidates.find(({ words }) => pattern.test(words))?.name;

  const [fullName, ...others] = LABEL_PATTERNS.map(find);
  const [given, family] = [find(GIVEN_NAME), find(FAMILY_NAME)];
  if (given !== undefined && family !== undefined && fullName === undefined) return [given, family];
  const best = [fullName, ...others].find((name) => name !== undefined);
  // With three or more references, a row is an event, and a field such as `ship_name` does not name it.
  const isEvent = table.fields.filter(({ name }) => isReference(name)).length >= 3;
  const label = best ?? (isEvent ? undefined : find(WEAK_LABEL));
  return label === undefined ? [] : [label];
}

function withOwnNameMarked(words: string[], ownNames: ReadonlySet<string>): string {
  for (let length = words.length; length > 0; length--) {
    const prefix = words.slice(0, length).join(" ");
    const isInitials = length === 1 && words.length > 1 && prefix.length <= 2;
    if (ownNames.has(prefix) || isInitials) return ["~", ...words.slice(length)].join(" ");
  }
  return words.join(" ");
}
