import { type Connection, MetaMapsError, open, type TaskOptions, type ViewInput, view } from "@metamaps/core";
import { adapterFor, type SourceSettings } from "./adapter-for.ts";
import { environmentFor, fillNested, fillVariables, type VariableRules } from "./variables.ts";

export type OpenViewOptions = TaskOptions &
  VariableRules &
  Pick<SourceSettings, "folder" | "adapters" | "onUnauthorized">;

/** Opens the sources that a view names. It goes wherever their URLs point, so give it only views that you trust. */
export async function openView(input: ViewInput, options: OpenViewOptions = {}): Promise<Connection> {
  const { folder, adapters, onUnauthorized, signal, onProgress } = options;
  const entries = Object.entries(view(input).toJSON().sources ?? {});
  if (entries.length === 0) {
    throw new MetaMapsError("invalid-view", "The view names no source.", {
      path: ["sources"],
      hint: 'Add one: "sources": { "db": { "url": "sqlite:data.sqlite" } }.',
    });
  }
  const sources = entries.map(async ([name, { url: template, headers, options: settings, ...scope }]) => {
    const path = ["sources", name];
    if (template === undefined)
      throw new MetaMapsError("invalid-view", "This source has no URL.", { path, hint: 'Give it a "url".' });
    const url = fillVariables(template, options, [...path, "url"], true);
    const filled = fillNested({ headers, options: settings }, options, path);
    return [
      name,
      {
        ...scope,
        adapter: await adapterFor(url, {
          ...filled,
          folder,
          adapters,
          onUnauthorized,
          signal,
          environment: environmentFor(url, options),
        }),
      },
    ];
  });
  return open(Object.fromEntries(await Promise.all(sources)), { signal, onProgress });
}
