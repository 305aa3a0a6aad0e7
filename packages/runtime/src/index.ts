export { type ProfileCacheOptions, profileCache } from "./cache/profile-cache.ts";
export * from "./output/index.ts";
export { type AdapterPlugin, adapterFor } from "./sources/adapter-for.ts";
export { isApiDescription } from "./sources/api-description.ts";
export { type OpenOptions, open } from "./sources/open.ts";
export { type OpenViewOptions, openView } from "./sources/open-view.ts";
export { relocateSource } from "./sources/paths.ts";
export { builtInAdapters } from "./sources/source-kinds.ts";
export { fillSource } from "./sources/variables.ts";
