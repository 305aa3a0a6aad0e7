import { legendMarks, type Scene } from "@metamaps/renderer-svg/internal";
import { paintMark } from "../canvas/pens.ts";
import { contextOf, prepare } from "../canvas/screen.ts";

const PADDING = 16;

/** Paints the same legend as the SVG has, across the given width. */
export function paintLegend(canvas: HTMLCanvasElement, scene: Scene, width: number): void {
  const { marks, height } = legendMarks(scene, [PADDING, 0], width - 2 * PADDING);
  const context = contextOf(canvas);
  prepare(context, { width, height });
  context.clearRect(0, 0, width, height);
  for (const mark of marks) paintMark(context, mark, scene.theme, () => undefined);
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  canvas.ariaLabel = `Legend. ${scene.legend.map(({ type, count }) => `${type}: ${count}`).join(", ")}`;
}
