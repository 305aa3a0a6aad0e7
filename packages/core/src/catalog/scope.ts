import { MetaMapsError } from "../errors/error.ts";
import { quote, suggest } from "../errors/suggest.ts";
import { matchesWildcards } from "../values/pattern.ts";
import type { Catalog, Relation, Table } from "./catalog.ts";
import { CatalogLookup } from "./lookup.ts";
import { qualifiedName } from "./table.ts";

/** The part of a source to look at. Each is a list of names, in which `*` stands for any text. */
export interface Scope {
  readonly schemas?: readonly string[] | undefined;
  readonly tables?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
}

export function matchesName(pattern: string, name: string): boolean {
  return matchesWildcards(pattern.toLowerCase().split("*"), name.toLowerCase());
}

/** Keeps the tables in scope and the relations between them, named in the shortest way that is clear. */
export function narrowCatalog(catalog: Catalog, scope: Scope): Catalog {
  const schemaOf = (table: Table): string[] => (table.schema === undefined ? [] : [table.schema]);
  const namesOf = (table: Table): string[] => [table.name, qualifiedName(table)];
  const matches = (patterns: readonly string[], names: string[]): boolean =>
    patterns.some((pattern) => names.some((name) => matchesName(pattern, name)));

  refuseUnmatched("schemas", scope.schemas, catalog.tables.flatMap(schemaOf));
  refuseUnmatched("tables", scope.tables, catalog.tables.flatMap(namesOf));
  const isNamed = (names: string[]): boolean =>
    (!scope.tables || matches(scope.tables, names)) && !matches(scope.exclude ?? [], names);
  const isKept = (table: Table): boolean =>
    (!scope.schemas || matches(scope.schemas, schemaOf(table))) && isNamed(namesOf(table));

  const tables = catalog.tables.filter(isKept);
  const after = new CatalogLookup({ source: { ...catalog, tables, relations: [] } });
  const narrow = (relations: Relation[]): Relation[] =>
    new CatalogLookup({ source: { ...catalog, relations } }).references
      .filter(({ from, to }) => isKept(from) && isKept(to))
      .map(({ relation, from, to }) => ({ ...relation, from: after.nameOf(from), to: after.nameOf(to) }));
  const kept = new Set(tables.flatMap(namesOf));
  return {
    ...catalog,
    tables,
    findings: catalog.findings.filter(({ table }) => kept.has(table)),
    relations: narrow(catalog.relations),
    ...(catalog.candidates && { candidates: narrow(catalog.candidates) }),
    ...(catalog.warnings && { warnings: catalog.warnings.filter(({ table }) => isNamed([table])) }),
  };
}

function refuseUnmatched(
  option: "schemas" | "tables",
  patterns: readonly string[] = [],
  known: string[],
): void {
  const unmatched = patterns.find((pattern) => !known.some((name) => matchesName(pattern, name)));
  if (unmatched === undefined) return;
  throw new MetaMapsError("unknown-table", `None of the source's ${option} matches ${quote(unmatched)}.`, {
    path: [option],
    hint: suggest(unmatched.replaceAll("*", ""), [...new Set(known)]),
  });
}
