import type { Finding, Table } from "../catalog/catalog.ts";
import { type CatalogLookup, isProblem, type Reference } from "../catalog/lookup.ts";
import { defaultFields, typeOf } from "../catalog/table.ts";
import { MetaMapsError } from "../errors/error.ts";
import { tellingFields } from "../paths/join-sql.ts";
import { NONE_VALUES } from "../profile/relations/none.ts";
import { isOfType } from "../values/encode.ts";
import type { Value } from "../values/value.ts";

/** The rows that a finding is about. A query, a view and SQL are each written from this. */
export type FindingRows = { readonly table: Table; readonly fields: readonly string[] } & (
  | { readonly kind: "orphans"; readonly reference: Reference; readonly standIns: readonly Value[] }
  | { readonly kind: "repeats" | "filled"; readonly by: readonly string[] }
  | { readonly kind: "groups"; readonly onlyRepeats: boolean }
  | { readonly kind: "all" }
);

export function rowsOfFinding(catalogs: CatalogLookup, finding: Finding): FindingRows {
  const { code, fields: own, message } = finding;
  const table = catalogs.table(finding.table, finding.source);
  if (isProblem(table)) throw new MetaMapsError(table.code, table.message, { hint: table.hint });
  const fields = [...new Set([...tellingFields(catalogs, table), ...own])];
  switch (code) {
    case "orphans": {
      // One field may refer to several tables, and only the message says which is meant.
      const reference = catalogs
        .referencesFrom(table)
        .find(
          ({ relation }) => relation.fromFields.join() === own.join() && message.endsWith(` ${relation.to}.`),
        );
      if (reference) return orphansOf(catalogs, reference);
      throw new MetaMapsError(
        "unknown-relation",
        "The relation of this finding is no longer in the catalog.",
        {
          hint: "The model may reject it, or hide its other table.",
        },
      );
    }
    case "duplicate-key":
      return { kind: "repeats", table, fields: [...new Set([...own, ...defaultFields(table)])], by: own };
    case "packed-list":
      return { kind: "filled", table, fields, by: own };
    case "dependency":
      return { kind: "groups", table, fields: own, onlyRepeats: false };
    default:
      return code === "no-key" && message.includes("exact repeat")
        ? { kind: "groups", table, fields: table.fields.map(({ name }) => name), onlyRepeats: true }
        : { kind: "all", table, fields: own.length > 0 ? fields : defaultFields(table) };
  }
}

/** The rows that refer to nothing. A stand-in for "none", such as 0, is no reference. */
export function orphansOf(catalogs: CatalogLookup, reference: Reference): FindingRows {
  const { from: table, relation } = reference;
  const type = typeOf(table, relation.fromFields[0] ?? "");
  const standIns = relation.evidence?.standIns ? NONE_VALUES.filter((value) => isOfType(type, value)) : [];
  const fields = [...new Set([...tellingFields(catalogs, table), ...relation.fromFields])];
  return { kind: "orphans", table, fields, reference, standIns };
}
