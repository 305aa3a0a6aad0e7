// The statements that change a schema. Each is given a cursor that stands after its first word.
import { type Cursor, Unreadable } from "./cursor.ts";
import {
  indexedFields,
  isConstraint,
  readConstraint,
  readDefault,
  readField,
  readType,
} from "./definitions.ts";
import { literalOf } from "./literal.ts";
import { type DumpModel, type DumpTable, draftOf, fieldOf } from "./model.ts";

const OBJECTS = new Set(
  "table view index type domain schema database sequence function procedure trigger event rule aggregate extension policy role user".split(
    " ",
  ),
);

export function create(cursor: Cursor, model: DumpModel): void {
  let isUnique = false;
  for (; !cursor.isDone && !OBJECTS.has(cursor.word()); cursor.skip()) {
    isUnique ||= cursor.word() === "unique";
    if (["virtual", "foreign"].includes(cursor.word()) && cursor.word(1) === "table")
      throw new Unreadable("its rows are kept elsewhere");
  }
  if (cursor.take("table")) createTable(cursor, model);
  else if (cursor.take("index")) createIndex(cursor, model, isUnique);
  else if (cursor.take("view")) {
    cursor.take("if", "not", "exists");
    model.views.add(cursor.path().at(-1) as string);
  } else if (cursor.take("domain")) {
    const name = cursor.path().at(-1) as string;
    cursor.take("as");
    model.types.set(name.toLowerCase(), readType(cursor, model));
  } else if (cursor.take("type")) {
    const name = cursor.path().at(-1) as string;
    const labels = cursor.take("as", "enum") && cursor.group().map((label) => label.next().text);
    if (labels) model.types.set(name.toLowerCase(), { written: name, type: "text", labels });
  }
}

function createTable(cursor: Cursor, model: DumpModel): void {
  const mayExist = cursor.take("if", "not", "exists");
  const table = draftOf(model.placed(cursor.path(), cursor.flavor));
  if (model.find([table.schema, table.name])?.name === table.name) {
    if (mayExist) return;
    throw new Unreadable("that table was created before");
  }
  const copyFields = (from: DumpTable): DumpTable => {
    const added = from.fields.filter(({ name }) => !table.fields.some((field) => field.name === name));
    table.fields.push(...added.map((field) => ({ ...field })));
    return from;
  };
  if (cursor.take("partition", "of")) table.parent = copyFields(model.table(cursor.path()));
  else if (cursor.take("like")) copyFields(model.table(cursor.path()));
  else {
    if (cursor.word() !== "(") throw new Unreadable("it is made by a query");
    const parts = cursor.group();
    if (cursor.take("inherits"))
      [table.parent] = cursor.group().map((parent) => copyFields(model.table(parent.path())));
    const constraints = parts.filter(isConstraint);
    for (const part of parts.filter((one) => !constraints.includes(one)))
      if (part.take("like")) copyFields(model.table(part.path()));
      else readField(part, table, model);
    for (const part of constraints) readConstraint(part, table);
    readTableComment(cursor, table);
  }
  model.keep(table);
}

function readTableComment(cursor: Cursor, table: DumpTable): void {
  if (!cursor.seek("comment")) return;
  cursor.take("=");
  table.description = cursor.next().text;
}

function createIndex(cursor: Cursor, model: DumpModel, isUnique: boolean): void {
  cursor.take("concurrently");
  cursor.take("if", "not", "exists");
  const name = cursor.word() === "on" ? undefined : cursor.path().at(-1);
  cursor.seek("on");
  cursor.take("only");
  const path = cursor.path();
  if (model.views.has(path.at(-1) as string)) return;
  const table = model.table(path);
  cursor.until(() => cursor.word() === "(");
  const fields = indexedFields(cursor, table);
  // A partial index leaves the other rows free to repeat.
  if (fields) table.indexes.push({ name, fields, isUnique: isUnique && !cursor.seek("where") });
}

export function alter(cursor: Cursor, model: DumpModel): void {
  if (!cursor.take("table")) return;
  cursor.take("if", "exists");
  cursor.take("only");
  const path = cursor.path();
  // pg_dump also says ALTER TABLE of a sequence's or a view's owner.
  if (cursor.take("owner", "to") || model.views.has(path.at(-1) as string)) return;
  // A dump made with --clean starts by taking apart what is not there.
  if (!model.find(path) && (cursor.word() === "drop" || cursor.word(3) === "drop")) return;
  const table = model.table(path);
  for (const action of cursor.parts()) alterTable(action, table, model);
}

function alterTable(cursor: Cursor, table: DumpTable, model: DumpModel): void {
  const verb = cursor.word();
  if (verb !== "comment") cursor.next();
  const isField = cursor.take("column");
  cursor.takeAny("if", "not", "exists");
  if (verb === "comment") readTableComment(cursor, table);
  else if (verb === "add" && !isField && isConstraint(cursor)) readConstraint(cursor, table);
  else if (verb === "add") readField(cursor, table, model);
  else if (verb === "modify") readField(cursor, table, model, cursor.peek()?.text);
  else if (verb === "change") readField(cursor, table, model, cursor.name());
  else if (verb === "attach" && cursor.take("partition")) model.table(cursor.path()).parent = table;
  else if (verb === "alter" && !cursor.takeAny("constraint", "index")) alterField(cursor, table, model);
  else if (verb === "drop") dropPart(cursor, table, isField);
  else if (verb === "rename" && !isField && cursor.takeAny("to", "as"))
    model.rename(table, cursor.path().at(-1) as string);
  else if (verb === "rename" && (isField || !cursor.takeAny("constraint", "index", "key"))) {
    const field = fieldOf(table, cursor.name());
    cursor.take("to");
    field.name = cursor.name();
  }
}

function alterField(cursor: Cursor, table: DumpTable, model: DumpModel): void {
  const field = fieldOf(table, cursor.name());
  if (cursor.take("set", "default")) field.fallback = readDefault(cursor);
  else if (cursor.take("add", "generated")) field.fallback = "counter";
  else if (cursor.take("set", "not", "null")) field.nullable = false;
  else if (cursor.take("drop", "not", "null")) field.nullable = true;
  else if (cursor.take("type") || cursor.take("set", "data", "type")) field.type = readType(cursor, model);
}

function dropPart(cursor: Cursor, table: DumpTable, isField: boolean): void {
  if (!isField && cursor.take("primary", "key")) table.key = undefined;
  else if (!isField && cursor.takeAny("constraint", "foreign", "key", "index", "check")) {
    cursor.take("if", "exists");
    const dropped = cursor.name();
    table.indexes = table.indexes.filter(({ name }) => name !== dropped);
    table.references = table.references.filter(({ name }) => name !== dropped);
  } else {
    const dropped = fieldOf(table, cursor.name());
    table.fields = table.fields.filter((field) => field !== dropped);
  }
}

export function drop(cursor: Cursor, model: DumpModel): void {
  if (!cursor.take("table")) return;
  cursor.take("if", "exists");
  for (const table of cursor
    .parts()
    .flatMap((part) => model.find(model.placed(part.path(), cursor.flavor)) ?? []))
    model.drop(table);
}

export function comment(cursor: Cursor, model: DumpModel): void {
  const isTable = cursor.take("on", "table");
  if (!isTable && !cursor.take("on", "column")) return;
  const path = cursor.path();
  const tablePath = isTable ? path : path.slice(0, -1);
  if (!cursor.take("is") || model.views.has(tablePath.at(-1) ?? "")) return;
  const table = model.table(tablePath);
  (isTable ? table : fieldOf(table, path.at(-1) as string)).description = literalOf(cursor)?.toString();
}
