import type { DeclaredRelation, Field, Table } from "@metamaps/core";
import {
  childDocuments,
  childTables,
  flatten,
  nestingOf,
  pathOf,
  shapeOfDocuments,
  valueAt,
} from "@metamaps/core/kit";
import { isAddressable, type Notes } from "../notes.ts";
import { kindOf, ownTypes, plain } from "../values.ts";
import type { SampledIds } from "./references.ts";
import type { Sampled } from "./sample.ts";

const IDS_TRIED = 20;
const PLAIN_ITEMS = ["objectId", "string", "int", "long", "uuid"];

/** A collection's table and those of its arrays of documents, with some ObjectIds of each field that holds any. */
export function tablesOf(
  { database, info, documents, rows, uniques }: Sampled,
  isTaken: (name: string) => boolean,
): { tables: Table[]; relations: DeclaredRelation[]; ids: SampledIds[] } {
  const isCollection = info.type === "collection";
  const { fields, lists } = flatten(info.name, shapeOfDocuments(documents, ownTypes));
  if (fields.length === 0) fields.push({ name: "_id", type: "text", nativeType: "objectId", loose: true });
  const key = fields.filter((field) => pathOf(field)[0] === "_id").map(({ name }) => name);
  const idsSeen = new Set(documents.map(({ _id }) => JSON.stringify(plain(_id))));
  const hasKey = key.length > 0 && (isCollection || idsSeen.size === documents.length);
  const known = uniques.filter((names) =>
    names.every((name) => fields.some((field) => field.name === name && field.type !== "json")),
  );
  const root: Table = {
    name: info.name,
    ...(info.type === "view" && { kind: "view" }),
    ...(hasKey && { key }),
    ...(known.length > 0 && { uniques: known }),
    ...(rows !== undefined && { rows, rowsEstimated: true }),
    fields,
  };

  const canUnwind = ({ path }: (typeof lists)[number]): boolean =>
    hasKey && key.length === 1 && isAddressable(path);
  for (const { path } of lists.filter((list) => !canUnwind(list)))
    fields.push({ name: path.join("."), type: "json", bulky: true, native: { path: [...path] } });
  const children = childTables(root, lists.filter(canUnwind), { isTaken });
  const isCollated = (info.options?.collation?.locale ?? "simple") !== "simple";
  const notes: Notes = {
    database,
    collection: info.name,
    ...(isCollated && { collation: info.type === "view" ? "fixed" : "overridden" }),
  };
  const ids: SampledIds[] = [];

  const tables = [root, ...children.tables.filter(canBeUnwound)].map((table): Table => {
    const own = nestingOf(table).reduce((parents, nesting) => childDocuments(nesting, parents), documents);
    const described = table.fields.map((field): Field => {
      if (table !== root && table.key?.includes(field.name)) return { nativeType: "int", ...field };
      const values = own
        .flatMap((document) => valueAt(document, pathOf(field)) ?? [])
        .filter((value) => value !== null);
      const held = values.filter((value) => ["objectId", "dbRef"].includes(kindOf(value))).map(plain);
      if (held.length > 0 && !table.key?.includes(field.name))
        ids.push({
          from: `${database}.${table.name}`,
          field,
          ids: [...new Set(held.map(String))].slice(0, IDS_TRIED),
        });
      const hasPlainItems =
        field.nativeType === "array" && values.every((value) => PLAIN_ITEMS.includes(kindOf(value)));
      return hasPlainItems ? { ...field, native: { ...field.native, items: true } } : field;
    });
    return { ...table, schema: database, fields: described, native: { ...table.native, ...notes } };
  });
  const relations = children.relations
    .filter(({ from }) => tables.some(({ name }) => name === from))
    .map((relation) => ({
      ...relation,
      from: `${database}.${relation.from}`,
      to: `${database}.${relation.to}`,
    }));
  return { tables, relations, ids };
}

function canBeUnwound(table: Table): boolean {
  return nestingOf(table).every(({ at, position, inherits }) =>
    isAddressable([...at, position, ...Object.keys(inherits)]),
  );
}
