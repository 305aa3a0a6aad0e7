export { mongodbAdapter } from "./adapter.ts";
export type { MongodbSettings } from "./settings.ts";
