export * from "./output/index.ts";
export { type OpenOptions, open } from "./sources/open.ts";
export { type OpenViewOptions, openView } from "./sources/open-view.ts";
export { relocateSource } from "./sources/paths.ts";
