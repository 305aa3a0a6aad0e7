import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import type { RecordedTable } from "../view/knowledge.ts";
import type { View } from "../view/view.ts";
import { UseRecorder } from "./uses.ts";

/** The view with a record of the tables that it names. All their fields are listed, so that a new one can be told. */
export function recordSchema(view: View, declared: CatalogLookup): View {
  const used = new Set(new UseRecorder(declared).listenTo(view).map(({ table }) => table));
  // The planner also looks fields up in a table of groups, which no source has.
  const tables = [...used]
    .filter((table) => declared.tables.includes(table))
    .map((table) => recordOf(declared, table));
  return { ...view, schema: { tables } };
}

export function recordOf(catalogs: CatalogLookup, table: Table): RecordedTable {
  return {
    ...(catalogs.sources.length > 1 && { source: table.source }),
    // A database's name is its schema in MySQL, and differs between a staging copy and production.
    table: catalogs.nameOf(table),
    ...(table.key?.length && { key: table.key }),
    ...(table.uniques?.length && { uniques: table.uniques }),
    fields: Object.fromEntries(table.fields.map(({ name, type }) => [name, type])),
  };
}
