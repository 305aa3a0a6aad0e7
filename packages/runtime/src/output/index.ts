export { type MapFormat, type RenderMapOptions, renderMap } from "./render-map.ts";
