import type { Catalog, Relation, Table } from "../catalog/catalog.ts";
import { CatalogLookup, ONLY_SOURCE } from "../catalog/lookup.ts";
import { append } from "../values/lists.ts";

// A profile is one catalog of all the sources, in which tables name their source only if there are several.
// The planner wants a catalog for each source. These convert between the two.

/** `sources` are the names that were opened; by default, those that the catalog mentions. */
export function lookupOf(catalog: Catalog, sources?: readonly string[]): CatalogLookup {
  const names = sources ?? [...new Set(catalog.tables.map(({ source }) => source ?? ONLY_SOURCE))];
  const home = (source: string | undefined): string | undefined => (names.length > 1 ? source : names[0]);
  const [tables, relations] = [new Map<unknown, Table[]>(), new Map<unknown, Relation[]>()];
  for (const table of catalog.tables) append(tables, home(table.source), table);
  for (const relation of catalog.relations) append(relations, home(relation.fromSource), relation);
  const partOf = (name: string): Catalog => ({
    version: 1,
    tables: tables.get(name) ?? [],
    relations: relations.get(name) ?? [],
    findings: [],
  });
  return new CatalogLookup(Object.fromEntries(names.map((name) => [name, partOf(name)])));
}

export function wholeCatalog({
  sources,
  tables,
  references,
}: Pick<CatalogLookup, "sources" | "tables" | "references">): Catalog {
  const isSeveral = sources.length > 1;
  return {
    version: 1,
    tables: tables.map(({ source, ...table }) => ({ ...table, ...(isSeveral && { source }) })),
    relations: references.map(({ relation, from, to }) => ({
      ...relation,
      ...(isSeveral && { fromSource: from.source, toSource: to.source }),
    })),
    findings: [],
  };
}

export function tableId({ source, schema, name }: Table): string {
  return JSON.stringify([source, schema, name]);
}

/** Named as a declared relation with no name of its own is. */
export function relationName({ from, fromFields, to, where }: Omit<Relation, "name" | "origin">): string {
  return `${from}.${fromFields.join("+")}${where ? `:${to}` : ""}`;
}
