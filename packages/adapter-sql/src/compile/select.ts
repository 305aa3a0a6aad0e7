import type { Order, Query, Step, Value } from "@metamaps/core";
import {
  type AliasedRawBuilder,
  DummyDriver,
  Kysely,
  type SelectQueryBuilder,
  type SqlBool,
  sql,
} from "kysely";
import type { Column, Sql, Syntax } from "../dialect.ts";
import { groupValue, measureSql } from "./aggregate.ts";
import { columnOf, tableRef } from "./column.ts";
import { joinClauses } from "./join.ts";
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

  let from = db.selectFrom(tableRef(table).as(aliasAt(0))) as unknown as Select;
  if (where) from = from.where(whereSql(syntax, table, where).$castTo<SqlBool>());
  if (step.count) return from.select(sql`count(*)`.as("count"));
  if (step.aggregate) {
    const { by, measures, joins = [] } = step.aggregate;
    const clauses = joinClauses(syntax, table, joins);
    for (const { source, alias, on } of clauses) {
      from = from.innerJoin(source.as(alias), (join) => join.on(on.$castTo<SqlBool>())) as unknown as Select;
    }
    const grouped = [...by.map(column), ...clauses.flatMap((clause) => clause.by)];
    const groups = new Map(grouped.map((each) => [each, groupValue(syntax, each) ?? each.ref]));
    const figures = new Map(
      measures.map((measure) => [measure.as, measureSql(syntax, table, aliasAt(0), measure) ?? sql`null`]),
    );
    const selected = from.select(
      numbered("c", [
        ...[...groups].map(([{ field }, value]) => syntax.present(field, value)),
        ...figures.values(),
      ]),
    );
    const groupTerms = orderBy.flatMap((order) => {
      const count = figures.get(order.field);
      return count
        ? [sql`${count} ${sql.raw(order.direction === "desc" ? "desc" : "asc")}`]
        : sortTerms(sortValue(order.field), order);
    });
    return sorted(groups.size > 0 ? selected.groupBy([...groups.values()]) : selected, groupTerms);
  }

  const terms = orderBy.flatMap((order) => sortTerms(sortValue(order.field), order));
  const values = numbered(
    "c",
    fields.map((name) => syntax.read(column(name))),
  );
  if (!limitPer) {
    const selected = from.select(values);
    // An engine's own idea of equal may be wider than ours, and would then lose keys.
    const mayMerge = step.distinct && fields.every((name) => column(name).field.type === "integer");
    return sorted(mayMerge ? selected.distinct() : selected, terms);
  }

  const within = terms.length > 0 ? sql` order by ${sql.join(terms)}` : sql``;
  const ranked = from.select([
    ...values,
    ...numbered(
      "order",
      orderBy.map(({ field }) => sortValue(field)),
    ),
    sql`row_number() over (partition by ${sql.join(limitPer.fields.map(sortValue))}${within})`.as("place"),
  ]);
  const firsts = (db.selectFrom(ranked.as("ranked")) as unknown as Select)
    .select(fields.map((_, i) => `c${i}`))
    .where("place", "<=", limitPer.limit);
  return sorted(firsts, [
    sql.id("place"),
    ...orderBy.flatMap((order, i) => sortTerms(sql.id(`order${i}`), order)),
  ]);
}

/** Results are read by position. A field's own name could be one that a driver refuses, such as `__proto__`. */
function numbered(prefix: string, values: readonly Sql[]): AliasedRawBuilder<unknown, string>[] {
  return values.map((value, i) => value.as(`${prefix}${i}`));
}

function sorted(select: Select, terms: readonly Sql[]): Select {
  return terms.reduce((query, term) => query.orderBy(term), select);
}
