import { createRequire } from "node:module";

// package.json maps these names, since our own path differs between source, emitted code and the `metamaps` bundle.
const load = createRequire(import.meta.url);

export const VERSION: string = load("#package.json").version;

export function pathOf(name: "#worker" | `#assets/${string}` | `#studio/${string}`): string {
  return load.resolve(name);
}
