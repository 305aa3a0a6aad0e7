import type { Field, Table } from "../catalog/catalog.ts";
import { usableKey } from "../catalog/table.ts";
import { sqlName } from "../export/sql-text.ts";
import type { Row } from "../values/value.ts";
import type { Batch } from "./copy.ts";
import { literalOf, type ScriptEngine } from "./literals.ts";

/** Well under the packet that a MySQL server takes by default. */
const LONGEST_STATEMENT = 500_000;

/** How a script speaks of tables and fields. */
export interface Naming {
  readonly engine: ScriptEngine;
  table(table: Table): string;
  /** Undefined for a field that takes no value. */
  field(table: Table, field: Field): string | undefined;
}

/** Statements with no semicolon, which insert the rows in their order. */
export function insertsOf(
  naming: Naming,
  { table, fields, rows }: Batch,
  longest = LONGEST_STATEMENT,
): string[] {
  const { engine } = naming;
  const written = fields.flatMap((field, i) => {
    const name = naming.field(table, table.fields[i] as Field);
    return name === undefined ? [] : { field, name };
  });
  const names = written.map(({ name }) => name).join(", ");
  const head = `insert into ${naming.table(table)} (${names})${engine === "postgres" ? " overriding system value" : ""} values`;
  const statements: string[] = [];
  let statement = "";
  for (const row of rows) {
    const values = written.map(({ field }) => literalOf(engine, field, row[field.name] ?? null)).join(", ");
    if (statement && statement.length + values.length > longest) {
      statements.push(statement);
      statement = "";
    }
    statement += `${statement ? "," : head}\n  (${values})`;
  }
  return statement ? [...statements, statement] : statements;
}

export function updatesOf(
  naming: Naming,
  { table, fields, rows }: Batch,
  names: readonly string[],
): string[] {
  const id = (name: string): string => sqlName(naming.engine, name);
  const equalities = (row: Row, wanted: readonly string[]): string[] =>
    fields
      .filter(({ name }) => wanted.includes(name))
      .map((field) => `${id(field.name)} = ${literalOf(naming.engine, field, row[field.name] ?? null)}`);
  // A field that is set by hand escapes `on update current_timestamp`.
  const clocks = table.fields
    .filter(
      ({ name, type, generated }) => type.startsWith("timestamp") && !generated && !names.includes(name),
    )
    .map(({ name }) => `${id(name)} = ${id(name)}`);
  return rows.map((row) => {
    const [changes, key] = [[...equalities(row, names), ...clocks], equalities(row, usableKey(table) ?? [])];
    return `update ${naming.table(table)} set ${changes.join(", ")} where ${key.join(" and ")}`;
  });
}

export function asPieces(statements: readonly string[]): { text: string }[] {
  return statements.map((statement) => ({ text: `${statement};\n` }));
}
