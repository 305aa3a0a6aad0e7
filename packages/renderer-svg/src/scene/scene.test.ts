import type { Graph, Row, Style } from "@metamaps/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyGraph, graphOf, treeOf } from "../graphs.fixture.ts";
import { layout } from "../layout/layout.ts";
import { buildScene } from "./build.ts";
import { focusOn } from "./focus.ts";
import { type Label, placeLabels } from "./labels.ts";
import { pointOn, routeOf } from "./route.ts";
import type { Scene } from "./scene.ts";

const sceneOf = (graph: Graph): Scene => buildScene(layout(graph));

function styled(values: Row[string][], style: Style): Scene {
  return sceneOf(
    graphOf(
      values.map((v) => ({ data: { v } })),
      [],
      { styles: { n: style } },
    ),
  );
}

function labelsOf(scene: Scene): Label[] {
  const { width, height, theme } = scene;
  return placeLabels(focusOn(scene, undefined), { width, height, place: (node) => node }, theme);
}

describe("labels", () => {
  it("never overlap, and stay on the page", () => {
    fc.assert(
      fc.property(anyGraph, fc.boolean(), (graph, stacked) => {
        const scene = sceneOf({ ...graph, view: { ...graph.view, stacked, styles: { e: { label: true } } } });
        const boxes = labelsOf(scene).map(({ box }) => box);
        const clashes = boxes.filter((a, i) =>
          boxes
            .slice(0, i)
            .some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
        );
        expect(clashes).toEqual([]);
        expect(
          boxes.filter(
            (box) => box.left < 0 || box.top < 0 || box.right > scene.width || box.bottom > scene.height,
          ),
        ).toEqual([]);
      }),
      { seed: 5, numRuns: 40 },
    );
  });

  it("go to every node of a small map, and first to the hub of a crowd", () => {
    expect(labelsOf(sceneOf(treeOf(20, (node) => node >> 2)))).toHaveLength(20);
    expect(labelsOf(sceneOf(treeOf(3000, () => 0)))[0]).toMatchObject({ text: "Row 0", bold: true });
  });

  it("follow a style's template, or are left out", () => {
    expect(styled([7], { label: "Level {v}" }).nodes[0]!.label).toBe("Level 7");
    expect(labelsOf(styled([7], { label: false }))).toEqual([]);
  });
});

describe("types", () => {
  it("each look different, and keep their look when another has no rows", () => {
    const graph = graphOf(Array.from({ length: 30 }, (_, i) => ({ type: `t${i}` })));
    const looks = (some: Graph): string[] => sceneOf(some).nodes.map(({ shape, color }) => shape + color);
    expect(new Set(looks(graph)).size).toBe(30);
    expect(looks({ ...graph, nodes: graph.nodes.slice(1) })).toEqual(looks(graph).slice(1));
  });
});

describe("scales", () => {
  it("size nodes by a field, with the least size for no value", () => {
    const { nodes, legend } = styled([0, 25, "100", null], { size: { field: "v", range: [2, 22] } });
    expect(nodes.map(({ source }) => source.r)).toEqual([2, 12, 22, 2]);
    expect(legend[0]!.scales[0]!.key).toMatchObject({ steps: [{ label: "0" }, { label: "100" }] });
  });

  it("colour numbers and dates along a ramp", () => {
    const color = { field: "v", range: ["#000000", "#ffffff"] };
    expect(styled([-5, 9], { color }).nodes.map((node) => node.color)).toEqual(color.range);
    const dates = styled(["2020-03-01", "2021-01-02T00:30:00"], { color });
    expect(dates.legend[0]!.scales[0]!.key).toMatchObject({ low: "2020-03-01", high: "2021-01-02" });
  });

  const keyOf = (values: Row[string][]) =>
    styled(values, { color: { field: "v" } }).legend[0]!.scales[0]!.key;

  it("take codes for categories, though they could be read as numbers", () => {
    expect(keyOf(["0xab12", "0xff00"]).kind).toBe("categories");
    expect(keyOf(["02134", "10001"]).kind).toBe("categories");
  });

  it("stay a ramp where a few numbers are not finite", () => {
    expect(keyOf([1.5, "NaN", "2.25", "-Infinity"])).toMatchObject({ low: "1.5", high: "2.25" });
  });

  it("name their ends exactly enough to tell them apart", () => {
    expect(keyOf([51.5012, 51.5033])).toMatchObject({ low: "51.501", high: "51.503" });
    expect(keyOf(["2021-03-01T08:00:00", "2021-03-01T17:30:00Z"])).toMatchObject({
      low: "2021-03-01 08:00",
      high: "2021-03-01 17:30",
    });
  });

  it("take zero and negative values on a log scale", () => {
    const radii = styled([-10, 0, 10, 1e6], { size: { field: "v", scale: "log" } }).nodes.map(({ r }) => r);
    expect(radii).toEqual([...new Set(radii)].sort((a, b) => a - b));
  });

  it("give a colour to the commonest categories, and one more to all the rest", () => {
    const { legend } = styled(["a", "b", "b", "c", "d", "__proto__"], {
      color: { field: "v", range: ["#111111", "#222222"], values: { d: "red" } },
    });
    expect(legend[0]!.scales[0]!.key).toMatchObject({
      categories: [
        { label: "b", color: "#111111", count: 2 },
        { label: "__proto__", color: "#222222" },
        { label: "d", color: "red" },
        { label: "other", count: 2 },
      ],
    });
  });
});

describe("edges", () => {
  it("that are parallel, opposed or loops each take their own way", () => {
    const { edges } = sceneOf(
      graphOf(2, [
        [0, 1],
        [1, 0],
        [0, 1],
        [1, 1],
        [1, 1],
      ]),
    );
    const middles = edges.map((edge) => pointOn(routeOf(edge, edge.from, edge.to), 0.5));
    const gaps = middles.flatMap(([x, y], i) =>
      middles.slice(0, i).map(([u, v]) => Math.hypot(x - u, y - v)),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(4);
  });

  it("fade where they crowd", () => {
    const pairs = Array.from({ length: 3000 }, (_, i) => [i % 100, (i * i + (i >> 6)) % 97] as const);
    const strongest = (scene: Scene): number =>
      scene.edges.map(({ stroke }) => stroke.opacity).sort()[scene.edges.length >> 1]!;
    expect(strongest(sceneOf(graphOf(100, pairs)))).toBeLessThan(
      strongest(sceneOf(treeOf(100, (node) => node >> 2))) / 2,
    );
  });
});

it("stacks higher layers higher on the page", () => {
  const { nodes } = sceneOf(
    graphOf(
      [{ z: 0 }, { z: 5 }, { z: 9 }],
      [
        [0, 1],
        [1, 2],
      ],
      { stacked: true },
    ),
  );
  expect(nodes.toSorted((a, b) => b.y - a.y).map(({ source }) => source.z)).toEqual([0, 5, 9]);
});

it("groups are sized by their count, and their edges by weight, unless a style says otherwise", () => {
  const nodes = [1, 100, 100].map((count) => ({ type: "group", data: { count } }));
  const view = {
    nodes: [{ id: "group", groupBy: ["kind"] }],
    edges: [{ id: "link", from: "group", to: "group" }],
  };
  const graph = graphOf(
    nodes,
    [
      [0, 1],
      [1, 2],
    ],
    view,
  );
  const edges = graph.edges.map((edge, i) => ({
    ...edge,
    type: "link",
    weight: 1 + 50 * i,
    data: { weight: 1 + 50 * i },
  }));
  const scene = buildScene(layout({ ...graph, edges }));
  expect(scene.nodes[1].r).toBeGreaterThan(2 * scene.nodes[0].r);
  expect(scene.edges[1].stroke.width).toBeGreaterThan(2 * scene.edges[0].stroke.width);
  const fixed = layout({ ...graph, view: { ...graph.view, styles: { group: { size: 7 } } } });
  expect(fixed.nodes.map(({ r }) => r)).toEqual([7, 7, 7]);
});

it("a legend writes both ends of a scale alike, and leaves years alone", () => {
  const ends = (...values: number[]) => styled(values, { size: { field: "v" } }).legend[0]?.scales[0]?.key;
  expect(ends(4048, 10_000)).toMatchObject({ steps: [{ label: "4,048" }, { label: "10,000" }] });
  expect(ends(0.25, 10_000)).toMatchObject({ steps: [{ label: "0.25" }, { label: "10,000" }] });
  expect(ends(1999, 2024)).toMatchObject({ steps: [{ label: "1999" }, { label: "2024" }] });
});

it("the summary does not count groups as rows", () => {
  const nodes = [{ id: "n" }, { id: "g", groupBy: ["v"] }];
  const mixed = graphOf([{}, { type: "g" }, { type: "g" }], [[1, 0]], { nodes });
  expect(sceneOf(mixed).summary).toBe("1 row, 2 groups and 1 edge");
  expect(sceneOf(graphOf([{ type: "g" }], [], { nodes })).summary).toBe("1 group and 0 edges");
  const totals = { ...mixed.totals, g: { shown: 2, total: 9 } };
  expect(sceneOf({ ...mixed, totals }).summary).toBe("A sample: 3 of 10 nodes, with 1 edge");
});

it("each node of a stack lies on its own plane", () => {
  fc.assert(
    fc.property(anyGraph, (graph) => {
      const { nodes, marks } = sceneOf({ ...graph, view: { ...graph.view, stacked: true } });
      for (const { x, y, source } of nodes) {
        const [corners = []] = marks.flatMap((mark) =>
          mark.kind === "path" && mark.z === source.z ? [mark.points] : [],
        );
        const isWithin = corners.map(([fromX, fromY], i) => {
          const [toX, toY] = corners[(i + 1) % 4]!;
          return (toX - fromX) * (y - fromY) > (toY - fromY) * (x - fromX);
        });
        expect(isWithin).toEqual([true, true, true, true]);
      }
    }),
    { seed: 3, numRuns: 30 },
  );
});
