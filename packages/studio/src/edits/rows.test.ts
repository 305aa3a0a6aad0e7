import { open, type View } from "@metamaps/core";
import { expect, test } from "vitest";
import { asKind } from "./filters.ts";
import { groupType, isolate, openGroup } from "./rows.ts";

const ROWS = {
  airport: ["Oslo", "Lima", "Pune"].map((name, i) => ({
    id: i + 1,
    name,
    land: [null, "", "IN"][i]!,
    height: 10 * i,
  })),
  route: [
    [1, 2],
    [2, 3],
    [3, 1],
  ].map(([start, end], i) => ({ id: i + 1, start: start!, end: end! })),
  visit: [{ airport_id: 1 }, { airport_id: 2 }, { airport_id: 2 }],
};
const connection = await open({
  introspect: (): any => ({
    tables: Object.entries(ROWS).map(([name, rows]) => ({
      name,
      key: name === "visit" ? undefined : ["id"],
      fields: Object.entries(rows.at(-1)!).map(([field, value]) => ({
        name: field,
        type: typeof value === "number" ? "integer" : "text",
      })),
    })),
  }),
  async *scan({ table }) {
    yield ROWS[table.name];
  },
});
const run = (view) => connection.run(view, { profile: false });
const VIEW: View = {
  version: 1,
  nodes: [{ id: "airport" }, { id: "route" }, { id: "visit" }],
  edges: [
    { id: "start", from: "route", to: "airport", on: { start: "id" } },
    { id: "end", from: "route", to: "airport", on: { end: "id" } },
    { from: "visit", to: "airport", on: { airport_id: "id" } },
  ],
};

test.each([
  ["route", ["Lima", "Oslo"]],
  ["visit", [expect.any(String)]],
])("showing only one %s keeps all that it links to, with a key or without", async (type, airports) => {
  const map = await run(VIEW);
  const { nodes } = await run(isolate(VIEW, map, map.nodes.find((node) => node.type === type)!));
  expect(nodes.filter((node) => node.type === type)).toHaveLength(1);
  expect(nodes.flatMap((node) => (node.type === "airport" ? node.label : [])).sort()).toEqual(airports);
});

test("a group opens into rows that have their styles, their limit and their required filter still", async () => {
  const filter = { id: "land", kind: "multivalue" as const, node: "airport", field: "land", required: true };
  const rows: View = {
    version: 1,
    nodes: [{ id: "airport", limit: 9 }],
    filters: [{ ...filter, values: [null, "", "IN"] }],
    styles: { airport: { shape: "star", size: { field: "height" } } },
  };
  const grouped = groupType(rows, "airport", ["land"], []);
  const map = await run(grouped);
  expect(map.nodes.map(({ label }) => label).sort()).toEqual(["(empty)", "(none)", "IN"]);
  const opened = openGroup(grouped, map, map.nodes.find(({ label }) => label === "IN")!, [rows]);
  expect(opened).toMatchObject({ nodes: rows.nodes, filters: [{ ...filter, values: ["IN"] }] });
  expect(opened.styles).toEqual(rows.styles);
  expect((await run(opened)).nodes).toMatchObject([{ label: "Pune" }]);
});

test("a filter keeps its value from one kind to another", () => {
  const one = asKind({ kind: "multivalue", field: "a", values: [1, 2] }, "value");
  expect([one, asKind(one, "multivalue")]).toMatchObject([{ value: 1 }, { values: [1] }]);
});
