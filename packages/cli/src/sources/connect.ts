import { join } from "node:path";
import type { Connection } from "@metamaps/core";
import { open, openView } from "@metamaps/runtime";
import { cacheFolder, fillSource, loadAdapters } from "@metamaps/runtime/internal";
import type { Origin } from "../files/input.ts";
import type { SourceFlags } from "../options/source.ts";
import { credentialAsker } from "../terminal/ask-credential.ts";
import type { Task } from "../terminal/task.ts";
import { nameSources, sourceFromFlags } from "./name.ts";

/** Opens an origin's sources for the work, with the flags laid over each, and closes them after it. */
export async function withConnection<T>(
  origin: Origin,
  flags: SourceFlags,
  task: Task,
  work: (connection: Connection) => T | Promise<T>,
): Promise<T> {
  const connection = await openOrigin(origin, flags, task);
  try {
    for (const name of connection.sources)
      for (const warning of connection.catalog(name).warnings ?? []) task.warn(warning);
    return await work(connection);
  } finally {
    await connection.close();
  }
}

async function openOrigin(origin: Origin, flags: SourceFlags, task: Task): Promise<Connection> {
  const rules = { environment: process.env, allowedVariables: flags.env };
  const options = {
    ...task.options,
    environment: process.env,
    cacheFolder: join(cacheFolder(process.env), "files"),
    adapters: await loadAdapters(flags.adapter),
    onUnauthorized: credentialAsker(task),
  };
  if ("view" in origin) {
    const { view, folder } = origin;
    const sources = mapValues(view.sources ?? {}, (source) => sourceFromFlags(flags, source));
    return openView({ ...view, sources }, { ...options, ...rules, folder });
  }
  // Unlike a view's, a source that the user typed is trusted with the whole environment.
  const { url: _none, ...settings } = fillSource(sourceFromFlags(flags, {}), rules);
  const urls = mapValues(nameSources(origin), (url) => fillSource({ url }, rules).url ?? url);
  return open(urls, { ...settings, ...options });
}

function mapValues<A, B>(record: Readonly<Record<string, A>>, change: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}
