import type { Catalog, Relation, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { unusedName } from "../catalog/names.ts";
import { qualifiedName } from "../catalog/table.ts";
import { type Path, throwProblems } from "../errors/error.ts";
import { validate } from "../errors/validate.ts";
import { Checker } from "../query/checker.ts";
import type { Model, ModelRelation, ModelTable } from "../view/knowledge.ts";
import { modelSchema } from "../view/schema/knowledge.ts";
import { lookupOf, relationName, tableId } from "./whole-catalog.ts";

interface ResolvedModel {
  readonly tables: ReadonlyMap<Table, ModelTable>;
  readonly relations: readonly { entry: ModelRelation; from: Table; to: Table }[];
}

/**
 * The catalog with a user's corrections: keys set, relations added, confirmed or rejected, and tables
 * described, labelled or hidden. Whatever the user vouches for has the origin `manual`. Pure.
 */
export function applyModel(catalog: Catalog, model: Model): Catalog {
  validate(modelSchema, model, "invalid-view");
  const catalogs = lookupOf(catalog);
  const checker = new Checker(catalogs);
  const resolved = resolveModel(checker, model);
  throwProblems(checker.problems);

  const isShown = (table: Table): boolean => !resolved.tables.get(table)?.hidden;
  const hidden = new Set(catalogs.tables.filter((table) => !isShown(table)).map(tableId));
  const entries = new Map(resolved.relations.map((one) => [identity(one.entry, one.from, one.to), one]));
  const known = new Map<string, Relation>();
  const untouched = (relations: Relation[]): Relation[] =>
    lookupOf({ ...catalog, relations }).references.flatMap(({ relation, from, to }) => {
      const id = identity(relation, from, to);
      known.set(id, relation);
      const isReplaced =
        entries.has(id) && (relation.origin !== "declared" || entries.get(id)?.entry.rejected);
      return !isReplaced && ![from, to].some((end) => hidden.has(tableId(end))) ? [relation] : [];
    });
  const [relations, candidates] = [untouched(catalog.relations), untouched(catalog.candidates ?? [])];

  const taken = new Set([...known.values()].map(({ name }) => name));
  for (const [id, { entry, from, to }] of entries) {
    const earlier = known.get(id);
    if (entry.rejected || earlier?.origin === "declared" || !isShown(from) || !isShown(to)) continue;
    const relation = manualRelation(catalogs, entry, from, to);
    const name = earlier?.name ?? unusedName(relationName(relation), taken);
    taken.add(name);
    relations.push({ ...earlier, ...relation, name });
  }

  const tables = catalog.tables.flatMap((table) => {
    const entry = resolved.tables.get(catalogs.table(qualifiedName(table), table.source) as Table);
    return entry?.hidden ? [] : [entry ? corrected(table, entry) : table];
  });
  const orphaned = new Set(
    relations.map(({ fromSource, from, fromFields }) => JSON.stringify([fromSource, from, fromFields])),
  );
  const findings = catalog.findings.filter(({ code, table: name, source, fields }) => {
    if (code === "orphans" && !orphaned.has(JSON.stringify([source, name, fields]))) return false;
    const entry = resolved.tables.get(catalogs.table(name, source) as Table);
    return !entry?.hidden && !(entry?.key?.length && code === "no-key");
  });
  return { ...catalog, tables, relations, ...(catalog.candidates && { candidates }), findings };
}

/** Finds what a model names, and reports to the checker whatever is not there. */
export function resolveModel(checker: Checker, model: Model): ResolvedModel {
  const tableAt = (name: string, source: string | undefined, path: Path): Table | undefined =>
    checker.table(name, checker.catalogs.sources.length > 1 ? source : undefined, path);
  const tables = new Map<Table, ModelTable>();
  for (const [i, entry] of (model.tables ?? []).entries()) {
    const table = tableAt(entry.table, entry.source, ["model", "tables", i]);
    if (!table) continue;
    checker.fields(table, entry.key ?? [], ["model", "tables", i, "key"]);
    for (const name of Object.keys(entry.fields ?? {}))
      checker.field(table, name, ["model", "tables", i, "fields", name]);
    const earlier = tables.get(table);
    tables.set(table, { ...earlier, ...entry, fields: { ...earlier?.fields, ...entry.fields } });
  }
  const relations = (model.relations ?? []).flatMap((entry, i) => {
    const path = ["model", "relations", i];
    const [from, to] = [tableAt(entry.from, entry.fromSource, path), tableAt(entry.to, entry.toSource, path)];
    if (!from || !to) return [];
    checker.fields(from, entry.fromFields, [...path, "fromFields"]);
    checker.fields(from, Object.keys(entry.where ?? {}), [...path, "where"]);
    checker.fields(to, entry.toFields, [...path, "toFields"]);
    if (entry.fromFields.length !== entry.toFields.length)
      checker.report(
        "invalid-view",
        path,
        "The two ends have different numbers of fields.",
        "Pair them in order.",
      );
    return [{ entry, from, to }];
  });
  return { tables, relations };
}

function manualRelation(catalogs: CatalogLookup, entry: ModelRelation, from: Table, to: Table): Relation {
  const { fromFields, toFields, where, each } = entry;
  return {
    name: "",
    from: catalogs.nameOf(from),
    fromFields,
    to: catalogs.nameOf(to),
    toFields,
    ...(catalogs.sources.length > 1 && { fromSource: from.source, toSource: to.source }),
    origin: "manual",
    ...(where && { where }),
    ...(each && { each }),
  };
}

function corrected(table: Table, { key, label, role, description, area, fields = {} }: ModelTable): Table {
  const { key: _key, keyOrigin: _origin, keyGuessed: _guessed, ...keyless } = table;
  const keyed =
    key === undefined ? table : { ...keyless, ...(key.length > 0 && { key, keyOrigin: "manual" as const }) };
  return {
    ...keyed,
    ...(label !== undefined && { label }),
    ...(role && { role }),
    ...(description !== undefined && { description }),
    ...(area !== undefined && { area }),
    fields: table.fields.map((field) =>
      Object.hasOwn(fields, field.name) ? { ...field, ...fields[field.name] } : field,
    ),
  };
}

function identity({ fromFields, toFields, where }: ModelRelation | Relation, from: Table, to: Table): string {
  const pairs = fromFields.map((field, i) => JSON.stringify([field, toFields[i]])).sort();
  return JSON.stringify([tableId(from), tableId(to), pairs, Object.entries(where ?? {}).sort()]);
}
