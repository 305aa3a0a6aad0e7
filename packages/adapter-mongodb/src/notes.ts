import { type Field, MetaMapsError, type Table } from "@metamaps/core";
import { pathOf } from "@metamaps/core/kit";

/** What the adapter keeps in a table's `native`, beside the kit's own notes. */
export type Notes = {
  readonly database: string;
  readonly collection: string;
  /** A collection's own collation gives way to the simple one. A view's cannot. */
  readonly collation?: "overridden" | "fixed";
};

export function notesOf(table: Table): Notes {
  if (typeof table.native?.collection === "string") return table.native as Notes;
  throw new MetaMapsError("invalid-catalog", `The table "${table.name}" was not read from MongoDB.`, {
    hint: "Open the source without the saved catalog.",
  });
}

export function fieldOf(table: Table, name: string): Field | undefined {
  return table.fields.find((field) => field.name === name);
}

/** A name with a dot or a leading dollar cannot stand in a path, and one of digits would mean a place in an array. */
export function isAddressable(path: readonly string[]): boolean {
  return path.every((name) => /^[^$.\0][^.\0]*$/.test(name) && !/^(\d+|__proto__)$/.test(name));
}

/** A field's path in a query, if it can have one. */
export function addressOf(field: Field | undefined): string | undefined {
  return field && isAddressable(pathOf(field)) ? pathOf(field).join(".") : undefined;
}
