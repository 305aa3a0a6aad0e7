import type { Catalog, Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Reference } from "../catalog/lookup.ts";
import { findField, isUnique } from "../catalog/table.ts";
import type { Model } from "../view/knowledge.ts";
import type { View } from "../view/view.ts";
import { visitView } from "../view/visit/view.ts";
import { applyModel } from "./apply-model.ts";
import { lookupOf, tableId, wholeCatalog } from "./whole-catalog.ts";

/** What views are planned against: today's schema, with what a profile inferred and then what the user corrected. */
export function knownCatalogs(
  declared: CatalogLookup,
  profile: Catalog | undefined,
  model: Model | undefined,
): CatalogLookup {
  if (!profile && !model) return declared;
  const catalog = profile ? withInferences(declared, profile) : wholeCatalog(declared);
  return lookupOf(model ? applyModel(catalog, model) : catalog, declared.sources);
}

/** The same tables with a profile's counts. They may be stale, so they serve to choose a view and never to run one. */
export function withCounts(known: CatalogLookup, profile: Catalog): CatalogLookup {
  const byId = new Map(lookupOf(profile, known.sources).tables.map((table) => [tableId(table), table]));
  const whole = wholeCatalog(known);
  const tables = whole.tables.map((table, i): Table => {
    const counted = byId.get(tableId(known.tables[i] as Table));
    if (!counted) return table;
    const { rows, rowsEstimated, sampled } = counted;
    const fields = table.fields.map((field) => ({ ...findField(counted, field.name), ...field }));
    return { ...table, rows, rowsEstimated, sampled, fields };
  });
  return lookupOf({ ...whole, tables }, known.sources);
}

/** A view's model, except that it hides no table which the view itself names. */
export function modelOf(view: View): Model | undefined {
  const { model } = view;
  if (!model?.tables) return model;
  const named: string[] = [];
  visitView(view, { table: (name) => void named.push(String(name)) });
  const isNamed = (table: string): boolean =>
    named.some((name) => name === table || name.endsWith(`.${table}`) || table.endsWith(`.${name}`));
  const tables = model.tables.map((entry) => (isNamed(entry.table) ? { ...entry, hidden: false } : entry));
  return { ...model, tables };
}

/** Whether a profile is likely to change a generated view: some table has no key, or joins no other. */
export function lacksKeys(catalogs: CatalogLookup): boolean {
  const tables = catalogs.tables.filter(({ kind }) => kind !== "view");
  const isLoose = (table: Table): boolean =>
    catalogs.referencesFrom(table).length + catalogs.referencesTo(table).length === 0;
  return tables.some((table) => !table.key?.length || (tables.length > 1 && isLoose(table)));
}

/** Only keys, relations, roles and what is private are taken from a profile, since it may be older than the counts and the schema. */
function withInferences(declared: CatalogLookup, profile: Catalog): Catalog {
  const profiled = lookupOf(profile, declared.sources);
  const byId = new Map(profiled.tables.map((table) => [tableId(table), table]));
  const whole = wholeCatalog(declared);
  const tables = whole.tables.map((table, i): Table => {
    const known = byId.get(tableId(declared.tables[i] as Table));
    if (!known) return table;
    const { key, keyOrigin, keyGuessed, label, role } = known;
    const hasKey = key !== undefined && hasFields(table, key);
    const fields = table.fields.map((field) => {
      const sensitive = findField(known, field.name)?.sensitive;
      return sensitive ? { ...field, sensitive } : field;
    });
    const keyed = {
      ...table,
      fields,
      ...(hasKey && { key, keyOrigin, ...(keyGuessed && { keyGuessed }) }),
      ...(label !== undefined && { label }),
      ...(role && { role }),
    };
    const targets = profiled
      .referencesTo(known)
      .flatMap(({ relation }) => (relation.evidence?.toMany ? [] : [relation.toFields]));
    const uniques = targets.filter(
      (fields) => hasKey && hasFields(table, fields) && !isUnique(keyed, fields),
    );
    return uniques.length > 0 ? { ...keyed, uniques: [...(table.uniques ?? []), ...uniques] } : keyed;
  });
  const today = new Map(declared.tables.map((table) => [tableId(table), table]));
  const stands = ({ relation, from, to }: Reference): boolean =>
    hasFields(today.get(tableId(from)), [...relation.fromFields, ...Object.keys(relation.where ?? {})]) &&
    hasFields(today.get(tableId(to)), relation.toFields);
  const inferred = profiled.references
    .filter((reference) => reference.relation.origin !== "declared" && stands(reference))
    .map(({ relation, from, to }) => ({
      ...relation,
      from: declared.nameOf(from),
      to: declared.nameOf(to),
    }));
  return { ...whole, tables, relations: [...whole.relations, ...inferred] };
}

function hasFields(table: Table | undefined, names: readonly string[]): boolean {
  return table !== undefined && names.every((name) => findField(table, name));
}
