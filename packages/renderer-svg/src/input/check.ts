import { type Graph, type LaidOutMap, MetaMapsError, parseView } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";
import { requireGraph } from "./kinds.ts";

const MOST_DRAWN_NODES = 250_000;
const MOST_DRAWN_EDGES = 2_000_000;
const FARTHEST = 1e12;

/** A graph need not come from a run, so its size and its view's colours and URLs are checked again here. */
export function checkDrawable(graph: Graph): void {
  requireGraph(graph);
  const { nodes, edges, view } = graph;
  refuseTooMany(nodes.length, MOST_DRAWN_NODES, "nodes");
  refuseTooMany(edges.length, MOST_DRAWN_EDGES, "edges");
  const { title, description, styles, theme, arrangement, stacked, pins, annotations } = view;
  parseView({
    version: 1,
    nodes: [],
    title,
    description,
    styles,
    theme,
    arrangement,
    stacked,
    pins,
    annotations,
  });
}

function refuseTooMany(count: number, most: number, what: string): void {
  if (count <= most) return;
  const message = `This graph has ${formatCount(count)} ${what}, and a map holds at most ${formatCount(most)}.`;
  throw new MetaMapsError("too-large", message, {
    hint: "Add a filter, or lower the budget (`maxNodes`) to draw a connected sample.",
  });
}

export function checkLayer(z: number | undefined): void {
  if (z === undefined || Number.isSafeInteger(z)) return;
  throw new MetaMapsError("invalid-option", `z must be a whole number, but is ${z}.`, {
    path: ["z"],
    hint: "Leave it out to draw all layers.",
  });
}

/** Whether every node already has a place, as in a backup. */
export function isLaidOut(graph: Graph): graph is LaidOutMap {
  return (graph as LaidOutMap).nodes.every(
    ({ x, y, r }) => r > 0 && Math.abs(x) + Math.abs(y) + r < FARTHEST,
  );
}

export function stopIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted)
    throw new MetaMapsError("cancelled", "The drawing was cancelled.", { cause: signal.reason });
}
