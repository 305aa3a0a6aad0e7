import { type Field, MetaMapsError, type Table, type Value } from "@metamaps/core";

// What the adapter keeps in a catalog's `native`, so that queries compile from a saved catalog with no schema.

export type Arguments = Readonly<Record<string, Value>>;

/** A field that yields rows of one table, at the root or on another table's rows. */
export interface Listing {
  readonly field: string;
  /** The fields that hold it, such as a namespace. */
  readonly under?: readonly string[];
  /** The convention that pages and filters it. With none, it yields at most one row. */
  readonly convention?: string;
  /** From the field's value down to its rows, such as `["edges", "node"]`. */
  readonly rows: readonly string[];
  /** The type of each argument that we may send. */
  readonly types: Readonly<Record<string, string>>;
  /** For a table's field, the argument that picks rows by its value, such as `["condition", "name"]`. */
  readonly equals?: Readonly<Record<string, readonly string[]>>;
  /** `equals` is known to mean just that, and a null there asks for a null. */
  readonly isExact?: boolean;
  /** The field is of an interface or a union, and only rows of this type count. */
  readonly only?: string;
  /** Where the server says how many rows there are. Every whole reading is checked against it. */
  readonly total?: {
    /** A root field beside this one, with the arguments that the two share. Without it, this field's own value. */
    readonly beside?: { readonly field: string; readonly takes: readonly string[] };
    readonly path: readonly string[];
  };
  /** The convention's own. */
  readonly notes?: Readonly<Record<string, Value>>;
}

/** A field that leads to another table, and the relation that it stands for. */
export interface Path {
  readonly field: string;
  readonly table: string;
  readonly near?: readonly string[];
  readonly far?: readonly string[];
  /** In place of `near` and `far`: the far table's field that this one is the opposite of. */
  readonly opposite?: string;
}

interface TableNotes {
  readonly type: string;
  readonly root?: Listing | undefined;
  /** Finds one row by its key. */
  readonly lookup?: Listing | undefined;
  /** Finds many rows by a list of their keys. */
  readonly batch?: Listing | undefined;
  /** By a field that refers to another table: that table's key and look-ups, and its list of these rows. */
  readonly inverses?: Readonly<Record<string, { readonly parent: Table; readonly listing: Listing }>>;
  /** The fields that `via` relations follow. */
  readonly follows?: Readonly<Record<string, Listing>>;
  readonly paths?: readonly Path[];
}

export interface FieldNotes {
  /** Of an interface or a union: the members that have this field, where it is not common to all. */
  readonly members?: readonly string[];
  /** Where a row holds it, if not under its name. */
  readonly path?: readonly string[];
  /** It is the key of the row that a field leads to, and so stands for a foreign key that the schema hides. */
  readonly borrowed?: { readonly link: string; readonly type: string; readonly key: string };
  /** An enum's values. */
  readonly values?: readonly string[];
  /** `argument` repeats what the rows were asked for by. `digest` stands in for a key. */
  readonly made?: "argument" | "digest";
}

export const TYPE_FIELD = "__typename";

export function notesOf(table: Table): TableNotes {
  if (typeof table.native?.type === "string") return table.native as unknown as TableNotes;
  throw new MetaMapsError(
    "invalid-catalog",
    `The table "${table.name}" was not read from a GraphQL schema.`,
    {
      hint: "Open the source without the saved catalog.",
    },
  );
}

/** From a listing's holder down to its value. */
export function pathTo({
  under = [],
  field,
}: {
  readonly under?: readonly string[] | undefined;
  readonly field: string;
}): string[] {
  return [...under, field];
}

export function totalOf({ total, notes = {} }: Listing): Listing["total"] {
  // Catalogs of the first release have it in their convention's notes.
  const path = notes.hasTotal ? ["totalCount"] : (notes.total as string[] | undefined);
  return total ?? (path && { path });
}

export function fieldNotes(field: Field | undefined): FieldNotes {
  return field?.native ?? {};
}

export function fieldOf(table: Table, name: string): Field | undefined {
  return table.fields.find((field) => field.name === name);
}

export function asNative(notes: TableNotes | FieldNotes): Table["native"] {
  return JSON.parse(JSON.stringify(notes));
}
