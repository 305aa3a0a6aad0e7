export { type Atlas, loadAtlas } from "./arrangements/atlas.ts";
export { type LayoutOptions, layout } from "./layout/layout.ts";
export { renderSchemaSvg, type SchemaOptions } from "./schema/render.ts";
export { type RenderOptions, renderSvg } from "./svg/render.ts";
