import { ensureReady } from "./workspace.js";

await ensureReady(process.argv.slice(2).includes("serve") ? "studio" : "command");
await import("../dist/bin/metamaps.js");
