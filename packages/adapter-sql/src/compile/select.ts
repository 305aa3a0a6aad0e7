import type { Aggregate, Order, Query, Step, Table } from "@metamaps/core";
import { type AliasedRawBuilder, type Kysely, type SelectQueryBuilder, type SqlBool, sql } from "kysely";
import type { Column, Sql, Syntax } from "../dialect.ts";
import { groupValue, measureSql } from "./aggregate.ts";
import { columnOf, fieldOf, tableRef } from "./column.ts";
import { joinClauses } from "./join.ts";
import { asQuery, offlineKysely, type Tables } from "./kysely.ts";
import { hasOwnOrder } from "./own-order.ts";
import { aliasAt, whereSql } from "./where.ts";

type Select = SelectQueryBuilder<Tables, string, object>;

export function selectCompiler(syntax: Syntax): (step: Step) => Query {
  const db = offlineKysely(syntax);
  return (step) => {
    const select = selectStep(db, syntax, step);
    return asQuery((step.limit === undefined ? select : select.limit(step.limit)).compile());
  };
}

function selectStep(db: Kysely<Tables>, syntax: Syntax, step: Step): Select {
  const { table, where, aggregate, limitPer } = step;
  const all = db.selectFrom(tableRef(table).as(aliasAt(0))) as unknown as Select;
  const from = where ? all.where(whereSql(syntax, table, where).$castTo<SqlBool>()) : all;
  if (step.count) return from.select(sql`count(*)`.as("count"));
  if (aggregate) return selectGroups(from, syntax, step, aggregate);
  return limitPer ? selectFirstOfEach(db, from, syntax, step, limitPer) : selectRows(from, syntax, step);
}

function selectRows(from: Select, syntax: Syntax, step: Step): Select {
  const { table, fields, distinct, orderBy = [] } = step;
  const selected = from.select(fieldValues(syntax, step));
  // An engine's own idea of equal may be wider than ours, and would then lose keys.
  const mayMerge = distinct && fields.every((name) => fieldOf(table, name).type === "integer");
  const terms = orderBy.flatMap((order) => sortTerms(syntax, table, order));
  return sorted(mayMerge ? selected.distinct() : selected, terms);
}

function selectGroups(
  from: Select,
  syntax: Syntax,
  { table, orderBy = [] }: Step,
  { by, measures, joins = [] }: Aggregate,
): Select {
  const clauses = joinClauses(syntax, table, joins);
  const joined = clauses.reduce(
    (query, { source, alias, on }) =>
      query.innerJoin(source.as(alias), (join) => join.on(on.$castTo<SqlBool>())) as unknown as Select,
    from,
  );
  const groups = [...by.map((name) => ownColumn(table, name)), ...clauses.flatMap((clause) => clause.by)].map(
    (column) => ({ ...column, value: groupValue(syntax, column) ?? column.ref }),
  );
  const figures = new Map(
    measures.map((measure) => [measure.as, measureSql(syntax, table, aliasAt(0), measure) ?? sql`null`]),
  );
  const values = [...groups.map(({ field, value }) => syntax.present(field, value)), ...figures.values()];
  const selected = joined.select(numbered("c", values));
  const terms = orderBy.flatMap((order) => {
    const count = figures.get(order.field);
    if (!count) return sortTerms(syntax, table, order);
    return order.direction === "desc" ? sql`${count} desc` : sql`${count} asc`;
  });
  // Groups can be sorted only by what they are grouped by.
  const sortable = groups.filter(
    ({ field }) => hasOwnOrder(field) && orderBy.some((order) => order.field === field.name),
  );
  const grouping = [...groups.map(({ value }) => value), ...sortable.map(({ ref }) => ref)];
  return sorted(groups.length > 0 ? selected.groupBy(grouping) : selected, terms);
}

function selectFirstOfEach(
  db: Kysely<Tables>,
  from: Select,
  syntax: Syntax,
  step: Step,
  limitPer: NonNullable<Step["limitPer"]>,
): Select {
  const { table, fields, orderBy = [] } = step;
  const terms = orderBy.flatMap((order) => sortTerms(syntax, table, order));
  const within = terms.length > 0 ? sql` order by ${sql.join(terms)}` : sql``;
  const keyValue = (name: string): Sql => {
    const column = ownColumn(table, name);
    return (hasOwnOrder(column.field) && groupValue(syntax, column)) || sortValue(syntax, table, name);
  };
  const group = sql.join(limitPer.fields.map(keyValue));
  const sortValues = orderBy.map(({ field }) => sortValue(syntax, table, field));
  const ranked = from.select([
    ...fieldValues(syntax, step),
    ...numbered("order", sortValues),
    sql`row_number() over (partition by ${group}${within})`.as("place"),
  ]);
  const firsts = (db.selectFrom(ranked.as("ranked")) as unknown as Select)
    .select(fields.map((_, i) => `c${i}`))
    .where("place", "<=", limitPer.limit);
  return sorted(firsts, [
    sql.id("place"),
    ...orderBy.flatMap((order, i) => sortTerms(syntax, table, order, sql.id(`order${i}`))),
  ]);
}

function ownColumn(table: Table, name: string): Column {
  return columnOf(table, aliasAt(0), name);
}

function fieldValues(syntax: Syntax, { table, fields }: Step): AliasedRawBuilder<unknown, string>[] {
  const values = fields.map((name) => syntax.read(ownColumn(table, name)));
  return numbered("c", values);
}

function sortValue(syntax: Syntax, table: Table, name: string): Sql {
  const column = ownColumn(table, name);
  const ordering = syntax.ordering(column);
  return ordering?.sortBy ?? ordering?.expression ?? column.ref;
}

/** Nulls come last in both directions. */
function sortTerms(
  syntax: Syntax,
  table: Table,
  { field, direction }: Order,
  value = sortValue(syntax, table, field),
): Sql[] {
  const term = direction === "desc" ? sql`${value} desc` : value;
  if (fieldOf(table, field).nullable === false) return [term];
  return syntax.hasNullsLast ? [sql`${term} nulls last`] : [sql`${value} is null`, term];
}

/** Results are read by position. A field's own name could be one that a driver refuses, such as `__proto__`. */
function numbered(prefix: string, values: readonly Sql[]): AliasedRawBuilder<unknown, string>[] {
  return values.map((value, i) => value.as(`${prefix}${i}`));
}

function sorted(select: Select, terms: readonly Sql[]): Select {
  return terms.reduce((query, term) => query.orderBy(term), select);
}
