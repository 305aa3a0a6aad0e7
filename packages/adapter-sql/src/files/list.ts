import { readdir, realpath, stat } from "node:fs/promises";
import { basename, join, resolve, sep } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import { codeOf } from "../connect/errors.ts";
import { dataAmong, type Format, formatOf, IGNORED, KINDS } from "./formats.ts";
import { composed } from "./sheet.ts";

export interface DataFile {
  readonly format: Format;
  /** Its name in the folder, and that name with no extension. */
  readonly name: string;
  readonly stem: string;
  /** Several for a Parquet table that was written in parts. */
  readonly paths: readonly [string, ...string[]];
  /** It changes when the file does. */
  readonly stamp: string;
  readonly bytes: number;
  /** It is a link that leads out of the folder. */
  readonly isOutside: boolean;
  /** It came out of a zip, and is gone once it has been read. */
  readonly isUnpacked?: boolean;
}

const PART = /^(part[-_.]\d|data_\d|\d+[-_.]|[\da-f]{8}-[\da-f]{4}).*parquet$/i;

/** The data files at a path: itself, or those in the folder. */
export async function listFiles(given: string): Promise<{ files: DataFile[]; isFolder: boolean }> {
  const path = resolve(given);
  try {
    const isFolder = (await stat(path)).isDirectory();
    const files = isFolder ? await filesIn(await realpath(path)) : [await namedFile(path)];
    if (files.length > 0) return { files, isFolder };
  } catch (cause) {
    if (cause instanceof MetaMapsError) throw cause;
    const reason = codeOf(cause) === "EACCES" ? "may not be read" : "does not exist";
    const missing = (cause as NodeJS.ErrnoException).path ?? path;
    throw new MetaMapsError("missing-file", `${missing} ${reason}.`, { hint: "Check its path.", cause });
  }
  throw new MetaMapsError("empty-source", `${path} holds no ${KINDS} file.`, {
    hint: "Name the folder that the files are in. Folders inside it are not searched.",
  });
}

async function namedFile(path: string): Promise<DataFile> {
  const name = basename(path);
  const known = formatOf(name);
  if (known) return dataFile(known.format, name, known.stem, [path], "");
  throw new MetaMapsError("invalid-source", `${path} is not a SQLite, ${KINDS} file.`, {
    hint: /\.(xlsb?|ods|numbers)$/i.test(name)
      ? "Save it as .xlsx or .csv."
      : /\.(t?gz|tar|bz2|xz|zst|7z|rar)$/i.test(name)
        ? "Unpack it first."
        : "A file is known by its extension.",
  });
}

async function filesIn(folder: string): Promise<DataFile[]> {
  const own = await partsIn(folder, false);
  const asTable = (path: string, parts: string[]): Promise<DataFile> =>
    dataFile("parquet", basename(path), basename(path).replace(/\.parquet$/i, ""), parts, folder + sep);
  // `2023_sales.parquet` beside `2023_stock.parquet` are two tables, so the folder itself needs plainer signs.
  if (own && !own.some((part) => /^\d+[-_]\D/.test(part.slice(folder.length + 1))))
    return [await asTable(folder, own)];

  const found: (Pick<DataFile, "name" | "stem" | "format"> & { load(): Promise<DataFile> })[] = [];
  for (const entry of await entriesOf(folder)) {
    const { name } = entry;
    const path = join(folder, name);
    const { format, stem = name } = formatOf(name) ?? {};
    if (entry.isDirectory()) {
      const parts = await partsIn(path, format === "parquet").catch(() => undefined);
      if (parts) found.push({ name, stem, format: "parquet", load: () => asTable(path, parts) });
    } else if (format && (entry.isFile() || entry.isSymbolicLink()))
      found.push({ name, stem, format, load: () => dataFile(format, name, stem, [path], folder + sep) });
  }
  return Promise.all(dataAmong(found).map(({ load }) => load()));
}

/** The files of a Parquet table as Spark, Hive and DuckDB write one: numbered parts, perhaps in `key=value` folders. */
async function partsIn(folder: string, isKnownTable: boolean): Promise<string[] | undefined> {
  let parts: string[] = [];
  for (const entry of await entriesOf(folder)) {
    const path = join(folder, entry.name);
    const isPart = (isKnownTable ? /\.parquet$/i : PART).test(entry.name);
    const isPartition = entry.isDirectory() && entry.name.includes("=");
    if (!isPartition && (entry.isDirectory() || !isPart)) return undefined;
    const found = isPartition ? await partsIn(path, true) : [path];
    if (!found && (await entriesOf(path)).length > 0) return undefined;
    parts = parts.concat(found ?? []);
  }
  return parts.length > 0 ? parts : undefined;
}

async function entriesOf(folder: string) {
  const entries = await readdir(folder, { withFileTypes: true });
  return entries.filter(({ name }) => !IGNORED.test(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
}

async function dataFile(
  format: Format,
  name: string,
  stem: string,
  given: string[],
  root: string,
): Promise<DataFile> {
  const paths = (await Promise.all(given.map((path) => realpath(path)))) as [string, ...string[]];
  const stats = await Promise.all(paths.map((path) => stat(path)));
  return {
    format,
    name,
    stem: composed(stem).trim() || name,
    paths,
    stamp: stats
      .map(({ ino, size, mtimeMs, ctimeMs }, i) => `${paths[i]} ${ino} ${size} ${mtimeMs} ${ctimeMs}`)
      .join("\n"),
    bytes: stats.reduce((sum, { size }) => sum + size, 0),
    isOutside: paths.some((path) => !path.startsWith(root)),
  };
}
