import type { Graph } from "@metamaps/core";
import { type Arrangement, caption, shape } from "./arrangement.ts";
import { axisOf, valuesFor } from "./axis.ts";

export type AxisFields = Readonly<Record<string, { readonly x: string; readonly y: string }>>;

/** How far the grid reaches past the outermost values. */
const OVERHANG = 24;

/** A scatter plot. Nodes with no values go beside their neighbours. */
export function arrangeByFields(graph: Graph, fields: AxisFields): Arrangement | undefined {
  const width = Math.max(1100, 110 * Math.sqrt(graph.nodes.length));
  const height = 0.6 * width;
  const [xs, ys] = [valuesFor(graph, fields, "x"), valuesFor(graph, fields, "y")];
  const isWhole = (_: unknown, v: number): boolean => (xs[v] ?? null) !== null && (ys[v] ?? null) !== null;
  const [across, up] = [axisOf(xs.filter(isWhole), width), axisOf(ys.filter(isWhole), -height)];
  const y = Float64Array.from(ys, up.place);
  const x = Float64Array.from(xs, (value, v) => (Number.isNaN(y[v]) ? Number.NaN : across.place(value)));
  if (x.every(Number.isNaN)) return undefined;

  const [left, top, right, bottom] = [-OVERHANG, -height - OVERHANG, width + OVERHANG, OVERHANG];
  const titleOf = (axis: "x" | "y"): string =>
    [...new Set(Object.values(fields).map((own) => own[axis]))].join(", ");
  const guides = [
    ...across.ticks.flatMap(({ at, label }) => [
      shape("grid", [
        [at, top],
        [at, bottom],
      ]),
      caption(label, [at, bottom], "below"),
    ]),
    ...up.ticks.flatMap(({ at, label }) => [
      shape("grid", [
        [left, at],
        [right, at],
      ]),
      caption(label, [left, at], "left"),
    ]),
    caption(titleOf("x"), [width / 2, bottom], "below", true),
    caption(titleOf("y"), [left, top], "left", true),
  ];
  return { margin: 0.5, method: { kind: "anchored", anchors: { x, y, mayScale: false } }, guides };
}
