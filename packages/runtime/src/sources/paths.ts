import { isAbsolute, relative, resolve, sep } from "node:path";
import type { ViewSource } from "@metamaps/core";
import { DOCUMENT_SETTINGS, isDocumentPath } from "./kinds.ts";

/** A source's URL that names a local file, split into its scheme (if any) and its path. */
export function localPath(url: string): { prefix: string; path: string } | undefined {
  const prefix = /^sqlite:(\/\/)?/i.exec(url)?.[0] ?? "";
  // One letter before a colon is a Windows drive.
  const isRemote = !prefix && (url === "demo" || /^[a-z][a-z0-9+.-]+:/i.test(url));
  return isRemote ? undefined : { prefix, path: url.slice(prefix.length) };
}

/** Respells a source's relative paths, written from one folder, so that they hold from another, or else from any. */
export function relocateSource(source: ViewSource, fromFolder: string, toFolder?: string): ViewSource {
  const move = (path: string): string => {
    if (isAbsolute(path) || path.includes("${")) return path;
    const absolute = resolve(fromFolder, path);
    return toFolder === undefined ? absolute : relative(toFolder, absolute).replaceAll(sep, "/") || ".";
  };
  const moveUrl = (url: string): string => {
    const local = localPath(url);
    if (!local) return url;
    const path = move(local.path);
    // A file named `demo`, or `a:b`, must not turn into another kind of source.
    return local.prefix + (local.prefix || localPath(path) ? path : `./${path}`);
  };
  const { url, options } = source;
  const documents = DOCUMENT_SETTINGS.flatMap((name) => {
    const setting = options?.[name];
    return isDocumentPath(setting) ? [[name, move(setting)]] : [];
  });
  return {
    ...source,
    ...(url !== undefined && { url: moveUrl(url) }),
    ...(options && { options: { ...options, ...Object.fromEntries(documents) } }),
  };
}
