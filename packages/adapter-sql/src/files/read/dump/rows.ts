// The statements that add rows. Each is given a cursor that stands after its first word.
import { type Cursor, Unreadable } from "./cursor.ts";
import { type Literal, literalOf } from "./literal.ts";
import { type DumpField, type DumpModel, type DumpTable, fieldOf } from "./model.ts";
import { postgresText } from "./tokens.ts";

/** An undefined value asks for its field's default. */
export interface Rows {
  readonly table: DumpTable;
  readonly fields: readonly DumpField[];
  readonly values: readonly (readonly (Literal | undefined)[])[];
}

/** What keeps some rows of a known table from being read. */
export class UnreadableRows extends Unreadable {
  readonly table: DumpTable;

  constructor(table: DumpTable, reason: string) {
    super(reason);
    this.table = table;
  }
}

export function insert(cursor: Cursor, model: DumpModel): Rows | undefined {
  cursor.takeAny(
    "or",
    "replace",
    "ignore",
    "abort",
    "fail",
    "rollback",
    "low_priority",
    "delayed",
    "high_priority",
    "into",
  );
  const path = cursor.path();
  if (/^sqlite_/.test(path.at(-1) as string)) return undefined;
  return rowsOf(cursor, model.table(path), () => {
    cursor.takeAny("overriding", "system", "user");
    if (!cursor.takeAny("value", "values")) throw new Unreadable("its rows come from a query");
    const values: (Literal | undefined)[][] = [];
    do values.push(cursor.group().map((part) => (part.take("default") ? undefined : literalOf(part))));
    while (cursor.take(","));
    return values;
  });
}

export function copy(cursor: Cursor, model: DumpModel, lines: readonly string[] | undefined): Rows {
  return rowsOf(cursor, model.table(cursor.path()), () => {
    if (!lines || !cursor.take("from", "stdin")) throw new Unreadable("it names a file or a program");
    if (!cursor.isDone) throw new Unreadable("it has options");
    const cellOf = (cell: string): Literal => (cell === "\\N" ? null : postgresText(cell));
    return lines.map((line) => (line.endsWith("\r") ? line.slice(0, -1) : line).split("\t").map(cellOf));
  });
}

/** An UPDATE, a DELETE or the like, which would have to be run. */
export function change(cursor: Cursor, model: DumpModel, hasRows: (table: DumpTable) => boolean): void {
  cursor.takeAny("from", "table", "only", "or", "ignore", "replace");
  const table = model.find(cursor.path());
  if (table && hasRows(table)) throw new UnreadableRows(table, "it would change rows");
}

function rowsOf(cursor: Cursor, table: DumpTable, read: () => Rows["values"]): Rows {
  try {
    const named =
      cursor.word() === "(" ? cursor.group().map((part) => fieldOf(table, part.name())) : undefined;
    const values = read();
    const stored = table.fields.filter(({ fallback }) => fallback !== "generated");
    const fields = named ?? (values[0]?.length === table.fields.length ? table.fields : stored);
    if (values.some(({ length }) => length !== fields.length))
      throw new Unreadable("a row has too few values or too many");
    return { table, fields, values };
  } catch (error) {
    throw error instanceof Unreadable ? new UnreadableRows(table, error.message) : error;
  }
}
