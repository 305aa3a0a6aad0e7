import { MetaMapsError } from "@metamaps/core";
import { fold, isRecord, valueAt } from "@metamaps/http/internal";
import type { Draft } from "./drafts.ts";
import type { Entry } from "./entries.ts";
import { columnNamed, type Mapping, referenceBy } from "./foreign-key.ts";

const listAt = (holder: unknown, name: string): unknown[] => [valueAt(holder, [name]) ?? []].flat();

/** The fields behind each relationship in Hasura's metadata. What this role's schema lacks is passed over. */
export function mappingsIn(metadata: unknown, drafts: ReadonlyMap<string, Draft>): Map<Entry, Mapping> {
  const mappings = new Map<Entry, Mapping>();
  if (metadata === undefined) return mappings;
  const byName = new Map([...drafts.values()].map((draft) => [fold(draft.name), draft]));
  const tracked = new Map(
    trackedTables(metadata).flatMap(({ entry, name }) => {
      const draft = drafts.get(name) ?? byName.get(fold(name));
      return draft ? [[draft, entry] as const] : [];
    }),
  );
  if (tracked.size === 0) {
    throw new MetaMapsError("invalid-source", "The Hasura metadata tracks no table of this schema.", {
      path: ["metadata"],
      hint: "Give the result of export_metadata, or a tables.yaml that holds the tables themselves, with no !include.",
    });
  }
  const fieldFor = (table: Draft, column: unknown): string => {
    const configuration = valueAt(tracked.get(table), ["configuration"]);
    const name =
      valueAt(configuration, ["column_config", String(column), "custom_name"]) ??
      valueAt(configuration, ["custom_column_names", String(column)]) ??
      column;
    return columnNamed(table, String(name))?.name ?? "";
  };
  const reference = (holder: Draft, columns: unknown, target: Draft): Mapping | undefined =>
    referenceBy(
      holder,
      [columns].flat().map((column) => fieldFor(holder, column)),
      target,
      target.columns.map(({ name }) => [name]),
    );

  function mappingOf(using: unknown, owner: Draft, target: Draft): Mapping | undefined {
    const manual = valueAt(using, ["manual_configuration", "column_mapping"]);
    if (isRecord(manual)) {
      return {
        near: Object.keys(manual).map((column) => fieldFor(owner, column)),
        far: Object.values(manual).map((column) => fieldFor(target, column)),
      };
    }
    const constraint = valueAt(using, ["foreign_key_constraint_on"]);
    const columns = isRecord(constraint) ? (constraint.columns ?? constraint.column) : constraint;
    // A constraint that names a table lies on that one, the far side.
    if (!valueAt(constraint, ["table"])) return reference(owner, columns, target);
    const back = reference(target, columns, owner);
    return back && { near: back.far, far: back.near };
  }

  for (const [owner, entry] of tracked) {
    const relationships = [...listAt(entry, "object_relationships"), ...listAt(entry, "array_relationships")];
    for (const relationship of relationships) {
      const name = fold(String(valueAt(relationship, ["name"])));
      const link = owner.links.find(({ field }) => fold(field.name) === name);
      const target = link && drafts.get(link.rowType.name);
      const mapping = target && mappingOf(valueAt(relationship, ["using"]), owner, target);
      if (mapping && ![...mapping.near, ...mapping.far].includes("")) mappings.set(link, mapping);
    }
  }
  return mappings;
}

/** The root fields of the tracked functions, folded. */
export function functionsIn(metadata: unknown): string[] {
  return sourcesIn(metadata).flatMap((source) =>
    listAt(source, "functions").map((entry) => {
      const own = (...path: string[]): unknown => valueAt(entry, ["configuration", ...path]);
      const name =
        own("custom_root_fields", "function") ??
        own("custom_name") ??
        qualified(valueAt(entry, ["function"]));
      const affix = (end: string): unknown => valueAt(source, ["customization", "root_fields", end]) ?? "";
      return fold(`${affix("prefix")}${name}${affix("suffix")}`);
    }),
  );
}

/** As Hasura names what lies in a schema of the database. */
function qualified(object: unknown): string {
  const [schema = "public", name = object] = [valueAt(object, ["schema"]), valueAt(object, ["name"])];
  return schema === "public" || schema === "dbo" ? String(name) : `${schema}_${name}`;
}

/** The metadata is a whole export, its list of sources, or one source's list of tables. */
function sourcesIn(metadata: unknown): unknown[] {
  const whole = valueAt(metadata, ["metadata"]) ?? metadata;
  if (!Array.isArray(whole)) return [whole, ...listAt(whole, "sources")];
  return whole.some((item) => valueAt(item, ["tables"])) ? whole : [{ tables: whole }];
}

/** Each tracked table with the name of its GraphQL type, from any version of the metadata. */
function trackedTables(metadata: unknown): { entry: unknown; name: string }[] {
  return sourcesIn(metadata).flatMap((source) =>
    listAt(source, "tables").map((entry) => {
      const own = valueAt(entry, ["configuration", "custom_name"]) ?? qualified(valueAt(entry, ["table"]));
      const affix = (end: string): unknown => valueAt(source, ["customization", "type_names", end]) ?? "";
      return { entry, name: `${affix("prefix")}${own}${affix("suffix")}` };
    }),
  );
}
