import { open, readdir, realpath, stat } from "node:fs/promises";
import { isAbsolute, relative, sep } from "node:path";
import { refusal } from "./refusal.ts";

const SQLITE_HEADER = "SQLite format 3\0";

/** The real path of a file or folder that players may read. The server's own store is never one. */
export async function allowedPath(
  path: string,
  folders: readonly string[],
  storePath: string,
): Promise<{ path: string; isSqlite: boolean }> {
  const resolved = (name: string): Promise<string | undefined> => realpath(name).catch(() => undefined);
  const [real, store, ...roots] = await Promise.all([path, storePath, ...folders].map(resolved));
  const touchesStore = real && store && (real.startsWith(store) || isWithin(real, store));
  if (real && !touchesStore && roots.some((root) => root && isWithin(root, real))) {
    const found = await stat(real);
    if (found.isFile()) return { path: real, isSqlite: await isSqliteFile(real) };
    const entries = await readdir(real, { recursive: true, withFileTypes: true }).catch(() => undefined);
    if (entries?.every((entry) => entry.isFile() || entry.isDirectory()))
      return { path: real, isSqlite: false };
  }
  // One answer for every case, so that it tells nothing of what lies outside the folders.
  throw refusal(
    "There is no such file, or folder without links, among those that connections may read.",
    "Check the path, or ask the operator to allow its folder, with --allow-folder.",
  );
}

function isWithin(folder: string, inner: string): boolean {
  const path = relative(folder, inner);
  return !isAbsolute(path) && path.split(sep)[0] !== "..";
}

async function isSqliteFile(path: string): Promise<boolean> {
  const file = await open(path).catch(() => undefined);
  const start = await file?.read(Buffer.alloc(SQLITE_HEADER.length)).finally(() => file.close());
  return start?.buffer.toString("latin1") === SQLITE_HEADER;
}
