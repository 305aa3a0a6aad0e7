import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** This module may run as source, as emitted code or inside the command's bundle, so its own path says little. */
function manifestPath(): string {
  return createRequire(import.meta.url).resolve("@metamaps/runtime/package.json");
}

/** A script that the build bundles into this package. */
export function scriptPath(name: "layout-worker" | "viewer"): string {
  return join(dirname(manifestPath()), "dist", "assets", `${name}.js`);
}

/** A file in one of this package's dependencies. */
export function dependencyPath(specifier: string): string {
  return createRequire(manifestPath()).resolve(specifier);
}
