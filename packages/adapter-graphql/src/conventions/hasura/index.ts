import type { Measure, Step, Value } from "@metamaps/core";
import { valueAt } from "@metamaps/http/internal";
import { type Arguments, fieldOf, type Listing } from "../../notes.ts";
import { comparesLikeCore, sortsLikeCore } from "../../query/inputs.ts";
import type { Convention, Tally } from "../convention.ts";
import { own } from "./notes.ts";
import { recognise } from "./recognise.ts";
import { supports, whereOf } from "./where.ts";

const FUNCTIONS = { count: "count", distinct: "count", min: "min", max: "max", sum: "sum", mean: "avg" };

export const hasura: Convention = {
  name: "hasura",
  recognise,
  supports,
  pageSize: () => 1000,

  first(listing, step, limit) {
    const notes = own(listing);
    const { orderBy = [] } = step;
    const ties = tieBreakers(listing, step).filter((name) => !orderBy.some(({ field }) => field === name));
    const order = [
      ...orderBy.map(({ field, direction }) => ({ [field]: notes[direction] })),
      ...ties.map((name) => ({ [name]: notes.asc })),
    ];
    return { ...filterOf(step), [notes.orderBy]: order, limit };
  },

  // A role's row limit cuts a page and says nothing, so a page shorter than was asked for may not be the last.
  next(listing, { asked, rows, read, isShort }, step) {
    if (rows.length === 0 || isShort) return undefined;
    const [key = "", second] = step.table.key ?? [];
    const field = fieldOf(step.table, key);
    // Going on from the last key costs the database no more for a late page than for the first.
    const canSeek =
      !second && !step.orderBy?.length && own(listing).comparable?.includes(key) && sortsLikeCore(field);
    if (!canSeek) return { ...asked, offset: read };
    const after = { [key]: { _gt: valueAt(rows.at(-1), [key]) as Value } };
    const { where } = filterOf(step);
    return { ...asked, where: where ? { _and: [where, after] } : after };
  },

  sorts: (name, table, listing) =>
    own(listing).sortable.includes(name) && sortsLikeCore(fieldOf(table, name)),

  measures({ op, field: name }, table, listing) {
    const columns = own(listing).aggregate?.of[FUNCTIONS[op]];
    if (name === undefined || !columns) return columns !== undefined;
    const field = fieldOf(table, name);
    if (!columns.includes(name)) return false;
    if (op === "count") return field?.type !== "json";
    if (op === "distinct") return comparesLikeCore(field) && field?.nativeType !== "citext";
    // PostgreSQL has no least uuid, and Hasura types the sum of an Int as an Int.
    return op === "min" || op === "max"
      ? sortsLikeCore(field) && field?.type !== "text"
      : field?.type === "decimal";
  },

  tally: (listing, step, measures) => ({
    field: own(listing).aggregate?.field ?? "",
    types: listing.types,
    args: filterOf(step),
    figures: Object.fromEntries(measures.map((measure) => [measure.as, figureOf(measure)])),
  }),
};

function filterOf({ where, table }: Step): Arguments {
  return where ? { where: whereOf(where, table) } : {};
}

/** Offsets need a full order: the key, or else every field that can be sorted. */
function tieBreakers(listing: Listing, { table }: Step): readonly string[] {
  const { sortable } = own(listing);
  if (table.key?.every((name) => sortable.includes(name))) return table.key;
  const plain = table.fields.filter(
    ({ type, nativeType }) => (type !== "json" && type !== "any") || nativeType === "jsonb",
  );
  return plain.map(({ name }) => name).filter((name) => sortable.includes(name));
}

function figureOf({ op, field }: Measure): Tally["figures"][string] {
  if (field === undefined) return { path: ["aggregate", "count"] };
  if (op !== "count" && op !== "distinct") return { path: ["aggregate", FUNCTIONS[op], field] };
  return {
    path: ["aggregate", "count"],
    args: { columns: [field], ...(op === "distinct" && { distinct: true }) },
  };
}
