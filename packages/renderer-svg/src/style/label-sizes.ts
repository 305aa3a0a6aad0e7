import type { Graph } from "@metamaps/core";
import { LABEL_LEADING, labelLines, letteringFor, MOST_READ_WHOLE } from "../text/label-text.ts";
import { textWidth } from "../text/measure.ts";
import { labelOf } from "./templates.ts";
import { flowOf } from "./type-style.ts";

/** The size of each node's label, in pixels. A node with none has a width of 0. */
export interface LabelSizes {
  readonly width: Float64Array;
  readonly height: Float64Array;
}

/** Only a map that is read label by label makes room for each. */
export function labelSizesOf(graph: Graph): LabelSizes | undefined {
  if (graph.nodes.length > MOST_READ_WHOLE) return undefined;
  const lettering = letteringFor(graph.nodes.length, flowOf(graph) === "right");
  const lines = graph.nodes.map((node) => labelLines(labelOf(graph, node), lettering));
  return {
    width: Float64Array.from(lines, (own) =>
      Math.max(0, ...own.map((line) => textWidth(line, lettering.size))),
    ),
    height: Float64Array.from(lines, (own) => own.length * LABEL_LEADING * lettering.size),
  };
}
