export { createViewer, type Viewer, type ViewerOptions } from "./viewer.ts";
