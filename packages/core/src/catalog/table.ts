import type { Domain } from "../values/domain.ts";
import type { FieldType } from "../values/value.ts";
import type { Field, Table } from "./catalog.ts";
import { looksSecret } from "./names.ts";

export function qualifiedName(table: Pick<Table, "name" | "schema">): string {
  return table.schema === undefined ? table.name : `${table.schema}.${table.name}`;
}

export function findField(table: Table, name: string): Field | undefined {
  const isNamed = (field: Field): boolean => field.name === name;
  return table.fields.find(isNamed) ?? table.matchedFields?.find(isNamed);
}

/** The listed field that a matched one stands for. Any other name stays. */
export function listedName(table: Table, name: string): string {
  return table.matchedFields?.find((field) => field.name === name)?.standsFor ?? name;
}

export function typeOf(table: Table, name: string): FieldType {
  return findField(table, name)?.type ?? "any";
}

export function domainOf(table: Table, name: string): Domain & Pick<Field, "subtype" | "labels"> {
  const { type = "any", subtype, labels } = findField(table, name) ?? {};
  return { type, ...(subtype && { subtype }), ...(labels && { labels }) };
}

/** The table's key, or else unique fields that are never null. */
export function usableKey(table: Table): string[] | undefined {
  if (table.key?.length) return table.key;
  return table.uniques?.find((fields) => fields.every((name) => findField(table, name)?.nullable === false));
}

/** A map shows keys, so it would give these rows away. */
export function isKeyedBySecret(table: Table): boolean {
  return usableKey(table)?.some((name) => looksSecret(name, table.name)) ?? false;
}

export function isUnique(table: Table, fields: readonly string[]): boolean {
  const uniques = [table.key ?? [], ...(table.uniques ?? [])];
  const listed = fields.map((name) => listedName(table, name));
  return uniques.some((unique) => unique.length > 0 && unique.every((name) => listed.includes(name)));
}

/** Maps get published, so bulky values and whatever looks like a secret are left out. */
export function defaultFields(table: Table): string[] {
  return table.fields
    .filter((field) => !field.bulky && field.type !== "binary" && !looksSecret(field.name, table.name))
    .map((field) => field.name);
}
