import { homedir } from "node:os";
import { join } from "node:path";
import type { Environment } from "../sources/settings.ts";

/** The platform's usual folder for caches, or one under METAMAPS_HOME. It reads only the environment that it is given. */
export function cacheFolder({ METAMAPS_HOME, XDG_CACHE_HOME, LOCALAPPDATA }: Environment): string {
  if (METAMAPS_HOME) return join(METAMAPS_HOME, "cache");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "metamaps");
  if (process.platform === "win32")
    return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "metamaps", "Cache");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "metamaps");
}
