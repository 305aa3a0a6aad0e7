import type { Catalog, Field, FieldType, Schema, Table } from "@metamaps/core";
import { codeOf, messageOf } from "../connect/errors.ts";
import {
  addIndex,
  annotations,
  type ForeignKey,
  groupByLeading,
  leftOut,
  queryOfView,
  readableSchema,
} from "../connect/schema.ts";
import type { Ask } from "../dialect.ts";
import { quoteName } from "../duckdb/database.ts";
import { readStatement } from "./statement.ts";

/** In the order of SQLite's own rules for affinity. */
const TYPES: [RegExp, FieldType][] = [
  // SQLite finds INT in the last two, but what they hold is seldom a whole number.
  [/^$|^ANY$|INTERVAL|POINT/i, "any"],
  [/INT/i, "integer"],
  [/CHAR|CLOB|TEXT/i, "text"],
  [/BLOB|BINARY|BYTEA/i, "binary"],
  [/REAL|FLOA|DOUB/i, "float"],
  [/BOOL|^BIT$/i, "boolean"],
  [/TIMESTAMPTZ|WITH TIME ZONE/i, "timestamptz"],
  [/DATETIME|TIMESTAMP/i, "timestamp"],
  [/DATE/i, "date"],
  [/TIME/i, "time"],
  [/JSON/i, "json"],
  [/NUM|DEC|MONEY|SERIAL|YEAR/i, "decimal"],
];

const TABLES = `select name, type from pragma_table_list
  where schema = 'main' and type <> 'shadow' and name not like 'sqlite\\_%' escape '\\' order by name`;
const STATEMENTS = "select name, sql from sqlite_schema where type in ('table', 'view')";
const FIELDS = `select name, type, "notnull", pk, hidden, dflt_value from pragma_table_xinfo(?) where hidden <> 1`;
const INDEXES = `select i.name, i.origin, f.name, f.coll, i."unique" and not i.partial
  from pragma_index_list(?) i, pragma_index_xinfo(i.name) f
  where f.key order by i.seq desc, f.seqno`;
const REFERENCES = `select id, "table", "from", "to" from pragma_foreign_key_list(?) order by id desc, seq`;

/** Faults of the whole file or the machine. The driver gives no code for an error in compiling a statement. */
const NOT_ONE_TABLES_FAULT = /is locked|malformed|not a database|I\/O error|out of memory|unable to open/;

type FieldRow = [
  name: string,
  type: string,
  notNull: number,
  keyPosition: number,
  hidden: number,
  given: unknown,
];
type IndexRow = [index: string, origin: string, field: string | null, collation: string, isUnique: unknown];
type ReferenceRow = [id: number, table: string, from: string, to: string | null];

export async function introspect(ask: Ask): Promise<Schema> {
  const isUtf16 = (await ask("pragma encoding"))[0]?.[0] !== "UTF-8";
  const tables = new Map<string, Table>();
  const warnings: NonNullable<Catalog["warnings"]> = [];
  for (const [name, kind] of (await ask(TABLES)) as [string, string][]) {
    try {
      tables.set(fold(name), await readablePart(ask, await readTable(ask, name, kind, isUtf16)));
    } catch (error) {
      warnings.push(leftOut(kind === "view" ? kind : "table", name, reasonOf(error)));
    }
  }
  for (const [name, statement] of (await ask(STATEMENTS)) as [string, string][]) {
    const table = tables.get(fold(name));
    if (table?.kind === "view") table.definition = queryOfView(statement);
    else if (table) readStatement(table, statement);
  }

  const foreignKeys: ForeignKey[] = [];
  for (const from of tables.values()) {
    for (const rows of groupByLeading<ReferenceRow>(await ask(REFERENCES, from.name), 1)) {
      const to = tables.get(fold(rows[0][1]));
      // A reference may name no field, which means the key, and may spell any name in another case.
      const toFields = rows[0][3] === null ? (to?.key ?? []) : rows.map((row) => spelled(to, row[3] ?? ""));
      foreignKeys.push({ from, fromFields: rows.map((row) => spelled(from, row[2])), to, toFields });
    }
  }
  return { ...readableSchema([...tables.values()], foreignKeys), warnings };
}

/** A file may rest on its own program's functions, collations and modules. We do without the fields that need them. */
async function readablePart(ask: Ask, table: Table): Promise<Table> {
  const attempt = (what: string): Promise<unknown> =>
    ask(`select ${what} from ${quoteName(table.name)} as t limit 0`);
  if (await attempt("*").catch((error) => void reasonOf(error))) return table;
  await attempt("1");
  const fields: Field[] = [];
  const warnings: NonNullable<Table["warnings"]> = [];
  for (const field of table.fields) {
    await attempt(`t.${quoteName(field.name)}`).then(
      () => fields.push(field),
      (error) => {
        const { code, message } = leftOut("field", `${table.name}.${field.name}`, reasonOf(error));
        warnings.push({ code, message });
      },
    );
  }
  return { ...table, fields, warnings };
}

/** Why SQLite cannot compile a statement. Any other failure is thrown again. */
function reasonOf(error: unknown): string {
  const { cause } = error as Error;
  if (codeOf(cause) !== "ERR_SQLITE_ERROR" || NOT_ONE_TABLES_FAULT.test(messageOf(cause))) throw error;
  return messageOf(cause);
}

async function readTable(ask: Ask, name: string, kind: string, isUtf16: boolean): Promise<Table> {
  const rows = (await ask(FIELDS, name)) as FieldRow[];
  const indexes = groupByLeading<IndexRow>(await ask(INDEXES, name), 1);
  const key = rows.filter((row) => row[3] > 0).sort((a, b) => a[3] - b[3]);
  // A key with no index is the rowid. Any other key may hold nulls.
  const isRowId = !indexes.some(([[, origin]]) => origin === "pk");
  const fields = rows.map(([field, nativeType, notNull, keyPosition, hidden, given]): Field => {
    const type = TYPES.find(([pattern]) => pattern.test(nativeType))?.[1] ?? "text";
    const nullable = !notNull && !(keyPosition > 0 && isRowId);
    const isCollated = indexes
      .flat()
      .some((row) => row[2] === field && row[4] && /^(nocase|rtrim)$/i.test(row[3]));
    const native = {
      ...(isUtf16 && type === "text" && { utf16: true }),
      ...(isCollated && { collated: true }),
    };
    return {
      name: field,
      type,
      nativeType,
      nullable,
      ...annotations(null, given),
      ...(hidden > 1 && { generated: true }),
      loose: true,
      ...(Object.keys(native).length > 0 && { native }),
    };
  });
  const table: Table = {
    name,
    schema: "main",
    kind: kind === "view" ? "view" : "table",
    key: key.map(([field]) => field),
    fields,
  };
  for (const parts of indexes) {
    const [[index, origin, , , isUnique]] = parts;
    const indexed = parts.map(([, , field]) => field ?? "");
    if (origin !== "pk") addIndex(table, index, indexed, Boolean(isUnique));
  }
  return table;
}

function spelled(table: Table | undefined, name: string): string {
  return table?.fields.find((field) => fold(field.name) === fold(name))?.name ?? name;
}

/** SQLite ignores the case of ASCII letters only. */
function fold(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}
