import { statSync } from "node:fs";
import { type Connection, parseView, type View } from "@metamaps/core";
import { VERSION } from "../version.ts";
import type { CachedOptions } from "./profile.ts";

/** The source's starter view. To choose it takes trial maps, so it is kept for as long as the cached profile serves. */
export async function firstMap(connection: Connection, options: CachedOptions): Promise<View> {
  const { cache } = options;
  // Builds from git share a version, and may still choose differently.
  const build = `${VERSION} ${statSync(new URL(import.meta.url)).mtimeMs}`;
  const kept = viewKeptBy(build, await cache.readFirstMap());
  if (kept && (await isProfileCached(connection, options))) return kept;
  const view = await connection.starterView(options);
  await cache.writeFirstMap({ build, view });
  return view;
}

function viewKeptBy(build: string, stored: unknown): View | undefined {
  const kept: { build?: unknown; view?: unknown } = Object(stored);
  try {
    return kept.build === build ? parseView(kept.view) : undefined;
  } catch {
    return undefined;
  }
}

/** If it is not, this makes the new profile, which the connection then remembers. */
async function isProfileCached(
  connection: Connection,
  { cache, ...options }: CachedOptions,
): Promise<boolean> {
  let isUsed = false;
  const onUse = (madeAt: Date): void => {
    isUsed = true;
    cache.onUse?.(madeAt);
  };
  await connection.profile({ ...options, cache: { ...cache, onUse } });
  return isUsed;
}
