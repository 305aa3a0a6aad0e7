import type { Order, Table, Value } from "@metamaps/core";
import { isRecord } from "@metamaps/http/internal";
import type { Arguments } from "../notes.ts";
import type { SortNotes } from "./notes.ts";
import { fill } from "./template.ts";

/** Some dialects name the field in one argument and the direction in another. */
export function sortsByOneField({ asc }: SortNotes): boolean {
  return Object.values(asc).every((part) => typeof part !== "object");
}

/** The arguments for an order. Pages need a full one, so the key follows it, or else every field that can be sorted. */
export function sortArguments(sort: SortNotes, table: Table, orderBy: readonly Order[]): Arguments {
  const plain = table.fields.filter(
    ({ type, nativeType }) => (type !== "json" && type !== "any") || nativeType === "jsonb",
  );
  const ties = (
    table.key?.every((name) => sort.fields.includes(name)) ? table.key : plain.map(({ name }) => name)
  )
    .filter((name) => sort.fields.includes(name) && !orderBy.some(({ field }) => field === name))
    .map((field): Order => ({ field, direction: "asc" }));
  const order = [...orderBy, ...ties].slice(0, sortsByOneField(sort) ? 1 : undefined);
  const all: Record<string, Value> = {};
  for (const [place, { field, direction }] of order.entries()) {
    for (const [name, part] of Object.entries(
      fill(sort[direction], { field, priority: order.length - place }),
    )) {
      const earlier = all[name];
      all[name] = Array.isArray(earlier)
        ? earlier.concat(part)
        : isRecord(earlier)
          ? { ...(earlier as object), ...(part as object) }
          : part;
    }
  }
  return all;
}
