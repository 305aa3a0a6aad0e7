// For MetaMaps' own packages, which are released together. Any release may change what is here.
export { ARROWS, ZOOM_STEP } from "./canvas/gestures.ts";
export { type SelectedNode, Stage, withNeighbourhood } from "./canvas/stage.ts";
export { fold, nodeFinder } from "./controls/find.ts";
export { stepsFrom } from "./controls/layer-control.ts";
export { paintLegend } from "./controls/legend.ts";
export { nameOf } from "./controls/node-button.ts";
export { tooltipShift } from "./controls/tooltip.ts";
