import { communities } from "../analysis/leiden.ts";
import { buildNetwork, components, degree, type Network, neighbours } from "../analysis/network.ts";
import { drawer, shuffled } from "../analysis/shuffle.ts";
import type { Graph } from "../graph/graph.ts";
import type { GraphNode } from "../view/graph-node.ts";
import { enough } from "./idea.ts";

/** Lists are always clear, and show less than a good network does. */
const LISTS = 0.62;
/** A network with this many more edges than a tree is half as clear, unless its clusters give it shape. */
const TANGLE = 30;
/** So many can be followed by eye, whatever their shape. */
const FEW_CYCLES = 30;
const FEW_NODES = 30;
/** A map whose sentence takes more letters than this has more than one point. */
const ONE_BREATH = 180;

/** From 0 to 1: how well a map turned out. It has names, is mostly one piece, is no thicket and no sample. */
export function judge(graph: Graph): number {
  const { nodes, edges, view } = graph;
  if (nodes.length < 2) return 0;
  const isPlaced = view.arrangement !== undefined && "nodes" in view.arrangement;
  const isSample = Object.values(graph.totals).some(({ shown, total }) => shown < total);
  // Between the top rows of two kinds, unweighted lines are few of each one's, and chance picks them.
  const limits = view.nodes.filter(({ limit }) => limit !== undefined).length;
  const named = nodes.reduce((sum, node) => sum + nameMerit(node), 0) / nodes.length;
  const base =
    (0.3 + 0.7 * named ** 2) *
    enough(nodes.length, view.edges?.some(({ sequence }) => sequence) ? 8 : 50) ** 1.5 *
    (1 - edges.filter(({ from, to }) => from === to).length / (edges.length || 1)) *
    Math.min(1, ONE_BREATH / (graph.sentence?.length || 1)) ** 2 *
    (limits > 1 && !view.edges?.some(({ strongest }) => strongest) ? 0.7 : 1) *
    (isSample || isCutAmongEquals(graph) ? 0.3 : 1);
  if (isPlaced) return base * spreadOf(graph);
  if (view.arrangement?.kind === "layered" && view.nodes.length > 1 && nodes.length > FEW_NODES)
    return base * LISTS * contrastOf(graph);

  const numbers = new Map(nodes.map(({ id }, v) => [id, v]));
  const ends = (end: "from" | "to"): Int32Array =>
    Int32Array.from(edges, (edge) => numbers.get(edge[end]) ?? 0);
  const network = buildNetwork(nodes.length, ends("from"), ends("to"));
  const pieces = components(network).map(({ length }) => length / nodes.length);
  const inClusters = pieces.reduce((sum, share) => sum + (share * nodes.length >= 5 ? share : 0), 0);
  const largestHub = nodes.reduce((most, _, v) => Math.max(most, degree(network, v)), 0);
  const wholeness = 0.2 + 0.22 * inClusters + 0.58 * pieces.reduce((a, b) => Math.max(a, b)) ** 1.3;
  const clarity = Math.min(1, (2 * 2.4 * nodes.length) / network.to.length) * Math.min(1, 260 / nodes.length);
  const isSmall = nodes.length < FEW_NODES;
  const balance = isSmall ? 1 : Math.min(1, 1.3 - largestHub / nodes.length);
  const modularity = modularityOf(network);
  const structure = isSmall ? 1 : Math.min(1, Math.max(0.3, (modularity - 0.15) / 0.5));
  // Any sparse network falls into clusters. Its cycles are worth following only if clusters or weights are beyond chance.
  const to = ends("to");
  const chance = buildNetwork(
    nodes.length,
    ends("from"),
    shuffled(to.length, drawer(1)).map((e) => to[e] ?? 0),
  );
  const drawn = shareDrawn(graph);
  const beyondChance = Math.max((modularity - modularityOf(chance)) / 0.12, ((drawn ?? 0) - 0.3) / 0.4);
  const shape = Math.min(1, Math.max(0, beyondChance));
  const cycles = Math.max(0, network.to.length / 2 - nodes.length + pieces.length - FEW_CYCLES);
  const order = 1 / (1 + ((1 - shape) * cycles) / TANGLE);
  return base * wholeness * clarity * balance * structure * order * (0.2 + 0.8 * Math.sqrt(drawn ?? 1));
}

/** A numbered name is half a name, and a code is less. A long one is slow to read. */
function nameMerit({ type, label }: GraphNode): number {
  if (label.startsWith(`${type} `) || !/\p{L}/u.test(label)) return 0;
  if (/^[^(]*\d\d/.test(label)) return /^\S*\d\d\S*$/.test(label) ? 0.25 : 0.55;
  return label.length > 28 ? 0.75 : 1;
}

/** Where the listed rows tie, or have nearly the same figure, chance ranks them. */
function contrastOf({ view, nodes }: Graph): number {
  const figures = nodes.flatMap(({ type, data }) => {
    const size = view.styles?.[type]?.size;
    return typeof size === "object" && !size.range ? Number(data[size.field]) : [];
  });
  if (figures.length === 0) return 0.8;
  const [least, most] = [Math.min(...figures), Math.max(...figures)];
  const spread = Math.min(1, (2 * (most - least)) / most || 0);
  return (0.6 + 0.4 * enough(new Set(figures).size, 12)) * (0.7 + 0.3 * spread);
}

/** Places that lie in a few tight clusters hide each other. */
function spreadOf({ view: { arrangement }, nodes }: Graph): number {
  if (arrangement?.kind !== "fields") return 1;
  const [xs, ys] = (["x", "y"] as const).map((axis) =>
    nodes.map(({ type, data }) => Number(data[arrangement.nodes[type]?.[axis] ?? ""])),
  ) as [number[], number[]];
  const cell = Math.max(...[xs, ys].map((values) => Math.max(...values) - Math.min(...values))) / 40;
  const taken = new Set(xs.map((x, v) => `${Math.round(x / cell)} ${Math.round((ys[v] ?? 0) / cell)}`)).size;
  return Math.min(1, taken / Math.min(new Set(nodes.map(({ label }) => label)).size, 100) / 0.7) ** 3;
}

/** Where nearly all rows tie, the top few are no better than any others. */
function isCutAmongEquals({ view, nodes }: Graph): boolean {
  return view.nodes.some(({ id, limit = 0, orderBy: [order] = [] }) => {
    const values = nodes.filter(({ type }) => type === id).map(({ data }) => data[order?.field ?? ""]);
    return (
      limit > 1 &&
      values.length >= limit &&
      values.filter((value) => value === values.at(-1)).length > 0.8 * values.length
    );
  });
}

/** How clearly it falls into clusters, which are what the eye finds. */
function modularityOf(network: Network): number {
  const search = communities(network);
  let step = search.next();
  while (!step.done) step = search.next();
  const groupOf = step.value;
  const links = network.to.length;
  const ends = new Float64Array(network.size);
  let inner = 0;
  groupOf.forEach((group, v) => {
    ends[group] = (ends[group] ?? 0) + degree(network, v);
    inner += neighbours(network, v).filter((u) => groupOf[u] === group).length;
  });
  return inner / links - ends.reduce((sum, count) => sum + (count / links) ** 2, 0) || 0;
}

/** Where all mix evenly with all, the strongest edges are chance, and hold a small share of the rows. */
function shareDrawn({ nodes, edges, view }: Graph): number | undefined {
  const edge = view.edges?.find(({ strongest, sequence }) => strongest && !sequence);
  if (!edge) return undefined;
  const size = view.styles?.[edge.from]?.size;
  const field = typeof size === "object" ? size.field : "count";
  const all = nodes.reduce((sum, { type, data }) => sum + (type === edge.from ? Number(data[field]) : 0), 0);
  const drawn = edges.reduce((sum, { weight = 1 }) => sum + weight, 0);
  const weak = edges.filter(({ weight = 1 }) => weight === 1).length / edges.length;
  return Math.min(1, (drawn / all) * (drawn < 0.7 * all ? 1 - 0.7 * weak : 1)) || 0;
}
