import { resolve } from "node:path";
import { type Adapter, type AdapterFactory, MetaMapsError } from "@metamaps/core";
import { builtInAdapterAt, type Location, SOURCES_HINT } from "./built-in-adapters.ts";
import { LocalFile } from "./local-file.ts";
import { localPath } from "./paths.ts";
import type { AdapterPlugin, SourceSettings } from "./settings.ts";

/** Chooses the adapter for a URL. Each is loaded only when it is needed. */
export async function adapterFor(url: string, given: SourceSettings): Promise<Adapter> {
  if (url === "demo") return openDemo(given);
  const { folder = ".", headers, options, adapters = [] } = given;
  const local = localPath(url);
  const path = local && resolve(folder, local.path);
  const scheme = local && !local.prefix ? "" : (url.split(":")[0]?.toLowerCase() ?? "");
  const create = (plugin: AdapterPlugin): Promise<Adapter> =>
    createWith(plugin, { ...options, ...(headers && { headers }), url: (!scheme && path) || url });
  const catchAll = adapters.find(({ schemes }) => !schemes?.length);
  const claimed =
    adapters.find(({ schemes }) => schemes?.includes(scheme)) ?? (scheme ? undefined : catchAll);
  if (claimed) return create(claimed);

  const location: Location = {
    url,
    scheme,
    path,
    file: path && !scheme ? await LocalFile.open(path, SOURCES_HINT) : undefined,
  };
  const builtIn = await builtInAdapterAt(location, given);
  if (builtIn) {
    const factory = (await builtIn.load()) as AdapterFactory<unknown>;
    return factory({ ...options, ...builtIn.settings(location, given) });
  }
  if (catchAll) return create(catchAll);
  throw new MetaMapsError("invalid-source", `No adapter reads "${scheme}:" URLs.`, { hint: SOURCES_HINT });
}

async function openDemo({ options = {} }: SourceSettings): Promise<Adapter> {
  // Every command may set a time-out, which rows in memory never reach.
  const stray = Object.keys(options).find((name) => name !== "timeout");
  if (stray === undefined) return (await import("../demo/demo.ts")).demoAdapter();
  throw new MetaMapsError("invalid-source", `The demo has no option "${stray}".`, { hint: "Leave it out." });
}

/** A third party's failure is theirs to mend, so it is not reported as ours. */
async function createWith(plugin: AdapterPlugin, settings: object): Promise<Adapter> {
  try {
    return await plugin(settings as never);
  } catch (cause) {
    if (cause instanceof MetaMapsError) throw cause;
    const name = "title" in plugin ? ` "${plugin.title}"` : "";
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new MetaMapsError("connection-failed", `The adapter${name} could not open the source: ${reason}`, {
      cause,
    });
  }
}
