// Layout plus SVG beside Graphviz sfdp and d3-force. docs/performance/layout.md has the method and the figures.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { layout } from "@metamaps/renderer-svg";
import { generatedGraph, graphsOfViews } from "./graphs.js";
import { untidiness } from "./quality.js";
import { bestOf, runInNode, runSfdp } from "./runners.js";

const { values: flags } = parseArgs({
  options: {
    views: { type: "string" },
    sizes: { type: "string", default: "1000,10000,100000" },
    limit: { type: "string", default: "120" },
    sfdp: { type: "string", default: "sfdp" },
  },
  allowPositionals: true,
});
const folder = mkdtempSync(join(tmpdir(), "metamaps-bench-"));
const setting = { folder, limit: Number(flags.limit), sfdp: flags.sfdp };

function compare(name, graph) {
  const numbers = new Map(graph.nodes.map(({ id }, node) => [id, node]));
  const pairs = graph.edges
    .map(({ from, to }) => [numbers.get(from), numbers.get(to)])
    .filter(([a, b]) => a !== b);
  const plain = { radii: layout(graph).nodes.map(({ r }) => r), pairs };
  const ours = bestOf(() => runInNode("metamaps", { graph }, setting));
  if (ours.failure) throw new Error(`Our own layout of ${name} took ${ours.failure}.`);
  const peers = [bestOf(() => runSfdp(plain, setting)), bestOf(() => runInNode("d3", plain, setting))];

  const columns = peers.flatMap(({ failure, limit, seconds, points }) => {
    if (failure) return [failure, limit ? `> ${Math.floor(limit / ours.seconds)}×` : "", ""];
    const quality = untidiness(ours.points, pairs) / untidiness(points, pairs);
    return [`${seconds.toFixed(1)} s`, `${(seconds / ours.seconds).toFixed(1)}×`, quality.toFixed(2)];
  });
  const sizes = [graph.nodes, graph.edges].map(({ length }) => length.toLocaleString("en"));
  printRow([name, ...sizes, `${ours.seconds.toFixed(2)} s`, `${Math.round(ours.megabytes)} MB`, ...columns]);
}

function printRow(cells) {
  console.log(`| ${cells.map((cell) => cell.padEnd(9)).join(" | ")} |`);
}

const heads = [
  "graph",
  "nodes",
  "edges",
  "MetaMaps",
  "memory",
  "sfdp",
  "speed-up",
  "quality",
  "d3-force",
  "speed-up",
  "quality",
];
printRow(heads);
printRow(heads.map(() => "---------"));
try {
  if (flags.views) for await (const [name, graph] of graphsOfViews(flags.views)) compare(name, graph);
  for (const size of flags.sizes.split(",").filter(Boolean))
    compare("generated", generatedGraph(Number(size)));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
