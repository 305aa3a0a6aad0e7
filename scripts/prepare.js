import { ensureReady } from "./workspace.js";

// npm runs this for a package that is being packed, or installed from git. That needs no tests or benchmarks.
const isForPackage = ["prepare", "prepack"].includes(process.env.npm_lifecycle_event);
await ensureReady(isForPackage ? "studio" : "all");
