import type { Field, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { unusedName } from "../catalog/names.ts";
import { flatName, isOneToOne, isOptional, oneLine } from "./references.ts";

/** The schema as a Mermaid entity-relationship diagram. An inferred relation is a dashed line. */
export function toMermaid(catalogs: CatalogLookup): string {
  const taken = new Set<string>();
  const names = new Map(
    catalogs.tables.map((table) => {
      const name = unusedName(plain(table.label ?? flatName(catalogs, table)) || "_", taken);
      taken.add(name);
      return [table, `"${name}"`];
    }),
  );
  const entities = catalogs.tables.flatMap((table) => {
    const referring = new Set(catalogs.referencesFrom(table).flatMap(({ relation }) => relation.fromFields));
    return [
      ...(table.description ? [`  %% ${plain(table.description).replace(/[{}]/g, "_")}`] : []),
      `  ${names.get(table)} {`,
      ...table.fields.map((field) => `    ${attribute(table, field, referring)}`),
      "  }",
    ];
  });
  const lines = catalogs.references.map((reference) => {
    const { relation, from, to } = reference;
    const near = isOneToOne(reference) ? "|o" : "}o";
    const far = relation.each ? "o{" : isOptional(reference) ? "o|" : "||";
    const label = plain(relation.via ?? relation.fromFields.join(", "));
    return `  ${names.get(from)} ${near}${relation.origin === "inferred" ? ".." : "--"}${far} ${names.get(to)} : "${label}"`;
  });
  return `${["erDiagram", ...entities, ...lines].join("\n")}\n`;
}

/** An attribute is one bare word, so a name that is not gets its real spelling in the comment. */
function attribute(
  { key = [] }: Table,
  { name, type, description }: Field,
  referring: ReadonlySet<string>,
): string {
  const word = name.replace(/\W/g, "_").replace(/^(?=\d|$|[pfu]k$)/i, "_");
  const marks = [...(key.includes(name) ? ["PK"] : []), ...(referring.has(name) ? ["FK"] : [])].join(", ");
  const comment = [word !== name && name, description].filter(Boolean).join(": ");
  return [type, word, marks, comment && `"${plain(comment)}"`].filter(Boolean).join(" ");
}

/** Quoted text has no escapes, and some of it is read as markup or as a directive. */
function plain(text: string): string {
  return oneLine(text)
    .replace(/["%\\<>`~#&]/g, "_")
    .replace(/(direction)\s+/gi, "$1_");
}
