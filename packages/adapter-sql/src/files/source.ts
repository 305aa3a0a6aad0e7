import { resolve } from "node:path";
import { type IntrospectContext, MetaMapsError, matchesName, type Schema } from "@metamaps/core";
import { Database } from "../duckdb/database.ts";
import { introspect } from "../duckdb/introspect.ts";
import { withNodes } from "./edge-list.ts";
import { KeptCopy } from "./kept-copy.ts";
import { type DataFile, listFiles } from "./list.ts";
import type { FileSettings } from "./settings.ts";
import { createTables, refuseOutside } from "./tables.ts";

interface Opened {
  readonly database: Database;
  readonly schema: Schema;
}

export interface Loaded extends Opened {
  /** Its copy is written while it is in use. */
  readonly saving?: Promise<void> | undefined;
  /** The files and the scope that it was made from. */
  readonly stamp: string;
  readonly scope: Pick<IntrospectContext, "tables" | "exclude">;
  /** DuckDB reads all of it in place, so it costs little to open again whenever a file is replaced. */
  readonly isInPlace: boolean;
}

/** Less than this is read again as quickly as its copy would be opened. */
const FEWEST_BYTES_KEPT = 2 ** 18;

/** Brings the files into a DuckDB of their own, unless `earlier` or a kept copy holds them as they are now. */
export async function loadSource(
  settings: FileSettings,
  context: IntrospectContext,
  earlier: Loaded | undefined,
): Promise<Loaded> {
  const { files, isFolder } = await listFiles(settings.url);
  const scope = { tables: context.tables, exclude: context.exclude };
  const stamp = JSON.stringify([files.map((file) => file.stamp), scope]);
  const converted = files.filter(({ format }) => format !== "duckdb" && format !== "parquet");
  const known = { stamp, scope, isInPlace: converted.length === 0 };
  if (earlier?.stamp === stamp) return earlier;

  const { url, cacheFolder, timeout: _timeout, ...options } = settings;
  // A copy could hold no view of another database's file.
  const isWorthKeeping =
    converted.reduce((sum, { bytes }) => sum + bytes, 0) >= FEWEST_BYTES_KEPT &&
    files.every(({ format }) => format !== "duckdb");
  const copy =
    cacheFolder && isWorthKeeping
      ? new KeptCopy(resolve(cacheFolder), [resolve(url), scope], [stamp, options])
      : undefined;
  const kept = await copy?.open(pathsOf(files));
  if (kept) return { ...kept, ...known };

  const readFrom = (some: readonly DataFile[]): Promise<Opened> =>
    read(some, isFolder, copy?.draftPaths ?? [], settings, context);
  const [first] = files as [DataFile];
  const opened = await (first.format === "zip"
    ? (await import("./zip.ts")).withUnpacked(first, context.signal, readFrom)
    : readFrom(files));
  return { ...opened, ...known, saving: copy?.save(opened.database, opened.schema) };
}

/** What DuckDB may have to open itself. */
function pathsOf(files: readonly DataFile[]): string[] {
  return files.flatMap(({ format, paths, isOutside }) => {
    if (isOutside) return [];
    if (format === "duckdb") return [paths[0], `${paths[0]}.wal`];
    return format === "parquet" || format === "separated" ? paths : [];
  });
}

async function read(
  files: readonly DataFile[],
  isFolder: boolean,
  otherPaths: readonly string[],
  settings: FileSettings,
  context: IntrospectContext,
): Promise<Opened> {
  const whole = !isFolder && files[0]?.format === "duckdb" ? files[0].paths[0] : undefined;
  const database = await Database.open([...pathsOf(files), ...otherPaths], whole);
  try {
    const schema = whole
      ? await introspect((text, ...params) => database.all(text, params, context.signal))
      : await fill(database, files, settings, context);
    if (whole || schema.tables.length > 0) return { database, schema };
    throw new MetaMapsError("empty-source", `${settings.url} holds no table.`, {
      hint: /\.json$/i.test(settings.url)
        ? "If it is a view, a backup or a catalog, it is not data: draw a view with `metamaps map`, or open it with `openView`. Otherwise it is empty."
        : "It is empty, or all of it was left out. If an export failed, run it again.",
    });
  } catch (error) {
    database.close();
    throw error;
  }
}

async function fill(
  database: Database,
  files: readonly DataFile[],
  settings: FileSettings,
  context: IntrospectContext,
): Promise<Schema> {
  if (files[0]?.format !== "sql")
    return withNodes(database, await createTables(database, files, settings, context));
  const scripts = files.filter(
    ({ stem }) => !context.exclude?.some((pattern) => files.length > 1 && matchesName(pattern, stem)),
  );
  for (const script of scripts) refuseOutside(script);
  return (await import("./read/dump/dump.ts")).loadDump(database, scripts, settings, context);
}
