import { ensureReady } from "./workspace.js";

await ensureReady("all");
