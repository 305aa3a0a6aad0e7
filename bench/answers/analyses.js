import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { analyze } from "@metamaps/core";
import { asMilliseconds, asRatio } from "../report.js";
import { scratch } from "../scratch.js";
import { mediansInTurns } from "../timing.js";

const PYTHON = process.env.METAMAPS_TEST_PYTHON ?? "/usr/bin/python3";
const GROUP = 500;

/** Groups of 500 nodes, within which seven in ten edges stay. No pair repeats. */
function plantedPairs(size, edges) {
  let state = 1;
  const draw = (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
  const pairs = new Map();
  while (pairs.size < edges) {
    const a = draw(size);
    const b = draw(10) < 7 ? a - (a % GROUP) + draw(GROUP) : draw(size);
    if (a !== b) pairs.set(Math.min(a, b) * size + Math.max(a, b), [a, b]);
  }
  return [...pairs.values()];
}

export async function analysisRows(edges) {
  const size = edges / 10;
  const pairs = plantedPairs(size, edges);
  const nodes = Array.from({ length: size }, (_, i) => ({
    id: `n:${i}`,
    type: "n",
    key: [i],
    label: "",
    z: 0,
    data: {},
  }));
  const graph = {
    version: 1,
    view: { version: 1, nodes: [{ id: "n" }] },
    nodes,
    edges: pairs.map(([a, b]) => ({ type: "e", from: nodes[a].id, to: nodes[b].id })),
    layers: [],
    totals: {},
    warnings: [],
  };
  const names = ["pagerank", "community"];
  const found = {};
  const runs = names.map((name) => () => {
    found[name] = analyze(graph, [name]).nodes.map(({ data }) => data[name]);
  });
  const times = await mediansInTurns(runs, 3, 0);

  const path = join(scratch, "graph.json");
  writeFileSync(path, JSON.stringify({ size, pairs, ...found }));
  const peer = JSON.parse(
    execFileSync(PYTHON, [fileURLToPath(new URL("igraph-times.py", import.meta.url)), path]),
  );
  const results = [
    `within ${peer.difference.toExponential(0)} of igraph's, relatively`,
    `modularity ${peer.modularity.map((value) => value.toFixed(4)).join(" against ")}`,
  ];
  return names.map((name, i) => ({
    analysis: name,
    MetaMaps: asMilliseconds(times[i]),
    igraph: asMilliseconds(peer[name]),
    ratio: asRatio(times[i] / peer[name]),
    result: results[i],
  }));
}
