import { expect, test } from "vitest";
import { disclose } from "../../publish/disclose.ts";
import { idsOf, openFixture, table } from "../../shop.fixture.ts";

const shop = await openFixture();
const sold = { op: "count", table: "sale", as: "sales" };
const toCustomer = { from: "sale", to: "customer" };
const top = (field, limit) => ({ orderBy: [{ field, direction: "desc" }], limit });

test.each([
  [{ nodes: [{ id: "customer" }, { id: "sale" }], edges: [toCustomer] }, "All 3 customers and 4 sales."],
  [
    {
      nodes: [{ id: "sale" }, { id: "customer", measures: [sold], ...top("sales", 1) }],
      edges: [toCustomer],
    },
    "The one customer with the most sales, and their 2 sales.",
  ],
  [{ nodes: [{ id: "product", where: { title: { _neq: "" } } }] }, "The 3 products where title is not “”."],
  [{ nodes: [{ id: "sale", ...top("at", 2) }] }, "The 2 sales with the latest at."],
  [
    {
      nodes: [
        { id: "sale", where: { total: { _gt: 0 } } },
        { id: "customer", measures: [sold], ...top("sales", 1) },
      ],
      edges: [toCustomer],
    },
    "The one linked customer with the most sales, and their 2 sales where total is over 0.",
  ],
  [
    {
      nodes: [
        { id: "customer", where: { _not: { _related: { table: "sale", where: { total: { _gt: 1 } } } } } },
      ],
    },
    "The 2 customers with no sales whose total is over 1.",
  ],
  [
    {
      nodes: [
        { id: "sale", orderBy: [{ field: "total", direction: "desc" }], limit: 1, per: "sale-customer" },
        { id: "customer" },
      ],
      edges: [{ from: "sale", to: "customer" }],
    },
    "For each customer, the sale with the highest total (2 in all), and their 2 customers.",
  ],
  [
    {
      nodes: [
        { id: "sale", limit: 3 },
        { id: "customer", measures: [sold], ...top("sales", 1) },
      ],
      edges: [toCustomer],
    },
    "2 of the 3 sales that come first by id, and the one of their customers with the most sales.",
  ],
  [{ nodes: [{ id: "sale", limit: 2 }] }, "The 2 sales that come first by id."],
  [{ nodes: [{ id: "sale", limit: 9 }] }, "All 4 sales."],
  [
    { nodes: [{ id: "customer", where: { _not: { _related: { table: "sale" } } } }] },
    "The one customer with no sales.",
  ],
  [
    { nodes: [{ id: "sale", where: { _or: [{ total: { _gt: 1 } }, { at: { _is_null: true } }] } }] },
    "The 2 sales where total is over 1, or at is empty.",
  ],
  [
    {
      nodes: [{ id: "product" }],
      filters: [{ kind: "search", node: "product", field: "title", value: "i" }],
    },
    "The 2 products where title contains “i”.",
  ],
  [
    { nodes: [{ id: "product" }], filters: [{ kind: "search", node: "product", field: "title" }] },
    "All 3 products.",
  ],
  [{ nodes: [{ id: "sale", groupBy: ["sold_by"] }] }, "All 2 groups of sales by sold by."],
  [{ nodes: [{ id: "sale" }], maxNodes: 3 }, "A sample of 3 rows, from all 4 sales."],
  [
    { nodes: [{ id: "clerk" }], edges: [{ from: "clerk", to: "clerk" }] },
    "All 4 clerks; lines join clerks to their bosses.",
  ],
])("%j reads: %s", async (view, sentence) => {
  expect((await shop.run({ version: 1, ...view })).sentence).toBe(sentence);
});

test("it states no value of a private field, and no text of a field that the picture does not show", async () => {
  const sentenceOf = async (node) => (await shop.run({ version: 1, nodes: [node] })).sentence;
  expect(await sentenceOf({ id: "clerk", where: { last_name: { _eq: "Two" } } })).toBe(
    "The one clerk where last name is a chosen value.",
  );
  expect(await sentenceOf({ id: "customer", where: { bio: { _in: ["a", "b"] } } })).toBe(
    "The 0 customers where bio is one of 2 chosen values.",
  );
});

test("a description that was the sentence follows the data, and any other stays", async () => {
  const described = async (description) =>
    (await shop.run({ version: 1, description, nodes: [{ id: "sale" }] })).view.description;
  expect(await described("All 1,200 sales.")).toBe("All 4 sales.");
  expect(await described("Our 1,200 sales.")).toBe("Our 1,200 sales.");
});

test("a qualifier marks only twins", async () => {
  const rows = [
    [1, "Ash", "north"],
    [2, "Ash", "south"],
    [3, "Elm", "east"],
    [4, "Ash", null],
  ];
  const source = await openFixture({ tables: [table("tree", "id name:text side:text", rows)] });
  const { nodes } = await source.run({ version: 1, nodes: [{ id: "tree", qualifier: "side" }] });
  expect(nodes.map(({ label }) => label)).toEqual(["Ash (north)", "Ash (south)", "Elm", "Ash"]);
});

test("strongest keeps an edge that is among the heaviest of either end, and drops no row", async () => {
  const walks = { "1 1": 5, "1 2": 1, "2 1": 2, "2 2": 3, "1 3": 1 };
  const rows = Object.entries(walks).flatMap(([pair, times]) =>
    Array(times).fill(pair.split(" ").map(Number)),
  );
  const source = await openFixture({
    tables: [
      table("a", "id", [[1], [2]]),
      table("b", "id", [[1], [2], [3]]),
      table(
        "ab",
        "id a b",
        rows.map((pair, i) => [i, ...pair]),
      ),
    ],
  });
  const through = { table: "ab", from: { a: "id" }, to: { b: "id" } };
  const graph = await source.run({
    version: 1,
    nodes: [{ id: "a" }, { id: "b" }],
    edges: [{ from: "a", to: "b", through, strongest: 1 }],
  });
  expect(graph.edges.map(({ from, to, weight }) => `${from} ${to} ${weight}`)).toEqual([
    "a:1 b:1 5",
    "a:1 b:3 1",
    "a:2 b:2 3",
  ]);
  expect(idsOf(graph)).toHaveLength(5);
  expect(graph.sentence).toContain("(each node keeps its thickest; the rest are left out)");
});

test("readers get it only if every filter that it speaks of is open to them", async () => {
  const filters = [{ id: "least", kind: "range", node: "sale", field: "total", min: 17 }];
  const graph = await shop.run({ version: 1, nodes: [{ id: "sale" }], filters });
  const heard = (openFilters) => disclose(graph, { audience: "reader", openFilters }).graph.sentence;
  expect([heard(["least"]), heard([])]).toEqual(["The one sale where total is at least 17.", undefined]);
});
