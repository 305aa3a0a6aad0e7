import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { type Sensitivity, sensitiveFields } from "../privacy/fields.ts";
import { isDerived } from "../steps/derived.ts";
import { referencesToValues } from "./ways.ts";

const ownFields = new WeakMap<Table, ReadonlyMap<string, Sensitivity>>();
const withCopies = new WeakMap<Table, ReadonlyMap<string, Sensitivity>>();

/** A table's secret and personal fields. A field that is joined to such a one holds its values, whatever its name. */
export function sensitiveFieldsOf(catalogs: CatalogLookup, table: Table): ReadonlyMap<string, Sensitivity> {
  const known = withCopies.get(table);
  if (known) return known;
  const found = new Map<string, Sensitivity>();
  for (const { name } of table.fields) {
    const copies = [{ table, field: name }];
    for (const copy of copies) {
      const kind = ownSensitivity(copy.table).get(copy.field);
      if (kind && found.get(name) !== "secret") found.set(name, kind);
      for (const next of joinedTo(catalogs, copy.table, copy.field))
        if (!copies.some((other) => other.table === next.table && other.field === next.field))
          copies.push(next);
    }
  }
  withCopies.set(table, found);
  return found;
}

function ownSensitivity(table: Table): ReadonlyMap<string, Sensitivity> {
  const known = ownFields.get(table);
  if (known) return known;
  const found = sensitiveFields(
    isDerived(table) ? "" : table.name,
    table.fields.map(({ name }) => name),
  );
  for (const { name, sensitive } of table.fields)
    if (sensitive && !found.has(name)) found.set(name, sensitive);
  ownFields.set(table, found);
  return found;
}

/** The fields that this one takes its values from. A key is not made private by what refers to it, or all ids would be. */
function joinedTo(catalogs: CatalogLookup, table: Table, field: string): { table: Table; field: string }[] {
  if (isDerived(table) && table.derivation.kind === "successions")
    return [{ table: table.derivation.table, field }];
  const values = table.key?.includes(field) ? referencesToValues(table) : [];
  return [
    ...values.map(({ from, relation }) => ({ table: from, field: relation.name })),
    ...catalogs.referencesFrom(table).flatMap(({ relation, to }) => {
      const far = relation.toFields[relation.fromFields.indexOf(field)];
      return far === undefined ? [] : { table: to, field: far };
    }),
  ];
}
