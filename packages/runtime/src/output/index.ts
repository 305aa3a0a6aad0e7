export { type MapFormat, type RenderMapOptions, renderMap } from "./render-map.ts";
export { type RenderSchemaOptions, renderSchema } from "./render-schema.ts";
