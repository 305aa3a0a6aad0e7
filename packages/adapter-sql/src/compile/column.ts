import { type Field, parseJson, type Table, type Value } from "@metamaps/core";
import { sql } from "kysely";
import type { Column, Operand, Sql } from "../dialect.ts";
import { fieldOf, isDerived } from "./fields.ts";

// Names go through `sql.id` alone: elsewhere Kysely reads a dot, or " as ", in a name as syntax.

export function tableRef({ schema, name }: Pick<Table, "name" | "schema">): Sql {
  return schema === undefined ? sql.id(name) : sql.id(schema, name);
}

/** A derived table's columns are numbered, because its fields' names may be too long, or differ only in case. */
export function columnOf(table: Table, alias: string, name: string): Column {
  const column = isDerived(table) ? `c${table.fields.findIndex((field) => field.name === name)}` : name;
  return { ref: sql.id(alias, column), field: fieldOf(table, name) };
}

export function placeholder({ cast, wrap }: Operand, param: Value): Sql {
  const value = wrap === undefined ? sql`${param}` : sql`${sql.raw(wrap)}(${param})`;
  return cast === undefined ? value : sql`cast(${value} as ${sql.raw(cast)})`;
}

/** `a` for one expression, `(a, b)` for several. */
export function tuple(parts: readonly Sql[]): Sql {
  return parts.length === 1 && parts[0] ? parts[0] : sql`(${sql.join(parts)})`;
}

/** Each key as a list of placeholders, from a list of parameters for each operand. */
export function keyRows(operands: readonly Operand[], params: readonly (readonly Value[])[]): Sql[][] {
  return (params[0] ?? []).map((_, row) =>
    operands.map((operand, i) => placeholder(operand, params[i]?.[row] ?? null)),
  );
}

/** How an engine that has no type for bytes in its parameters takes them: as hexadecimal, less our `\x`. */
export function hexDigits(value: Value): string {
  return String(value).slice(2);
}

export function isNumeric({ type }: Field): boolean {
  return type === "integer" || type === "decimal" || type === "float";
}

/** An engine that keeps microseconds would round a finer value before comparing it. */
export function isFinerThanMicroseconds({ type }: Field, value: Value): boolean {
  return type.startsWith("time") && /\.\d{7}/.test(String(value));
}

export function jsonDecoder({ type }: Field): ((raw: unknown) => unknown) | undefined {
  return type === "json" ? decodeJson : undefined;
}

function decodeJson(raw: unknown): unknown {
  try {
    return typeof raw === "string" ? parseJson(raw) : raw;
  } catch {
    // A loosely typed field may hold text that is no JSON. JSON that is nested too deeply stays text too.
    return raw;
  }
}
