import { ensureReady } from "./workspace.js";

await ensureReady("command");
await import("../dist/bin/metamaps.js");
