import type { Measure } from "@metamaps/core";
import { fieldOf } from "../../notes.ts";
import { comparesLikeCore, sortsLikeCore } from "../../query/inputs.ts";
import type { Convention, Tally } from "../convention.ts";
import { own } from "./notes.ts";
import { recognise } from "./recognise.ts";

const FUNCTIONS: Partial<Record<Measure["op"], string>> = {
  count: "count",
  distinct: "count",
  min: "min",
  max: "max",
  sum: "sum",
  mean: "avg",
};

/** Hasura's paging and aggregates. Its filters and sorts are a dialect. */
export const hasura: Convention = {
  name: "hasura",
  recognise,
  pageSize: () => 1000,
  first: (_listing, _step, limit) => ({ limit }),
  resize: (_listing, asked, limit) => ({ ...asked, limit }),

  // A role's row limit cuts a page and says nothing, so a page shorter than was asked for may not be the last.
  next: (_listing, { asked, rows, read, isShort }) =>
    rows.length === 0 || isShort ? undefined : { ...asked, offset: read },

  measures({ op, field: name }, table, listing) {
    const columns = own(listing).aggregate?.of[FUNCTIONS[op] ?? ""];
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

  tally: (listing, _step, measures) => ({
    field: own(listing).aggregate?.field ?? "",
    types: listing.types,
    args: {},
    figures: Object.fromEntries(measures.map((measure) => [measure.as, figureOf(measure)])),
  }),
};

function figureOf({ op, field }: Measure): Tally["figures"][string] {
  if (field === undefined) return { path: ["aggregate", "count"] };
  if (op !== "count" && op !== "distinct") return { path: ["aggregate", FUNCTIONS[op] ?? "", field] };
  return {
    path: ["aggregate", "count"],
    args: { columns: [field], ...(op === "distinct" && { distinct: true }) },
  };
}
