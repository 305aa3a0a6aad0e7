import { createRequire } from "node:module";

/** The path of `#assets/…`, which package.json maps to what the build made, or of a dependency's file. */
export const pathOf: (specifier: string) => string = createRequire(import.meta.url).resolve;
