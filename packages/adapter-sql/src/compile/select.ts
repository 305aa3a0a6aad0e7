import type { Order, Query, Step, Value } from "@metamaps/core";
import { DummyDriver, Kysely, type SelectQueryBuilder, type SqlBool, sql } from "kysely";
import type { Column, Sql, Syntax } from "../dialect.ts";
import { columnOf, tableRef } from "./column.ts";
import { aliasAt, whereSql } from "./where.ts";

type Tables = Record<string, Record<string, unknown>>;
type Select = SelectQueryBuilder<Tables, string, object>;

/** Compiles steps with a Kysely that has no connection, so compiling can do no I/O. */
export function selectCompiler(syntax: Syntax): (step: Step) => Query {
  const db = new Kysely<Tables>({ dialect: { ...syntax.kysely, createDriver: () => new DummyDriver() } });
  return (step) => {
    const rows = selectRows(db, syntax, step);
    const { sql: text, parameters } = (step.limit === undefined ? rows : rows.limit(step.limit)).compile();
    return { language: "sql", text, params: parameters as Value[] };
  };
}

function selectRows(db: Kysely<Tables>, syntax: Syntax, step: Step): Select {
  const { table, fields, where, orderBy = [], limitPer } = step;
  const column = (name: string): Column => columnOf(table, aliasAt(0), name);
  const sortValue = (name: string): Sql => {
    const ordering = syntax.ordering(column(name));
    return ordering?.sortBy ?? ordering?.expression ?? column(name).ref;
  };
  const sortTerms = (value: Sql, { field, direction }: Order): Sql[] => {
    const term = direction === "desc" ? sql`${value} desc` : value;
    if (column(field).field.nullable === false) return [term];
    return syntax.hasNullsLast ? [sql`${term} nulls last`] : [sql`${value} is null`, term];
  };
  const terms = orderBy.flatMap((order) => sortTerms(sortValue(order.field), order));

  let from = db.selectFrom(tableRef(table).as(aliasAt(0))) as unknown as Select;
  if (where) from = from.where(whereSql(syntax, table, where).$castTo<SqlBool>());
  if (step.count) return from.select(sql`count(*)`.as("count"));
  if (!limitPer) {
    const selected = from.select(fields.map((name) => syntax.read(column(name)).as(name)));
    // An engine's own idea of equal may be wider than ours, and would then lose keys.
    const mayMerge = step.distinct && fields.every((name) => column(name).field.type === "integer");
    return sorted(mayMerge ? selected.distinct() : selected, terms);
  }

  const within = terms.length > 0 ? sql` order by ${sql.join(terms)}` : sql``;
  const ranked = from.select([
    ...fields.map((name, i) => syntax.read(column(name)).as(`field${i}`)),
    ...orderBy.map(({ field }, i) => sortValue(field).as(`order${i}`)),
    sql`row_number() over (partition by ${sql.join(limitPer.fields.map(sortValue))}${within})`.as("place"),
  ]);
  const firsts = (db.selectFrom(ranked.as("ranked")) as unknown as Select)
    .select(fields.map((_, i) => `field${i}`))
    .where("place", "<=", limitPer.limit);
  return sorted(firsts, [
    sql.id("place"),
    ...orderBy.flatMap((order, i) => sortTerms(sql.id(`order${i}`), order)),
  ]);
}

function sorted(select: Select, terms: readonly Sql[]): Select {
  return terms.reduce((query, term) => query.orderBy(term), select);
}
