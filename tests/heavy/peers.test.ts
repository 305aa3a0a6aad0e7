// Analyses beside igraph, and graph files in networkx and against their schemas. docs/contributing.md has the settings.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyze, layout, open, openView, renderMap, view } from "metamaps";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/scratch.ts";

const { METAMAPS_TEST_PYTHON = "/usr/bin/python3", VIEWS, XSD } = process.env;
const ALL = ["degree", "pagerank", "betweenness", "community", "component"] as const;
const scratch = scratchFolder();

function peer(...args) {
  const script = join(import.meta.dirname, "peers/compare.py");
  return JSON.parse(
    execFileSync(METAMAPS_TEST_PYTHON, [script, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 }),
  );
}

function saved(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

function expectLikeIgraph(name, graph) {
  const theirs = peer("analyses", saved("graph.json", JSON.stringify(graph)));
  const ours = (analysis) => graph.nodes.map(({ data }) => data[analysis]);
  const worst = (analysis, least) =>
    ours(analysis).reduce(
      (most, value, i) => Math.max(most, Math.abs(value - theirs[analysis][i]) / Math.max(least, value)),
      0,
    );
  const [rank, between] = [worst("pagerank", 0), worst("betweenness", 1)];
  console.log(name, { rank, between, ours: theirs.ourModularity, igraph: theirs.bestModularity });
  expect(ours("degree")).toEqual(theirs.degree);
  expect(Math.max(rank, between)).toBeLessThan(1e-6);
  const pairs = new Set(ours("component").map((own, i) => `${own} ${theirs.component[i]}`));
  expect([new Set(ours("component")).size, new Set(theirs.component).size]).toEqual([pairs.size, pairs.size]);
  expect(theirs.ourModularity).toBeGreaterThan(0.99 * theirs.bestModularity);
  return theirs.ourModularity;
}

const world = await open("demo");
const skilled = view()
  .node("guild")
  .node("player", { z: 1 })
  .edge("player", "guild")
  .edge("player", "player", { path: ["skill"], narrows: false })
  .style("guild", { color: "teal" });

test("the demo's analyses are igraph's", async () => {
  expectLikeIgraph("demo", await world.run(skilled.analyze(...ALL)));
});

test("the karate club's communities are near its best", () => {
  const nodes = Array.from({ length: 34 }, (_, i) => ({
    id: `${i}`,
    type: "n",
    key: [i],
    label: "",
    z: 0,
    data: {},
  }));
  const edges = peer("karate").map(([a, b]) => ({ type: "e", from: `${a}`, to: `${b}` }));
  const club = {
    version: 1 as const,
    view: view().toJSON(),
    nodes,
    edges,
    layers: [],
    totals: {},
    warnings: [],
  };
  expect(expectLikeIgraph("karate", analyze(club, ALL))).toBeGreaterThan(0.415);
});

test.each(VIEWS ? readdirSync(VIEWS) : [])(
  "the analyses of %s are igraph's",
  { timeout: 1_800_000 },
  async (file) => {
    const given = view(JSON.parse(readFileSync(join(VIEWS, file), "utf8")))
      .analyze(...ALL)
      .maxNodes(1_000_000);
    const source = await openView(given.toJSON(), { folder: VIEWS });
    expectLikeIgraph(file, await source.run(given).finally(() => source.close()));
  },
);

test.each(["gexf", "graphml"] as const)("networkx reads a .%s file", async (format) => {
  const map = layout(await world.run(skilled));
  const { nodes, edges } = peer("read", saved(`map.${format}`, await renderMap(map, { format })));
  expect(Object.keys(nodes)).toEqual(map.nodes.map(({ id }) => id));
  const [{ id, label, x, y, data }] = map.nodes;
  const [position, color] = [
    { x, y: -y, z: 0 },
    { r: 0, g: 128, b: 128 },
  ];
  const look = format === "gexf" ? { viz: { position, color } } : { ...position, ...color };
  expect(nodes[id]).toMatchObject({ label, type: "guild", name: data.name, data_id: data.id, ...look });
  expect(edges.map(([from, to, { weight = 1 }]) => `${from} ${to} ${weight}`).sort()).toEqual(
    map.edges.map(({ from, to, weight = 1 }) => `${from} ${to} ${weight}`).sort(),
  );
});

test.runIf(XSD).each(["gexf", "graphml"] as const)("a .%s file fits its schema", async (format) => {
  const graph = await world.run(skilled.node("realm", { key: ["name", "id"] }));
  // GEXF 1.2's schema lists colours and positions in the main namespace, though its primer and its readers have them in viz.
  const text = (await renderMap(graph, { format })).replaceAll("<viz:", "<");
  const args = ["--nonet", "--noout", "--schema", join(XSD, `${format}.xsd`), saved(`valid.${format}`, text)];
  expect(() => execFileSync("xmllint", args, { stdio: "pipe" })).not.toThrow();
});
