import { expect, test } from "vitest";
import type { View } from "../view.ts";
import { visitView } from "./view.ts";

const VIEW: View = {
  version: 1,
  nodes: [
    {
      id: "a",
      source: "old",
      label: ["name", "n"],
      measures: [{ op: "count", table: "t", source: "old", as: "n", where: { source: { _eq: "old" } } }],
      where: { _not: { _related: { table: "t", source: "old", where: { n: { _in: [1, 2] } } } } },
      having: { _or: [{ n: { _gt: 3 } }] },
    },
  ],
  edges: [{ from: "a", to: "a", path: [{ table: "t", source: "old", on: { source: "old" } }] }],
  filters: [{ kind: "range", node: "a", field: "n", min: 4 }],
  styles: { a: { label: "{n} of them" } },
  model: { relations: [{ from: "t", fromSource: "old", fromFields: ["x"], to: "a", toFields: ["y"] }] },
  arrangement: { kind: "radial", center: "a:2" },
  pins: { "a:1": { x: 0, y: 0 }, "a:2": { x: 1, y: 1 } },
  annotations: [{ kind: "text", text: "Hi", x: 0, y: 0, node: "a:2" }],
};

test("a visitor that replaces nothing leaves the view as it was", () => {
  expect(visitView(VIEW, {})).toEqual(VIEW);
  const unchecked = { version: 1, nodes: [{ id: "a", where: { _not: 5, _or: { _eq: 1 }, name: "x" } }] };
  expect(visitView(unchecked as never, { source: () => "new" })).toEqual(unchecked);
});

test("a source is renamed at every depth, and a field that is called source is not", () => {
  const text = JSON.stringify(visitView(VIEW, { source: () => "new" }));
  expect(text.match(/"new"/g)).toHaveLength(5);
  expect(text).toContain('"source":{"_eq":"old"}');
  expect(text).toContain('"on":{"source":"old"}');
});

test("a type's field is found wherever it is named, and a related table's is not", () => {
  const paths: string[] = [];
  visitView(VIEW, { field: (_type, field, path) => void (field === "n" && paths.push(path.join("."))) });
  expect(paths).toEqual(["nodes.0.label.1", "nodes.0.having", "filters.0", "styles.a.label"]);
});

test("what is tied to a dropped row goes with it", () => {
  const { arrangement, pins, annotations } = visitView(VIEW, {
    row: (id) => (id === "a:1" ? "a:#1" : undefined),
  });
  expect([arrangement, pins, annotations]).toEqual([{ kind: "radial" }, { "a:#1": { x: 0, y: 0 } }, []]);
});
