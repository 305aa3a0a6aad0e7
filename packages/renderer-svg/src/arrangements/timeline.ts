import type { Graph, Guide } from "@metamaps/core";
import { groupBy, own } from "../input/lookups.ts";
import { formatValue } from "../text/format.ts";
import { letteringFor } from "../text/label-text.ts";
import { textWidth } from "../text/measure.ts";
import { type Arrangement, caption, exactly, rectangle, shape, tenth } from "./arrangement.ts";
import { axisOf, valuesFor } from "./axis.ts";

type TimeFields = Readonly<
  Record<
    string,
    { readonly start: string; readonly end?: string | undefined; readonly lane?: string | undefined }
  >
>;

const WIDTH = 1200;
const OVERHANG = 24;
const LANE_TITLE = 22;
const LANE_GAP = 8;
/** Up to this many nodes, each has room for its label. */
export const MOST_LABELLED = 160;
/** Rows for each node that are searched for a free one, so that a pile on one day costs no square. */
const MOST_ROWS_TRIED = 400;

/** Time runs to the right. Each lane stacks its points and intervals so that none hides another. */
export function arrangeInTime(
  graph: Graph,
  radii: Float64Array,
  fields: TimeFields,
): Arrangement | undefined {
  const { nodes } = graph;
  const [starts, ends] = [valuesFor(graph, fields, "start"), valuesFor(graph, fields, "end")];
  const width = Math.max(WIDTH, 30 * Math.sqrt(nodes.length));
  const axis = axisOf([...starts, ...ends], width);
  const x = Float64Array.from(starts, axis.place);
  const y = x.slice();
  const lengths = ends.map((end, v) => Math.max(0, axis.place(end) - (x[v] ?? 0)) || 0);
  const dated = [...x.keys()].filter((v) => !Number.isNaN(x[v])).sort((a, b) => (x[a] ?? 0) - (x[b] ?? 0));
  if (dated.length === 0) return undefined;

  const laneValues = valuesFor(graph, fields, "lane");
  const laneOf = (v: number): string => {
    const type = nodes[v]?.type ?? "";
    return own(fields, type)?.lane === undefined ? type : formatValue(laneValues[v]) || "(none)";
  };
  const reachOf = (v: number): number => {
    const label =
      nodes.length > MOST_LABELLED
        ? 0
        : Math.min(letteringFor(nodes.length).widest, textWidth(nodes[v]?.label ?? "", 14, true)) + 12;
    return Math.max((radii[v] ?? 0) + label, lengths[v] ?? 0) + 2;
  };

  const lanes = groupBy(dated, laneOf);
  const guides: Guide[] = [];
  let bottom = 0;
  for (const [name, members] of lanes) {
    const top = bottom + LANE_GAP;
    const largest = members.reduce((most, v) => Math.max(most, radii[v] ?? 0), 0);
    const pitch = 2 * largest + 2 + (nodes.length > MOST_LABELLED ? 0 : lengths.some(Boolean) ? 12 : 5);
    const rowEnds: number[] = [];
    for (const v of members) {
      const left = (x[v] ?? 0) - (radii[v] ?? 0);
      let row = Math.max(0, rowEnds.length - MOST_ROWS_TRIED);
      while ((rowEnds[row] ?? -Infinity) > left) row++;
      rowEnds[row] = (x[v] ?? 0) + reachOf(v);
      y[v] = top + LANE_TITLE + (row + 0.5) * pitch;
    }
    bottom = top + LANE_TITLE + rowEnds.length * pitch + LANE_GAP / 2;
    guides.push(
      shape("band", rectangle(-OVERHANG, top, width + OVERHANG, bottom)),
      caption(name, [-OVERHANG, top], "right", true),
    );
  }
  for (const { at, label } of axis.ticks)
    guides.push(
      shape("grid", [
        [at, LANE_GAP],
        [at, bottom],
      ]),
      caption(label, [at, bottom], "below"),
    );
  for (const v of dated) if (lengths[v]) guides.push({ kind: "span", node: v, length: tenth(lengths[v]) });
  return exactly(x, y, guides);
}
