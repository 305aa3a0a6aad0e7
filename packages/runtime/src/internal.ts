// For MetaMaps' own packages, which are released together. Any release may change what is here.

export { cacheFolder } from "./cache/folders.ts";
export { type SourceCache, sourceCache } from "./cache/profile-cache.ts";
export { checkFolder } from "./dictionary/folder.ts";
export { checkExtractPath } from "./extract/write-extract.ts";
export { cannotWrite } from "./output/cannot-write.ts";
export { FORMATS, SCHEMA_FORMATS } from "./output/formats.ts";
export { loadMapDrawing } from "./output/render.ts";
export { adapterFor } from "./sources/adapter-for.ts";
export { builtInAdapters, isApiDescription } from "./sources/built-in-adapters.ts";
export { DOCUMENT_SETTINGS, isDocumentPath, KINDS, kindOfUrl } from "./sources/kinds.ts";
export { loadAdapters } from "./sources/load-adapters.ts";
export { localPath, relocateSource } from "./sources/paths.ts";
export { fillSource } from "./sources/variables.ts";
