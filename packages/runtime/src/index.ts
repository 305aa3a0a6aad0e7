export { type ProfileCacheOptions, profileCache } from "./cache/profile-cache.ts";
export type { DictionaryOptions } from "./dictionary/options.ts";
export { writeDictionary } from "./dictionary/write-dictionary.ts";
export { writeExtract } from "./extract/write-extract.ts";
export type {
  GraphFormat,
  MapFormat,
  RenderMapOptions,
  RenderSchemaOptions,
} from "./output/formats.ts";
export { renderMap, renderSchema } from "./output/render.ts";
export { type OpenOptions, open } from "./sources/open.ts";
export { type OpenViewOptions, openView } from "./sources/open-view.ts";
export type { AdapterPlugin } from "./sources/settings.ts";
