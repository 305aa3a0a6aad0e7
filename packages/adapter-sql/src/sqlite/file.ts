import { closeSync, openSync, readSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { MetaMapsError } from "@metamaps/core";
import { codeOf } from "../connect/errors.ts";

const WRITE_VERSION_AT = 18;
const WAL_VERSION = 2;

/** It changes when the file is replaced or written to. An open connection would go on reading a replaced one. */
export function stampOf(path: string): string {
  let reason = "is not a file";
  try {
    const stats = statSync(path, { bigint: true });
    if (stats.isFile()) return `${stats.dev} ${stats.ino} ${stats.size} ${stats.mtimeNs}`;
  } catch (error) {
    reason = codeOf(error) === "EACCES" ? "may not be read" : "does not exist";
  }
  throw new MetaMapsError("missing-file", `The SQLite file ${path} ${reason}.`, { hint: "Check its path." });
}

/** The same of its write-ahead log. Empty if there is none. */
export function logStampOf(path: string): string {
  const stats = statSync(`${path}-wal`, { throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs}` : "";
}

/**
 * To read a database with a write-ahead log, SQLite makes a file beside it to lock. Where it may not, this URI opens
 * the database with no locks. Undefined for any other database.
 */
export function unlockedUri(path: string): string | undefined {
  const header = Buffer.alloc(WRITE_VERSION_AT + 1);
  const file = openSync(path, "r");
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  if (header[WRITE_VERSION_AT] !== WAL_VERSION) return undefined;
  const vfs = process.platform === "win32" ? "win32-none" : "unix-none";
  return `${pathToFileURL(path)}?${logStampOf(path) ? `vfs=${vfs}` : "immutable=1"}`;
}
