import { expect, test } from "vitest";
import { open } from "../connection/open.ts";
import { MetaMapsError } from "../errors/error.ts";
import { idsOf, openFixture, refers, SHOP, table, upTo } from "../shop.fixture.ts";
import { memoryAdapter } from "../testing/memory-adapter.ts";

const shop = await openFixture();

test("with no profile, the starter view spells everything out, with junctions as edges and layers by depth", async () => {
  const { nodes, edges } = await shop.starterView({ profile: false });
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
  expect((await source.starterView({ profile: false })).nodes.map(({ id }) => id).sort()).toEqual([
    "clerk",
    "customer",
    "product",
    "sale",
  ]);
  await expect(
    (await openFixture({ tables: [tables.at(-2)] })).starterView({ profile: false }),
  ).rejects.toMatchObject({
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
  const { nodes } = await (await refusing((name) => name === "clerk")).starterView({ profile: false });
  expect(nodes.map(({ id }) => id).sort()).toEqual(["customer", "product", "sale"]);
  await expect((await refusing(() => true)).starterView({ profile: false })).rejects.toMatchObject({
    code: "permission-denied",
  });
});

const shopWith = (tables, relations) =>
  openFixture({ tables: [...SHOP.tables, ...tables], relations: [...SHOP.relations, ...relations] });
const typesOf = ({ nodes }) => nodes.map(({ id }) => id).sort();

test("a junction with an id of its own is an edge, unless it holds text", async () => {
  const extra = { uniques: [["customer_id", "product_id"]] };
  const source = await shopWith(
    [
      table("wish", "id customer_id product_id", [[1, 1, 2]], extra),
      table("review", "id customer_id product_id body:text", [[1, 1, 1, "Good"]], extra),
    ],
    ["wish", "review"].flatMap((from) => [
      refers(from, "customer_id", "customer"),
      refers(from, "product_id", "product"),
    ]),
  );
  const starter = await source.starterView({ profile: false });
  expect(typesOf(starter)).toEqual(["clerk", "customer", "product", "review", "sale"]);
  expect(starter.edges.map(({ id }) => id)).toContain("wish");
  const nodes = [{ id: "customer" }, { id: "product" }];
  const { edges } = await source.run({ version: 1, nodes, edges: [{ from: "customer", to: "product" }] });
  expect(edges).toMatchObject([{ from: "customer:1", to: "product:2" }]);
});

test("a framework's own tables get no place, even where one is left", async () => {
  const names = ["sessions", "customermeta", "oauth_grants"];
  const source = await shopWith(
    names.map((name) => table(name, "id customer_id", [[1, 1]])),
    names.map((name) => refers(name, "customer_id", "customer")),
  );
  expect(typesOf(await source.starterView({ profile: false }))).toEqual([
    "clerk",
    "customer",
    "product",
    "sale",
  ]);
});

test("an edge that only cuts across a composite one is left out", async () => {
  const key = { key: ["tenant_id", "id"] };
  const source = await openFixture({
    tables: [
      table("tenant", "id name:text", [[1, "T"]]),
      table("room", "tenant_id id name:text", [[1, 1, "R"]], key),
      table("stay", "tenant_id id room_id name:text", [[1, 1, 1, "S"]], key),
    ],
    relations: [
      refers("room", "tenant_id", "tenant"),
      refers("stay", "tenant_id", "tenant"),
      { from: "stay", fromFields: ["tenant_id", "room_id"], to: "room", toFields: key.key },
    ],
  });
  expect((await source.starterView({ profile: false })).edges.map(({ id }) => id)).toEqual([
    "room-tenant",
    "stay-room",
  ]);
});

test.each([
  ["user", "id first_name:text last_name:text username:text", (n) => [n, "", "", `u${n}`], "username"],
  ["dim_date", "id day_name:text day:date", (n) => [n, `D${n % 3}`, `${2000 + n}-01-01`], "day"],
  ["kind", "id description:text", (n) => [n, ""], []],
  ["part", "id name:text", (n) => [n, "Bolt"], "name"],
])("the rows of %s choose its label", async (name, fields, rowOf, label) => {
  const source = await openFixture({ tables: [table(name, fields, upTo(40).map(rowOf))] });
  expect((await source.starterView({ profile: false })).nodes[0].label).toEqual(label);
});

test("a nameless row with a long generated id goes by the id's end", async () => {
  const source = await openFixture({
    tables: [table("job", "id:text", [["cl014itc556u2sby4tlrzb7ep"], ["NL"]])],
  });
  const { nodes } = await source.run(await source.starterView({ profile: false }));
  expect(nodes.map(({ label }) => label)).toEqual(["NL", "job tlrzb7ep"]);
});

test("one row's view leaves out rows that are keyed by a secret, and views that repeat its tables", async () => {
  const source = await shopWith(
    [
      table("auth_token", "key:text customer_id", [["s3cret", 1]]),
      table("sale_report", "id customer_id", [[1, 1]], { kind: "view" }),
    ],
    [
      refers("auth_token", "customer_id", "customer"),
      refers("sale_report", "customer_id", "customer", { origin: "inferred" }),
    ],
  );
  expect(typesOf(await source.rowView({ table: "customer", key: 1 }))).toEqual([
    "clerk",
    "customer",
    "product",
    "sale",
  ]);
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
