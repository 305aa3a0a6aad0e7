import fc from "fast-check";
import { expect, test } from "vitest";
import { buildScene } from "../scene/build.ts";
import { layout } from "./layout.ts";
import { placesOf } from "./places.ts";

function graphOf(rows: readonly number[], view = {}): any {
  const id = (row) => `row:${row}`;
  return {
    version: 1,
    view: { version: 1, nodes: [{ id: "row" }], ...view },
    nodes: rows.map((row) => ({ id: id(row), type: "row", key: [row], label: "", z: 0, data: {} })),
    edges: rows
      .filter((row) => rows.includes(row >> 2) && row > 0)
      .map((row) => ({ type: "e", from: id(row), to: id(row >> 2) })),
    layers: [{ z: 0, label: "Austria" }],
    totals: {},
    warnings: [],
  };
}

test("rows that remain stay put, whatever is pinned, and new ones overlap none", () => {
  const rows = (least, most) =>
    fc.uniqueArray(fc.integer({ min: least, max: most }), { minLength: 20, maxLength: 60 });
  const kinds = fc.constantFrom("force", "layered", "radial");
  const property = fc.property(rows(0, 80), rows(60, 140), kinds, (first, more, kind) => {
    const places = placesOf(layout(graphOf(first, { arrangement: { kind } })))!;
    const pinned = `row:${first[19]}`;
    const view = { arrangement: { kind }, places, pins: { [pinned]: { x: -900, y: 700 } } };
    const { nodes } = layout(graphOf([...new Set([...first.slice(3), ...more])], view));
    for (const { id, x, y, r } of nodes) {
      if (id in places) expect([x, y]).toEqual(id === pinned ? [-900, 700] : places[id]);
      else
        expect(nodes.filter((other) => Math.hypot(other.x - x, other.y - y) < other.r + r)).toHaveLength(1);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 30 });
});

test("a note follows its row and its layer, goes with them, and wraps", () => {
  const note = { kind: "text", text: "word ".repeat(15), x: 0, y: 0 };
  const annotations = [
    { ...note, node: "row:2", layer: "Austria" },
    { ...note, node: "row:9" },
    { ...note, layer: "Peru" },
  ];
  const { marks, nodes } = buildScene(layout(graphOf([1, 2], { annotations })));
  expect(marks).toMatchObject([
    { x: nodes[1]!.x, y: nodes[1]!.y, z: 0 },
    { x: nodes[1]!.x, z: 0 },
  ]);
});
