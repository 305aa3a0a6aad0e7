import type { Order, Table } from "@metamaps/core";
import { sql } from "kysely";
import type { Column, Sql, Syntax } from "../dialect.ts";
import { groupValue } from "./aggregate.ts";
import { columnOf } from "./column.ts";
import { fieldOf } from "./fields.ts";
import { hasOwnOrder } from "./own-order.ts";
import { aliasAt } from "./where.ts";

export function ownColumn(table: Table, name: string): Column {
  return columnOf(table, aliasAt(0), name);
}

/** Results are read by position. A field's own name could be one that a driver refuses, such as `__proto__`. */
export function numbered(values: readonly Sql[], prefix = "c"): Sql {
  return sql.join(values.map((value, i) => sql`${value} as ${sql.id(`${prefix}${i}`)}`));
}

export function sortValue(syntax: Syntax, table: Table, name: string): Sql {
  const column = ownColumn(table, name);
  const ordering = syntax.ordering(column);
  return ordering?.sortBy ?? ordering?.expression ?? column.ref;
}

/** Nulls come last in both directions, unless the term says otherwise. */
export function sortTerms(
  syntax: Syntax,
  table: Table,
  { field, direction, nullsFirst }: Order & { readonly nullsFirst?: boolean },
  value = sortValue(syntax, table, field),
): Sql[] {
  const term = direction === "desc" ? sql`${value} desc` : value;
  if (fieldOf(table, field).nullable === false) return [term];
  if (nullsFirst) return syntax.hasNullsLast ? [sql`${term} nulls first`] : [sql`${value} is not null`, term];
  return syntax.hasNullsLast ? [sql`${term} nulls last`] : [sql`${value} is null`, term];
}

export function orderBy(terms: readonly Sql[]): Sql {
  return terms.length > 0 ? sql` order by ${sql.join(terms)}` : sql``;
}

/** `over (…)`, for rows that share some fields, in order. */
export function over(syntax: Syntax, table: Table, shared: readonly string[], order: readonly Order[]): Sql {
  const keyValue = (name: string): Sql => {
    const column = ownColumn(table, name);
    return (hasOwnOrder(column.field) && groupValue(syntax, column)) || sortValue(syntax, table, name);
  };
  const partition = shared.length > 0 ? sql`partition by ${sql.join(shared.map(keyValue))}` : sql``;
  return sql`over (${partition}${orderBy(order.flatMap((term) => sortTerms(syntax, table, term)))})`;
}
