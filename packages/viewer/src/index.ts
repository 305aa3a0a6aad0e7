export type { Viewpoint } from "./canvas/camera.ts";
export type { Control } from "./controls/shell.ts";
export { createViewer, type Viewer, type ViewerOptions } from "./viewer.ts";
