import type { Catalog, Field, FieldType, Schema, Table } from "@metamaps/core";
import { quotedLabels } from "../compile/own-order.ts";
import {
  addCheck,
  addIndex,
  annotations,
  type ForeignKey,
  leftOut,
  queryOfView,
  readableSchema,
} from "../connect/schema.ts";
import type { Ask } from "../dialect.ts";
import { quoteName } from "./database.ts";

const OURS = "database_name = current_database()";
const TABLES = `
  select schema_name, table_name, 'table', estimated_size, sql ilike '%collate%', null, comment from duckdb_tables() where ${OURS}
  union all
  select schema_name, view_name, 'view', null, true, sql, comment from duckdb_views() where ${OURS} and not internal
  order by 1, 2`;
const FIELD_NOTES = `
  select schema_name, table_name, column_name, comment, column_default
  from duckdb_columns() where ${OURS} and (comment is not null or column_default is not null)`;
const INDEXES = `
  select schema_name, table_name, index_name, is_unique, to_json(try_cast(expressions as varchar[]))
  from duckdb_indexes() where ${OURS} order by index_name`;
const CONSTRAINTS = `
  select schema_name, table_name, constraint_type, to_json(constraint_column_names),
    referenced_table, to_json(referenced_column_names), expression
  from duckdb_constraints() where ${OURS} order by constraint_index`;

type TableRow = [
  schema: string,
  name: string,
  kind: "table" | "view",
  rows: bigint | null,
  boolean,
  statement: string | null,
  comment: string | null,
];
type IndexRow = [schema: string, table: string, name: string, isUnique: boolean, parts: string | null];
type ConstraintRow = [
  schema: string,
  table: string,
  type: string,
  fields: string,
  string | null,
  string,
  string,
];
type NoteRow = [schema: string, table: string, field: string, comment: unknown, given: unknown];

const TYPES: [RegExp, FieldType][] = [
  [/^(JSON|VARIANT|STRUCT|MAP|UNION|TUPLE)|\]$/, "json"],
  [/^U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)$/, "integer"],
  [/^DECIMAL/, "decimal"],
  [/^(FLOAT|DOUBLE)$/, "float"],
  [/^BOOLEAN$/, "boolean"],
  [/^DATE$/, "date"],
  [/^TIME(_NS)?$/, "time"],
  [/^TIMESTAMP(_[MN]?S)?$/, "timestamp"],
  [/^TIMESTAMP( WITH TIME ZONE|TZ_NS)$/, "timestamptz"],
  [/^BLOB$/, "binary"],
];
/** The first that fits. A list sorts item by item, and JSON's order suits only items of plain types. */
const SUBTYPES: [RegExp, Field["subtype"]][] = [
  [/^ENUM.*\)$/s, "enum"],
  [/^UUID$/, "uuid"],
  [/^INTERVAL$/, "duration"],
  [/^(BIGNUM|VARINT)$/, "numeral"],
  [/\b(ENUM\(|(INTERVAL|BIGNUM|VARINT|GEOMETRY|TIME WITH TIME ZONE)\b)/, "unordered"],
];

/** The tables, views and keys of a DuckDB database. */
export async function introspect(ask: Ask): Promise<Schema> {
  const tables = new Map<string, Table>();
  const warnings: NonNullable<Catalog["warnings"]> = [];
  const idOf = (schema: string, name: string): string => JSON.stringify([schema, name]).toLowerCase();
  for (const [schema, name, kind, rows, mayBeCollated, statement, comment] of (await ask(
    TABLES,
  )) as TableRow[]) {
    try {
      const fields = await describe(ask, `${quoteName(schema)}.${quoteName(name)}`, mayBeCollated);
      const estimate = rows ? { rows: Number(rows), rowsEstimated: true } : {};
      const query = statement ? { definition: queryOfView(statement) } : {};
      tables.set(idOf(schema, name), {
        name,
        schema,
        kind,
        ...annotations(comment),
        ...estimate,
        ...query,
        uniques: [],
        fields,
      });
    } catch (error) {
      // A view that is broken, or that reads other files or a URL, is no part of the source.
      if (kind === "table" || !/(Permission|Catalog|Binder|IO) Error|extension/i.test(String(error)))
        throw error;
      // DuckDB's own words could quote a URL with its password.
      warnings.push(leftOut(kind, name, "it is broken, or needs something outside this file"));
    }
  }

  for (const [schema, table, name, comment, given] of (await ask(FIELD_NOTES)) as NoteRow[]) {
    const field = tables.get(idOf(schema, table))?.fields.find((known) => known.name === name);
    if (field) Object.assign(field, annotations(comment, given));
  }

  const foreignKeys: ForeignKey[] = [];
  for (const [schema, name, type, own, target, targets, expression] of (await ask(
    CONSTRAINTS,
  )) as ConstraintRow[]) {
    const from = tables.get(idOf(schema, name));
    const fromFields = spelled(from, own);
    if (from && type === "PRIMARY KEY") from.key = fromFields;
    if (type === "UNIQUE") from?.uniques?.push(fromFields);
    if (type === "CHECK") addCheck(from, undefined, expression);
    if (type !== "FOREIGN KEY") continue;
    const to = tables.get(idOf(schema, target ?? ""));
    foreignKeys.push({ from, fromFields, to, toFields: spelled(to, targets) });
  }
  for (const [schema, name, index, isUnique, parts] of (await ask(INDEXES)) as IndexRow[]) {
    const table = tables.get(idOf(schema, name));
    const written = (JSON.parse(parts ?? "[]") as string[]).map((part) =>
      part.replace(/^"(.*)"$/s, "$1").replaceAll('""', '"'),
    );
    if (table) addIndex(table, index, spelled(table, JSON.stringify(written)), isUnique);
  }
  return { ...readableSchema([...tables.values()], foreignKeys), warnings };
}

export async function describe(ask: Ask, table: string, mayBeCollated: boolean): Promise<Field[]> {
  const rows = (await ask(`describe ${table}`)) as [name: string, type: string, nullable: string][];
  return rows.map(([name, described, nullable]) => {
    const nativeType = described.replace(/^VARCHAR COLLATE .*/, "VARCHAR");
    const type = TYPES.find(([pattern]) => pattern.test(nativeType))?.[1] ?? "text";
    const subtype = SUBTYPES.find(([pattern]) => pattern.test(nativeType))?.[1];
    return {
      name,
      type,
      nativeType,
      ...(subtype && { subtype }),
      ...(subtype === "enum" && { labels: quotedLabels(nativeType) }),
      nullable: nullable !== "NO",
      ...(nativeType.startsWith("GEOMETRY") && { bulky: true }),
      ...(mayBeCollated && type === "text" && { native: { mayBeCollated } }),
    };
  });
}

/** A constraint may spell a field in another case. */
function spelled(table: Table | undefined, list: string): string[] {
  return (JSON.parse(list) as string[]).map(
    (name) => table?.fields.find((field) => field.name.toLowerCase() === name.toLowerCase())?.name ?? name,
  );
}
