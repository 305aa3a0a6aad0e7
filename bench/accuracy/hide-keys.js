import { createHash } from "node:crypto";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { spellRelation } from "../../tests/profiler/schemas.js";

/**
 * A SQLite file's tables with nothing declared, and the keys and relations that it did declare. What no value can
 * show is left out: empty tables, and references that are always null.
 */
export async function hideKeys(path, scrambled) {
  const nameOf = (...parts) =>
    scrambled ? `x${createHash("sha256").update(parts.join(".")).digest("hex").slice(0, 10)}` : parts.at(-1);
  const adapter = sqlAdapter({ url: `sqlite:${path}` });
  const source = await open(adapter);
  const { tables: declared, relations } = source.catalog();

  const tables = new Map();
  const keys = {};
  for (const table of declared.filter(({ kind }) => kind !== "view")) {
    const fields = table.fields.map(({ name, type }) => ({ name: nameOf(table.name, name), type }));
    const rows = [];
    for await (const page of adapter.scan({ table, fields: table.fields.map(({ name }) => name) }, {}))
      for (const row of page) rows.push(Object.fromEntries(fields.map(({ name }, i) => [name, row[i]])));
    if (rows.length > 0) tables.set(table.name, { name: nameOf(table.name), fields, rows });
    keys[nameOf(table.name)] = (table.key ?? []).map((field) => nameOf(table.name, field));
  }
  await source.close();

  const visible = relations.flatMap(({ from, fromFields, to, toFields }) => {
    const near = fromFields.map((field) => nameOf(from, field));
    const isUsed = tables.get(from)?.rows.some((row) => near.every((field) => row[field] !== null));
    const far = toFields.map((field) => nameOf(to, field));
    return isUsed
      ? spellRelation({ from: nameOf(from), fromFields: near, to: nameOf(to), toFields: far })
      : [];
  });
  return { tables: [...tables.values()], keys, relations: visible };
}
