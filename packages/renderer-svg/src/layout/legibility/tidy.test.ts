import { expect, it } from "vitest";
import { graphOf } from "../../graphs.fixture.ts";
import { buildScene } from "../../scene/build.ts";
import { focusOn } from "../../scene/focus.ts";
import { placeLabels } from "../../scene/labels.ts";
import { layout } from "../layout.ts";
import { solveLayout } from "../solve.ts";
import { layoutTask } from "../task.ts";
import { cross, meetsBox, squaredGap } from "./segments.ts";

const named = (count) => Array.from({ length: count }, (_, i) => ({ label: `Longish name ${i}` }));
const pairs = Array.from({ length: 99 }, (_, i) => [
  [i + 1, i >> 2],
  ...(i % 4 === 0 ? [[i + 1, (i * 37) % 100]] : []),
]).flat();
const graph = graphOf(named(100), pairs);

function labelsOf(map) {
  const scene = buildScene(map);
  const labels = placeLabels(focusOn(scene, undefined), { ...scene, place: (node) => node }, scene.theme);
  return { scene, labels };
}

it("tells crossings, boxes and gaps", () => {
  expect([
    cross(0, 0, 4, 4, 0, 4, 4, 0),
    cross(0, 0, 1, 1, 0, 4, 4, 0),
    cross(0, 4, 4, 0, 0, 0, 1, 1),
  ]).toEqual([true, false, false]);
  expect([meetsBox(0, 0, 9, 9, 4, 4, 6, 6), meetsBox(0, 0, 9, 9, 6, 1, 8, 3)]).toEqual([true, false]);
  expect([squaredGap(0, 0, 9, 0, 4, 3), squaredGap(0, 0, 9, 0, 12, 4)]).toEqual([9, 25]);
});

it("leaves far fewer lines over nodes than forces alone do, and room for every label", () => {
  const task = layoutTask(graph);
  const linesOverNodes = ({ x, y }) =>
    pairs.flatMap(([a, b]) =>
      [...x.keys()].filter(
        (v) => v !== a && v !== b && squaredGap(x[a], y[a], x[b], y[b], x[v], y[v]) < task.radii[v] ** 2,
      ),
    ).length;
  const untidied = linesOverNodes(solveLayout({ ...task, labels: undefined }, () => {}));
  expect(linesOverNodes(solveLayout(task, () => {}))).toBeLessThan(untidied / 4);
  expect(labelsOf(layout(graph)).labels).toHaveLength(100);
});

it("gives a long name two lines, and cuts none of it", () => {
  const label = "The Society for the Keeping of Very Long Names";
  const { labels } = labelsOf(layout(graphOf([{ label }, { label: "B" }], [[0, 1]])));
  expect(
    labels
      .map(({ text }) => text)
      .filter((text) => text !== "B")
      .join(" "),
  ).toBe(label);
});

it("sets a layered forest as lists in columns, the greatest first, with each name beside its node", () => {
  const nodes = named(72).map((node, i) => ({ ...node, data: { score: 5000 + ((i * 7) % 11) } }));
  const leaves = nodes.flatMap((_, i) => (i % 6 === 0 ? [] : [[i, i - (i % 6)]]));
  const view = { arrangement: { kind: "layered" }, styles: { n: { size: { field: "score" } } } };
  const { scene, labels } = labelsOf(layout(graphOf(nodes, leaves, view)));
  const roots = scene.nodes.filter(({ index }) => index % 6 === 0);
  expect(new Set(roots.map(({ x }) => x)).size).toBeGreaterThan(1);
  for (const { index } of roots) {
    const list = scene.nodes.slice(index + 1, index + 6).sort((a, b) => a.y - b.y);
    const scores = list.map(({ source }) => source.data.score);
    expect(scores).toEqual(scores.toSorted().reverse());
    for (const { label, x, y } of list) {
      const { box } = labels.find(({ text }) => text === label);
      expect(box.left > x && box.top < y && y < box.bottom).toBe(true);
    }
  }
});
