// Layout plus SVG beside Graphviz sfdp and d3-force.
import { layout } from "@metamaps/renderer-svg";
import { options } from "../options.js";
import { asMegabytes, asRatio, asSeconds, report } from "../report.js";
import { generatedGraph, graphsOfViews } from "./graphs.js";
import { untidiness } from "./quality.js";
import { bestOf, LIMIT_SECONDS, runInNode, runSfdp, sfdpVersion } from "./runners.js";

const SIZES = options.quick ? [400] : [1000, 10_000, 100_000];

function compare(name, graph) {
  const numbers = new Map(graph.nodes.map(({ id }, node) => [id, node]));
  const pairs = graph.edges
    .map(({ from, to }) => [numbers.get(from), numbers.get(to)])
    .filter(([a, b]) => a !== b);
  const plain = { radii: layout(graph).nodes.map(({ r }) => r), pairs };
  const ours = bestOf(() => runInNode("metamaps", { graph }));
  if (!ours) throw new Error(`Our own layout of ${name} ran out of time.`);

  const columnsOf = (peer, run) => {
    const result = bestOf(run);
    const timed = result
      ? `${asSeconds(result.seconds)} (${asRatio(result.seconds / ours.seconds)})`
      : `> ${LIMIT_SECONDS} s (> ${Math.floor(LIMIT_SECONDS / ours.seconds)}×)`;
    const score = result && untidiness(ours.points, pairs) / untidiness(result.points, pairs);
    return { [peer]: timed, [`score over ${peer.split(" ")[0]}'s`]: score?.toFixed(2) };
  };
  return {
    graph: name,
    nodes: graph.nodes.length,
    edges: graph.edges.length,
    MetaMaps: `${asSeconds(ours.seconds)}, ${asMegabytes(ours.megabytes)}`,
    ...columnsOf(`sfdp ${sfdpVersion()}`, () => runSfdp(plain)),
    ...columnsOf("d3-force", () => runInNode("d3", plain)),
  };
}

const rows = [];
if (options.views)
  for await (const [name, graph] of graphsOfViews(options.views)) rows.push(compare(name, graph));
for (const size of SIZES) rows.push(compare("generated", generatedGraph(size)));
report("layout", rows);
