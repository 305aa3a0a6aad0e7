export { type ProfileCacheOptions, profileCache } from "./cache/profile-cache.ts";
export { type DictionaryOptions, writeDictionary } from "./dictionary/write-dictionary.ts";
export { writeExtract } from "./extract/write-extract.ts";
export {
  type GraphFormat,
  type MapFormat,
  type RenderMapOptions,
  type RenderSchemaOptions,
  renderMap,
  renderSchema,
} from "./output/render.ts";
export type { AdapterPlugin } from "./sources/adapter-for.ts";
export { type OpenOptions, open } from "./sources/open.ts";
export { type OpenViewOptions, openView } from "./sources/open-view.ts";
