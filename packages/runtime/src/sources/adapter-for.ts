import { resolve } from "node:path";
import { type Adapter, type AdapterFactory, type CallContext, MetaMapsError } from "@metamaps/core";
import { LocalFile } from "./local-file.ts";
import { localPath } from "./paths.ts";
import { type Location, SOURCE_KINDS, SOURCES_HINT } from "./source-kinds.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** A third party's adapter: one made by `defineAdapter`, or a plain function, which takes paths and unknown schemes. */
export type AdapterPlugin = ((settings: never) => Adapter | Promise<Adapter>) & {
  readonly schemes?: readonly string[];
};

/** What a source's URL does not say. */
export interface SourceSettings extends CallContext {
  /** Where a relative path starts. It defaults to the working directory. */
  readonly folder?: string | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** Further settings of the source's adapter, such as `timeout`. */
  readonly options?: Readonly<Record<string, unknown>> | undefined;
  /** Where an adapter looks up its usual variables, such as PGHOST. By default, nowhere. */
  readonly environment?: Environment | undefined;
  /** Where converted copies of large files are kept, so that each is read once. By default, nowhere. */
  readonly cacheFolder?: string | undefined;
  readonly adapters?: readonly AdapterPlugin[] | undefined;
  /** Asked for headers when an HTTP source first answers 401. */
  readonly onUnauthorized?: ((origin: string) => Promise<Record<string, string> | undefined>) | undefined;
}

/** Chooses the adapter for a URL. Each is loaded only when it is needed. */
export async function adapterFor(url: string, given: SourceSettings): Promise<Adapter> {
  if (url === "demo") return openDemo(given);
  const { folder = ".", headers, options, adapters = [] } = given;
  const local = localPath(url);
  const path = local && resolve(folder, local.path);
  const scheme = local && !local.prefix ? "" : (url.split(":")[0]?.toLowerCase() ?? "");
  const create = (plugin: AdapterPlugin): Promise<Adapter> =>
    createWith(plugin, { ...options, ...(headers && { headers }), url: (!scheme && path) || url });
  const open = adapters.find(({ schemes }) => !schemes?.length);
  const claimed = adapters.find(({ schemes }) => schemes?.includes(scheme)) ?? (scheme ? undefined : open);
  if (claimed) return create(claimed);

  const location: Location = {
    url,
    scheme,
    path,
    file: path && !scheme ? await LocalFile.open(path, SOURCES_HINT) : undefined,
  };
  for (const kind of SOURCE_KINDS) {
    if (!(await kind.claims(location, given))) continue;
    const factory = (await kind.load()) as AdapterFactory<unknown>;
    return factory({ ...options, ...kind.settings(location, given) });
  }
  if (open) return create(open);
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
