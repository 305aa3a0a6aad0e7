import { expect, test } from "vitest";
import { analyze } from "../graph/analyze.ts";
import { disclose } from "../publish/disclose.ts";
import { idsOf, openFixture, refers, table, upTo } from "../shop.fixture.ts";
import { ANALYSES } from "../view/analyses.ts";
import { view } from "../view/builder.ts";
import { betweenness } from "./betweenness.ts";
import { buildNetwork } from "./network.ts";
import { withPauses } from "./pauses.ts";
import { drawer } from "./shuffle.ts";

const graphOf = (size, pairs) => ({
  version: 1,
  view: { version: 1, nodes: [{ id: "n" }] },
  nodes: upTo(size).map((i) => ({ id: `${i - 1}`, type: "n", key: [i - 1], label: "", z: 0, data: {} })),
  edges: pairs.map(([a, b, weight]) => ({ type: "e", from: `${a}`, to: `${b}`, weight })),
  layers: [],
  totals: {},
  warnings: [],
});
const column = ({ nodes }, name) => nodes.map(({ data }) => data[name]);
const clique = (members) => members.flatMap((a) => members.filter((b) => a < b).map((b) => [a, b]));

function randomPairs(seed, size, count) {
  const draw = drawer(seed);
  return upTo(count).map(() => [draw(size), draw(size), 1 + draw(4)]);
}

/** By the definitions, with no care for speed. */
function plainFigures(size, pairs) {
  const all = upTo(size).map((i) => i - 1);
  const weight = all.map(() => all.map(() => 0));
  for (const [a, b, w] of pairs) if (a !== b) weight[b][a] = weight[a][b] += w;
  const strength = weight.map((row) => row.reduce((sum, w) => sum + w, 0));
  let rank = all.map(() => 1 / size);
  for (let step = 0; step < 200; step++) {
    const share = (u, v) => (strength[u] ? weight[u][v] / strength[u] : 1 / size);
    rank = all.map((v) => all.reduce((sum, u) => sum + 0.85 * rank[u] * share(u, v), 0.15 / size));
  }
  const reach = all.map((source) => {
    const found = new Map([[source, { steps: 0, chains: 1 }]]);
    for (const [u, { steps, chains }] of found)
      for (const v of all.filter((other) => weight[u][other])) {
        if (!found.has(v)) found.set(v, { steps: steps + 1, chains: 0 });
        if (found.get(v).steps === steps + 1) found.get(v).chains += chains;
      }
    return found;
  });
  const between = all.map((v) =>
    clique(all.filter((other) => other !== v && reach[v].has(other))).reduce((sum, [a, b]) => {
      const [first, second, whole] = [reach[v].get(a), reach[v].get(b), reach[a].get(b)];
      return first.steps + second.steps === whole.steps
        ? sum + (first.chains * second.chains) / whole.chains
        : sum;
    }, 0),
  );
  return { degree: weight.map((row) => row.filter(Boolean).length), rank, between, reach };
}

test.each(upTo(12))(
  "analyses follow their definitions, whatever the order of the edges (seed %i)",
  (seed) => {
    const [size, pairs] = [20, randomPairs(seed, 20, 8 + 3 * seed)];
    const graph = analyze(graphOf(size, pairs), ANALYSES);
    const { degree, rank, between, reach } = plainFigures(size, pairs);
    expect(column(graph, "degree")).toEqual(degree);
    expect(column(graph, "pagerank")).toEqual(rank.map((value) => expect.closeTo(value, 9)));
    expect(column(graph, "betweenness")).toEqual(between.map((value) => expect.closeTo(value, 8)));
    const component = column(graph, "component");
    expect(component.map((own) => component.filter((other) => other === own).length)).toEqual(
      reach.map((found) => found.size),
    );
    expect(analyze(graphOf(size, pairs.toReversed()), ANALYSES).nodes).toEqual(graph.nodes);
  },
);

test("communities and components are numbered largest first", () => {
  const pairs = [...clique([1, 2, 3]), ...clique([4, 5, 6, 7]), [3, 4]];
  const graph = analyze(graphOf(8, pairs), ["community", "component"]);
  expect(column(graph, "community")).toEqual([2, 1, 1, 1, 0, 0, 0, 0]);
  expect(column(graph, "component")).toEqual([1, 0, 0, 0, 0, 0, 0, 0]);
  expect(analyze(graphOf(0, []), ANALYSES).nodes).toEqual([]);
});

test("past its limit, betweenness is estimated from some of the nodes", async () => {
  const pairs = randomPairs(1, 400, 1200);
  const network = buildNetwork(400, ...[0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end])));
  const [exact, rough] = [await withPauses(betweenness(network)), await withPauses(betweenness(network, 1))];
  const sum = ({ values }) => values.reduce((total, value) => total + value, 0);
  expect([exact.sources, rough.sources]).toEqual([undefined, 100]);
  expect(sum(rough) / sum(exact)).toBeCloseTo(1, 1);
});

test("bad input names its place", () => {
  expect(() => analyze(graphOf(1, [[0, 5]]), ["degree"])).toThrow('There is no node "5"');
  expect(() => analyze(graphOf(2, [[0, 1, -1]]), ["degree"])).toThrow("A weight is a number above 0");
  expect(() => analyze(graphOf(1, []), ["rank"])).toThrow(`"rank" is not allowed`);
});

const network = await openFixture({
  tables: [
    table(
      "city",
      "id name:text",
      upTo(60).map((id) => [id, `City ${id}`]),
    ),
    table(
      "road",
      "id a b",
      randomPairs(3, 60, 150).map(([a, b], id) => [id, a + 1, b + 1]),
    ),
  ],
  relations: [refers("road", "a", "city"), refers("road", "b", "city")],
});
const roads = view()
  .node("city")
  .edge("city", "city", { through: { table: "road", from: { a: "id" }, to: { b: "id" } } });

test("over the budget, a view is analysed whole and keeps its highest rows", async () => {
  const analysed = roads.analyze("community", "pagerank", "betweenness");
  const [whole, cut] = [await network.run(analysed), await network.run(analysed.maxNodes(10))];
  const highest = whole.nodes.toSorted((a, b) => b.data.pagerank - a.data.pagerank).slice(0, 10);
  expect(cut.nodes).toEqual(whole.nodes.filter((node) => highest.includes(node)));
  expect(cut.warnings[0].message).toContain("highest rows by pagerank: 10 of 60");
  expect(analyze(await network.run(roads), analysed.toJSON().analyze).nodes).toEqual(whole.nodes);

  const sample = await network.run(roads.analyze("community").maxNodes(10));
  expect(column(sample, "community")).toEqual(
    idsOf(sample).map((id) => whole.nodes.find((node) => node.id === id).data.community),
  );
});

test("an analysis serves as a layer, a label and a style, and cannot select rows", async () => {
  const graph = await network.run(
    view({
      ...roads.toJSON(),
      nodes: [{ id: "city", label: "degree", z: { field: "community" }, fields: [] }],
    })
      .analyze("degree", "community")
      .style("city", { size: { field: "degree" } }),
  );
  for (const { label, z, data } of graph.nodes) expect({ degree: Number(label), community: z }).toEqual(data);
  expect(Object.keys(disclose(graph, { audience: "picture" }).graph.nodes[0].data)).toEqual(["degree"]);
  const ordered = view().node("city", { orderBy: [{ field: "degree", direction: "desc" }] });
  await expect(network.run(ordered.analyze("degree"))).rejects.toThrow("cannot help to select them");
});
