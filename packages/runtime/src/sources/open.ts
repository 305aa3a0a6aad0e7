import {
  type Adapter,
  type Connection,
  type OpenOptions as CoreOpenOptions,
  type NamedSources,
  type Opened,
  open as openAdapters,
} from "@metamaps/core";
import { adapterFor } from "./adapter-for.ts";
import { bytesForRows } from "./heap.ts";
import type { SourceSettings } from "./settings.ts";

export type OpenOptions = CoreOpenOptions & SourceSettings;

/** Core's `open`, except that a source may also be given by its URL. */
export function open<S = unknown>(
  sources: string | Adapter | NamedSources<string | Adapter>,
  options?: OpenOptions,
): Promise<Opened<NoInfer<S>>>;
export async function open(
  sources: string | Adapter | NamedSources<string | Adapter>,
  options: OpenOptions = {},
): Promise<Connection> {
  // These serve only to choose an adapter. Core gets the rest.
  const {
    folder,
    headers,
    options: settings,
    environment,
    cacheFolder,
    adapters,
    onUnauthorized,
    ...given
  } = options;
  const rest = { ...given, maxBytes: given.maxBytes ?? bytesForRows() };
  const toAdapter = async (source: string | Adapter): Promise<Adapter> =>
    typeof source === "string" ? adapterFor(source, options) : source;
  const isOne = (source: unknown): source is string | Adapter =>
    typeof source !== "object" || source === null || typeof (source as Adapter).introspect === "function";

  if (isOne(sources)) return openAdapters(await toAdapter(sources), rest);
  const named = Object.entries(sources).map(async ([name, source]) => [
    name,
    isOne(source) ? await toAdapter(source) : { ...source, adapter: await toAdapter(source.adapter) },
  ]);
  return openAdapters(Object.fromEntries(await Promise.all(named)), rest);
}
