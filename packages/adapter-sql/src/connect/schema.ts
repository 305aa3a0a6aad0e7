import type { DeclaredRelation, Field, Schema, Table } from "@metamaps/core";

export interface ForeignKey {
  readonly name?: string;
  readonly from: Table | undefined;
  readonly fromFields: string[];
  readonly to: Table | undefined;
  readonly toFields: string[];
}

/** Puts a schema together, less the keys that touch a table or a field which this user may not read. */
export function readableSchema(tables: readonly Table[], foreignKeys: readonly ForeignKey[]): Schema {
  const has = (table: Table, names: readonly string[]): boolean =>
    names.length > 0 && names.every((name) => table.fields.some((field) => field.name === name));
  const nameOf = (table: Table): string => `${table.schema}.${table.name}`;

  const placeOf = ({ from, fromFields }: ForeignKey): string =>
    JSON.stringify([from && nameOf(from), fromFields.toSorted()]);
  const uses = new Map<string, number>();
  for (const key of foreignKeys) uses.set(placeOf(key), (uses.get(placeOf(key)) ?? 0) + 1);

  const relations = new Map<string, DeclaredRelation>();
  for (const key of foreignKeys) {
    const { name, from, fromFields, to, toFields } = key;
    if (!from || !to || !has(from, fromFields) || !has(to, toFields) || fromFields.length !== toFields.length)
      continue;
    const relation = {
      from: nameOf(from),
      fromFields,
      to: nameOf(to),
      toFields,
      ...(uses.get(placeOf(key)) !== 1 && { sharesFields: true }),
    };
    // The same constraint declared twice would make its edge ambiguous.
    const identity = JSON.stringify(relation);
    if (!relations.has(identity))
      relations.set(identity, { ...(name !== undefined && { name }), ...relation });
  }
  return {
    tables: tables.map(({ key, uniques = [], indexes = [], fields, ...rest }) => {
      const table = { ...rest, fields };
      const readable = uniques.filter((unique) => has(table, unique));
      const readableIndexes = indexes.filter((index) => has(table, index.fields));
      return {
        ...rest,
        ...(key && has(table, key) && { key }),
        ...(readable.length > 0 && { uniques: readable }),
        ...(readableIndexes.length > 0 && { indexes: readableIndexes }),
        fields,
      };
    }),
    relations: [...relations.values()],
  };
}

/** Notes an index that is not the key's. One that is unique over all rows also makes its fields unique. */
export function addIndex(table: Table, name: string, fields: string[], isUnique: boolean): void {
  table.indexes = [...(table.indexes ?? []), { name, fields, ...(isUnique && { unique: true }) }];
  if (isUnique) table.uniques = [...(table.uniques ?? []), fields];
}

/** The query of a `create view` statement. */
export function queryOfView(statement: string): string {
  const head = /^(?:"[^"]*"|`[^`]*`|'[^']*'|\[[^\]]*\]|[^"`'[])*?\bas\b\s*/i;
  return statement.replace(head, "").replace(/;\s*$/, "");
}

/** The warning for a part of a source that cannot be read, though the rest can. */
export function leftOut(kind: string, name: string, reason: string): NonNullable<Schema["warnings"]>[number] {
  const message = `The ${kind} ${JSON.stringify(name)} was left out, as it cannot be read: ${reason.replace(/\.$/, "")}.`;
  return { code: "left-out", table: name, message };
}

/** Groups rows by their first few values, keeping their order. */
export function groupByLeading<Row extends unknown[]>(
  rows: readonly unknown[][],
  width: number,
): [Row, ...Row[]][] {
  const groups = new Map<string, [Row, ...Row[]]>();
  for (const row of rows as Row[]) {
    const id = JSON.stringify(row.slice(0, width).map(String));
    const group = groups.get(id);
    if (group) group.push(row);
    else groups.set(id, [row]);
  }
  return [...groups.values()];
}

export function addCheck(table: Table | undefined, name: string | undefined, expression: string): void {
  if (table) table.checks = [...(table.checks ?? []), { ...(name && { name }), expression }];
}

/** A comment and a default, where an engine gives null or nothing for none. */
export function annotations(comment: unknown, given?: unknown): Pick<Field, "description" | "default"> {
  return {
    ...(Boolean(comment) && { description: String(comment) }),
    ...(given !== null &&
      given !== undefined &&
      !/^null$/i.test(String(given)) && { default: String(given) }),
  };
}
