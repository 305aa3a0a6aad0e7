import {
  type Aggregate,
  type DerivedTable,
  type Field,
  type Joined,
  type Measure,
  MetaMapsError,
  type Predicate,
  type Table,
} from "@metamaps/core";

import { MOST_DIGITS } from "./exact-number.ts";

export function isDerived(table: Table): table is DerivedTable {
  return "derivation" in table;
}

/** A table's field as the engine has it. In a derived table, that is as the field that it comes from. */
export function fieldOf(table: Table, name: string): Field {
  const isNamed = (candidate: Field): boolean => candidate.name === name;
  const field = table.fields.find(isNamed) ?? table.matchedFields?.find(isNamed);
  if (!field) throw new MetaMapsError("unknown-field", `"${table.name}" has no field "${name}".`);
  return isDerived(table) ? { ...originOf(table, name), name, nullable: field.nullable } : field;
}

/** The tables of an aggregate in order, the first in the same form as those that are joined to it. */
export function stagesOf(
  table: Table,
  where: Predicate | undefined,
  { by, measures, joins = [] }: Aggregate,
): Joined[] {
  const own = by.map((field) => ({ field, as: field }));
  return [
    { table, where: where ?? { op: "and", of: [] }, link: { near: [], far: [] }, by: own, measures },
    ...joins,
  ];
}

function originOf({ derivation }: DerivedTable, name: string): Field {
  const named = <T extends { as: string }>(parts: readonly T[] = []): T | undefined =>
    parts.find(({ as }) => as === name);
  switch (derivation.kind) {
    case "groups":
      for (const { table, by, measures } of stagesOf(derivation.table, undefined, derivation.aggregate)) {
        const [grouped, measure] = [named(by), named(measures)];
        if (grouped) return fieldOf(table, grouped.field);
        if (measure) return resultOf(table, measure);
      }
      break;
    case "extended":
      for (const { table, fields } of derivation.additions) {
        const added = named(fields);
        if (added) return fieldOf(table, added.field);
      }
      break;
    case "values":
      return fieldOf(derivation.table, derivation.fields[0] ?? "");
    case "successions":
      return fieldOf(derivation.table, named(derivation.next)?.field ?? name);
  }
  return fieldOf(derivation.table, name);
}

function resultOf(table: Table, { as: name, op, field }: Measure): Field {
  if (op === "count" || op === "distinct" || field === undefined)
    return { name, type: "integer", nativeType: "bigint" };
  const measured = fieldOf(table, field);
  if (!["min", "max", "sum"].includes(op) || measured.type === "float")
    return { name, type: "float", nativeType: "double" };
  if (op === "sum") {
    const [, scale = 0] = /^decimal\(\d+, ?(\d+)\)/i.exec(measured.nativeType ?? "") ?? [];
    return { name, type: "decimal", nativeType: `decimal(${MOST_DIGITS}, ${scale})` };
  }
  return measured.type === "text"
    ? { name, type: "text", nativeType: "text", subtype: measured.subtype }
    : measured;
}
