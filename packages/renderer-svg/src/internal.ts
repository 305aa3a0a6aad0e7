// For MetaMaps' own packages, which are released together. Any release may change what is here.

export { needsDetailedAtlas } from "./arrangements/places.ts";
export { isLaidOut, stopIfCancelled } from "./input/check.ts";
export { groupBy, own } from "./input/lookups.ts";
export { layoutReporter } from "./layout/layout.ts";
export { keptAnchors, placesOf } from "./layout/places.ts";
export { type LayoutTask, type Positions, solveLayout } from "./layout/solve.ts";
export { layoutTask, placeNodes } from "./layout/task.ts";
export { buildScene, whyEmpty } from "./scene/build.ts";
export { type Focus, focusOn, GHOST_OPACITY } from "./scene/focus.ts";
export { placeLabels } from "./scene/labels.ts";
export { legendMarks } from "./scene/legend.ts";
export { NOTE_SIZE, reachOf } from "./scene/marks.ts";
export { movedNote, placedNotes } from "./scene/notes.ts";
export { arrowheads, dashesOf, routeOf } from "./scene/route.ts";
export type * from "./scene/scene.ts";
export { rowCount } from "./schema/card.ts";
export { layoutSchema, planOf, type SchemaLayout, type SchemaLink } from "./schema/layout.ts";
export { type SchemaArea, SchemaModel, type SchemaTable, type Tie } from "./schema/model.ts";
export { type Plan, planTables } from "./schema/plan.ts";
export { type Drawing, drawPlan, drawSchema, type Picture, themeCalled } from "./schema/render.ts";
export { CIRCLE_SIZE, OUTLINES, type Point, SHAPES } from "./style/shapes.ts";
export { fontStack, type Theme } from "./style/theme.ts";
export { writeSvg } from "./svg/document.ts";
export { element, escapeXml, lines } from "./svg/markup.ts";
export { drawingWarnings, restyle } from "./svg/render.ts";
export { formatValue } from "./text/format.ts";
