import {
  type Comparison,
  type Key,
  MetaMapsError,
  type Predicate,
  type Related,
  type Table,
} from "@metamaps/core";
import { hasManySpellings, normalForm } from "@metamaps/core/values";
import { sql } from "kysely";
import type { Column, Sql, Syntax } from "../dialect.ts";
import { plainRuns } from "./caseless.ts";
import { columnOf, placeholder, tableRef, tuple } from "./column.ts";

const SIGNS = { eq: "=", lt: "<", lte: "<=", gt: ">", gte: ">=" };
const FALSE = sql`1 = 0`;

export function aliasAt(depth: number): string {
  return `t${depth}`;
}

/** A predicate as SQL. Where core says false it may say null, which only `not` has to mind. */
export function whereSql(syntax: Syntax, table: Table, predicate: Predicate, depth = 0): Sql {
  const column = (name: string): Column => columnOf(table, aliasAt(depth), name);
  switch (predicate.op) {
    case "and":
      return allOf(predicate.of.map((part) => whereSql(syntax, table, part, depth)));
    case "or":
      return anyOf(predicate.of.map((part) => whereSql(syntax, table, part, depth)));
    case "not":
      if (predicate.of.op === "null") return sql`${column(predicate.of.field).ref} is not null`;
      return sql`not coalesce(${whereSql(syntax, table, predicate.of, depth)}, false)`;
    case "null":
      return sql`${column(predicate.field).ref} is null`;
    case "eq":
    case "lt":
    case "lte":
    case "gt":
    case "gte":
      return comparison(syntax, column(predicate.field), predicate);
    case "in":
      return equalsOneOf(
        syntax,
        predicate.fields.map(column),
        predicate.values,
        predicate.from !== undefined,
      );
    case "contains":
      return syntax.contains(column(predicate.field), predicate.value, table) ?? undeclared(predicate.op);
    case "like": {
      const { field, pattern, caseless } = predicate;
      if (!caseless) return syntax.like(column(field), pattern);
      const runs = plainRuns(pattern).map((value) =>
        whereSql(syntax, table, { op: "contains", field, value }, depth),
      );
      return allOf([sql`${column(field).ref} is not null`, ...runs]);
    }
    case "related":
      return semiJoin(syntax, table, predicate, depth);
    default:
      return undeclared(predicate.op);
  }
}

function comparison(syntax: Syntax, column: Column, { op, value: given }: Comparison): Sql {
  const value = normalForm(column.field, given);
  if (op === "eq" && !hasManySpellings(column.field))
    return equalsOneOf(syntax, [column], [[value ?? given]], false);
  if (value === undefined) return FALSE;
  const operand = syntax.ordering(column, [value]) ?? undeclared(op);
  const bound = placeholder(operand, operand.param?.(value) ?? value);
  return allOf([
    sql`${operand.expression} ${sql.raw(SIGNS[op])} ${bound}`,
    ...(operand.guard ? [operand.guard] : []),
  ]);
}

function equalsOneOf(
  syntax: Syntax,
  columns: readonly Column[],
  keys: readonly Key[],
  isStandIn: boolean,
): Sql {
  const operands = columns.flatMap((column, i) =>
    syntax
      .equality(column, isStandIn ? [] : keys.map((key) => key[i] ?? null))
      .map((operand) => ({ ...operand, index: i })),
  );
  const rows = keys
    .map((key) =>
      operands.map(({ param, index }) => (param && !isStandIn ? param(key[index] ?? null) : key[index])),
    )
    .filter((row) => !row.includes(undefined));
  const [only] = rows;
  if (!only) return FALSE;
  if (rows.length === 1 && !isStandIn) {
    return allOf(
      operands.map((operand, i) => sql`${operand.expression} = ${placeholder(operand, only[i] ?? null)}`),
    );
  }
  return syntax.among(
    operands,
    operands.map((_, i) => rows.map((row) => row[i] ?? null)),
  );
}

/** Uncorrelated, so that an engine with no index for it still reads each table once. */
function semiJoin(syntax: Syntax, table: Table, test: Related, depth: number): Sql {
  const { link, where } = test;
  const alias = aliasAt(depth + 1);
  const pairs = link.near.flatMap(
    (name, i) =>
      syntax.join(columnOf(table, aliasAt(depth), name), columnOf(test.table, alias, link.far[i] ?? "")) ??
      undeclared(test.op),
  );
  const isAlways = where.op === "and" && where.of.length === 0;
  const condition = isAlways ? sql`` : sql` where ${whereSql(syntax, test.table, where, depth + 1)}`;
  const farKeys = sql`select ${sql.join(pairs.map(([, far]) => far))} from ${tableRef(test.table)} as ${sql.id(alias)}${condition}`;
  return sql`${tuple(pairs.map(([near]) => near))} in (${farKeys})`;
}

export function allOf(parts: readonly Sql[]): Sql {
  return parts.length === 0 ? sql`1 = 1` : sql.join(parts, sql` and `);
}

/** Halved, because SQLite refuses a chain of more than a thousand. */
function anyOf(parts: readonly Sql[]): Sql {
  if (parts.length <= 100) return parts.length === 0 ? FALSE : sql`(${sql.join(parts, sql` or `)})`;
  return anyOf([anyOf(parts.slice(0, parts.length >> 1)), anyOf(parts.slice(parts.length >> 1))]);
}

export function undeclared(op: string): never {
  throw new MetaMapsError("unsupported", `This engine was given a test (${op}) that it did not declare.`);
}
