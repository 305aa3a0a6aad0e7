import { setImmediate } from "node:timers/promises";
import type { Catalog, Connection } from "@metamaps/core";
import { discloseCatalog } from "@metamaps/core/internal";
import { stopIfCancelled, themeCalled } from "@metamaps/renderer-svg/internal";
import { filesOf } from "./files.ts";
import { checkFolder, replaceFiles } from "./folder.ts";
import { bestMaps } from "./maps.ts";
import type { DictionaryOptions } from "./options.ts";
import { Site } from "./site.ts";

const FILES_BETWEEN_PAUSES = 20;

export async function writeFiles(
  connection: Connection,
  folder: string,
  options: DictionaryOptions,
): Promise<string[]> {
  const { sources } = connection;
  const {
    title = sources.join(", "),
    markdown = false,
    values = true,
    maps = true,
    signal,
    onProgress,
  } = options;
  const themeName = options.theme ?? (markdown ? "light" : "metagame");
  const theme = themeCalled(themeName);
  checkFolder(folder, markdown);

  const catalog = options.catalog ?? (await connection.profile(options));
  // A schema with no data may still list its migrations.
  const ownTables = catalog.tables.filter(({ role }) => role !== "housekeeping");
  const hasRows = ownTables.some(({ role, rows }) => role && rows);
  const isEmpty = ownTables.length > 0 && ownTables.every(({ rows }) => rows === 0);
  const pictures =
    values && maps && hasRows ? await bestMaps(connection, catalog, { ...options, theme: themeName }) : [];
  const site = new Site(
    discloseCatalog(isEmpty ? withoutCounts(catalog) : catalog, { values }),
    ({ source }) => connection.dialect(sources.length > 1 ? source : undefined),
  );

  const files = new Map(pictures.map(({ path, svg }) => [path, svg]));
  onProgress?.({ stage: "render", message: "Writing the dictionary" });
  for (const [path, text] of filesOf(site, { title, theme, markdown, pictures })) {
    files.set(path, text);
    if (files.size % FILES_BETWEEN_PAUSES === 0) await setImmediate();
    stopIfCancelled(signal);
  }
  replaceFiles(folder, files);
  return [...files.keys()];
}

/** Where every table is empty, saying so of each table and field would bury all else. */
function withoutCounts(catalog: Catalog): Catalog {
  const tables = catalog.tables.map(({ rows: _rows, fields, ...table }) => ({
    ...table,
    fields: fields.map(({ notNull: _filled, distinct: _distinct, frequent: _frequent, ...field }) => field),
  }));
  return { ...catalog, tables, findings: catalog.findings.filter(({ code }) => code !== "empty-table") };
}
