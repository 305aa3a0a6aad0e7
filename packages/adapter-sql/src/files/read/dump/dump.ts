import { type IntrospectContext, MetaMapsError, type Schema, type Table } from "@metamaps/core";
import { addIndex, type ForeignKey, leftOut, readableSchema } from "../../../connect/schema.ts";
import type { Ask } from "../../../dialect.ts";
import { type Database, quoteName } from "../../../duckdb/database.ts";
import type { DataFile } from "../../list.ts";
import type { FileSettings } from "../../settings.ts";
import { distinctNames } from "../../sheet.ts";
import { typedColumns } from "./columns.ts";
import { byName, type DumpField, type DumpModel, type DumpTable } from "./model.ts";
import { readScript, type Skipped } from "./script.ts";
import { Staging } from "./staging.ts";

const MOST_WARNINGS = 20;

/** Makes the tables of a schema or a plain dump, with the keys and the comments that it declares. */
export async function loadDump(
  database: Database,
  files: readonly DataFile[],
  options: FileSettings,
  { signal }: IntrospectContext,
): Promise<Schema> {
  const ask: Ask = (text, ...params) => database.all(text, params, signal);
  const staging = new Staging(database, signal);
  const { model, skipped } = await readScript(files, options, staging, signal);
  const kept = [...model.tables].filter(
    (table) => table.fields.length > 0 && !isPartOfParent(table) && !/^sqlite_/.test(table.name),
  );
  if (kept.length === 0) {
    throw new MetaMapsError(
      "empty-source",
      [`${files[0]?.name} creates no table.`, ...skipped.slice(0, 1).map(sentenceOf)].join(" "),
      {
        hint: "A dump of rows alone needs its schema: put both files in a folder, and name that.",
      },
    );
  }

  const names = distinctNames(kept.map(({ schema, name }) => `${schema}.${name}`));
  const tables = new Map<DumpTable, Table>();
  for (const [i, declared] of kept.entries()) {
    const family = [...model.tables].filter((other) => descends(other, declared));
    const name = (names[i] as string).slice(declared.schema.length + 1);
    const table = await createTable(ask, declared, name, staging.select([declared, ...family]));
    const notes = [declared, ...family].flatMap((one) => [
      ...one.notes,
      ...skipped.filter((entry) => entry.table === one).map(sentenceOf),
    ]);
    if (notes.length > 0) table.warnings = capped(notes);
    tables.set(declared, table);
  }
  await staging.clear();

  const { foreignKeys, lost } = foreignKeysOf(model, tables);
  const warnings = [
    ...capped([...skipped.map(sentenceOf), ...lost]).map((warning) => ({ ...warning, table: "" })),
    ...[...model.views].map((name) => leftOut("view", name, "a dump holds no rows of a view")),
  ];
  return { ...readableSchema([...tables.values()], foreignKeys), ...(warnings.length > 0 && { warnings }) };
}

/** As on a server, a partition, or a child table that adds no field, is a part of its parent. */
function isPartOfParent({ parent, fields }: DumpTable): boolean {
  return parent !== undefined && parent.fields.length >= fields.length;
}

function descends({ parent }: DumpTable, from: DumpTable, steps = 0): boolean {
  return parent !== undefined && steps < 32 && (parent === from || descends(parent, from, steps + 1));
}

async function createTable(
  ask: Ask,
  declared: DumpTable,
  name: string,
  rows: string | undefined,
): Promise<Table> {
  const { schema, fields, description } = declared;
  const names = distinctNames(fields.map((field) => field.name));
  for (const [i, field] of fields.entries()) field.name = names[i] as string;
  const columns = await typedColumns(ask, fields, rows);
  const none = `select ${fields.map((_, i) => `null::varchar as c${i}`).join(", ")} where false`;
  const place = `${quoteName(schema)}.${quoteName(name)}`;
  await ask(`create schema if not exists ${quoteName(schema)}`);
  const list = columns.map(({ expression, field }) => `${expression} as ${quoteName(field.name)}`);
  const [[count] = []] = await ask(
    `create table ${place} as select ${list.join(", ")} from (${rows ?? none})`,
  );

  const table: Table = {
    name,
    schema,
    kind: "table",
    ...(description && { description }),
    rows: Number(count),
    fields: columns.map(({ field }) => field),
  };
  const key = declared.key?.every((field) => fields.includes(field)) ? namesOf(declared.key) : undefined;
  // A script may replace a row by inserting it again.
  const repeats =
    key &&
    rows &&
    (await ask(
      `select 1 from ${place} group by ${key.map(quoteName).join(", ")} having count(*) > 1 limit 1`,
    ));
  if (repeats?.length)
    declared.notes.add(`Rows of ${name} repeat its key, so each is kept, and the key is not used.`);
  else if (key) table.key = key;
  for (const { name: index, fields: indexed, isUnique } of declared.indexes)
    addIndex(table, index ?? [name, ...namesOf(indexed)].join("_"), namesOf(indexed), isUnique);
  return table;
}

function foreignKeysOf(
  model: DumpModel,
  tables: ReadonlyMap<DumpTable, Table>,
): { foreignKeys: ForeignKey[]; lost: string[] } {
  const [foreignKeys, lost]: [ForeignKey[], string[]] = [[], []];
  const shown = (table: DumpTable | undefined): Table | undefined =>
    [...tables].find(([one]) => table && descends(table, one))?.[1];
  for (const table of model.tables)
    for (const { name, fields, schema, target, targetFields } of table.references) {
      const parent = model.find(target, schema);
      const far = targetFields?.flatMap((field) => byName(parent?.fields ?? [], field) ?? []) ?? parent?.key;
      const [from, to] = [table, parent].map((end) => (end && tables.get(end)) ?? shown(end));
      if (far?.length === fields.length)
        foreignKeys.push({
          ...(name && { name }),
          from,
          fromFields: namesOf(fields),
          to,
          toFields: namesOf(far),
        });
      else
        lost.push(
          `A foreign key of ${table.name} was left out, as the script has no such key of ${target.join(".")}.`,
        );
    }
  return { foreignKeys, lost };
}

function namesOf(fields: readonly DumpField[]): string[] {
  return fields.map(({ name }) => name);
}

function sentenceOf({ place, what, reason, count }: Skipped): string {
  return `${place}: ${what} was skipped${count > 1 ? `, with ${count - 1} more like it` : ""}, as ${reason}.`;
}

function capped(messages: readonly string[]): { code: string; message: string }[] {
  const more = messages.length - MOST_WARNINGS;
  const shown = [
    ...messages.slice(0, MOST_WARNINGS),
    ...(more > 0 ? [`${more} more parts of the script were left out.`] : []),
  ];
  return shown.map((message) => ({ code: "left-out", message }));
}
