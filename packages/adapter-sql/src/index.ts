export { sqlAdapter } from "./adapter.ts";
export { filesAdapter } from "./files/index.ts";
export type { FileSettings } from "./files/settings.ts";
export type { PoolSettings, SqlSettings } from "./settings.ts";
