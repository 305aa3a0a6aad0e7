import type { Schema } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import { childDocuments, childTables, nestingOf } from "./child-tables.ts";
import { flatten, pathOf } from "./flatten.ts";
import { type Document, valueAt } from "./record.ts";
import { shapeOfDocuments } from "./shape.ts";

/** A collection's table and its child tables, from some of its documents. Each names it in `native.collection`. */
export function documentTables(
  collection: string,
  key: readonly string[],
  sample: readonly Document[],
): Required<Pick<Schema, "tables" | "relations">> {
  const { fields, lists } = flatten(collection, shapeOfDocuments(sample));
  const unseen = key.filter((name) => !fields.some((field) => field.name === name));
  const root: Table = {
    name: collection,
    key: [...key],
    fields: [...unseen.map((name) => ({ name, type: "any" as const })), ...fields],
  };
  const { tables, relations } = childTables(root, lists);
  return {
    tables: [root, ...tables].map((table) => ({ ...table, native: { ...table.native, collection } })),
    relations,
  };
}

/** The rows of such a table that lie in these documents of its collection. */
export function documentRows(table: Table, documents: readonly Document[]): Document[] {
  return nestingOf(table)
    .reduce((parents, nesting) => childDocuments(nesting, parents), documents)
    .map((document) =>
      Object.fromEntries(table.fields.map((field) => [field.name, valueAt(document, pathOf(field))])),
    );
}
