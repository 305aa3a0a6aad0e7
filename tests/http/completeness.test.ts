import { graphqlAdapter, open, restAdapter, view } from "metamaps";
import { afterAll, describe, expect, test } from "vitest";
import { musicFixture } from "./music.js";
import { serveJsonGraphql } from "./servers/json-graphql.js";
import { serveGraphql, serveJson, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const ROWS = Array.from({ length: 250 }, (_, i) => ({
  id: i + 1,
  state: i % 5 ? "open" : "closed",
  old: i % 2 === 0,
}));

describe("a GraphQL list", () => {
  const TYPES = `type Item { id: Int! } input Paging { start: Int, limit: Int } input Slice { lo: Int, hi: Int }
    type Meta { pagination: Counts } type Counts { total: Int } type Items { data: [Item], meta: Meta }
    type More { items: [Item], hasMore: Boolean } type Odd { things: [Item], stamp: String }
    type Connection { nodes: [Item], pageInfo: PageInfo, totalCount: Int } type PageInfo { hasNextPage: Boolean, endCursor: String }`;
  async function run(field, items, shown = view().node("Item")) {
    const { url } = await serveGraphql(`${TYPES} type Query { items${field} }`, {
      Query: { items: (_, args) => items(args) },
    });
    return (await open(graphqlAdapter({ url }))).run(shown);
  }
  const ten = ROWS.slice(0, 10);
  const meta = { pagination: { total: 250 } };

  test("is paged by the fields of one argument", async () => {
    const items = ({ pagination: { start, limit } }) => ({
      data: ROWS.slice(start, start + Math.min(limit, 100)),
      meta,
    });
    expect(await run("(pagination: Paging): Items", items)).toMatchObject({
      nodes: { length: 250 },
      warnings: [],
    });
  });

  test.each([
    ["a total deep in its wrapper", "(window: Slice): Items", { data: ten, meta }, /10 of its 250/],
    ["a word that there is more", ": More", { items: ten, hasMore: true }, /promises more/],
    ["unknown paging and a round number of rows", "(window: Slice): [Item]", ten, /stops at 10 rows/],
    [
      "a cursor that ends early",
      "(first: Int, after: String): Connection",
      { nodes: ten, pageInfo: {}, totalCount: 250 },
      /10 of its 250/,
    ],
  ])("with %s is not taken for whole", async (_name, field, answer, message) => {
    await expect(run(field, () => answer)).rejects.toThrow(message);
    await expect(run(field, () => answer, view().node("Item").maxNodes(50))).rejects.toThrow(message);
  });

  test.each([
    ["(window: Slice): [Item]", ROWS.slice(0, 7)],
    ["(limit: Int): [Item]", ROWS.slice(0, 7)],
    ["(window: Slice): Odd", { things: ROWS.slice(0, 7) }],
  ])("items%s warns that nothing shows whether it is whole", async (field, answer) => {
    expect((await run(field, () => answer)).warnings).toMatchObject([{ code: "maybe-incomplete" }]);
  });

  test("is read without its total, where the caller may not see that", async () => {
    const answer = { nodes: ten, pageInfo: {}, totalCount: new Error("Forbidden") };
    expect((await run("(first: Int, after: String): Connection", () => answer)).nodes).toHaveLength(10);
  });

  test("of json-graphql-server, which heeds a size only beside a page, comes whole", async () => {
    const { url } = await serveJsonGraphql(musicFixture({ tracks: 1200 }));
    expect((await (await open(url)).run(view().node("Track"))).nodes).toHaveLength(1200);
  });
});

describe("a REST list", () => {
  const item = {
    properties: { id: { type: "integer" }, state: { type: "string" }, old: { type: "boolean" } },
  };
  const components = {
    schemas: { State: { type: "string", enum: ["open", "closed"] }, Size: { type: "integer", maximum: 50 } },
  };
  const get = (parameters = []) => ({
    parameters: parameters.map((parameter) => ({ in: "query", ...parameter })),
    responses: { 200: { content: { "application/json": { schema: { type: "array", items: item } } } } },
  });
  async function read(answer, path = undefined) {
    const { url } = await serveJson((given) =>
      answer(Object.fromEntries(given.searchParams), given.pathname),
    );
    const document = path && {
      openapi: "3.1.0",
      servers: [{ url: "/v1" }],
      paths: { "/items": path },
      components,
    };
    const source = await open(restAdapter({ url: document ? url : `${url}/items`, document }));
    return (await source.run(view().node("items"))).nodes;
  }

  test.each([
    ["errors beside no rows", [200, { data: [], errors: [{ message: "quota" }] }], /quota/],
    ["a word of failure", [200, { data: [], success: false }], /failed/],
    ["204", [204, ""], /no list/],
    ["null", [200, "null"], /no list/],
    ["an empty object", [200, {}], /no list/],
  ])("whose next link leads to %s is an error", async (_name, raw, message) => {
    const first = [200, { data: ROWS.slice(0, 5) }, { link: "<?at=5>; rel=next" }];
    await expect(read(({ at }) => ({ raw: at ? raw : first }))).rejects.toThrow(message);
  });

  const STATE = { $ref: "#/components/schemas/State" };
  test.each([
    ["beside a reference", { ...STATE, default: "open" }],
    ["beside allOf", { allOf: [STATE], default: "open" }],
    ["beside anyOf", { anyOf: [STATE, { type: "null" }], default: "open" }],
    ["among constants", { oneOf: [{ const: "open" }, { const: "closed" }], default: "open" }],
    ["in a list's items", { type: "array", items: { ...STATE, default: "open" } }],
  ])("hides no rows by a default %s, nor by a second one", async (_name, schema) => {
    const parameters = [
      { name: "state", schema },
      { name: "old", schema: { type: "boolean", default: false } },
    ];
    const answer = ({ state = "open", old = "false" }) =>
      ROWS.filter((row) => row.state === state && String(row.old) === old);
    expect(await read(answer, { get: get(parameters) })).toHaveLength(250);
  });

  test.each([
    { anyOf: [{ type: "integer", maximum: 50 }, { type: "null" }] },
    { allOf: [{ $ref: "#/components/schemas/Size" }] },
    { type: "integer", exclusiveMaximum: 51 },
  ])("keeps to a largest size of %j", async (schema) => {
    const answer = ({ limit, offset }) =>
      limit > 50 ? { raw: [422, {}] } : ROWS.slice(+offset, +offset + +limit);
    expect(await read(answer, { get: get([{ name: "limit", schema }, { name: "offset" }]) })).toHaveLength(
      250,
    );
  });

  test.each([
    { name: "start", schema: { type: "string", format: "date" } },
    { name: "start", schema: { type: "integer" }, description: "A Unix timestamp" },
    { name: "after", schema: { anyOf: [{ type: "string", format: "date-time" }, { type: "null" }] } },
  ])("is not paged by the date %j", async (date) => {
    const answer = ({ page = 1, ...rest }) =>
      date.name in rest ? { raw: [400, {}] } : ROWS.slice(100 * page - 100, 100 * page);
    expect(await read(answer, { get: get([date, { name: "page" }]) })).toHaveLength(250);
  });

  test.each([
    ["its path", { servers: [{ url: "/v2" }], get: get() }],
    ["its operation", { servers: [{ url: "/v3" }], get: { ...get(), servers: [{ url: "/v2" }] } }],
  ])("is read from the server of %s", async (_name, path) => {
    expect(
      await read((_query, pathname) => (pathname === "/v2/items" ? ROWS : undefined), path),
    ).toHaveLength(250);
  });

  test("follows OData's relative next link", async () => {
    const answer = ({ $skiptoken: at = 0, ...rest }) =>
      Object.keys(rest).length > 0
        ? { raw: [400, {}] }
        : {
            value: ROWS.slice(+at, +at + 100),
            ...(at < 200 && { "@odata.nextLink": `items?$skiptoken=${+at + 100}` }),
          };
    expect(await read(answer)).toHaveLength(250);
  });
});
