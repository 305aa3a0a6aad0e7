import { MetaMapsError, type Opened, open, type TaskOptions, type ViewInput, view } from "@metamaps/core";
import { adapterFor } from "./adapter-for.ts";
import { bytesForRows } from "./heap.ts";
import type { SourceSettings } from "./settings.ts";
import { environmentFor, fillSource, type VariableRules } from "./variables.ts";

export type OpenViewOptions = TaskOptions &
  VariableRules &
  Pick<SourceSettings, "folder" | "cacheFolder" | "adapters" | "onUnauthorized">;

/** Opens the sources that a view names. It goes wherever their URLs point, so give it only views that you trust. */
export async function openView(input: ViewInput, options: OpenViewOptions = {}): Promise<Opened> {
  const { folder, cacheFolder, adapters, onUnauthorized, signal, onProgress } = options;
  const shared = { folder, cacheFolder, adapters, onUnauthorized, signal };
  const entries = Object.entries(view(input).toJSON().sources ?? {});
  if (entries.length === 0) {
    throw new MetaMapsError("invalid-view", "The view names no source.", {
      path: ["sources"],
      hint: 'Add one: "sources": { "db": { "url": "sqlite:data.sqlite" } }.',
    });
  }
  const sources = entries.map(async ([name, source]) => {
    const path = ["sources", name];
    const { url, headers, options: settings, ...scope } = fillSource(source, options, path);
    if (url === undefined)
      throw new MetaMapsError("invalid-view", "This source has no URL.", { path, hint: 'Give it a "url".' });
    const given = { ...shared, headers, options: settings, environment: environmentFor(url, options) };
    return [name, { ...scope, adapter: await adapterFor(url, given) }];
  });
  return open(Object.fromEntries(await Promise.all(sources)), {
    signal,
    onProgress,
    maxBytes: bytesForRows(),
  });
}
