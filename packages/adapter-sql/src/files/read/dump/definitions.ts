// What stands between the brackets of CREATE TABLE, or after ALTER TABLE's ADD: a field, or a constraint.
import { Cursor, Unreadable } from "./cursor.ts";
import { literalOf } from "./literal.ts";
import { byName, type DumpField, type DumpModel, type DumpTable, fieldOf } from "./model.ts";
import type { Token } from "./tokens.ts";
import type { DeclaredType } from "./types.ts";

const AFTER_TYPE = new Set(
  "constraint not null default primary unique references check collate generated as comment auto_increment autoincrement identity on charset using invisible first after".split(
    " ",
  ),
);
const isAfterType = (cursor: Cursor): boolean =>
  AFTER_TYPE.has(cursor.word()) || (cursor.word() === "character" && cursor.word(1) === "set");

export function isConstraint(cursor: Cursor): boolean {
  const word = cursor.word();
  if (["constraint", "primary", "foreign", "unique", "check"].includes(word)) return true;
  if (word === "exclude") return ["using", "("].includes(cursor.word(1));
  if (word === "period") return cursor.word(1) === "for";
  // Elsewhere `key` may be a field, whose type has no name in its brackets.
  const isIndex = cursor.flavor === "mysql" || (cursor.word(2) === "(" && cursor.peek(3)?.kind !== "number");
  return ["key", "index", "fulltext", "spatial"].includes(word) && isIndex;
}

export function readConstraint(cursor: Cursor, table: DumpTable): void {
  const isNamed =
    cursor.take("constraint") && !["primary", "foreign", "unique", "check"].includes(cursor.word());
  let name = isNamed ? cursor.name() : undefined;
  const kind = cursor.word();
  if (!["primary", "foreign", "unique", "key", "index"].includes(kind)) return;
  cursor.next();
  cursor.takeAny("key", "index", "nulls", "not", "distinct", "clustered", "nonclustered");
  if (!["(", "using"].includes(cursor.word())) name ??= cursor.name();
  cursor.until(() => cursor.word() === "(");
  const fields = indexedFields(cursor, table);
  if (!fields) return;
  if (kind === "primary") setKey(table, fields);
  else if (kind !== "foreign") table.indexes.push({ name, fields, isUnique: kind === "unique" });
  else if (cursor.seek("references")) readReference(cursor, table, fields, name);
}

/** Undefined if an index is on an expression. MySQL's `name(10)` is the start of a field. */
export function indexedFields(cursor: Cursor, table: DumpTable): DumpField[] | undefined {
  const parts = cursor.group();
  const isField = (part: Cursor): boolean =>
    part.peek()?.kind !== "mark" &&
    (part.peek(1)?.kind !== "mark" || (part.word(1) === "(" && part.peek(2)?.kind === "number"));
  return parts.every(isField) ? parts.map((part) => fieldOf(table, part.name())) : undefined;
}

function setKey(table: DumpTable, fields: readonly DumpField[]): void {
  table.key = fields;
  for (const field of fields) field.nullable = false;
}

function readReference(
  cursor: Cursor,
  table: DumpTable,
  fields: readonly DumpField[],
  name: string | undefined,
): void {
  const target = cursor.path();
  const targetFields = cursor.word() === "(" ? cursor.group().map((part) => part.name()) : undefined;
  table.references.push({ name, fields, schema: table.schema, target, targetFields });
}

/** Adds a field, or declares the one called `replaced` anew. */
export function readField(cursor: Cursor, table: DumpTable, model: DumpModel, replaced?: string): DumpField {
  const name = cursor.name();
  const type = readType(cursor, model);
  const known =
    replaced === undefined
      ? table.fields.find((field) => field.name === name)
      : byName(table.fields, replaced);
  const fresh: DumpField = {
    name,
    type,
    nullable: true,
    fallback: /serial/i.test(type.written) ? "counter" : { value: null },
  };
  const field = known ? Object.assign(known, fresh) : fresh;
  if (!known) table.fields.push(field);

  let constraint: string | undefined;
  while (!cursor.isDone) {
    if (cursor.take("constraint")) constraint = cursor.name();
    else if (cursor.take("not", "null")) field.nullable = false;
    else if (cursor.take("primary", "key")) setKey(table, [field]);
    else if (cursor.take("unique")) table.indexes.push({ name: constraint, fields: [field], isUnique: true });
    else if (cursor.take("references")) readReference(cursor, table, [field], constraint);
    else if (cursor.take("comment")) field.description = cursor.next().text;
    else if (cursor.takeAny("auto_increment", "autoincrement", "identity")) field.fallback = "counter";
    else if (cursor.take("as", "identity")) field.fallback = "counter";
    else if (cursor.take("as")) field.fallback = "generated";
    else if (cursor.take("default")) field.fallback = readDefault(cursor);
    else if (!cursor.take("set", "default") && !cursor.take("by", "default")) cursor.skip();
  }
  return field;
}

export function readType(cursor: Cursor, model: DumpModel): DeclaredType {
  const tokens = cursor.until(() => isAfterType(cursor));
  const type = model.typeOf(spelled(tokens), cursor.flavor);
  const isEnum = /^enum\(/i.test(type.written);
  return isEnum
    ? { ...type, labels: tokens.filter(({ kind }) => kind === "text").map(({ text }) => text) }
    : type;
}

export function readDefault(cursor: Cursor): DumpField["fallback"] {
  if (cursor.take("null")) return { value: null };
  if (cursor.word() === "nextval") return "counter";
  try {
    return {
      value: literalOf(
        new Cursor(
          cursor.until(() => isAfterType(cursor)),
          cursor.flavor,
        ),
      ),
    };
  } catch (error) {
    if (error instanceof Unreadable) return "computed";
    throw error;
  }
}

function spelled(tokens: readonly Token[]): string {
  const spell = ({ kind, text }: Token, i: number): string => {
    const before = tokens[i - 1];
    const isApart = kind !== "mark" && before && (before.kind !== "mark" || before.text === ")");
    return (isApart ? " " : "") + (kind === "text" ? `'${text.replaceAll("'", "''")}'` : text);
  };
  return tokens.map(spell).join("");
}
