export { type LayoutOptions, layout } from "./layout/layout.ts";
export { type RenderOptions, renderSvg } from "./svg/render.ts";
