import { basename, extname, join } from "node:path";
import type { Connection, View, ViewSource } from "@metamaps/core";
import { unusedName } from "@metamaps/core/internal";
import { type OpenViewOptions, open, openView } from "@metamaps/runtime";
import { cacheFolder, fillSource, loadAdapters } from "@metamaps/runtime/internal";
import type { SourceFlags } from "../options/source.ts";
import { credentialAsker } from "../terminal/ask-credential.ts";
import { type Task, wrongCall } from "../terminal/task.ts";

/** What the flags say about a source, as a view would write it. */
export function sourceFromFlags(
  { schemas, tables, exclude, header, timeout, option }: SourceFlags,
  base: ViewSource,
): ViewSource {
  if (header && "" in header) throw wrongCall("A header has no name.", 'Write it as --header "Name: value".');
  const options = { ...base.options, ...option, ...(timeout !== undefined && { timeout }) };
  return {
    ...base,
    ...(schemas && { schemas }),
    ...(tables && { tables }),
    ...(exclude && { exclude }),
    ...(header && { headers: { ...base.headers, ...header } }),
    ...(Object.keys(options).length > 0 && { options }),
  };
}

/** Each source under the name of its file or database. */
export function nameSources(urls: readonly string[]): Record<string, string> {
  const named = new Map<string, string>();
  for (const url of urls) {
    const path = url.replace(/^[a-z][\w+.-]+:(\/\/.*@)?/is, "").replace(/\?.*/s, "");
    const wanted = basename(path, extname(path)).replace(/[^\p{L}\p{N}_-]+/gu, "_") || "db";
    named.set(unusedName(wanted, new Set(named.keys())), url);
  }
  return Object.fromEntries(named);
}

/** Opens sources that the user typed, which are trusted with the whole environment. */
export async function openTyped(
  urls: readonly string[],
  flags: SourceFlags,
  task: Task,
): Promise<Connection> {
  const rules = { environment: process.env, allowedVariables: flags.env };
  const { url: _none, ...settings } = fillSource(sourceFromFlags(flags, {}), rules);
  const sources = Object.entries(nameSources(urls)).map(([name, url]) => [
    name,
    fillSource({ url }, rules).url,
  ]);
  const named = Object.fromEntries(sources);
  return withWarnings(await open(named, { ...settings, ...(await surroundings(flags, task)) }), named, task);
}

/** Opens a view's sources, with the flags laid over each. */
export async function openNamed(
  view: View,
  folder: string,
  flags: SourceFlags,
  task: Task,
): Promise<Connection> {
  const sources = Object.entries(view.sources ?? {}).map(([name, source]) => [
    name,
    sourceFromFlags(flags, source),
  ]);
  const options = { ...(await surroundings(flags, task)), folder, allowedVariables: flags.env };
  const named = Object.fromEntries(sources);
  return withWarnings(await openView({ ...view, sources: named }, options), named, task);
}

function withWarnings(connection: Connection, sources: object, task: Task): Connection {
  for (const name of Object.keys(sources))
    for (const warning of connection.catalog(name).warnings ?? []) task.warn(warning);
  return connection;
}

async function surroundings(flags: SourceFlags, task: Task): Promise<OpenViewOptions> {
  const adapters = await loadAdapters(flags.adapter);
  return {
    ...task.options,
    environment: process.env,
    cacheFolder: join(cacheFolder(process.env), "files"),
    adapters,
    onUnauthorized: credentialAsker(task),
  };
}

export async function using<T>(
  opening: Promise<Connection>,
  work: (connection: Connection) => Promise<T>,
): Promise<T> {
  const connection = await opening;
  try {
    return await work(connection);
  } finally {
    await connection.close();
  }
}
