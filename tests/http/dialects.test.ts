// The dialects whose servers cannot be installed, against their schemas, and what a user adds.
import { graphqlAdapter, graphqlDialects, open, view } from "metamaps";
import { afterAll, describe, expect, test } from "vitest";
import { require, serveGraphql, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const { buildSchema, getVariableValues, parse, validate } = require("graphql");
const upTo = (length) => Array.from({ length }, (_, i) => i + 1);

/** The variables of a view's first query, which the schema must accept. */
async function variablesOf(schema, shown, settings = {}) {
  const [{ query }] = (await (await open(graphqlAdapter({ schema, ...settings }))).explain(shown)).steps;
  const [built, document] = [buildSchema(schema), parse(query.text)];
  expect(validate(built, document)).toEqual([]);
  expect(
    getVariableValues(built, document.definitions[0].variableDefinitions, query.params).errors,
  ).toBeUndefined();
  return query.params;
}

test("pg_graphql takes conditions and an order that its cursors can follow", async () => {
  const schema = `scalar Cursor enum FilterIs { NULL NOT_NULL } enum OrderByDirection { AscNullsFirst AscNullsLast DescNullsLast }
    input IntFilter { eq: Int, neq: Int, in: [Int!], gte: Int, is: FilterIs } input StringFilter { eq: String, neq: String, ilike: String, is: FilterIs }
    input BlogFilter { id: IntFilter, likes: IntFilter, name: StringFilter, and: [BlogFilter!], or: [BlogFilter!], not: BlogFilter }
    input BlogOrderBy { id: OrderByDirection, likes: OrderByDirection } type Blog { nodeId: ID!, id: Int!, name: String, likes: Int }
    type BlogEdge { cursor: String!, node: Blog! } type PageInfo { hasNextPage: Boolean!, endCursor: String }
    type BlogConnection { edges: [BlogEdge!]!, pageInfo: PageInfo! }
    type Query { blogCollection(first: Int, after: Cursor, filter: BlogFilter, orderBy: [BlogOrderBy!]): BlogConnection }`;
  expect(
    (
      await variablesOf(
        schema,
        view().node("Blog").search("Blog", "name", "50% Café").range("Blog", "likes", { min: 3 }),
      )
    ).filter,
  ).toEqual({
    and: [{ name: { ilike: "%50_ caf_%" } }, { likes: { gte: 3 } }],
  });
  expect(
    await variablesOf(
      schema,
      view().node("Blog", { orderBy: [{ field: "likes", direction: "desc" }], limit: 5 }),
    ),
  ).toEqual({
    first: 5,
    filter: { likes: { is: "NOT_NULL" } },
    orderBy: [{ likes: "DescNullsLast" }, { id: "AscNullsLast" }],
  });
});

describe("The Graph", () => {
  const listOf = (type) =>
    `(skip: Int = 0, first: Int = 100, orderBy: ${type}_orderBy, orderDirection: OrderDirection, where: ${type}_filter): [${type}!]!`;
  const filterOf = (type, more) =>
    `input ${type}_filter { id: ID, id_not: ID, id_gt: ID, id_in: [ID!], id_not_in: [ID!], ${more} and: [${type}_filter], or: [${type}_filter] }`;
  const SDL = `scalar BigInt enum OrderDirection { asc desc } enum Swap_orderBy { id amount } enum Pool_orderBy { id }
    type Pool { id: ID!, fee: Int!, swaps${listOf("Swap")} } type Swap { id: ID!, amount: BigInt!, pool: Pool! }
    ${filterOf("Swap", "amount_gte: BigInt, pool: String, pool_in: [String!], pool_gt: String, pool_: Pool_filter")} ${filterOf("Pool", "fee: Int, swaps_: Swap_filter")}
    type _Meta_ { deployment: String! } type Query { swaps${listOf("Swap")} pools${listOf("Pool")} _meta: _Meta_ }`;

  test("takes suffixes, long numbers as text, and tests of related rows", async () => {
    const swaps = view().node("Swap").node("Pool").edge("Swap", "Pool").range("Swap", "amount", { min: 5 });
    expect(await variablesOf(SDL, swaps.value("Pool", "fee", 3))).toMatchObject({
      where: { and: [{ fee: 3 }, { swaps_: { amount_gte: "5" } }] },
      orderBy: "id",
    });
    const { tables, relations } = (await open(graphqlAdapter({ schema: SDL }))).catalog();
    expect([tables.map(({ name }) => name), relations]).toMatchObject([
      ["Swap", "Pool"],
      [{ fromFields: ["pool"], toFields: ["id"] }],
    ]);
  });

  test("is paged by id_gt, since it caps skip", async () => {
    const rows = upTo(30).map((i) => ({ id: `0x${100 + i}`, amount: "1" }));
    const swaps = (_, { skip, first, where }) =>
      skip > 0
        ? new Error("No skipping.")
        : rows.filter(({ id }) => id > (where?.id_gt ?? "")).slice(0, first);
    const { url } = await serveGraphql(SDL, { Query: { swaps } });
    expect(
      (await (await open(graphqlAdapter({ url, pageSize: 7 }))).run(view().node("Swap"))).nodes,
    ).toHaveLength(30);
  });

  test("may ignore a test of related rows, which is then found out", async () => {
    const { url } = await serveGraphql(SDL, {
      Query: {
        pools: (_, { where }) => (JSON.stringify(where).includes("id_gt") ? [] : [{ id: 1, fee: 3 }]),
      },
    });
    const pools = view()
      .node("Pool")
      .node("Swap")
      .edge("Swap", "Pool")
      .range("Swap", "amount", { min: 5 })
      .type("Pool");
    await expect((await open(url)).run(pools)).rejects.toThrow(
      /ignores a filter on "Pool" by its related "Swap"/,
    );
  });
});

describe("a dialect that we do not know", () => {
  const SDL = `input IntTest { is: Int, above: Int, atLeast: Int } input BookTest { pages: IntTest, allOf: [BookTest!] }
    type Book { id: Int!, pages: Int! } type Query { books(having: BookTest, limit: Int, offset: Int): [Book!]! }`;
  const long = view().node("Book").range("Book", "pages", { min: 990 });
  const rows = upTo(1000).map((id) => ({ id, pages: id }));
  const books = (_, { having, offset, limit }) =>
    rows.filter(({ pages }) => pages >= (having?.pages.atLeast ?? 0)).slice(offset, offset + limit);

  test("is scanned, and both explain and the map say what that costs", async () => {
    const { url } = await serveGraphql(SDL, { Query: { books } });
    const source = await open(url);
    const warnings = [
      { code: "scanned", message: expect.stringMatching(/"pages" of "Book".*for each 500 rows/) },
    ];
    expect(await source.explain(long)).toMatchObject({ warnings });
    expect(await source.run(long)).toMatchObject({ nodes: { length: 11 }, warnings });
  });

  test("is added as data, which the catalog then holds", async () => {
    const { url, requests } = await serveGraphql(SDL, { Query: { books } });
    const dialects = [
      {
        name: "Library",
        argument: "having",
        operators: { eq: "is", gt: "above", gte: "atLeast" },
        and: "allOf",
      },
    ];
    const catalog = (await open(graphqlAdapter({ url, dialects }))).catalog();
    expect(await (await open(graphqlAdapter({ url }), { catalog })).run(long)).toMatchObject({
      nodes: { length: 11 },
      warnings: [],
    });
    expect(requests[1].body.variables.having).toEqual({ pages: { atLeast: 990 } });
  });

  test("with a mistake in it is refused", () => {
    expect(() =>
      graphqlAdapter({ schema: SDL, dialects: [{ ...graphqlDialects.strapi, operators: { equal: "eq" } }] }),
    ).toThrow(/equal/);
    expect(() => graphqlAdapter({ schema: SDL, dialects: Object.values(graphqlDialects) })).not.toThrow();
  });
});

test("a Hasura catalog that the first release saved still pushes its filters and order down", async () => {
  const notes = {
    orderBy: "order_by",
    asc: "asc_nulls_last",
    desc: "desc_nulls_last",
    isNull: "_is_null",
    sortable: ["id"],
    comparable: ["id"],
    relationships: [],
  };
  const types = { where: "t_bool_exp", order_by: "[t_order_by!]", limit: "Int", offset: "Int" };
  const native = {
    type: "t",
    root: { field: "t", convention: "hasura", rows: [], types, equals: {}, notes },
    paths: [],
  };
  const tables = [
    { name: "t", key: ["id"], fields: [{ name: "id", type: "integer", nativeType: "Int" }], native },
  ];
  const source = await open(graphqlAdapter({ schema: "type Query { a: Int }" }), {
    catalog: { version: 1, tables, relations: [], findings: [] },
  });
  expect(
    (await source.explain(view().node("t").range("t", "id", { min: 2 }))).steps[0].query.params,
  ).toMatchObject({
    where: { id: { _gte: 2 } },
    order_by: [{ id: "asc_nulls_last" }],
  });
});

test("value objects and wrappers are folded into their owner, and a hidden foreign key keeps its name", async () => {
  const shop = { id: 1, attributes: { name: "Mill" } };
  const items = [
    { id: 1, attributes: { price: { amount: 2.5, currency: "NOK" }, shop: { data: shop } } },
    { id: 2, attributes: {} },
  ];
  const { url } = await serveGraphql(
    `type Money { amount: Float!, currency: String! } type Item { price: Money, shop: ShopResponse } type Shop { name: String }
    type ItemEntity { id: ID, attributes: Item } type ShopEntity { id: ID, attributes: Shop } type ShopResponse { data: ShopEntity }
    type Query { items: [ItemEntity!]!, shops: [ShopEntity!]! }`,
    { Query: { items: () => items, shops: () => [shop] } },
  );
  const source = await open(url);
  expect(source.catalog().tables.map(({ name }) => name)).toEqual(["Item", "Shop"]);
  const { nodes, edges } = await source.run(
    view()
      .node("Item")
      .node("Shop")
      .edge("Item", "Shop", { via: "shop" })
      .range("Item", "price.amount", { min: 2 }),
  );
  expect(nodes.map(({ data }) => data)).toEqual([
    { id: "1", "price.amount": 2.5, "price.currency": "NOK" },
    { id: "1", name: "Mill" },
  ]);
  expect(edges).toHaveLength(1);

  const ofTheFirstRelease = view()
    .node("ShopEntity")
    .node("Shop", { label: "name" })
    .edge("ShopEntity", "Shop", { via: "attributes" });
  const earlier = await source.run(ofTheFirstRelease);
  expect([earlier.nodes.map(({ label }) => label), earlier.edges.length]).toEqual([
    ["ShopEntity 1", "Mill"],
    1,
  ]);
  await expect(source.run(view().node("Itme"))).rejects.toMatchObject({
    hint: expect.stringContaining('"Item"'),
  });
  const narrowed = await open(url, { exclude: ["Item"] });
  await expect(narrowed.run(view().node("Money"))).rejects.toMatchObject({ code: "unknown-table" });
});
