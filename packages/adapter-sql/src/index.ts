export { sqlAdapter } from "./adapter.ts";
export type { SqlSettings } from "./settings.ts";
