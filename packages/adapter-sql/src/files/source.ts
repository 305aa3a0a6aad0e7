import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type IntrospectContext, MetaMapsError, matchesName, type Schema } from "@metamaps/core";
import { Database } from "../duckdb/database.ts";
import { introspect } from "../duckdb/introspect.ts";
import { withNodes } from "./edge-list.ts";
import { type DataFile, listFiles } from "./list.ts";
import type { FileSettings } from "./settings.ts";
import { createTables, refuseOutside } from "./tables.ts";

export interface Loaded {
  readonly database: Database;
  readonly schema: Schema;
  /** The files and the scope that it was made from. */
  readonly stamp: string;
  readonly scope: Pick<IntrospectContext, "tables" | "exclude">;
  /** DuckDB reads all of it in place, so it costs little to open again whenever a file is replaced. */
  readonly isInPlace: boolean;
}

/** Brings the files into a DuckDB of their own, unless `earlier` already holds them as they are now. */
export async function loadSource(
  settings: FileSettings,
  context: IntrospectContext,
  earlier: Loaded | undefined,
): Promise<Loaded> {
  const { files, isFolder } = await listFiles(settings.url);
  const scope = { tables: context.tables, exclude: context.exclude };
  const stamp = JSON.stringify([files.map((file) => file.stamp), scope]);
  const isInPlace = files.every(({ format }) => format === "duckdb" || format === "parquet");
  if (earlier?.stamp === stamp) return earlier;

  const [first] = files as [DataFile];
  if (first.format !== "zip")
    return { ...(await read(files, isFolder, settings, context)), stamp, scope, isInPlace };
  const folder = await realpath(await mkdtemp(join(tmpdir(), "metamaps-")));
  try {
    const unpacked = await (await import("./zip.ts")).unpack(first, folder, context.signal);
    return { ...(await read(unpacked, true, settings, context)), stamp, scope, isInPlace };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function read(
  files: readonly DataFile[],
  isFolder: boolean,
  settings: FileSettings,
  context: IntrospectContext,
): Promise<Pick<Loaded, "database" | "schema">> {
  const whole = !isFolder && files[0]?.format === "duckdb" ? files[0].paths[0] : undefined;
  const readable = files.flatMap(({ format, paths, isOutside }) => {
    if (isOutside) return [];
    if (format === "duckdb") return [paths[0], `${paths[0]}.wal`];
    return format === "parquet" ? paths : [];
  });
  const database = await Database.open(readable, whole);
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
