import { createHash, randomUUID } from "node:crypto";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { type ProfileCache, type ViewSource, type Warning, withoutSecrets } from "@metamaps/core";
import { ADDRESS_VARIABLES } from "../sources/kinds.ts";
import { localPath } from "../sources/paths.ts";
import type { Environment } from "../sources/settings.ts";
import { fileStamp } from "./file-stamp.ts";
import { cacheFolder } from "./folders.ts";

export interface ProfileCacheOptions {
  /** Where METAMAPS_HOME and the variables that a source names are looked up. By default, nowhere. */
  readonly environment?: Environment | undefined;
  /** Where a source's relative path starts. */
  readonly folder?: string | undefined;
  /** Told when the file is damaged or cannot be written. Neither stops a profile. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** A profile's cache that also keeps the first map which was chosen from that profile. A new profile drops the map. */
export interface SourceCache extends ProfileCache {
  readFirstMap(): Promise<unknown>;
  /** Does nothing unless this cache has given or taken a profile. */
  writeFirstMap(firstMap: unknown): Promise<void>;
}

interface Content {
  readonly entry?: unknown;
  readonly firstMap?: unknown;
}

/** A file for the profile of these sources, in the user's cache folder, which only its owner can read. */
export function profileCache(
  sources: readonly (string | ViewSource)[],
  options: ProfileCacheOptions = {},
): ProfileCache {
  const { read, write } = sourceCache(sources, options);
  return { read, write };
}

export function sourceCache(
  sources: readonly (string | ViewSource)[],
  options: ProfileCacheOptions,
): SourceCache {
  const { environment = {}, onWarning } = options;
  const located = sources.map((source) =>
    locate(typeof source === "string" ? { url: source } : source, options),
  );
  const identities = located.map((source) => identityOf(source, environment));
  const name = createHash("sha256").update(JSON.stringify(identities)).digest("hex").slice(0, 32);
  const path = join(cacheFolder(environment), "profiles", `${name}.json`);
  const stampNow = async (): Promise<string> =>
    (await Promise.all(located.map(({ path: file }) => file && fileStamp(file)))).join(";");
  // Taken before the rows are read, so that a file saved during the profile makes it stale.
  let stamp = stampNow();
  let latestEntry: unknown;
  let hasWarned = false;

  /** Throws if the file is damaged. */
  async function load(): Promise<Content> {
    const { files, ...content } = JSON.parse(await readFile(path, "utf8").catch(() => "{}"));
    return files === (await stamp) ? content : {};
  }

  async function save(content: Content): Promise<void> {
    const draft = `${path}.${randomUUID()}.tmp`;
    try {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      await writeFile(draft, JSON.stringify({ files: await stamp, ...content }), { mode: 0o600, flag: "wx" });
      await rename(draft, path);
    } catch (error) {
      await rm(draft, { force: true }).catch(() => undefined);
      const message = `The profile could not be cached in ${dirname(path)} (${(error as NodeJS.ErrnoException).code}).`;
      if (!hasWarned) onWarning?.({ code: "unwritable-cache", message });
      hasWarned = true;
    }
  }

  return {
    async read() {
      stamp = stampNow();
      const message = `The cached profile ${path} is damaged, and will be replaced.`;
      const content = await load().catch(() => onWarning?.({ code: "damaged-cache", message }));
      latestEntry = content?.entry;
      return latestEntry;
    },
    write(entry) {
      latestEntry = entry;
      return save({ entry });
    },
    readFirstMap: async () => (await load().catch(() => undefined))?.firstMap,
    async writeFirstMap(firstMap) {
      if (latestEntry !== undefined) await save({ entry: latestEntry, firstMap });
    },
  };
}

interface Located {
  readonly source: ViewSource;
  readonly path: string | undefined;
}

function locate(source: ViewSource, { environment = {}, folder = "." }: ProfileCacheOptions): Located {
  const url = (source.url ?? "").replace(/\$\{(\w+)\}/g, (whole, name: string) => environment[name] ?? whole);
  const local = localPath(url);
  const path = local && resolve(folder, local.path);
  return { source: { ...source, url: path ?? url }, path };
}

/** What tells one source from another. Not even a hash of a secret goes into it. */
function identityOf({ source, path }: Located, environment: Environment): unknown {
  const { timeout: _timeout, ...options } = source.options ?? {};
  const safe =
    withoutSecrets({ version: 1, nodes: [], sources: { source: { ...source, options } } }).sources?.source ??
    {};
  const address = path ? [] : ADDRESS_VARIABLES.map((name) => environment[name]);
  return [safe.url, safe.headers, safe.options, safe.schemas, safe.tables, safe.exclude, address];
}
