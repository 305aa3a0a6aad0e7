import {
  type Field,
  type FieldType,
  type IntrospectContext,
  matchesName,
  type Schema,
  type Table,
} from "@metamaps/core";
import { quotedLabels } from "../compile/own-order.ts";
import {
  addCheck,
  addIndex,
  annotations,
  type ForeignKey,
  groupByLeading,
  readableSchema,
} from "../connect/schema.ts";
import type { Ask, RawPage } from "../dialect.ts";

/** The connection's `max_sort_length`. */
export const SORTED_BYTES = 4096;

const SYSTEM_SCHEMAS = ["information_schema", "mysql", "performance_schema", "sys"];
const TYPES: [RegExp, FieldType][] = [
  [/^(tinyint\(1\)|bit\(1\))/, "boolean"],
  [/^(\w*int|bit|year)\b/, "integer"],
  [/^decimal/, "decimal"],
  [/^(float|double)/, "float"],
  [/^date\b/, "date"],
  [/^time\b/, "time"],
  [/^datetime/, "timestamp"],
  [/^timestamp/, "timestamptz"],
  [/^json/, "json"],
  [/^(\w*binary|\w*blob|vector)/, "binary"],
];
const SUBTYPES = new Map<string, Field["subtype"]>(
  Object.entries({
    enum: "enum",
    set: "set",
    time: "duration",
    uuid: "uuid",
    inet4: "host",
    inet6: "host",
  } as const),
);
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", 0: "\0" };
const GEOMETRY = /^(geom\w+|(multi)?(point|linestring|polygon))$/;

type Names = [schema: string, table: string];
type FieldRow = [
  ...Names,
  name: string,
  base: string,
  nativeType: string,
  nullable: string,
  collation: string | null,
  length: unknown,
  privileges: string,
  extra: string,
  comment: string,
  given: string | null,
];
type IndexRow = [...Names, index: string, field: string | null, mayRepeat: unknown];
type ReferenceRow = [
  ...Names,
  name: string,
  field: string,
  toSchema: string,
  toTable: string,
  toField: string,
];

/** Reads the URL's database and those that its keys refer to; with none in the URL, every database. */
export async function introspect(ask: Ask, { schemas: patterns }: IntrospectContext): Promise<Schema> {
  const [[current, version] = []] = await ask("select database(), version()");
  const isMariaDb = /mariadb/i.test(String(version));
  const isLegacy = !isMariaDb && Number.parseInt(String(version), 10) < 8;
  const visible = (await ask("select schema_name from information_schema.schemata"))
    .map(([name]) => String(name))
    .sort();
  const isWanted = (name: string): boolean =>
    name === current ||
    ((patterns ? patterns.some((pattern) => matchesName(pattern, name)) : !current) &&
      !SYSTEM_SCHEMAS.includes(name));

  const tables = new Map<string, Table>();
  const references: [ReferenceRow, ...ReferenceRow[]][] = [];
  const schemas = new Set(visible.filter(isWanted));
  for (const schema of schemas) {
    const select = (what: string, from: string, rest: string): Promise<RawPage> =>
      ask(
        `select table_schema, table_name, ${what} from information_schema.${from} where table_schema = ? ${rest}`,
        schema,
      );
    await readTables(select, tables, { isLegacy, isMariaDb });
    // MySQL has had checks since 8.0.16.
    if (isMariaDb || !(isLegacy || /^8\.0\.(\d|1[0-5])\b/.test(String(version))))
      await readChecks(ask, schema, tables, isMariaDb);
    const columns =
      "constraint_name, column_name, referenced_table_schema, referenced_table_name, referenced_column_name";
    const rows = await select(
      columns,
      "key_column_usage",
      "and referenced_table_name is not null order by 2, 3, ordinal_position",
    );
    for (const group of groupByLeading<ReferenceRow>(rows, 3)) {
      references.push(group);
      if (visible.includes(group[0][4])) schemas.add(group[0][4]);
    }
  }

  const foreignKeys = references.map((rows): ForeignKey => {
    const [schema, table, name, , toSchema, toTable] = rows[0];
    const to = tables.get(idOf(toSchema, toTable));
    // The server's field names ignore case, and a key may spell them either way.
    const spelled = (field: string): string =>
      to?.fields.find((known) => known.name.toLowerCase() === field.toLowerCase())?.name ?? field;
    return {
      name,
      from: tables.get(idOf(schema, table)),
      fromFields: rows.map((row) => row[3]),
      to,
      toFields: rows.map((row) => spelled(row[6])),
    };
  });
  return readableSchema(
    [...tables.values()].filter(({ fields }) => fields.length > 0),
    foreignKeys,
  );
}

async function readTables(
  select: (what: string, from: string, rest: string) => Promise<RawPage>,
  tables: Map<string, Table>,
  { isLegacy, isMariaDb }: { isLegacy: boolean; isMariaDb: boolean },
): Promise<void> {
  const listed = await select(
    "table_type, table_rows, table_comment",
    "tables",
    "and table_type <> 'SEQUENCE' order by cast(table_name as binary)",
  );
  for (const [schema, name, kind, rows, comment] of listed as [...Names, string, unknown, string][]) {
    tables.set(idOf(schema, name), {
      name,
      schema,
      kind: kind.includes("VIEW") ? "view" : "table",
      // A view takes no comment, and has the word VIEW or an error in its place.
      ...(!kind.includes("VIEW") && annotations(comment)),
      ...(Number(rows) > 0 && { rows: Number(rows), rowsEstimated: true }),
      ...(isLegacy && { native: { legacyServer: true } }),
      fields: [],
    });
  }
  const columns =
    "column_name, data_type, column_type, is_nullable, collation_name, character_maximum_length, privileges, extra, column_comment, column_default";
  for (const row of (await select(columns, "columns", "order by ordinal_position")) as FieldRow[]) {
    const field = fieldOf(row);
    const notes = annotations(row[10], isMariaDb ? row[11] : spelledDefault(field, row));
    if (String(row[8]).includes("select"))
      tables.get(idOf(row[0], row[1]))?.fields.push({ ...field, ...notes });
  }
  // Unlike table_constraints, this shows keys to a user who may only SELECT.
  const indexes = await select(
    "index_name, column_name, non_unique",
    "statistics",
    "order by index_name, seq_in_index",
  );
  for (const rows of groupByLeading<IndexRow>(indexes, 3)) {
    const table = tables.get(idOf(rows[0][0], rows[0][1]));
    const fields = rows.map(([, , , field]) => field ?? "");
    if (table && rows[0][2] === "PRIMARY") table.key = fields;
    else if (table) addIndex(table, rows[0][2], fields, Number(rows[0][4]) === 0);
  }
  // It is empty for a user who lacks SHOW VIEW.
  for (const [schema, name, definition] of await select("view_definition", "views", "")) {
    const view = tables.get(idOf(String(schema), String(name)));
    if (view && definition) view.definition = String(definition);
  }
}

/** Unlike MariaDB, MySQL gives a text without its quotes. */
function spelledDefault({ type }: Field, [, , , , , , , , , extra, , given]: FieldRow): string | null {
  const isBare = /^(integer|decimal|float|boolean)$/.test(type) || /DEFAULT_GENERATED/.test(String(extra));
  return given === null || isBare ? given : `'${String(given).replaceAll("'", "''")}'`;
}

async function readChecks(
  ask: Ask,
  schema: string,
  tables: ReadonlyMap<string, Table>,
  isMariaDb: boolean,
): Promise<void> {
  const owners = isMariaDb
    ? ""
    : "join information_schema.table_constraints using (constraint_schema, constraint_name)";
  const checks = await ask(
    `select table_name, constraint_name, check_clause from information_schema.check_constraints ${owners}
    where constraint_schema = ? ${isMariaDb ? "" : "and constraint_type = 'CHECK'"} order by 1, 2`,
    schema,
  );
  for (const [table, check, clause] of checks) {
    const owner = tables.get(idOf(schema, String(table)));
    // MariaDB's JSON is long text with a check.
    const name = /^json_valid\(`(.*)`\)$/s.exec(String(clause))?.[1]?.replaceAll("``", "`");
    const field = isMariaDb && owner?.fields.find((known) => known.name === name);
    if (field) field.type = "json";
    // MySQL escapes the clause once more than it was written.
    else addCheck(owner, String(check), isMariaDb ? String(clause) : String(clause).replace(/\\(.)/gs, "$1"));
  }
}

function fieldOf([, , name, dataType, columnType, nullable, collation, length, , extra]: FieldRow): Field {
  const [base, nativeType] = [String(dataType), String(columnType)];
  if (GEOMETRY.test(base))
    return {
      name,
      type: "binary",
      nativeType,
      nullable: nullable === "YES",
      bulky: true,
      native: { base: "geometry", isLong: true },
    };
  const type = TYPES.find(([pattern]) => pattern.test(nativeType))?.[1] ?? "text";
  const subtype = SUBTYPES.get(base);
  const labels = quotedLabels(nativeType).map((label) =>
    label.replace(/\\(.)/gs, (_, next) => ESCAPES[next] ?? next),
  );
  const native = {
    base,
    // An enum compares with a numeral by its position, so it gets no comparison of the server's own.
    ...(collation !== null && base !== "enum" && base !== "set" && { collation }),
    ...(4 * Number(length) > SORTED_BYTES && { isLong: true }),
  };
  return {
    name,
    type,
    nativeType,
    ...(subtype && { subtype }),
    ...(labels.length > 0 && { labels }),
    nullable: nullable === "YES",
    ...(/(virtual|stored|persistent) generated/i.test(String(extra)) && { generated: true }),
    ...(type === "boolean" && { loose: true }),
    native,
  };
}

function idOf(schema: string, table: string): string {
  return JSON.stringify([schema, table]);
}
