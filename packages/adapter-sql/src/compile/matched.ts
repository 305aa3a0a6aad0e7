import type { DerivedTable, Table } from "@metamaps/core";
import { sql } from "kysely";
import type { Match } from "../connect/matched-keys.ts";
import type { Sql } from "../dialect.ts";
import { tableRef } from "./column.ts";
import { isDerived } from "./fields.ts";
import { allOf } from "./where.ts";

/** The table, with those of its matched fields that are wanted: each is a left join on the engine's own equality. */
export function withMatchedFields(table: Table, wanted: (name: string) => boolean): Sql {
  const fields = table.matchedFields?.filter(({ name }) => wanted(name)) ?? [];
  if (fields.length === 0) return tableRef(table);
  const matches = fields.map(({ native }) => native?.match as unknown as Match);
  const joinOf = ({ parent, on }: Match): string => JSON.stringify([parent, on]);
  const joins = [...new Map(matches.map((match) => [joinOf(match), match])).values()];
  const aliasOf = (match: Match): string => `p${joins.findIndex((join) => joinOf(join) === joinOf(match))}`;
  const values = matches.map(
    (match, i) => sql`${sql.id(aliasOf(match), match.field)} as ${sql.id(fields[i]?.name ?? "")}`,
  );
  const clauses = joins.map((match) => {
    // The parent's field stands first, because SQLite compares by the collation of the left side.
    const on = match.on.map(([near, far]) => sql`${sql.id(aliasOf(match), far)} = ${sql.id("t", near)}`);
    return sql`left join ${tableRef(match.parent)} as ${sql.id(aliasOf(match))} on ${allOf(on)}`;
  });
  return sql`(select ${sql.id("t")}.*, ${sql.join(values)} from ${tableRef(table)} as ${sql.id("t")} ${sql.join(clauses, sql` `)})`;
}

/** A level is written once, by itself. */
function isWorkedOut(table: Table): table is DerivedTable {
  return isDerived(table) && table.derivation.kind !== "level";
}

/** Whether a step names a field anywhere. It may say so of a field that is not needed, which only costs a join. */
export function mentions(step: object, name: string): boolean {
  const search = (part: unknown, key: string): boolean => {
    if (typeof part !== "object" || part === null) return part === name;
    if (key === "values") return false;
    if (key === "table")
      return (
        isWorkedOut(part as Table) &&
        (search((part as DerivedTable).derivation, "") || search((part as Table).fields, ""))
      );
    return Object.entries(part).some(([inner, value]) => search(value, inner));
  };
  return search(step, "");
}
