export { restAdapter } from "./adapter.ts";
export type { RestSettings } from "./settings.ts";
