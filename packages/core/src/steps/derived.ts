import type { Field, Table } from "../catalog/catalog.ts";
import { findField, isUnique } from "../catalog/table.ts";
import { groupTable } from "./aggregate.ts";
import { ALWAYS } from "./predicate.ts";
import type {
  Addition,
  Aggregate,
  Derivation,
  DerivedTable,
  Level,
  LevelCut,
  Order,
  Predicate,
} from "./step.ts";

/** The one field of a table of values. */
export const VALUE = "value";

export function isDerived(table: Table): table is DerivedTable {
  return "derivation" in table;
}

export function groupsOf(table: Table, where: Predicate, aggregate: Aggregate): DerivedTable {
  return derived({ kind: "groups", table, where, aggregate }, groupTable(table, aggregate));
}

/** A table in which no two rows share these fields. It is the table itself, where that is so already. */
export function distinctOn(table: Table, fields: readonly string[]): Table {
  return isUnique(table, fields) ? table : groupsOf(table, ALWAYS, { by: fields, measures: [] });
}

/** These fields of the table's rows, then the added ones. An added field hides one of its name. */
export function extendedTable(
  table: Table,
  where: Predicate,
  kept: readonly string[],
  additions: readonly Addition[],
): DerivedTable {
  const added = additions.flatMap(({ table: groups, fields }) =>
    fields.map(({ field, as }): Field => ({ type: "any", ...findField(groups, field), name: as })),
  );
  const own = allFields(table).filter(
    ({ name }) => kept.includes(name) && !added.some((one) => one.name === name),
  );
  const { key, uniques } = table;
  return derived({ kind: "extended", table, where, additions }, { key, uniques, fields: [...own, ...added] });
}

export function levelOf(
  table: Table,
  where: Predicate,
  kept: readonly string[],
  cut: LevelCut & { place: number },
): Level {
  const fields = allFields(table).filter(({ name }) => kept.includes(name));
  return derived({ kind: "level", table, where, ...cut }, { fields }) as Level;
}

export function valuesTable(table: Table, fields: readonly string[]): DerivedTable {
  const [first, ...others] = fields.flatMap((name) => findField(table, name) ?? []);
  const isOneType = first && others.every(({ type }) => type === first.type);
  const value: Field = { ...(isOneType ? first : { type: "text" }), name: VALUE, nullable: false };
  return derived({ kind: "values", table, where: ALWAYS, fields }, { fields: [value] });
}

/** The name under which a row of successions holds a field of the next row. */
export function nextField(field: string): string {
  return `#next ${field}`;
}

export function successionsOf(
  table: Table,
  where: Predicate,
  sequence: { within: readonly string[]; orderBy: readonly Order[]; linked: readonly string[] },
): DerivedTable {
  const { within, orderBy, linked } = sequence;
  const next = linked.map((field) => ({ field, as: nextField(field) }));
  const own = allFields(table).filter(({ name, bulky }) => !bulky || linked.includes(name));
  const following = next.map(
    ({ field, as }): Field => ({ type: "any", ...findField(table, field), name: as, nullable: true }),
  );
  return derived(
    { kind: "successions", table, where, within, orderBy, next },
    { fields: [...own, ...following] },
  );
}

/** The tables that a source holds, from which this one is worked out. */
export function storedTablesOf(table: Table): Table[] {
  if (!isDerived(table)) return [table];
  const { derivation } = table;
  const others =
    derivation.kind === "groups"
      ? (derivation.aggregate.joins ?? [])
      : derivation.kind === "extended"
        ? derivation.additions
        : [];
  return [derivation, ...others].flatMap((part) => storedTablesOf(part.table));
}

function allFields({ fields, matchedFields = [] }: Table): Field[] {
  return [...fields, ...matchedFields];
}

function derived(derivation: Derivation, shape: Pick<Table, "key" | "uniques" | "fields">): DerivedTable {
  const { name, source, native } = derivation.table;
  const { key, uniques, fields } = shape;
  return {
    name,
    ...(source !== undefined && { source }),
    ...(native && { native }),
    ...(key && { key }),
    ...(uniques && { uniques }),
    fields,
    derivation,
  };
}
