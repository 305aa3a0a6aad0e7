import type { Graph } from "@metamaps/core";
import type { Links } from "../input/links.ts";
import { crowdsOf } from "../style/crowds.ts";
import { type Arrangement, roomyMargin } from "./arrangement.ts";

/** Nodes with the places that they had before. An earlier map is one. */
export interface EarlierPositions {
  readonly nodes: readonly { readonly id: string; readonly x: number; readonly y: number }[];
}

/** Linked nodes lie near each other, and those of one hull together. */
export function arrangeFreely(
  graph: Graph,
  links: Links,
  previous: EarlierPositions | undefined,
): Arrangement {
  const { nodes, view } = graph;
  const margin = roomyMargin(nodes.length);
  if (!previous) {
    const crowds = crowdsOf(graph);
    return { margin, method: crowds ? { kind: "grouped", groupOf: crowds.crowdOf } : { kind: "force" } };
  }
  const x = new Float64Array(nodes.length).fill(Number.NaN);
  const y = x.slice();
  for (const earlier of previous.nodes) {
    const v = links.indexOf.get(earlier.id);
    if (v === undefined || !(Math.abs(earlier.x) + Math.abs(earlier.y) < 1e8)) continue;
    x[v] = earlier.x;
    y[v] = earlier.y;
  }
  return { margin, method: { kind: "anchored", anchors: { x, y, mayScale: !view.pins } } };
}
