import { randomUUID } from "node:crypto";
import { lstat, readdir, rename, rm } from "node:fs/promises";
import { dirname, extname, join, resolve } from "node:path";
import { type Connection, type Extracted, type ExtractOptions, MetaMapsError } from "@metamaps/core";
import { cannotWrite } from "../output/cannot-write.ts";
import { SINKS } from "./sinks.ts";

type Format = ExtractOptions["format"];

const FORMATS = new Map<string, Format>(
  Object.entries({
    ".sql": "sql",
    ".sqlite": "sqlite",
    ".sqlite3": "sqlite",
    ".db": "sqlite",
    "": "csv",
  } as const),
);

/** Copies rows to a new `.sqlite` file, `.sql` script or folder of CSV files, whole or not at all. It replaces nothing. */
export async function writeExtract(
  connection: Pick<Connection, "extract">,
  path: string,
  options: Omit<ExtractOptions, "format" | "write"> = {},
): Promise<Extracted> {
  const format = await checkExtractPath(path);
  const target = resolve(path);
  const draft = join(dirname(target), `.metamaps-${randomUUID()}.tmp`);
  const writing = async <T>(work: () => T | Promise<T>): Promise<T> => {
    try {
      return await work();
    } catch (cause) {
      throw cause instanceof MetaMapsError ? cause : cannotWrite(path, cause);
    }
  };
  try {
    const sink = await writing(() => SINKS[format](draft));
    const extracted = await connection
      .extract({ ...options, format, write: (text, file) => writing(() => sink.write(text, file)) })
      .finally(() => writing(sink.close));
    await checkExtractPath(path);
    await writing(() => rename(draft, target));
    return extracted;
  } finally {
    await rm(draft, { recursive: true, force: true }).catch(() => undefined);
  }
}

/** The format that a path asks for, if nothing is there yet but perhaps an empty folder. */
export async function checkExtractPath(path: string): Promise<Format> {
  const format = /[/\\]$/.test(path) ? "csv" : FORMATS.get(extname(path).toLowerCase());
  if (!format)
    throw new MetaMapsError("invalid-option", `The name ${path} does not say what to write.`, {
      hint: "End it in .sqlite or .sql, or in / for a folder of CSV files.",
    });
  const old = await lstat(path).catch(() => undefined);
  if (!old || (format === "csv" && old.isDirectory() && (await readdir(path)).length === 0)) return format;
  throw new MetaMapsError("write-failed", `${path} exists already, and an extract replaces nothing.`, {
    hint: "Remove it, or choose another name.",
  });
}
