import type { Graph, LaidOutMap, PlacedNode, Progress, View } from "@metamaps/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyGraph, graphOf, overlaps, treeOf } from "../graphs.fixture.ts";
import { layout } from "./layout.ts";

const withView = (graph: Graph, view: Partial<View>): Graph => ({
  ...graph,
  view: { ...graph.view, ...view },
});
const apart = (a: PlacedNode, b: PlacedNode): number => Math.hypot(a.x - b.x, a.y - b.y);
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]!;
const branching = (node: number): number => Math.floor((node - 1) / 4);

function extent({ nodes }: LaidOutMap, axis: "x" | "y"): number {
  const sorted = Float64Array.from(nodes, (node) => node[axis]).sort();
  return sorted.at(-1)! - sorted[0]!;
}

const ARRANGEMENTS: NonNullable<View["arrangement"]>[] = [
  { kind: "force" },
  { kind: "radial" },
  { kind: "layered" },
  { kind: "layered", direction: "down" },
  { kind: "fields", nodes: { a: { x: "u", y: "v" }, n: { x: "u", y: "v" } } },
];

describe.each(ARRANGEMENTS)("the arrangement %j", (arrangement) => {
  it("places every node apart from the others, the same way each time", () => {
    const sizes = fc.constantFrom<View["styles"]>({}, { a: { size: 200 } }, { b: { size: { field: "u" } } });
    fc.assert(
      fc.property(anyGraph, sizes, (plain, styles) => {
        const graph = withView(plain, { arrangement, styles });
        const before = JSON.stringify(graph);
        const map = layout(graph);
        expect(map.nodes.map(({ id }) => id)).toEqual(graph.nodes.map(({ id }) => id));
        expect(overlaps(map)).toEqual([]);
        expect(JSON.stringify(layout(graph))).toBe(JSON.stringify(map));
        expect(JSON.stringify(graph)).toBe(before);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it("keeps a pinned node exactly in its place", () => {
    fc.assert(
      fc.property(anyGraph, (graph) => {
        const pins = { "n:0": { x: 1.234, y: -50 }, "n:3": { x: 400, y: 90 }, "n:gone": { x: 0, y: 0 } };
        const map = layout(withView(graph, { arrangement, pins }));
        expect(map.nodes[0]).toMatchObject(pins["n:0"]);
        if (map.nodes[3]) expect(map.nodes[3]).toMatchObject(pins["n:3"]);
        expect(overlaps(map)).toEqual([]);
      }),
      { seed: 2, numRuns: 20 },
    );
  });

  it("follows a long chain without overflowing the stack", () => {
    const { nodes } = layout(treeOf(15_000, (node) => node - 1, { arrangement }));
    expect(nodes.filter(({ x, y }) => Number.isFinite(x + y))).toHaveLength(15_000);
  });
});

describe("the force layout", () => {
  it("holds for any graph that is large enough to fold fully", () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 900 }), fc.integer({ min: 1, max: 6 }), (spread, every) => {
        const pairs = Array.from({ length: 1200 }, (_, i): [number, number][] => [
          [i, Math.floor(i / 3)],
          [i, i % every === 0 ? (i * 7919) % spread : i],
        ]);
        expect(overlaps(layout(graphOf(1200, pairs.flat())))).toEqual([]);
      }),
      { seed: 3, numRuns: 10 },
    );
  });

  it("fans 10,000 leaves closely round their hub", () => {
    const map = layout(treeOf(10_001, () => 0));
    const [hub, leaf] = map.nodes;
    expect(overlaps(map)).toEqual([]);
    expect(map.nodes.every((node) => apart(node, hub!) < 160 * leaf!.r)).toBe(true);
  });

  it("packs 5,000 components into a landscape frame", () => {
    const map = layout(graphOf(5000));
    expect(overlaps(map)).toEqual([]);
    expect(extent(map, "x") / extent(map, "y")).toBeCloseTo(1.55, 0);
  });

  it("unfolds a grid, with neighbours near and opposite corners far", () => {
    const cells = Array.from({ length: 400 }, (_, i) => i);
    const pairs = cells.flatMap((i) => [
      ...(i % 20 ? [[i, i - 1] as const] : []),
      ...(i >= 20 ? [[i, i - 20] as const] : []),
    ]);
    const { nodes } = layout(graphOf(400, pairs));
    const step = median(pairs.map(([a, b]) => apart(nodes[a]!, nodes[b]!)));
    expect(apart(nodes[0]!, nodes[399]!)).toBeGreaterThan(15 * step);
    expect(apart(nodes[19]!, nodes[380]!)).toBeGreaterThan(15 * step);
  });

  it("keeps a small node near a neighbour that has a large fan", () => {
    const pairs = [
      ...Array.from({ length: 20 }, (_, i) => [i + 3, 0] as const),
      [0, 1],
      [1, 2],
      [2, 0],
    ] as const;
    const { nodes } = layout(graphOf(23, pairs));
    expect(apart(nodes[1]!, nodes[0]!)).toBeLessThan(2.5 * apart(nodes[22]!, nodes[0]!));
  });
});

describe("earlier positions", () => {
  const previous = layout(treeOf(200, branching));

  it("leave the same graph where it was", () => {
    const again = layout(treeOf(200, branching), { previous });
    expect(Math.max(...again.nodes.map((node, i) => apart(node, previous.nodes[i]!)))).toBeLessThan(0.1);
  });

  it.each([120, 260])("keep the picture when the graph has %i nodes in place of 200", (size) => {
    const map = layout(treeOf(size, branching), { previous });
    const moves = map.nodes.slice(0, 200).map((node, i) => apart(node, previous.nodes[i]!));
    expect(median(moves)).toBeLessThan(0.08 * extent(previous, "x"));
    expect(overlaps(map)).toEqual([]);
  });

  it("may all be one point", () => {
    const nodes = Array.from({ length: 3000 }, (_, i) => ({ id: `n:${i}`, x: 5, y: 5 }));
    expect(overlaps(layout(graphOf(3100), { previous: { nodes } }))).toEqual([]);
  });
});

describe("other arrangements", () => {
  it("ranks a tree by its references, with no crossing", () => {
    const { nodes } = layout(treeOf(85, branching, { arrangement: { kind: "layered" } }));
    const leaves = nodes.slice(21).toSorted((a, b) => a.y - b.y);
    const parents = leaves.map(({ key }) => nodes[branching(key[0] as number)]!);
    expect(new Set(nodes.map(({ x }) => x)).size).toBe(4);
    expect(parents.every((parent, i) => parent.x < leaves[i]!.x)).toBe(true);
    expect(parents.map(({ y }) => y)).toEqual(parents.map(({ y }) => y).sort((a, b) => a - b));
  });

  it("sets lists with numbered headings in the order of their numbers", () => {
    const labels = ["Part X", "Part IV", "Part IX", "Part V"];
    const rows = [...labels.map((label) => ({ label })), {}, {}, {}, {}];
    const edges = labels.map((_, i) => [4 + i, i]);
    const headings = layout(graphOf(rows, edges, { arrangement: { kind: "layered" } })).nodes.slice(0, 4);
    expect(headings.toSorted((a, b) => a.y - b.y).map(({ label }) => label.slice(5))).toEqual([
      "IV",
      "V",
      "IX",
      "X",
    ]);
  });

  it("puts the chosen centre in the middle of the rings", () => {
    const map = layout(treeOf(30, () => 0, { arrangement: { kind: "radial", center: "n:5" } }));
    const [hub, leaf] = map.nodes;
    expect(apart(leaf!, map.nodes[5]!)).toBeGreaterThan(apart(hub!, map.nodes[5]!));
  });

  it("takes x and y from fields, north up, and puts a row with none between its neighbours", () => {
    const rows = [
      { data: { lon: -70, lat: -30 } },
      { data: { lon: "20.5", lat: 60 } },
      { data: { lon: null, lat: 0 } },
    ];
    const arrangement = { kind: "fields", nodes: { n: { x: "lon", y: "lat" } }, geographic: true } as const;
    const [southWest, northEast, between] = layout(
      graphOf(
        rows,
        [
          [2, 0],
          [2, 1],
        ],
        { arrangement },
      ),
    ).nodes;
    expect(northEast!.x).toBeGreaterThan(between!.x);
    expect(between!.x).toBeGreaterThan(southWest!.x);
    expect(northEast!.y).toBeLessThan(southWest!.y);
  });
});

describe("a layout", () => {
  it("reports progress up to 100, and stops when it is cancelled", () => {
    const seen: Progress[] = [];
    layout(treeOf(500, branching), { onProgress: (progress) => seen.push(progress) });
    expect(seen.length).toBeGreaterThan(5);
    expect(seen.at(-1)).toMatchObject({ stage: "layout", done: 100, total: 100 });

    const control = new AbortController();
    const options = { signal: control.signal, onProgress: () => control.abort() };
    expect(() => layout(treeOf(500, branching), options)).toThrow(
      expect.objectContaining({ code: "cancelled" }),
    );
  });

  it("refuses too many nodes, and points to filters and the budget", () => {
    const graph = graphOf(1);
    expect(() => layout({ ...graph, nodes: new Array(250_001).fill(graph.nodes[0]) })).toThrow(
      expect.objectContaining({ code: "too-large", hint: expect.stringMatching(/filter.*budget/) }),
    );
  });

  it("refuses an edge to a missing node, and an id that is used twice", () => {
    expect(() => layout(graphOf(1, [[0, 7]]))).toThrow(expect.objectContaining({ path: ["edges", 0, "to"] }));
    expect(() => layout(graphOf([{}, { id: "n:0" }]))).toThrow(
      expect.objectContaining({ path: ["nodes", 1, "id"] }),
    );
  });
});
