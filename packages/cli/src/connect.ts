import { basename, extname } from "node:path";
import type { Connection, View, ViewSource } from "@metamaps/core";
import { open, openView } from "@metamaps/runtime";
import type { SourceFlags } from "./source-options.ts";
import { type Task, wrongCall } from "./terminal/task.ts";

/** What the flags say about a source, as a view would write it. */
export function sourceFromFlags(
  { schemas, tables, exclude, header, timeout, option }: SourceFlags,
  base: ViewSource,
): ViewSource {
  if (header && "" in header) throw wrongCall("A header has no name.", 'Write it as --header "Name: value".');
  return {
    ...base,
    ...(schemas && { schemas }),
    ...(tables && { tables }),
    ...(exclude && { exclude }),
    ...(header && { headers: { ...base.headers, ...header } }),
    ...((option || timeout !== undefined) && {
      options: { ...base.options, ...option, ...(timeout !== undefined && { timeout }) },
    }),
  };
}

/** Each source under the name of its file or database. */
export function nameSources(urls: readonly string[]): Record<string, string> {
  const named = new Map<string, string>();
  for (const url of urls) {
    const path = url.replace(/^[a-z][\w+.-]+:(\/\/.*@)?/is, "").replace(/\?.*/s, "");
    const wanted = basename(path, extname(path)).replace(/[^\p{L}\p{N}_-]+/gu, "_") || "db";
    let name = wanted;
    for (let n = 2; named.has(name); n++) name = `${wanted}_${n}`;
    named.set(name, url);
  }
  return Object.fromEntries(named);
}

/** Opens sources that the user typed, which are trusted with the whole environment. */
export function openTyped(urls: readonly string[], flags: SourceFlags, task: Task): Promise<Connection> {
  const { url: _none, ...settings } = sourceFromFlags(flags, {});
  return open(nameSources(urls), { ...settings, ...task.options, environment: process.env });
}

/** Opens a view's sources, with the flags laid over each. */
export function openNamed(view: View, folder: string, flags: SourceFlags, task: Task): Promise<Connection> {
  const sources = Object.entries(view.sources ?? {}).map(([name, source]) => [
    name,
    sourceFromFlags(flags, source),
  ]);
  const options = { ...task.options, folder, environment: process.env, allowedVariables: flags.env };
  return openView({ ...view, sources: Object.fromEntries(sources) }, options);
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
