import { open as openFile, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { type Adapter, MetaMapsError } from "@metamaps/core";
import { localPath } from "./paths.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** What a source's URL does not say. */
export interface SourceSettings {
  /** Where a relative path starts. It defaults to the working directory. */
  readonly folder?: string | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** Further settings of the source's adapter, such as `timeout`. */
  readonly options?: Readonly<Record<string, unknown>> | undefined;
  /** Where an adapter looks up its usual variables, such as PGHOST. By default, nowhere. */
  readonly environment?: Environment | undefined;
}

const SQL_SERVER = /^(postgres|postgresql|mysql|mariadb):/i;
const SQLITE_HEADER = "SQLite format 3\0";
const SOURCES_HINT =
  "A source is demo, postgres://…, mysql://…, mariadb://…, sqlite:PATH or the path of a file or folder.";

/** Chooses the adapter for a URL. Each is loaded only when it is needed. */
export async function adapterFor(
  url: string,
  { folder = ".", headers, options, environment }: SourceSettings,
): Promise<Adapter> {
  if (url === "demo") return (await import("../demo/demo.ts")).demoAdapter();

  const local = localPath(url);
  const path = local && resolve(folder, local.path);
  if (SQL_SERVER.test(url) || (path && (local.prefix || (await isSqliteFile(path))))) {
    const { sqlAdapter } = await import("@metamaps/adapter-sql");
    const given = { ...options, ...(headers && { headers }), environment: environment && { ...environment } };
    return sqlAdapter({ ...given, url: path ? `sqlite:${path}` : url });
  }
  if (path) return (await import("@metamaps/adapter-sql")).filesAdapter({ ...options, url: path });
  const message = `No adapter reads "${url.split(":")[0]}:" URLs.`;
  throw new MetaMapsError("invalid-source", message, { hint: SOURCES_HINT });
}

async function isSqliteFile(path: string): Promise<boolean> {
  try {
    if (!(await stat(path)).isFile()) return false;
    const file = await openFile(path);
    const { buffer, bytesRead } = await file
      .read(Buffer.alloc(SQLITE_HEADER.length))
      .finally(() => file.close());
    // A database with nothing in it yet is an empty file.
    return buffer.toString("latin1") === SQLITE_HEADER || (bytesRead === 0 && /\.(db|sqlite)3?$/i.test(path));
  } catch (cause) {
    const reason = (cause as NodeJS.ErrnoException).code === "EACCES" ? "may not be read" : "does not exist";
    throw new MetaMapsError("missing-file", `${path} ${reason}.`, { hint: SOURCES_HINT, cause });
  }
}
