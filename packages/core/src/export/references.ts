import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Reference } from "../catalog/lookup.ts";
import { findField, isUnique } from "../catalog/table.ts";

/** Why a relation cannot be written as a foreign key, if it cannot. */
export function whyNoForeignKey({ relation: { where, each, via, evidence } }: Reference): string | undefined {
  if (where) return `it holds only for some values of ${Object.keys(where).join(", ")}`;
  if (each) return "its field holds a list";
  if (evidence?.toMany) return "each of its values leads to several rows";
  if (evidence?.polymorphic) return "its field also refers to other tables";
  return via === undefined ? undefined : "it has no visible foreign key";
}

export function isOneToOne({ relation, from }: Reference): boolean {
  return !relation.each && relation.via === undefined && isUnique(from, relation.fromFields);
}

export function isOptional({ relation: { fromFields, where }, from }: Reference): boolean {
  const isFull = (name: string): boolean => {
    const field = findField(from, name);
    return field?.nullable === false || (field?.notNull !== undefined && field.notNull === from.rows);
  };
  return where !== undefined || fromFields.length === 0 || !fromFields.every(isFull);
}

export function describeReference({ relation: { from, fromFields, to, toFields, via } }: Reference): string {
  return oneLine(`${from}(${via ?? fromFields.join(", ")}) -> ${to}(${toFields.join(", ")})`);
}

/** A name that is clear among all the sources, for a format that has one flat list of tables. */
export function flatName(catalogs: CatalogLookup, table: Table): string {
  return (catalogs.sources.length > 1 ? `${table.source}.` : "") + catalogs.nameOf(table);
}

/** A name in a comment must not be able to end the comment. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");
}
