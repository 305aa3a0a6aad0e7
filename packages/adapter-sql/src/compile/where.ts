import {
  type Comparison,
  type Hop,
  type Key,
  MetaMapsError,
  type Open,
  type Predicate,
  type Related,
  type Table,
} from "@metamaps/core";
import { hasManySpellings, normalForm } from "@metamaps/core/values";
import { sql } from "kysely";
import type { Column, Sql, Syntax, Writer } from "../dialect.ts";
import { plainRuns } from "./caseless.ts";
import { columnOf, placeholder, tuple } from "./column.ts";

const SIGNS = { eq: "=", lt: "<", lte: "<=", gt: ">", gte: ">=" };
const FALSE = sql`1 = 0`;

export function aliasAt(depth: number): string {
  return `t${depth}`;
}

/** A predicate as SQL. Where core says false it may say null, which only `not` has to mind. */
export function whereSql(syntax: Writer, table: Table, predicate: Predicate | Open, depth = 0): Sql {
  const column = (name: string): Column => columnOf(table, aliasAt(depth), name);
  switch (predicate.op) {
    case "and":
      return allOf(predicate.of.map((part) => whereSql(syntax, table, part, depth)));
    case "or":
      return anyOf(predicate.of.map((part) => whereSql(syntax, table, part, depth)));
    case "not": {
      const { of } = predicate;
      if (of.op === "null") return sql`${column(of.field).ref} is not null`;
      if (of.op === "not") return whereSql(syntax, table, of.of, depth);
      if (of.op === "related" && syntax.correlates) return sql`not ${exists(syntax, table, of, depth)}`;
      // An engine finds an anti-join only where the negation stands right before it.
      if ((of.op === "and" || of.op === "or") && of.of.some(({ op }) => op === "related")) {
        const opposites = of.of.map((part) => whereSql(syntax, table, { op: "not", of: part }, depth));
        return of.op === "and" ? anyOf(opposites) : allOf(opposites);
      }
      return sql`not coalesce(${whereSql(syntax, table, of, depth)}, false)`;
    }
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
      return (syntax.correlates === "always" ? exists : semiJoin)(syntax, table, predicate, depth);
    case "open":
      return syntax.open?.(predicate, table, depth) ?? undeclared(predicate.op);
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
function semiJoin(syntax: Writer, table: Table, test: Related, depth: number): Sql {
  const pairs = joinPairs(syntax, table, aliasAt(depth), test, aliasAt(depth + 1));
  const farKeys = sql`select ${sql.join(pairs.map(([, far]) => far))} ${fromWhere(syntax, test, depth + 1)}`;
  return sql`${tuple(pairs.map(([near]) => near))} in (${farKeys})`;
}

function exists(syntax: Writer, table: Table, test: Related, depth: number): Sql {
  const linked = joinCondition(syntax, table, aliasAt(depth), test, aliasAt(depth + 1));
  return sql`exists (select 1 ${fromWhere(syntax, test, depth + 1, linked)})`;
}

/** `from … where …`, with any further tests first. */
export function fromWhere(
  syntax: Writer,
  { table, where }: { readonly table: Table; readonly where?: Predicate | undefined },
  depth: number,
  ...others: Sql[]
): Sql {
  const tests = [...others, ...testsOf(syntax, table, where, depth)];
  const from = sql`from ${syntax.from(table)} as ${sql.id(aliasAt(depth))}`;
  return tests.length > 0 ? sql`${from} where ${allOf(tests)}` : from;
}

/** The predicate's SQL in a list, which is empty if it always holds. */
export function testsOf(syntax: Writer, table: Table, where: Predicate | undefined, depth: number): Sql[] {
  return !where || (where.op === "and" && where.of.length === 0)
    ? []
    : [whereSql(syntax, table, where, depth)];
}

export function joinCondition(
  syntax: Syntax,
  near: Table,
  nearAlias: string,
  hop: Omit<Hop, "where">,
  farAlias: string,
): Sql {
  return allOf(joinPairs(syntax, near, nearAlias, hop, farAlias).map(([a, b]) => sql`${a} = ${b}`));
}

function joinPairs(
  syntax: Syntax,
  near: Table,
  nearAlias: string,
  { table, link }: Omit<Hop, "where">,
  farAlias: string,
): [Sql, Sql][] {
  return link.near.flatMap(
    (name, i) =>
      syntax.join(columnOf(near, nearAlias, name), columnOf(table, farAlias, link.far[i] ?? "")) ??
      undeclared("related"),
  );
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
