import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Reference } from "../catalog/lookup.ts";
import type { Linking } from "../view/language.ts";

/** One step of a walk: the table that it comes to, and that table's fields by those of the one before. */
export interface Step {
  readonly table: Table;
  readonly on: Readonly<Record<string, string>>;
}

export function up({ relation: { fromFields, toFields }, to }: Reference): Step {
  return { table: to, on: pairsOf(fromFields, toFields) };
}

export function down({ relation: { fromFields, toFields }, from }: Reference): Step {
  return { table: from, on: pairsOf(toFields, fromFields) };
}

/** The references that a join on fields follows, with no list and no condition. */
export function plain(references: readonly Reference[]): Reference[] {
  return references.filter(({ relation: { via, each, where } }) => via === undefined && !each && !where);
}

export function spellTable(catalogs: CatalogLookup, table: Table): { source?: string; table: string } {
  const source = catalogs.sources.length > 1 ? table.source : undefined;
  return { ...(source !== undefined && { source }), table: catalogs.nameOf(table) };
}

/** Every join is spelled out, so a later profile cannot change the view. */
export function spellLink(catalogs: CatalogLookup, steps: readonly Step[]): Pick<Linking, "on" | "path"> {
  const path = steps.slice(0, -1).map(({ table, on }) => ({ ...spellTable(catalogs, table), on }));
  return { ...(path.length > 0 && { path }), on: steps.at(-1)?.on };
}

/** The rows at the end of a walk, as a measure or a condition names them. */
export function spellRows(
  catalogs: CatalogLookup,
  steps: readonly Step[],
): ReturnType<typeof spellTable> & ReturnType<typeof spellLink> {
  return { ...spellTable(catalogs, (steps.at(-1) as Step).table), ...spellLink(catalogs, steps) };
}

function pairsOf(near: readonly string[], far: readonly string[]): Record<string, string> {
  return Object.fromEntries(near.map((field, i) => [field, far[i] ?? field]));
}
