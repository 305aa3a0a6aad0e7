import type { Schema, Table } from "@metamaps/core";
import { addCheck, addIndex, annotations, type ForeignKey, readableSchema } from "../connect/schema.ts";
import type { Ask } from "../dialect.ts";
import { type FieldRow, fieldOf } from "./types.ts";

// These read pg_catalog, because information_schema hides constraints from a user who may only SELECT.

/** A partition, or a child that adds no field, is part of its parent's rows and no table of its own. */
const TABLES = `
  select c.oid as id, n.nspname as schema, c.relname as name, c.relkind in ('v', 'm') as "isView", c.reltuples as rows,
    pg_catalog.obj_description(c.oid, 'pg_class') as comment
  from pg_catalog.pg_class c join pg_catalog.pg_namespace n on n.oid = c.relnamespace
  where c.relkind in ('r', 'p', 'v', 'm', 'f') and c.relispopulated and not c.relispartition
    and n.nspname <> 'information_schema' and n.nspname !~ '^pg_'
    and pg_catalog.has_schema_privilege(n.oid, 'usage') and pg_catalog.has_any_column_privilege(c.oid, 'select')
    and not exists (select from pg_catalog.pg_inherits i where i.inhrelid = c.oid and not exists (
      select from pg_catalog.pg_attribute a
      where a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped and a.attinhcount = 0))
  order by n.nspname collate "C", c.relname collate "C"`;

const FIELDS = `
  with recursive domains(id, base) as (
    select oid, typbasetype from pg_catalog.pg_type where typtype = 'd'
    union all
    select d.id, t.typbasetype from domains d join pg_catalog.pg_type t on t.oid = d.base where t.typtype = 'd'
  ), bases as (select d.* from domains d join pg_catalog.pg_type t on t.oid = d.base where t.typtype <> 'd')
  select a.attrelid as table, a.attnum as number, a.attname as name, a.attnotnull as "notNull",
    a.attgenerated <> '' as "isGenerated", pg_catalog.col_description(a.attrelid, a.attnum) as comment,
    pg_catalog.format_type(a.atttypid, a.atttypmod) as "nativeType",
    case when t.typcategory = 'A' then 'array' when t.typtype in ('e', 'c') then 'other' else t.typname end as base,
    (select i.typname from pg_catalog.pg_type i where i.oid = t.typelem) as item,
    (select pg_catalog.json_agg(enumlabel order by enumsortorder) from pg_catalog.pg_enum
      where t.typtype = 'e' and enumtypid = t.oid) as labels,
    nullif(l.collname, 'default') as collation, l.collisdeterministic as "isDeterministic"
  from pg_catalog.pg_attribute a
    left join bases b on b.id = a.atttypid
    join pg_catalog.pg_type t on t.oid = coalesce(b.base, a.atttypid)
    left join pg_catalog.pg_collation l on l.oid = a.attcollation
  where a.attrelid = any($1::oid[]) and a.attnum > 0 and not a.attisdropped
    and pg_catalog.has_column_privilege(a.attrelid, a.attnum, 'select')
  order by a.attrelid, a.attnum`;

const INDEXES = `
  select indrelid as table, c.relname as name, indisprimary as "isPrimary",
    indisunique and indpred is null as "isUnique", (indkey::int2[])[0:indnkeyatts - 1] as numbers
  from pg_catalog.pg_index join pg_catalog.pg_class c on c.oid = indexrelid
  where indrelid = any($1::oid[]) and indisvalid and indexprs is null
  order by indexrelid`;

/** Spelling out a default or a check may lock its table, so a table whose lock would wait is passed over. */
const UNLOCKED = `(select id from pg_catalog.unnest($1::oid[]) id
  except select relation from pg_catalog.pg_locks where mode = 'AccessExclusiveLock')`;
const DEFAULTS = `
  select adrelid as table, adnum as number, pg_catalog.pg_get_expr(adbin, adrelid) as expression
  from pg_catalog.pg_attrdef where adrelid in ${UNLOCKED}`;
const CHECKS = `
  select conrelid as table, conname as name, conkey as numbers, pg_catalog.pg_get_expr(conbin, conrelid, true) as expression
  from pg_catalog.pg_constraint where contype = 'c' and conrelid in ${UNLOCKED} order by conname collate "C"`;

/** Spelling a view out locks its tables. So there is a limit, and a view whose lock would wait is passed over. */
const MOST_DEFINITIONS = 500;
const DEFINITIONS = `
  select id, pg_catalog.pg_get_viewdef(id) as definition from (
    select r.ev_class as id from pg_catalog.pg_rewrite r
    where r.ev_class = any($1::oid[]) and r.rulename = '_RETURN' and r.oid not in (
      select d.objid from pg_catalog.pg_locks l join pg_catalog.pg_depend d on d.refobjid = l.relation
      where l.mode = 'AccessExclusiveLock')
    order by 1 limit ${MOST_DEFINITIONS}) free`;

const FOREIGN_KEYS = `
  select conname as name, conrelid as from, conkey as "fromNumbers", confrelid as to, confkey as "toNumbers"
  from pg_catalog.pg_constraint where contype = 'f' and conrelid = any($1::oid[])
  order by conname collate "C", conrelid`;

type TableRow = {
  id: string;
  schema: string;
  name: string;
  isView: boolean;
  rows: number;
  comment: string | null;
};
type NumberedField = FieldRow & { table: string; number: number; comment: string | null };
type DefaultRow = { table: string; number: number; expression: string | null };
type CheckRow = { table: string; name: string; numbers: number[] | null; expression: string | null };
type DefinitionRow = { id: string; definition: string | null };
type IndexRow = { table: string; name: string; isPrimary: boolean; isUnique: boolean; numbers: number[] };
type ForeignKeyRow = { name: string; from: string; fromNumbers: number[]; to: string; toNumbers: number[] };

export async function introspect(ask: Ask): Promise<Schema> {
  const list = async <Row>(query: string, ...params: string[][]): Promise<Row[]> =>
    (await ask(`select pg_catalog.to_json(r) from (${query}) r`, ...params)).map(([json]) =>
      JSON.parse(String(json)),
    );

  const tables = new Map<string, Table>();
  for (const { id, schema, name, isView, rows, comment } of await list<TableRow>(TABLES)) {
    // Before its first analysis a table's estimate is -1, or 0 on older servers.
    const estimate = rows > 0 ? { rows: Math.round(rows), rowsEstimated: true } : {};
    tables.set(id, {
      name,
      schema,
      kind: isView ? "view" : "table",
      ...annotations(comment),
      ...estimate,
      fields: [],
    });
  }
  const ids = [...tables.keys()];
  const isUtf8 = (await ask("show server_encoding"))[0]?.[0] === "UTF8";
  const knowsCase = isUtf8 && (await ask("select pg_catalog.lower('É')"))[0]?.[0] === "é";

  const defaults = new Map(
    (await list<DefaultRow>(DEFAULTS, ids)).map((row) => [`${row.table} ${row.number}`, row.expression]),
  );
  const fieldNames = new Map<string, string>();
  for (const row of await list<NumberedField>(FIELDS, ids)) {
    const given = row.isGenerated ? null : defaults.get(`${row.table} ${row.number}`);
    const field = { ...fieldOf(row, { isUtf8, knowsCase }), ...annotations(row.comment, given) };
    tables.get(row.table)?.fields.push(field);
    fieldNames.set(`${row.table} ${row.number}`, row.name);
  }
  const namesOf = (table: string, numbers: number[]): string[] =>
    numbers.map((number) => fieldNames.get(`${table} ${number}`) ?? "");

  for (const { table: id, name, isPrimary, isUnique, numbers } of await list<IndexRow>(INDEXES, ids)) {
    const table = tables.get(id);
    if (table && isPrimary) table.key = namesOf(id, numbers);
    else if (table) addIndex(table, name, namesOf(id, numbers), isUnique);
  }
  for (const { table, name, numbers, expression } of await list<CheckRow>(CHECKS, ids))
    if (expression && !namesOf(table, numbers ?? []).includes(""))
      addCheck(tables.get(table), name, expression);
  const views = ids.filter((id) => tables.get(id)?.kind === "view");
  for (const { id, definition } of views.length > 0 ? await list<DefinitionRow>(DEFINITIONS, views) : []) {
    const view = tables.get(id);
    if (view && definition) view.definition = definition.trim().replace(/;$/, "");
  }
  const foreignKeys = (await list<ForeignKeyRow>(FOREIGN_KEYS, ids)).map(
    ({ name, from, fromNumbers, to, toNumbers }): ForeignKey => ({
      name,
      from: tables.get(from),
      fromFields: namesOf(from, fromNumbers),
      to: tables.get(to),
      toFields: namesOf(to, toNumbers),
    }),
  );
  return readableSchema(
    [...tables.values()].filter(({ fields }) => fields.length > 0),
    foreignKeys,
  );
}
