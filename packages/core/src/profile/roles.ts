import type { Catalog, Table } from "../catalog/catalog.ts";
import { roleOf } from "../catalog/roles.ts";
import { lookupOf, tableId } from "../model/whole-catalog.ts";

/** A profile's tables, each with the role that its counts and relations suggest. */
export function withRoles(catalog: Catalog, sources: readonly string[]): Table[] {
  const catalogs = lookupOf(catalog, sources);
  const roles = new Map(catalogs.tables.map((table) => [tableId(table), roleOf(catalogs, table)]));
  return catalog.tables.map((table) => ({
    ...table,
    role: roles.get(tableId({ source: sources[0], ...table })),
  }));
}
