import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { wordsOf } from "../catalog/names.ts";
import { typeOf } from "../catalog/table.ts";
import { sensitiveFieldsOf } from "./sensitive-fields.ts";

const IDENTIFIER = /(id|key|code|\b(no|nr|num|number|slug|sku|ref|pk))$/;

/** Whether a key that nobody chose may stand in a map's ids: it is an identifier, or the map shows it anyway. */
export function mayShowKey(
  catalogs: CatalogLookup,
  table: Table,
  key: readonly string[],
  { label, data }: { readonly label: readonly string[]; readonly data: readonly string[] },
): boolean {
  const sensitive = sensitiveFieldsOf(catalogs, table);
  const numberedReferences = catalogs
    .referencesFrom(table)
    .flatMap(({ relation }) => relation.fromFields.filter((field) => typeOf(table, field) === "integer"));
  const isHarmless = (field: string): boolean =>
    !sensitive.has(field) &&
    (data.includes(field) || numberedReferences.includes(field) || IDENTIFIER.test(wordsOf(field).join(" ")));
  return key.every((field) => label.includes(field) || isHarmless(field));
}
