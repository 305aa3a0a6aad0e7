import type { DeclaredRelation, Field, Schema, Table } from "@metamaps/core";
import type { Syntax } from "../dialect.ts";

/** What a matched field's `native` holds: where its value comes from. */
export interface Match {
  readonly parent: Pick<Table, "name" | "schema">;
  /** Fields of the table, and those of the parent that they refer to. */
  readonly on: readonly (readonly [string, string])[];
  readonly field: string;
}

/**
 * Core joins keys that are identical, but an engine may accept "us" as a reference to "US". Each such foreign key gets
 * fields that give the parent's own spelling, and is joined by those.
 */
export function withMatchedKeys(schema: Schema, { acceptsOtherSpellings }: Syntax): Schema {
  if (!acceptsOtherSpellings) return schema;
  const tables = new Map(schema.tables.map((table) => [`${table.schema}.${table.name}`, { ...table }]));
  let count = 0;
  const relations = schema.relations?.map((relation): DeclaredRelation => {
    const { fromFields, toFields } = relation;
    const [child, parent] = [tables.get(relation.from), tables.get(relation.to)] as [Table, Table];
    const fieldsOf = (table: Table, names: readonly string[]): Field[] =>
      names.flatMap((name) => table.fields.filter((field) => field.name === name));
    const [near, far] = [fieldsOf(child, fromFields), fieldsOf(parent, toFields)];
    // MySQL lets a key refer to fields that repeat, and a join to those would repeat the rows.
    const isUnique = [parent.key ?? [], ...(parent.uniques ?? [])].some(
      (key) => key.length > 0 && key.every((name) => toFields.includes(name)),
    );
    if (!isUnique || !near.some((field, i) => acceptsOtherSpellings(field, far[i] as Field))) return relation;
    const on = fromFields.map((name, i) => [name, toFields[i] as string]);
    const matched = far.map((field, i) => ({
      ...field,
      name: `#key ${++count}`,
      standsFor: fromFields[i] as string,
      nullable: true,
      native: {
        ...field.native,
        match: { parent: { schema: parent.schema ?? "", name: parent.name }, on, field: field.name },
      },
    }));
    child.matchedFields = [...(child.matchedFields ?? []), ...matched];
    return { ...relation, matchedBy: matched.map(({ name }) => name) };
  });
  return { ...schema, tables: [...tables.values()], relations };
}
