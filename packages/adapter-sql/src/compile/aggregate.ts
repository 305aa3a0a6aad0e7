import type { Field, Measure, Table } from "@metamaps/core";
import { sql } from "kysely";
import type { Column, Sql, Syntax } from "../dialect.ts";
import { columnOf, isNumeric } from "./column.ts";
import { hasOwnOrder } from "./own-order.ts";

const SPREADS = {
  stddev: "stddev_samp",
  stddev_pop: "stddev_pop",
  variance: "var_samp",
  variance_pop: "var_pop",
} as const;

/** An expression that is equal just where core's keys are. Undefined for a field that has none. */
export function groupValue(syntax: Syntax, column: Column): Sql | undefined {
  const { type, bulky } = column.field;
  if (type === "json" || bulky) return undefined;
  return syntax.equality(column, []).find(({ isForIndex }) => !isForIndex)?.expression;
}

/** A field of no one type would come back as text, and a long one be grouped by its beginning alone. */
export function canGroup(syntax: Syntax, column: Column): boolean {
  return (
    groupValue(syntax, column) !== undefined && column.field.type !== "any" && !column.field.native?.isLong
  );
}

/** Undefined where the engine would not give core's answer. */
export function measureSql(
  syntax: Syntax,
  table: Table,
  alias: string,
  { op, field, fields = [] }: Measure,
  /** It goes to another query, not to the driver. */
  isInner = false,
): Sql | undefined {
  if (op === "combinations") {
    const values = fields.flatMap((name) => groupValue(syntax, columnOf(table, alias, name)) ?? []);
    return values.length === fields.length ? syntax.countCombinations?.(values) : undefined;
  }
  if (field === undefined) return op === "count" ? sql`count(*)` : undefined;
  const column = columnOf(table, alias, field);
  if (op === "count") return sql`count(${column.ref})`;
  if (op === "distinct") {
    const value = groupValue(syntax, column);
    return value && (syntax.countDistinct?.(value) ?? sql`count(distinct ${value})`);
  }

  const operand = syntax.ordering(column);
  if (!operand) return undefined;
  if (op === "min" || op === "max") {
    const extreme = sql`${sql.raw(op)}(${operand.expression})`;
    if (hasOwnOrder(column.field)) return operand.spell?.(extreme);
    if (!hasExtremes(column.field)) return undefined;
    return isInner && column.field.type !== "text" ? extreme : syntax.present(column.field, extreme);
  }
  if (!isNumeric(column.field)) return undefined;
  const number = operand.guard
    ? sql`case when ${operand.guard} then ${operand.expression} end`
    : operand.expression;
  // As a double, because MySQL would round the mean of integers to four places.
  const asDouble = (value: Sql): Sql => syntax.asDouble?.(value) ?? sql`${value} * 1e0`;
  if (op !== "sum" && op !== "mean") {
    const name = SPREADS[op];
    return name && (syntax.spread?.(name, number) ?? sql`${sql.raw(name)}(${asDouble(number)})`);
  }
  if (column.field.type !== "decimal")
    return op === "sum" ? sql`sum(${number})` : sql`avg(${asDouble(number)})`;
  const sum = (isInner && syntax.tidySum?.(sql`sum(${number})`)) || sql`sum(${number})`;
  return op === "sum" ? sum : sql`${asDouble(sum)} / nullif(count(${number}), 0)`;
}

/** PostgreSQL has no `min` of a boolean or of bytes. */
function hasExtremes({ type }: Field): boolean {
  return type !== "boolean" && type !== "binary";
}
