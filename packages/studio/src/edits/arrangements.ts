import type { Table, View } from "@metamaps/core";
import { type CatalogLookup, holdsDates, isBookkeeping, isNumericType } from "@metamaps/core/internal";
import { tableOf } from "./joins.ts";

export type Arrangement = NonNullable<View["arrangement"]>;
/** An arrangement as the studio offers it. `earth` is the geographic kind of `fields`. */
export type ArrangementKind = Arrangement["kind"] | "earth";

/** What an arrangement asks of each type, and what to call that. */
export const AXES: Partial<Record<ArrangementKind, Readonly<Record<string, string>>>> = {
  earth: { x: "Longitude", y: "Latitude" },
  timeline: { start: "When", end: "Until", lane: "Lanes" },
  fields: { x: "Across", y: "Up" },
};

export function kindOf(arrangement: Arrangement | undefined): ArrangementKind {
  return arrangement?.kind === "fields" && arrangement.geographic ? "earth" : (arrangement?.kind ?? "force");
}

/** The fields of a type that can serve on an axis. */
export function fieldsFor(view: View, lookup: CatalogLookup, id: string, axis: string): string[] {
  const type = view.nodes.find((one) => one.id === id);
  const table = type && !type.valuesOf ? tableOf(view, lookup, type) : undefined;
  const fields =
    table?.fields.filter(
      ({ name, type: kind }) =>
        (type?.groupBy?.includes(name) ?? true) && kind !== "json" && kind !== "binary",
    ) ?? [];
  const measures = type?.measures?.flatMap(({ as }) => as ?? []) ?? [];
  const suited = fields.filter((field) => axis === "lane" || isNumericType(field.type) || holdsDates(field));
  return [...suited.map(({ name }) => name), ...measures];
}

function guess(
  offered: ArrangementKind,
  table: Table,
  usable: readonly string[],
): Record<string, string> | undefined {
  const named = (pattern: RegExp) =>
    usable.find((name) => pattern.test(name.replace(/([a-z])([A-Z])/g, "$1_$2")));
  if (offered === "timeline") {
    const dated = table.fields
      .filter((field) => holdsDates(field) && usable.includes(field.name))
      .map(({ name }) => name);
    const start = dated.find((name) => !isBookkeeping(name)) ?? named(/(^|_)year$/i) ?? dated[0];
    return start === undefined ? undefined : { start };
  }
  const amounts = usable.filter((name) => !table.key?.includes(name) && !/id$/i.test(name));
  const [x, y] =
    offered === "earth"
      ? [named(/(^|_)(lon|lng|long|longitude)(_|$)/i), named(/(^|_)(lat|latitude)(_|$)/i)]
      : amounts;
  return x !== undefined && y !== undefined ? { x, y } : undefined;
}

/** The arrangement with each type's likeliest fields, or undefined if no type has any. */
export function arrangementFor(
  view: View,
  lookup: CatalogLookup,
  offered: ArrangementKind,
): Arrangement | undefined {
  if (!AXES[offered]) return { kind: offered as "force" };
  const entries = view.nodes.flatMap((type) => {
    const table = tableOf(view, lookup, type);
    const axes = table && guess(offered, table, fieldsFor(view, lookup, type.id, "x"));
    return axes ? [[type.id, axes]] : [];
  });
  // Other types' numbers would seldom be on the same scale.
  const nodes = Object.fromEntries(offered === "fields" ? entries.slice(0, 1) : entries);
  if (entries.length === 0) return undefined;
  return offered === "timeline"
    ? { kind: offered, nodes }
    : { kind: "fields", nodes, ...(offered === "earth" && { geographic: true }) };
}
