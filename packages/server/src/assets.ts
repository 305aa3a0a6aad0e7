import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** A file in an installed package. Our own path says little, since we may run inside the command's bundle. */
export function packagePath(name: string, ...parts: string[]): string | undefined {
  const fromHere = createRequire(import.meta.url);
  const fromServer = createRequire(fromHere.resolve("@metamaps/server/package.json"));
  for (const from of [fromServer, fromHere]) {
    try {
      return join(dirname(from.resolve(`${name}/package.json`)), ...parts);
    } catch {
      // It may be installed beside the other.
    }
  }
  return undefined;
}
