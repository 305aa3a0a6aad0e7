import type { Aggregate, Query, Step, Table } from "@metamaps/core";
import { sql } from "kysely";
import type { Sql, Syntax, Writer } from "../dialect.ts";
import { derivedSql } from "./derived.ts";
import { fieldOf, isDerived } from "./fields.ts";
import { groupBy, groupingOf } from "./groups.ts";
import { asQuery, offlineKysely } from "./kysely.ts";
import { mentions, withMatchedFields } from "./matched.ts";
import { hasOwnOrder } from "./own-order.ts";
import { numbered, orderBy, over, ownColumn, sortTerms, sortValue } from "./terms.ts";
import { fromWhere } from "./where.ts";

export function selectCompiler(syntax: Syntax): (step: Step) => Query {
  const db = offlineKysely(syntax);
  return (step) => {
    const select = selectStep(writerFor(syntax, step), step);
    return asQuery((step.limit === undefined ? select : sql`${select} limit ${step.limit}`).compile(db));
  };
}

/** Its tables have those of their matched fields that `part` names. */
export function writerFor(syntax: Omit<Writer, "from">, part: object): Writer {
  const from = (table: Table): Sql =>
    isDerived(table) ? derivedSql(writer, table) : withMatchedFields(table, (name) => mentions(part, name));
  const writer: Writer = { ...syntax, from };
  return writer;
}

function selectStep(syntax: Writer, step: Step): Sql {
  const { aggregate, limitPer } = step;
  if (step.count) return sql`select count(*) as ${sql.id("count")} ${fromWhere(syntax, step, 0)}`;
  if (aggregate) return selectGroups(syntax, step, aggregate);
  return limitPer ? selectFirstOfEach(syntax, step, limitPer) : selectRows(syntax, step);
}

function selectRows(syntax: Writer, step: Step): Sql {
  const { table, fields, distinct } = step;
  // An engine's own idea of equal may be wider than ours, and would then lose keys.
  const mayMerge = distinct && fields.every((name) => fieldOf(table, name).type === "integer");
  const terms = step.orderBy?.flatMap((order) => sortTerms(syntax, table, order)) ?? [];
  const select = mayMerge ? sql`select distinct` : sql`select`;
  return sql`${select} ${fieldValues(syntax, step)} ${fromWhere(syntax, step, 0)}${orderBy(terms)}`;
}

function selectGroups(
  syntax: Writer,
  { table, where, orderBy: order = [] }: Step,
  aggregate: Aggregate,
): Sql {
  const { from, groups, figures } = groupingOf(syntax, table, where, aggregate, false);
  const values = [...groups.map(({ field, value }) => syntax.present(field, value)), ...figures.values()];
  const terms = order.flatMap((term) => {
    const count = figures.get(term.field);
    if (!count) return sortTerms(syntax, table, term);
    return term.direction === "desc" ? sql`${count} desc` : sql`${count} asc`;
  });
  // Groups can be sorted only by what they are grouped by.
  const sortable = groups.filter(
    ({ field }) => hasOwnOrder(field) && order.some((term) => term.field === field.name),
  );
  const grouped = [...groups.map(({ value }) => value), ...sortable.map(({ ref }) => ref)];
  return sql`select ${numbered(values)} ${from}${groupBy(grouped)}${orderBy(terms)}`;
}

function selectFirstOfEach(syntax: Writer, step: Step, limitPer: NonNullable<Step["limitPer"]>): Sql {
  const { table, fields, orderBy: order = [] } = step;
  const place = sql.id("place");
  const sortValues = order.map(({ field }) => sortValue(syntax, table, field));
  const values = [
    fieldValues(syntax, step),
    ...(order.length > 0 ? [numbered(sortValues, "order")] : []),
    sql`row_number() ${over(syntax, table, limitPer.fields, order)} as ${place}`,
  ];
  const ranked = sql`(select ${sql.join(values)} ${fromWhere(syntax, step, 0)}) as ${sql.id("ranked")}`;
  const terms = order.flatMap((term, i) => sortTerms(syntax, table, term, sql.id(`order${i}`)));
  const columns = sql.join(fields.map((_, i) => sql.id(`c${i}`)));
  return sql`select ${columns} from ${ranked} where ${place} <= ${limitPer.limit}${orderBy([place, ...terms])}`;
}

function fieldValues(syntax: Syntax, { table, fields }: Step): Sql {
  return numbered(fields.map((name) => syntax.read(ownColumn(table, name))));
}
