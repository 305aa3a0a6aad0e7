import { expect, it } from "vitest";
import { graphOf, treeOf } from "../graphs.fixture.ts";
import { layout } from "../layout/layout.ts";
import { renderSvg } from "../svg/render.ts";
import { buildScene } from "./build.ts";

const highlightsOf = (graph) => buildScene(layout(graph)).highlights;
const sized = (values, style = {}) =>
  graphOf(
    values.map((wins, z) => ({ z, data: { wins } })),
    [],
    { styles: { n: { size: { field: "wins" }, ...style } } },
  );
const WINS = [1, 2, 3, 4, 5, 6, 1200, null];

it("names the largest node, the best linked and the thickest line", () => {
  expect(highlightsOf(sized(WINS))).toEqual(["Most wins: Row 6 (1,200)"]);
  const star = treeOf(9, () => 0);
  const edges = star.edges.map((edge, i) => ({ ...edge, weight: i + 1 }));
  expect(highlightsOf({ ...star, edges })).toEqual([
    "Most links: Row 0 (8)",
    "Thickest line: Row 8 – Row 0 (8)",
  ]);
});

it("claims nothing of a tie or of a sample", () => {
  expect(highlightsOf(sized([1, 2, 3, 4, 5, 9, 9, 9]))).toEqual([]);
  expect(highlightsOf({ ...sized(WINS), totals: { n: { shown: 8, total: 80 } } })).toEqual([]);
});

it("names no row that the picture does not", () => {
  expect(highlightsOf(sized(WINS, { label: false }))).toEqual([]);
  expect(renderSvg(sized(WINS))).toContain("Most wins: Row 6");
  expect(renderSvg(sized(WINS), { z: 0 })).not.toContain("Row 6");
});

it("tells when many nodes lie under another of their name", () => {
  const platforms = (labelOf) =>
    graphOf(
      Array.from({ length: 10 }, (_, i) => ({ label: labelOf(i), data: { x: i % 5, y: 50 + (i % 5) } })),
      [],
      { arrangement: { kind: "fields", geographic: true, nodes: { n: { x: "x", y: "y" } } } },
    );
  expect(highlightsOf(platforms((i) => `Halt ${i % 5}`))).toEqual([
    "Those that share a name and a spot look like one, so 5 are seen",
  ]);
  expect(highlightsOf(platforms((i) => `Halt ${i}`))).toEqual([]);
});
