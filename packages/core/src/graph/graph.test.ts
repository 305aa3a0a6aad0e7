import { expect, test } from "vitest";
import { idsOf, openFixture, pairsOf, refers, table } from "../shop.fixture.ts";
import { view } from "../view/builder.ts";

const shop = await openFixture();
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("default fields leave out secrets and bulky values, and say so of the latter", async () => {
  const graph = await shop.run(view().node("customer"));
  expect(graph.nodes.map(({ label, data }) => [label, data])).toEqual([
    ["North", { id: 1, name: "North" }],
    ["South", { id: 2, name: "South" }],
    ["customer 3", { id: 3, name: null }],
  ]);
  expect(codes(graph)).toEqual(["bulky-fields"]);
  expect(
    (await shop.run(view().node("customer", { fields: ["bio", "password_hash"] }))).nodes[0].data,
  ).toEqual({ bio: "x".repeat(3000), password_hash: "h1" });
});

test("an edge through a junction carries the junction's own fields", async () => {
  const { edges } = await shop.run(
    view()
      .node("product")
      .node("sale")
      .edge("product", "sale")
      .range({ edge: "product-sale" }, "quantity", { min: 2 }),
  );
  expect(edges).toEqual([
    { type: "product-sale", from: "product:1", to: "sale:1", data: { quantity: 2 } },
    { type: "product-sale", from: "product:2", to: "sale:3", data: { quantity: 5 } },
  ]);
});

test("in a self-relation, from holds the reference", async () => {
  expect(pairsOf(await shop.run(view().node("clerk").edge("clerk", "clerk")))).toEqual([
    "clerk:2 clerk:1",
    "clerk:3 clerk:2",
    "clerk:4 clerk:1",
  ]);
});

test.each([
  [{ field: "at", by: "year" }, [2020, 2021, 2021, 2022], ["2020", "2021", "(none)"]],
  [{ field: "at", by: "month" }, [4, 5, 5, 6], ["2020-12", "2021-03", "(none)"]],
  [{ field: "at", by: "day" }, [4, 5, 6, 7], ["2020-12-31", "2021-03-01", "2021-03-02", "(none)"]],
  [{ field: "customer_id" }, [1, 1, 2, 4], ["1", "2", "(none)"]],
  [{ field: "total" }, [4, 5, 6, 7], ["0.1", "0.2", "25", "(none)"]],
  [{ field: "total", by: 10 }, [4, 4, 5, 6], ["0", "20", "(none)"]],
])("z from %j, beside a constant of 3", async (z, zs, labels) => {
  const { nodes, layers } = await shop.run(view().node("sale", { z }).node("product", { z: 3 }));
  expect(nodes.filter(({ type }) => type === "sale").map((node) => node.z)).toEqual(zs);
  expect(layers.filter((layer) => layer.z !== 3).map(({ label }) => label)).toEqual(labels);
});

test("groups hold exact sums, and a null is a group", async () => {
  const measures = [
    { op: "sum", field: "total" },
    { op: "max", field: "at", as: "latest" },
  ];
  const graph = await shop.run(
    view()
      .node("sale", { groupBy: ["customer_id"], measures })
      .node("product")
      .edge("sale", "product"),
  );
  expect(graph.nodes.slice(0, 3).map(({ label, data }) => [label, data])).toEqual([
    ["1", { customer_id: 1, count: 2, sum_total: 0.3, latest: "2021-03-01T09:30:00" }],
    ["2", { customer_id: 2, count: 1, sum_total: 25, latest: "2021-03-02T00:00:00" }],
    ["(none)", { customer_id: null, count: 1, sum_total: null, latest: null }],
  ]);
  expect(graph.edges.map(({ weight }) => weight)).toEqual([1, 1, 1]);
});

test("a sum of decimals keeps its last digit, and one of doubles loses only its noise", async () => {
  const rows = [
    [1, 0, 1234567890123.45, 0.1],
    [2, 0, 0.01, 0.2],
  ];
  const source = await openFixture({ tables: [table("t", "id g exact:decimal rough:float", rows)] });
  const measures = ["exact", "rough"].map((field) => ({ op: "sum", field, as: field }));
  const { nodes } = await source.run(view().node("t", { groupBy: ["g"], measures }));
  expect(nodes[0].data).toMatchObject({ exact: 1234567890123.46, rough: 0.3 });
});

test("ids stay apart whatever the keys and types hold", async () => {
  const keys = [
    ["a,b", "c"],
    ["a", "b,c"],
    ["a%2Cb", "c"],
    [null, "c"],
    ["%00", "c"],
  ];
  const source = await openFixture({
    tables: [table("t", "x:text y:text", keys, { key: ["x", "y"] }), table("u", "id:text", [["b:c"], ["c"]])],
  });
  const ids = idsOf(await source.run(view().node("t").node("a", { table: "u" }).node("a:b", { table: "u" })));
  expect(new Set(ids).size).toBe(9);
});

test("rows that share a chosen key share a node and its edges, with a warning", async () => {
  const graph = await shop.run(
    view()
      .node("sale", { key: ["sold_by"] })
      .node("customer", { fields: [] })
      .edge("sale", "customer"),
  );
  expect(pairsOf(graph)).toEqual(["sale:2 customer:1", "sale:3 customer:2"]);
  expect(codes(graph)).toEqual(["duplicate-keys"]);
});

test("an included row that is gone is reported", async () => {
  const graph = await shop.run(
    view()
      .node("product")
      .value("product", "id", 1)
      .include("product", [3, [9]]),
  );
  expect([idsOf(graph), codes(graph)]).toEqual([["product:1", "product:3"], ["missing-include"]]);
});

test("a relation may hold for one type of owner, or run from a list of keys", async () => {
  const source = await openFixture({
    tables: [
      table("post", "id tags:json", [
        [1, [1, "2"]],
        [2, []],
        [3, null],
      ]),
      table("tag", "id", [[1], [2], [3]]),
      table("vote", "id kind:text target", [
        [1, "post", 1],
        [2, "tag", 2],
      ]),
    ],
    relations: [
      refers("post", "tags", "tag", { each: true }),
      refers("vote", "target", "post", { where: { kind: "post" } }),
    ],
  });
  const all = view().node("tag").node("post").node("vote").edge("tag", "post").edge("post", "vote");
  expect(pairsOf(await source.run(all))).toEqual(["tag:1 post:1", "tag:2 post:1", "post:1 vote:1"]);
  expect(idsOf(await source.run(all.value("tag", "id", 2)))).toEqual(["tag:2", "post:1", "vote:1"]);
  expect(idsOf(await source.run(all.range("vote", "id", { min: 0 })))).toEqual([
    "tag:1",
    "tag:2",
    "post:1",
    "vote:1",
    "vote:2",
  ]);
  expect(pairsOf(await source.run(await source.spellOut(all)))).toEqual(pairsOf(await source.run(all)));
});

test("a discriminator field serves a type filter", async () => {
  const shown = view()
    .node("product")
    .filter({ kind: "multitype", node: "product", field: "title", values: ["Ink", "Wax"] });
  expect(idsOf(await shop.run(shown))).toEqual(["product:1", "product:3"]);
});
