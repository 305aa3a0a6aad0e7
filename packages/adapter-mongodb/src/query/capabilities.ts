import type { Capabilities, Field, Table } from "@metamaps/core";
import { addressOf, fieldOf, notesOf } from "../notes.ts";
import { hasFewSpellings, supportOf } from "./match.ts";
import { compile } from "./pipeline.ts";
import { holdsNumbers } from "./spellings.ts";

/** Far below the 16 MB that a command may take. */
const MOST_VALUES = 20_000;

export const capabilities: Capabilities = {
  maxValues: MOST_VALUES,
  predicate: supportOf,
  order: (name, table) => hasOneOrder(fieldOf(table, name), table),
  group: (name, table) => hasOneOrder(fieldOf(table, name), table),
  limit: () => true,
  count: () => true,
  measure({ op, field: name }, table) {
    const field = name === undefined ? undefined : fieldOf(table, name);
    if (op === "count") return name === undefined || addressOf(field) !== undefined;
    return (
      op !== "distinct" &&
      hasOneOrder(field, table) &&
      (op === "min" || op === "max" || holdsNumbers(field?.nativeType))
    );
  },
  compile,
};

/** Values of different BSON types sort and group by their type first. */
function hasOneOrder(field: Field | undefined, table: Table): boolean {
  if (addressOf(field) === undefined || !hasFewSpellings(field)) return false;
  const { nativeType = "" } = field ?? {};
  if (nativeType === "string") return notesOf(table).collation !== "fixed";
  return holdsNumbers(nativeType) || ["objectId", "uuid", "date", "boolean"].includes(nativeType);
}
