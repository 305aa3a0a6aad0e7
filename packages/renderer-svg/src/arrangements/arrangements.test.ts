import { polygonContains } from "d3-polygon";
import fc from "fast-check";
import { expect, it } from "vitest";
import { graphOf } from "../graphs.fixture.ts";
import { layout } from "../layout/layout.ts";
import { buildScene } from "../scene/build.ts";
import { pointsOf } from "../scene/guides.ts";
import { routeOf } from "../scene/route.ts";
import { loadAtlas } from "./atlas.ts";

const onEarth = (places, pairs = [], options = {}) =>
  layout(
    graphOf(
      places.map(([x, y]) => ({ data: { x, y } })),
      pairs,
      { arrangement: { kind: "fields", geographic: true, nodes: { n: { x: "x", y: "y" } } } },
    ),
    options,
  );
const isOnLand = (map, { x, y }) =>
  map.guides.findLast(
    (guide) => ["land", "water"].includes(guide.kind) && polygonContains(pointsOf(guide), [x, y]),
  )?.kind === "land";

it("puts places over the right ground, from the globe to a bay", async () => {
  const world = onEarth([
    [2.3, 48.8],
    [-30, 30],
    [134, -25],
    [51, 42],
    [-100, 40],
  ]);
  expect(world.nodes.map((node) => isOnLand(world, node))).toEqual([true, false, true, false, true]);
  const bay = onEarth(
    [
      [-122.44, 37.75],
      [-122.28, 37.66],
      [-122.05, 37.68],
    ],
    [],
    { atlas: await loadAtlas() },
  );
  expect(bay.nodes.map((node) => isOnLand(bay, node))).toEqual([true, false, true]);
  const inland = onEarth([
    [87.6, 43.8],
    [87.7, 43.9],
  ]);
  expect(inland.nodes.map((node) => isOnLand(inland, node))).toEqual([true, true]);
});

it("keeps both sides of the date line together, and sends a world's edge the short way round", () => {
  const [west, east] = onEarth([
    [178.4, -18.1],
    [-171.8, -13.8],
  ]).nodes;
  expect(west.x).toBeLessThan(east.x);
  const scene = buildScene(
    onEarth(
      [
        [139.7, 35.7],
        [-118.2, 34],
        [0, 51],
        [70, 20],
        [-60, -30],
      ],
      [[0, 1]],
    ),
  );
  const [leaving, arriving] = scene.edges.map((edge) => routeOf(edge, edge.from, edge.to));
  expect(leaving.at(-1)[0]).toBeGreaterThan(scene.nodes[0].x);
  expect(arriving[0][0]).toBeLessThan(scene.nodes[1].x);
  expect(leaving.at(-1)[1]).toBeCloseTo(arriving[0][1]);
});

it("gives any places a finite position within the frame", () => {
  const place = fc.tuple(
    fc.double({ min: -180, max: 180, noNaN: true }),
    fc.double({ min: -90, max: 90, noNaN: true }),
  );
  fc.assert(
    fc.property(fc.array(place, { minLength: 1, maxLength: 3 }), (places) => {
      const { nodes, width, height } = buildScene(onEarth(places));
      expect(nodes.every(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height)).toBe(true);
    }),
    { seed: 3, numRuns: 12 },
  );
});

it("lays intervals along time in lanes, with none over another", () => {
  const rows = [
    ["2020-01-01", "2022-01-01", "a"],
    ["2021-01-01", "2021-06-01", "a"],
    ["2023-01-01", null, "a"],
    ["2021-01-01", "2024-01-01", "b"],
  ];
  const arrangement = { kind: "timeline", nodes: { n: { start: "start", end: "end", lane: "lane" } } };
  const { nodes, guides } = layout(
    graphOf(
      rows.map(([start, end, lane]) => ({ data: { start, end, lane } })),
      [],
      { arrangement },
    ),
  );
  const [first, overlapping, later, other] = nodes;
  expect(overlapping.x).toBe(other.x);
  expect(later.y).toBe(first.y);
  expect(first.y < overlapping.y && overlapping.y < other.y).toBe(true);
  expect(guides.filter(({ kind }) => kind === "heading").map(({ text }) => text)).toEqual(["a", "b"]);
  expect(
    guides
      .filter(({ kind }) => kind === "span")
      .map(({ node }) => node)
      .sort(),
  ).toEqual([0, 1, 3]);
  expect(guides.find(({ text }) => text === "2023").x).toBeCloseTo(later.x, 0);
});

it("gives a text field an axis", () => {
  const rows = ["pear", "apple", "fig"].map((x, y) => ({ data: { x, y } }));
  const { nodes, guides } = layout(
    graphOf(rows, [], { arrangement: { kind: "fields", nodes: { n: { x: "x", y: "y" } } } }),
  );
  for (const { x, data } of nodes) expect(guides.find(({ text }) => text === data.x).x).toBeCloseTo(x, 0);
});

it("gathers each hull's nodes, and lets no other in", () => {
  const nodes = Array.from({ length: 90 }, (_, i) => ({ data: { side: `Side ${i % 5}` } }));
  const pairs = nodes.map((_, i) => [i, (i * 7 + 3) % 90]);
  const scene = buildScene(layout(graphOf(nodes, pairs, { styles: { n: { hull: { field: "side" } } } })));
  const inside = scene.marks
    .filter(({ fill }) => fill)
    .map(({ points }) => scene.nodes.filter(({ x, y }) => polygonContains(points, [x, y])));
  expect(
    inside.map((members) => [members.length, new Set(members.map(({ source }) => source.data.side)).size]),
  ).toEqual(Array(5).fill([18, 1]));
  expect(scene.marks.flatMap(({ text }) => text ?? []).sort()).toEqual(
    [0, 1, 2, 3, 4].map((side) => `Side ${side}`),
  );
});

it("gives a node an area in proportion to its value", () => {
  const rows = [25, 100, 4].map((amount) => ({ data: { amount } }));
  const [quarter, whole] = layout(graphOf(rows, [], { styles: { n: { size: { field: "amount" } } } })).nodes;
  expect(whole.r / quarter.r).toBeCloseTo(2);
});
