// For MetaMaps' own packages, which are released together. Any release may change what is here.
export { isLaidOut, stopIfCancelled } from "./input/check.ts";
export { groupBy, own } from "./input/links.ts";
export { layoutReporter } from "./layout/layout.ts";
export { type LayoutTask, type Positions, solveLayout } from "./layout/solve.ts";
export { layoutTask, placeNodes } from "./layout/task.ts";
export { buildScene, whyEmpty } from "./scene/build.ts";
export { type Focus, focusOn, GHOST_OPACITY } from "./scene/focus.ts";
export { type Label, placeLabels } from "./scene/labels.ts";
export { legendMarks } from "./scene/legend.ts";
export { arrowheads, dashesOf, routeOf } from "./scene/route.ts";
export type * from "./scene/scene.ts";
export { CIRCLE_SIZE, OUTLINES, type Point } from "./style/shapes.ts";
export { fontStack, type Theme } from "./style/theme.ts";
export { type FontFaces, writeSvg } from "./svg/document.ts";
export { escapeXml } from "./svg/markup.ts";
export { drawingWarnings, restyle } from "./svg/render.ts";
export { formatCount, formatValue, plural } from "./text/format.ts";
