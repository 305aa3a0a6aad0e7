import type { Field } from "@metamaps/core";
import { sql } from "kysely";
import type { Column, Ordering, Sql } from "../dialect.ts";

const MOST_LABELS_SPELLED_OUT = 200;
/** The engines read at most nine digits of hours. */
const READABLE_CLOCK = /^-?\d{1,9}:/;

/** Whether the field's values sort otherwise than their spellings do. */
export function hasOwnOrder({ subtype }: Field): boolean {
  return subtype !== undefined && !["uuid", "mac", "unordered"].includes(subtype);
}

/** By the catalog's labels, not the engine's, which may have grown since. Any other value follows them. */
export function labelOrdering({ ref, field: { labels = [] } }: Column, text: Sql): Ordering | undefined {
  if (labels.length === 0 || labels.length > MOST_LABELS_SPELLED_OUT) return undefined;
  const cases = (pair: (label: Sql, position: Sql) => Sql): Sql =>
    sql.join(
      labels.map((label, position) => pair(sql`${label}`, sql.lit(position))),
      sql` `,
    );
  const expression = sql`case ${text} ${cases((label, position) => sql`when ${label} then ${position}`)} end`;
  return {
    expression,
    param: (label) => labels.indexOf(String(label)),
    sortBy: sql`coalesce(${expression}, case when ${ref} is not null then ${sql.lit(labels.length)} end)`,
    spell: (rank) => sql`case ${rank} ${cases((label, position) => sql`when ${position} then ${label}`)} end`,
  };
}

export function intervalOrdering({ ref }: Column, bounds: readonly unknown[]): Ordering | undefined {
  if (!bounds.every((bound) => READABLE_CLOCK.test(String(bound)))) return undefined;
  return { expression: ref, cast: "interval", spell: (interval) => sql`cast(${interval} as varchar)` };
}

/** The labels in a type such as `enum('a','it''s')`. */
export function quotedLabels(nativeType: string): string[] {
  return [...nativeType.matchAll(/'((?:[^']|'')*)'/g)].map(([, label = ""]) => label.replaceAll("''", "'"));
}
