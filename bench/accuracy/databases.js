import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { generateSchema } from "../../tests/profiler/generated/schemas.js";

/** The tests use seeds below this one. */
const FIRST_SEED = 1000;

export function generatedDatabases(count) {
  return Array.from({ length: count }, (_, i) => ({
    name: `generated ${i}`,
    isGenerated: true,
    ...generateSchema(FIRST_SEED + i, {
      size: i % 16 === 7 ? 60 : 5 + 4 * (i % 4),
      isTranslated: i % 16 === 7 || i % 6 === 0,
      mostRows: i % 3 ? 600 : 60,
    }),
  }));
}

/** Each SQLite file under a folder that declares relations, in the form of a generated schema. */
export async function realDatabases(folder) {
  const files = folder
    ? readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".sqlite"))
    : [];
  const databases = [];
  for (const file of files.sort()) databases.push(await readDatabase(join(folder, file)));
  return databases.filter(({ relations }) => relations.length > 0);
}

/** What no value can show is left out: the keys of empty tables, and references that are always null. */
async function readDatabase(path) {
  const adapter = sqlAdapter({ url: `sqlite:${path}` });
  const source = await open(adapter);
  const catalog = source.catalog();
  const [tables, keys] = [[], {}];
  for (const table of catalog.relations.length > 0
    ? catalog.tables.filter(({ kind }) => kind !== "view")
    : []) {
    const names = table.fields.map(({ name }) => name);
    const rows = [];
    for await (const page of adapter.scan({ table, fields: names }, {}))
      for (const row of page) rows.push(Object.fromEntries(names.map((name, i) => [name, row[i]])));
    const fields = table.fields.map(({ name, type, nativeType }) => ({ name, type, nativeType }));
    tables.push({ name: table.name, fields, rows });
    keys[table.name] = rows.length > 0 ? (table.key ?? []) : [];
  }
  await source.close();

  const hasValues = (table, fields) =>
    tables
      .find(({ name }) => name === table)
      .rows.some((row) => fields.every((field) => row[field] !== null));
  const isShown = ({ from, fromFields, to, toFields }) =>
    hasValues(from, fromFields) && hasValues(to, toFields);
  const name = basename(path, ".sqlite");
  const excused = [...undeclaredIn(dirname(path), name), ...catalog.relations.filter((one) => !isShown(one))];
  return { name, tables, keys, relations: catalog.relations.filter(isShown), excused };
}

/** `undeclared.json` may list a database's true but undeclared relations, as `{ "shop": ["a(x) -> b(y)"] }`. */
function undeclaredIn(folder, name) {
  const path = join(folder, "undeclared.json");
  const listed = existsSync(path) ? (JSON.parse(readFileSync(path, "utf8"))[name] ?? []) : [];
  return listed.map((text) => {
    const [, from, near, to, far] = /^(.+)\((.+)\) -> (.+)\((.+)\)$/.exec(text);
    return { from, fromFields: near.split(", "), to, toFields: far.split(", ") };
  });
}
