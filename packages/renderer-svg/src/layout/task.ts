import type { Graph, LaidOutMap } from "@metamaps/core";
import { type ArrangeOptions, arrange } from "../arrangements/arrange.ts";
import { indexGraph } from "../input/links.ts";
import { power } from "../power.ts";
import { labelSizesOf } from "../style/label-sizes.ts";
import { nodeRadii } from "../style/radii.ts";
import { relativeWeights } from "../style/weights.ts";
import type { LayoutTask, Positions } from "./solve.ts";

export function layoutTask(
  graph: Graph,
  previous?: ArrangeOptions["previous"],
  atlas?: ArrangeOptions["atlas"],
): LayoutTask {
  const links = indexGraph(graph);
  const radii = nodeRadii(graph, links);
  const { method, margin, guides } = arrange(graph, links, radii, { previous, atlas });
  const pins = Object.entries(graph.view.pins ?? {}).flatMap(([id, { x, y }]) => {
    const node = links.indexOf.get(id);
    return node === undefined ? [] : [{ node, x, y }];
  });
  const pulls = relativeWeights(graph).map((weight) => power(weight, 0.6));
  const labels = labelSizesOf(graph);
  return { radii, from: links.from, to: links.to, pulls, margin, method, labels, pins, guides };
}

/** The graph with a solved task's positions, rounded so that a backup stays short. */
export function placeNodes(graph: Graph, task: LayoutTask, positions: Positions): LaidOutMap {
  const round = (value: number): number => Math.round(value * 100) / 100 + 0;
  const x = positions.x.map(round);
  const y = positions.y.map(round);
  for (const pin of task.pins) {
    x[pin.node] = pin.x;
    y[pin.node] = pin.y;
  }
  const nodes = graph.nodes.map(({ id, type, key, label, z, data }, v) => {
    return { id, type, key, label, z, x: x[v]!, y: y[v]!, r: task.radii[v]!, data };
  });
  const { guides: _, ...rest } = graph;
  return { ...rest, nodes, ...(task.guides && { guides: task.guides }) };
}
