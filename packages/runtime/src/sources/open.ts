import {
  type Adapter,
  type Connection,
  type OpenOptions as CoreOpenOptions,
  type NamedSources,
  open as openAdapters,
} from "@metamaps/core";
import { adapterFor, type SourceSettings } from "./adapter-for.ts";

export type OpenOptions = CoreOpenOptions & SourceSettings;

/** Core's `open`, except that a source may also be given by its URL. */
export async function open(
  sources: string | Adapter | NamedSources<string | Adapter>,
  options: OpenOptions = {},
): Promise<Connection> {
  const {
    folder,
    headers,
    options: adapterOptions,
    environment,
    adapters,
    onUnauthorized,
    ...rest
  } = options;
  const { signal, credentials } = rest;
  const toAdapter = async (source: string | Adapter): Promise<Adapter> =>
    typeof source === "string"
      ? adapterFor(source, {
          folder,
          headers,
          options: adapterOptions,
          environment,
          adapters,
          onUnauthorized,
          signal,
          credentials,
        })
      : source;
  const isOne = (source: unknown): source is string | Adapter =>
    typeof source !== "object" || source === null || typeof (source as Adapter).introspect === "function";

  if (isOne(sources)) return openAdapters(await toAdapter(sources), rest);
  const named = Object.entries(sources).map(async ([name, source]) => [
    name,
    isOne(source) ? await toAdapter(source) : { ...source, adapter: await toAdapter(source.adapter) },
  ]);
  return openAdapters(Object.fromEntries(await Promise.all(named)), rest);
}
