import { isAbsolute, relative, resolve, sep } from "node:path";

/** A source's URL that names a local file, split into its scheme (if any) and its path. */
export function localPath(url: string): { prefix: string; path: string } | undefined {
  const prefix = /^sqlite:(\/\/)?/i.exec(url)?.[0] ?? "";
  // One letter before a colon is a Windows drive.
  const isRemote = !prefix && (url === "demo" || /^[a-z][a-z0-9+.-]+:/i.test(url));
  return isRemote ? undefined : { prefix, path: url.slice(prefix.length) };
}

/** Respells a source's relative path, written from one folder, so that it holds from another. */
export function relocateSource(url: string, fromFolder: string, toFolder: string): string {
  const local = localPath(url);
  if (!local || isAbsolute(local.path) || url.includes("${")) return url;
  const path = relative(toFolder, resolve(fromFolder, local.path)).replaceAll(sep, "/") || ".";
  return local.prefix + (local.prefix || localPath(path) ? path : `./${path}`);
}
