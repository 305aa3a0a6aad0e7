import type { Derivation, DerivedTable, Field } from "@metamaps/core";
import { sql } from "kysely";
import type { Sql, Syntax, Writer } from "../dialect.ts";
import { columnOf } from "./column.ts";
import { fieldOf, stagesOf } from "./fields.ts";
import { groupBy, groupingOf } from "./groups.ts";
import { hasOwnOrder } from "./own-order.ts";
import { numbered, over, ownColumn } from "./terms.ts";
import { aliasAt, allOf, fromWhere, joinCondition, testsOf } from "./where.ts";

/** A derived table as a sub-query. Its columns keep the types of those that they come from, so all tests work on them. */
export function derivedSql(syntax: Writer, { derivation, fields }: DerivedTable): Sql {
  const { table, where } = derivation;
  switch (derivation.kind) {
    case "groups": {
      const { from, groups, figures } = groupingOf(syntax, table, where, derivation.aggregate, true);
      const grouped = groups.flatMap(({ ref, value }) => (syntax.hasBareColumns ? [value] : [ref, value]));
      return sql`(select ${numbered([...groups.map(({ ref }) => ref), ...figures.values()])} ${from}${groupBy(grouped)})`;
    }
    case "level":
      return levelName(derivation.place);
    case "extended":
      return extendedSql(syntax, derivation, fields);
    case "values": {
      const parts = derivation.fields.map((name) => {
        const { ref } = ownColumn(table, name);
        return sql`select ${numbered([ref])} ${fromWhere(syntax, derivation, 0, sql`${ref} is not null`)}`;
      });
      return sql`(${sql.join(parts, sql` union all `)})`;
    }
    case "successions": {
      const window = over(syntax, table, derivation.within, derivation.orderBy);
      const values = fields.map(({ name }) => {
        const next = derivation.next.find(({ as }) => as === name);
        return next ? sql`lead(${ownColumn(table, next.field).ref}) ${window}` : ownColumn(table, name).ref;
      });
      return sql`(select ${numbered(values)} ${fromWhere(syntax, derivation, 0)})`;
    }
  }
}

export function levelName(place: number): Sql {
  return sql.id(`metamaps level ${place}`);
}

export function canDerive(syntax: Syntax, { derivation }: DerivedTable): boolean {
  const { table } = derivation;
  switch (derivation.kind) {
    case "groups":
      return stagesOf(table, undefined, derivation.aggregate).every(
        (stage) =>
          stage.by.every(({ field }) => isComparable(fieldOf(stage.table, field))) &&
          (stage.measures ?? []).every(
            ({ op, field = "" }) =>
              (op !== "min" && op !== "max") || !hasOwnOrder(fieldOf(stage.table, field)),
          ),
      );
    case "level":
    case "extended":
      return true;
    case "values": {
      // A union gives its columns one type and one collation.
      const kinds = derivation.fields.map((name) => fieldOf(table, name));
      const kindOf = ({ type, nativeType, native }: Field): string =>
        JSON.stringify([type, nativeType, native?.collation]);
      return kinds.every(survivesCopying) && new Set(kinds.map(kindOf)).size === 1;
    }
    case "successions": {
      const sorted = [...derivation.within, ...derivation.orderBy.map(({ field }) => field)];
      return (
        syntax.hasWindows(table) &&
        sorted.every((name) => syntax.ordering(ownColumn(table, name))) &&
        derivation.next.every(({ field }) => survivesCopying(fieldOf(table, field)))
      );
    }
  }
}

function extendedSql(
  syntax: Writer,
  { table, where, additions }: Derivation & { kind: "extended" },
  fields: readonly Field[],
): Sql {
  const aliasOf = (i: number): string => `m${i}`;
  const added = new Map(
    additions.flatMap((addition, i) =>
      addition.fields.map(({ field, as, ifNone }) => {
        const { ref } = columnOf(addition.table, aliasOf(i), field);
        return [as, ifNone === null ? ref : sql`coalesce(${ref}, 0)`] as const;
      }),
    ),
  );
  const joins = additions.map((addition, i) => {
    const on = [
      joinCondition(syntax, table, aliasAt(0), addition, aliasOf(i)),
      ...testsOf(syntax, table, addition.nearWhere, 0),
    ];
    return sql` left join ${syntax.from(addition.table)} as ${sql.id(aliasOf(i))} on ${allOf(on)}`;
  });
  const values = fields.map(({ name }) => added.get(name) ?? ownColumn(table, name).ref);
  const tests = testsOf(syntax, table, where, 0).map((test) => sql` where ${test}`);
  return sql`(select ${numbered(values)} ${fromWhere(syntax, { table }, 0)}${sql.join([...joins, ...tests], sql``)})`;
}

/** An engine may have no equality at all for a type that it cannot sort. */
function isComparable({ subtype }: Field): boolean {
  return subtype !== "unordered";
}

/** Out of a union or a window, a short float may come as a double, and an engine's own type as text. */
function survivesCopying({ type, subtype }: Field): boolean {
  return type !== "float" && type !== "json" && (subtype === undefined || subtype === "uuid");
}
