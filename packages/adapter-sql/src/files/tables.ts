import { type IntrospectContext, MetaMapsError, matchesName, type Table } from "@metamaps/core";
import { messageOf } from "../connect/errors.ts";
import type { Ask } from "../dialect.ts";
import { type Database, quoteName, quoteText } from "../duckdb/database.ts";
import { describe } from "../duckdb/introspect.ts";
import type { DataFile } from "./list.ts";
import { loadSheet } from "./load.ts";
import { jsonLinesOrListParts, jsonParts } from "./read/json.ts";
import { separatedParts } from "./read/separated.ts";
import { type FileSettings, optionsFor } from "./settings.ts";
import { distinctNames, type Part, type Place } from "./sheet.ts";

/** A table of a file: rows that we read, or something that DuckDB reads in place. */
type Content = Part | { readonly part?: string; readonly from: string };

/** Makes a table or a view for each table of the files. */
export async function createTables(
  database: Database,
  files: readonly DataFile[],
  settings: FileSettings,
  { signal, tables: wanted, exclude = [] }: IntrospectContext,
): Promise<Table[]> {
  const ask: Ask = (text, ...params) => database.all(text, params, signal);
  const isExcluded = (name: string): boolean => exclude.some((pattern) => matchesName(pattern, name));
  const found: { file: DataFile; content: Content; name: string }[] = [];
  for (const file of files.filter(({ stem }) => !isExcluded(stem))) {
    const contents = await contentsOf(file, settings, ask, signal);
    const isAlone = contents.length === 1 && file.format !== "duckdb";
    for (const content of contents)
      found.push({ file, content, name: (!isAlone && content.part) || file.stem });
  }
  const names = tableNames(found);
  refuseUnknownTables(settings, [...names, ...files.map(({ stem }) => stem)]);

  const tables: Table[] = [];
  for (const [i, { file, content }] of found.entries()) {
    const name = names[i] as string;
    // A table that is out of scope is only named, so that a fault in its file stops nothing.
    if (isExcluded(name) || (wanted && !wanted.some((pattern) => matchesName(pattern, name)))) {
      tables.push({ name, fields: [] });
      continue;
    }
    let rows: number | undefined;
    let leftOut: string[] = [];
    if ("from" in content) {
      await inFile(
        file,
        ask(
          `create ${file.isUnpacked ? "table" : "view"} ${quoteName(name)} as select * from ${content.from}`,
        ),
      );
      if (file.format === "parquet")
        rows = Number((await inFile(file, ask(`select count(*) from ${quoteName(name)}`)))[0]?.[0]);
    } else {
      const [place, options] = [placeOf(file, name, content.part), optionsFor(settings, name)];
      const sheet = await content.open(place, options);
      rows = sheet && (await loadSheet(database, sheet, place, options, signal));
      if (rows === undefined) continue;
      leftOut = sheet?.leftOut?.() ?? [];
    }
    const fields = await describe(ask, quoteName(name), file.format === "duckdb");
    const warnings = leftOut.map((message) => ({ code: "left-out", message }));
    tables.push({
      name,
      kind: "table",
      ...(rows !== undefined && { rows }),
      ...(warnings.length > 0 && { warnings }),
      fields,
    });
  }
  return tables;
}

/** Tables that would share a name are told apart by their files' names. */
function tableNames(found: readonly { file: DataFile; name: string }[]): string[] {
  const uses = new Map<string, number>();
  for (const { name } of found) uses.set(name.toLowerCase(), (uses.get(name.toLowerCase()) ?? 0) + 1);
  return distinctNames(
    found.map(({ file, name }) => {
      if (uses.get(name.toLowerCase()) === 1) return name;
      return name === file.stem ? file.name.replace(/[./]/g, "_") : `${file.stem}_${name}`;
    }),
  );
}

async function contentsOf(
  file: DataFile,
  settings: FileSettings,
  ask: Ask,
  signal: AbortSignal | undefined,
): Promise<Content[]> {
  refuseOutside(file);
  const [path] = file.paths;
  switch (file.format) {
    case "jsonl":
      return jsonLinesOrListParts(path, placeOf(file, file.stem), optionsFor(settings, file.stem));
    case "json":
      return jsonParts(path, placeOf(file, file.stem), optionsFor(settings, file.stem));
    case "workbook":
      return (await import("./read/workbook/parts.ts")).workbookParts(path, placeOf(file, file.stem), signal);
    case "parquet": {
      // Only a table of parts takes fields from `key=value` in its paths.
      const isParts = file.paths.length > 1 || !(file.isUnpacked || path.endsWith(file.name));
      const paths = file.paths.map(quoteText).join(", ");
      return [
        {
          from: `read_parquet([${paths}], union_by_name = ${isParts}${isParts ? "" : ", hive_partitioning = false"})`,
        },
      ];
    }
    case "duckdb": {
      const alias = `file ${file.name}`;
      await inFile(file, ask(`attach ${quoteText(path)} as ${quoteName(alias)} (type duckdb, read_only)`));
      const rows = await ask(
        "select schema_name, table_name from duckdb_tables() where database_name = $1 order by all",
        alias,
      );
      return (rows as [string, string][]).map(([schema, part]) => ({
        part,
        from: [alias, schema, part].map(quoteName).join("."),
      }));
    }
    default:
      return separatedParts(path);
  }
}

export function refuseOutside({ isOutside, name, stem }: DataFile): void {
  if (!isOutside) return;
  throw new MetaMapsError("source-not-allowed", `${name} is a link that leads out of the folder.`, {
    hint: `Copy the file in, or leave it out with --exclude ${stem}.`,
  });
}

function placeOf({ name, format }: DataFile, table: string, part?: string): Place {
  const label =
    part === undefined ? name : `${name}, ${format === "workbook" ? "sheet " : ""}${JSON.stringify(part)}`;
  return { label, table, unit: format === "separated" || format === "jsonl" ? "line" : "row" };
}

function inFile<T>({ name, stem }: DataFile, work: Promise<T>): Promise<T> {
  return work.catch((error: Error) => {
    throw new MetaMapsError("invalid-source", `${name} cannot be read: ${messageOf(error.cause ?? error)}`, {
      hint: `Check that the file is whole. In a folder, --exclude ${stem} leaves it out.`,
      cause: error,
    });
  });
}

function refuseUnknownTables({ tables = {} }: FileSettings, known: readonly string[]): void {
  const unknown = Object.keys(tables).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new MetaMapsError("unknown-table", `There are options for "${unknown}", but no such table.`, {
    path: ["tables", unknown],
    hint: `The tables are ${[...new Set(known)].slice(0, 20).join(", ")}.`,
  });
}
