import type { Graph, LaidOutMap } from "@metamaps/core";
import { indexGraph, type Links } from "../input/links.ts";
import { fieldAxes } from "../style/axes.ts";
import { nodeRadii } from "../style/radii.ts";
import { rankByReferences } from "./arrangements/layered.ts";
import { keptAnchors } from "./places.ts";
import type { LayoutTask, Method, Positions } from "./solve.ts";

/** Nodes with the places that they had before. An earlier map is one. */
export interface EarlierPositions {
  readonly nodes: readonly { readonly id: string; readonly x: number; readonly y: number }[];
}

export function layoutTask(graph: Graph, previous?: EarlierPositions): LayoutTask {
  const links = indexGraph(graph);
  const anchors = previous ? undefined : keptAnchors(graph);
  const method: Method = anchors ? { kind: "anchored", anchors } : methodFor(graph, links, previous);
  const pins = Object.entries(graph.view.pins ?? {}).flatMap(([id, { x, y }]) => {
    const node = links.indexOf.get(id);
    return node === undefined ? [] : [{ node, x, y }];
  });
  const margin = marginFor(graph);
  return { radii: nodeRadii(graph, links), from: links.from, to: links.to, margin, method, pins };
}

/** A small map has room to label most of its nodes; a large one needs the room for the nodes themselves. */
function marginFor({ nodes, view }: Graph): number {
  const roomy = Math.max(1, Math.min(22, 170 / Math.sqrt(nodes.length) - 2));
  const { arrangement } = view;
  if (arrangement?.kind === "fields") return 0.5;
  return arrangement?.kind === "layered" && arrangement.direction !== "down" ? Math.min(roomy, 4) : roomy;
}

function methodFor(graph: Graph, links: Links, previous: EarlierPositions | undefined): Method {
  const { arrangement } = graph.view;
  const { nodes } = graph;
  if (arrangement?.kind === "radial") {
    return { kind: "radial", center: links.indexOf.get(arrangement.center ?? "") ?? -1 };
  }
  // A view that reaches out from one row is about that row.
  const origins =
    arrangement || previous ? [] : nodes.filter(({ type, z }) => type === graph.view.reach?.node && z === 0);
  if (origins.length === 1) return { kind: "radial", center: links.indexOf.get(origins[0]!.id)! };
  if (arrangement?.kind === "layered") {
    const layers = [...new Set(nodes.map(({ z }) => z))].sort((a, b) => a - b);
    const rankOf = new Map(layers.map((z, rank) => [z, rank]));
    const ranks =
      layers.length > 1
        ? Int32Array.from(nodes, ({ z }) => rankOf.get(z)!)
        : rankByReferences(nodes.length, links.from, links.to);
    return { kind: "layered", ranks, direction: arrangement.direction ?? "right" };
  }
  const axes = fieldAxes(graph);
  if (axes) return { kind: "anchored", anchors: { x: axes.x.places, y: axes.y.places, mayScale: false } };
  if (!previous) return { kind: "force" };

  const x = new Float64Array(nodes.length).fill(Number.NaN);
  const y = x.slice();
  for (const earlier of previous.nodes) {
    const v = links.indexOf.get(earlier.id);
    if (v === undefined || !(Math.abs(earlier.x) + Math.abs(earlier.y) < 1e8)) continue;
    x[v] = earlier.x;
    y[v] = earlier.y;
  }
  return { kind: "anchored", anchors: { x, y, mayScale: !graph.view.pins } };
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
  return { ...graph, nodes };
}
