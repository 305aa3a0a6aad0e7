import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { encodeValue } from "@metamaps/core/values";

/** Writes files into a new folder under `parent`. */
export function folderOf(parent, files) {
  const folder = mkdtempSync(join(parent, "files-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Every table at a path, as `{ fields: { name: type }, rows }`, with rows in the order of the file. */
export function readTables(url, options = {}) {
  return tablesOf(filesAdapter({ url, ...options }));
}

export async function tablesOf(adapter) {
  try {
    const tables = {};
    for (const table of (await adapter.introspect({})).tables) {
      const rows = [];
      for await (const page of adapter.scan({ table, fields: table.fields.map(({ name }) => name) }, {}))
        rows.push(...page.map((row) => row.map((raw, i) => encodeValue(table.fields[i].type, raw))));
      tables[table.name] = {
        fields: Object.fromEntries(table.fields.map(({ name, type }) => [name, type])),
        rows,
      };
    }
    return tables;
  } finally {
    await adapter.close();
  }
}

export async function withSource(url, work, scope = {}) {
  const connection = await open(filesAdapter({ url }), scope);
  try {
    return await work(connection);
  } finally {
    await connection.close();
  }
}
