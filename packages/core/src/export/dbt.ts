import type { Field, Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Reference } from "../catalog/lookup.ts";
import { unusedName } from "../catalog/names.ts";
import { append } from "../values/lists.ts";
import { describeReference, whyNoForeignKey } from "./references.ts";
import { type Engine, sqlName } from "./sql-text.ts";

/** The tables as dbt sources, one for each schema, with descriptions and the tests that their keys and relations imply. */
export function toDbt(catalogs: CatalogLookup, engine: Engine, leaveOut: (message: string) => void): string {
  const bySchema = new Map<string, Table[]>();
  for (const table of catalogs.tables) append(bySchema, JSON.stringify([table.source, table.schema]), table);
  const addresses = new Map<Table, readonly [source: string, table: string]>();
  const sourceNames = new Set<string>();
  for (const tables of bySchema.values()) {
    const { source, schema } = tables[0] as Table;
    const home = claim(
      [catalogs.sources.length > 1 && source, schema].filter(Boolean).join("_") || "main",
      sourceNames,
    );
    const tableNames = new Set<string>();
    for (const table of tables) addresses.set(table, [home, claim(table.name, tableNames)]);
  }

  const relationTest = (reference: Reference): string[] => {
    const { relation, to } = reference;
    const [field = "", ...more] = relation.toFields;
    const unfit =
      whyNoForeignKey(reference) ?? (more.length > 0 ? "dbt's own test takes one field" : undefined);
    if (unfit) {
      leaveOut(`${describeReference(reference)} has no test: ${unfit}.`);
      return [];
    }
    // What is known not to hold should not stop a build on its first day.
    const isBroken = Number(relation.evidence?.orphans) > 0 || relation.evidence?.standIns;
    return [
      "- relationships:",
      "    arguments:",
      `      to: "source('${addresses.get(to)?.join("', '")}')"`,
      `      field: ${text(sqlName(engine, field))}`,
      ...(isBroken ? ["    config:", "      severity: warn"] : []),
    ];
  };
  const tableLines = (table: Table): string[] => {
    const { key = [], uniques = [], keyGuessed } = table;
    const sets = [...(keyGuessed ? [] : [key]), ...uniques];
    for (const set of sets.filter(({ length }) => length > 1))
      leaveOut(`${table.name}(${set.join(", ")}) has no unique test: dbt's own takes one field.`);
    const relations = catalogs.referencesFrom(table).map((reference) => ({
      field: reference.relation.fromFields[0],
      lines: relationTest(reference),
    }));
    const columnLines = ({ name, description, nativeType, nullable, notNull }: Field): string[] => {
      const isFullKey =
        !keyGuessed && key.includes(name) && (notNull === undefined || notNull === table.rows);
      const tests = [
        ...(sets.some((set) => set.length === 1 && set[0] === name) ? ["- unique"] : []),
        ...(nullable === false || isFullKey ? ["- not_null"] : []),
        ...relations.flatMap(({ field, lines }) => (field === name ? lines : [])),
      ];
      return item([
        `name: ${text(name)}`,
        "quote: true",
        ...(nativeType ? [`data_type: ${text(nativeType)}`] : []),
        ...(description ? [`description: ${text(description)}`] : []),
        ...under("data_tests", tests),
      ]);
    };
    const name = addresses.get(table)?.[1] ?? "";
    return item([
      `name: ${text(name)}`,
      ...(name === table.name ? [] : [`identifier: ${text(table.name)}`]),
      ...(table.description ? [`description: ${text(table.description)}`] : []),
      ...under("columns", table.fields.flatMap(columnLines)),
    ]);
  };
  const sources = [...bySchema.values()].flatMap((tables) => {
    const first = tables[0] as Table;
    return item([
      `name: ${text(addresses.get(first)?.[0] ?? "")}`,
      ...(first.schema ? [`schema: ${text(first.schema)}`] : []),
      "quoting: { schema: true, identifier: true }",
      ...under("tables", tables.flatMap(tableLines)),
    ]);
  });
  return `${["version: 2", ...under("sources", sources)].join("\n")}\n`;
}

/** dbt builds ids and calls from these names, so they are plain words. */
function claim(wanted: string, taken: Set<string>): string {
  const name = unusedName(wanted.replace(/\W/g, "_") || "_", taken);
  taken.add(name);
  return name;
}

function item(lines: readonly string[]): string[] {
  return lines.map((line, i) => (i === 0 ? "- " : "  ") + line);
}

function under(key: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`${key}:`, ...lines.map((line) => `  ${line}`)];
}

/** dbt runs each text as a Jinja template, so a brace that would open a tag is written as an expression. */
function text(content: string): string {
  return JSON.stringify(content.toWellFormed().replace(/\{(?=[{%#])/g, "{{ '{' }}")).replace(
    /[\x7f-\x9f\u2028\u2029\ufffe\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
