import { expect, test } from "vitest";
import { open } from "../connection/open.ts";
import { MetaMapsError } from "../errors/error.ts";
import { idsOf, openFixture, refers, SHOP, table } from "../shop.fixture.ts";
import { memoryAdapter } from "../testing/memory-adapter.ts";

const shop = await openFixture();

test("the starter view spells everything out, with junctions as edges and layers by depth", async () => {
  const { nodes, edges } = await shop.starterView();
  expect(nodes.map(({ id, key, label, z }) => [id, key, label, z]).sort()).toEqual([
    ["clerk", ["id"], ["first_name", "last_name"], 0],
    ["customer", ["id"], "name", 0],
    ["product", ["id"], "title", 0],
    ["sale", ["id"], [], 1],
  ]);
  expect(edges.map(({ id }) => id)).toEqual([
    "clerk-boss",
    "sale-customer",
    "sale-sold_by",
    "sale-packed_by",
    "line",
  ]);
  expect(edges.every(({ on, through }) => on ?? through)).toBe(true);
});

test("it passes over empty tables, and tables that are keyed by a secret", async () => {
  const tables = [
    ...SHOP.tables,
    table("refund", "id sale_id", []),
    table("login", "token:text customer_id", [["t", 1]]),
  ];
  const source = await openFixture({
    tables,
    relations: [
      ...SHOP.relations,
      refers("refund", "sale_id", "sale"),
      refers("login", "customer_id", "customer"),
    ],
  });
  expect((await source.starterView()).nodes.map(({ id }) => id).sort()).toEqual([
    "clerk",
    "customer",
    "product",
    "sale",
  ]);
  await expect((await openFixture({ tables: [tables.at(-2)] })).starterView()).rejects.toMatchObject({
    code: "empty-source",
  });
});

test("a table that cannot be read is passed over, unless none can", async () => {
  const adapter = memoryAdapter(SHOP);
  const refusing = (isRefused) =>
    open({
      ...adapter,
      introspect: () => ({ ...SHOP, tables: SHOP.tables.map(({ rows: _rows, ...rest }) => rest) }),
      scan(request, context) {
        if (isRefused(request.table.name)) throw new MetaMapsError("permission-denied", "No.");
        return adapter.scan(request, context);
      },
    });
  const { nodes } = await (await refusing((name) => name === "clerk")).starterView();
  expect(nodes.map(({ id }) => id).sort()).toEqual(["customer", "product", "sale"]);
  await expect((await refusing(() => true)).starterView()).rejects.toMatchObject({
    code: "permission-denied",
  });
});

const layersFrom = async (address, options) => {
  const { nodes } = await shop.run(await shop.rowView(address), options);
  return Object.fromEntries(nodes.map(({ id, z }) => [id, z]));
};

test("one row's view takes every path up, and never goes back down from a shared row", async () => {
  expect(await layersFrom({ table: "Customer", key: "1" })).toEqual({
    "customer:1": 0,
    "sale:1": 1,
    "sale:2": 1,
    "product:1": 2,
    "product:2": 2,
    "clerk:2": 2,
    "clerk:4": 2,
    "clerk:1": 3,
  });
});

test("in a self-relation it goes down to the reports and up to the boss, but not to the boss's other reports", async () => {
  const layers = await layersFrom({ table: "clerk", key: 2 });
  expect(layers).toMatchObject({ "clerk:2": 0, "clerk:1": 1, "clerk:3": 1, "sale:4": 2 });
  expect(await layersFrom({ table: "clerk", key: 3 })).not.toHaveProperty("clerk:4");
  expect(await layersFrom({ table: "clerk", key: 2, depth: 1 })).toEqual({
    "clerk:1": 1,
    "clerk:2": 0,
    "clerk:3": 1,
    "sale:1": 1,
    "sale:2": 1,
  });
});

test("it gives the same rows on a source that declares no keys", async () => {
  const made = await shop.rowView({ table: "customer", key: 1 });
  const bare = await openFixture({ tables: SHOP.tables.map(({ key: _key, ...rest }) => rest) });
  expect(idsOf(await bare.run(made))).toEqual(idsOf(await shop.run(made)));
});

test("it can be pointed at another row, and starts from a composite key too", async () => {
  expect(Object.keys(await layersFrom({ table: "customer", key: 1 }, { set: { customer: 3 } }))).toEqual([
    "customer:3",
  ]);
  expect(idsOf(await shop.run(await shop.rowView({ table: "line", key: "3,2", depth: 1 })))).toEqual([
    "line:3,2",
    "sale:3",
    "product:2",
  ]);
});

test("past the budget it still starts from its row, and says that it is not whole", async () => {
  for (let maxNodes = 1; maxNodes < 8; maxNodes++) {
    const graph = await shop.run(await shop.rowView({ table: "customer", key: 1 }), { maxNodes });
    expect(graph.nodes.length).toBeLessThanOrEqual(maxNodes);
    expect(graph.nodes[0]).toMatchObject({ id: "customer:1", z: 0 });
    expect(graph.warnings.map(({ code }) => code).join()).toMatch(/sampled|reach-cut/);
  }
});

test.each([
  [{ table: "customer", key: 99 }, "unknown-row"],
  [{ table: "customer", key: "abc" }, "unknown-row"],
  [{ table: "costumer", key: 1 }, "unknown-table"],
  [{ table: "line", key: "1" }, "invalid-value"],
])("%j is refused as %s", async (address, code) => {
  await expect(shop.rowView(address)).rejects.toMatchObject({ code });
});
