import type { Field, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { describeReference, isOneToOne, oneLine, whyNoForeignKey } from "./references.ts";

/** The schema in DBML, for dbdiagram.io and dbdocs. */
export function toDbml(catalogs: CatalogLookup): string {
  const nameOf = (table: Table): string => {
    const schema = catalogs.nameOf(table) === table.name ? [] : [table.schema];
    const space = [...(catalogs.sources.length > 1 ? [table.source] : []), ...schema].join("_");
    return (space ? `${id(space)}.` : "") + id(table.name);
  };
  const end = (table: Table, fields: readonly string[]): string =>
    `${nameOf(table)}.${fields.length > 1 ? `(${fields.map(id).join(", ")})` : id(fields[0] ?? "")}`;

  const tables = catalogs.tables
    .filter(({ fields }) => fields.length > 0)
    .map((table) => tableBlock(table, nameOf(table)));
  const written = new Set<string>();
  const references = catalogs.references.map((reference) => {
    const { relation, from, to } = reference;
    const [near, far] = [end(from, relation.fromFields), end(to, relation.toFields)];
    const ends = [near, far].sort().join();
    const isRepeat = written.has(ends) || near === far;
    const unfit =
      whyNoForeignKey(reference) ?? (isRepeat ? "DBML allows one reference between two ends" : undefined);
    if (unfit) return oneLine(`// ${describeReference(reference)}: ${unfit}`);
    written.add(ends);
    // In a one-to-one reference, the second end holds the foreign key.
    const line = isOneToOne(reference) ? `Ref: ${far} - ${near}` : `Ref: ${near} > ${far}`;
    return relation.origin === "declared" ? line : `${line} // ${relation.origin}`;
  });
  return `${[...tables, references.join("\n")].filter(Boolean).join("\n\n")}\n`;
}

function tableBlock(table: Table, name: string): string {
  const { key = [], keyOrigin, uniques = [], label, rows } = table;
  const isAll = (fields: readonly string[], field: Field): boolean =>
    fields.length === 1 && fields[0] === field.name;
  const fields = table.fields.map((field) => {
    const settings = [
      ...(isAll(key, field) ? ["pk"] : uniques.some((unique) => isAll(unique, field)) ? ["unique"] : []),
      ...(field.nullable === false && !isAll(key, field) ? ["not null"] : []),
      // An expression stands in backticks, and has no way to hold one.
      ...(field.default && !field.default.includes("`") ? [`default: \`${oneLine(field.default)}\``] : []),
      ...(field.description ? [`note: ${text(field.description)}`] : []),
    ];
    const type = field.nativeType || field.type;
    return `  ${id(field.name)} ${/^[a-z]\w*$/i.test(type) ? type : id(type)}${settings.length > 0 ? ` [${settings.join(", ")}]` : ""}`;
  });
  const indexes = [key, ...uniques]
    .filter(({ length }) => length > 1)
    .map((index) => `    (${index.map(id).join(", ")}) [${index === key ? "pk" : "unique"}]`);
  for (const { name: index, fields: indexed, unique } of table.indexes ?? [])
    if (!unique) indexes.push(`    (${indexed.map(id).join(", ")})${index ? ` [name: ${text(index)}]` : ""}`);
  const facts = [
    label,
    rows !== undefined && `${table.rowsEstimated ? "about " : ""}${rows.toLocaleString("en")} rows`,
    keyOrigin && keyOrigin !== "declared" && `${table.keyGuessed ? "guessed" : keyOrigin} key`,
  ].filter(Boolean);
  const note = [table.description, facts.join(", ")].filter(Boolean).join("\n");
  return [
    `Table ${name} {`,
    ...fields,
    ...(indexes.length > 0 ? ["  indexes {", ...indexes, "  }"] : []),
    ...(note ? [`  Note: ${text(note)}`] : []),
    "}",
  ].join("\n");
}

function id(name: string): string {
  return `"${oneLine(name || " ").replace(/["\\]/g, "\\$&")}"`;
}

function text(content: string): string {
  const lines = content.split(/\r?\n/).map((line) => oneLine(line).replace(/['\\]/g, "\\$&"));
  return `'${lines.join("\\n")}'`;
}
