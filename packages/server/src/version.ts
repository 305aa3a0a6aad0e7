import { createRequire } from "node:module";

/** Read by the package's name, so that it is also found from the bundled command. */
export const VERSION: string = createRequire(import.meta.url)("@metamaps/server/package.json").version;
