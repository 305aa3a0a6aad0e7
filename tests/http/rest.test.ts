import { open, restAdapter, view } from "metamaps";
import { afterAll, describe, expect, test } from "vitest";
import { serveCollections, serveJson, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const upTo = (length) => Array.from({ length }, (_, i) => i + 1);
const pairsOf = ({ edges }) => edges.map(({ from, to }) => `${from} ${to}`).sort();
const ROWS = upTo(23).map((id) => ({ id }));
const from = (start) => ROWS.slice(start, start + 5);

async function readItems(answer, settings = {}, table = "items") {
  const { url } = await serveJson((given) => answer(Object.fromEntries(given.searchParams)));
  return (
    await (await open(restAdapter({ url: `${url}/items`, retries: 0, ...settings }))).run(view().node(table))
  ).nodes;
}

describe("paging", () => {
  test.each([
    [
      "a Link header",
      ({ at = 0 }) => ({
        raw: [200, from(+at), +at < 20 ? { link: `</items?at=${+at + 5}>; rel="next"` } : {}],
      }),
    ],
    [
      "a relative next URL",
      ({ at = 0 }) => ({ results: from(+at), next: +at < 20 ? `?at=${+at + 5}` : null }),
    ],
    [
      "a cursor",
      ({ cursor = "c0" }) => ({
        data: from(+cursor.slice(1)),
        meta: { next_cursor: cursor === "c20" ? null : `c${+cursor.slice(1) + 5}` },
      }),
    ],
    ["the last id", ({ starting_after: id = 0 }) => ({ data: from(+id), has_more: +id < 20 })],
    ["silent pages from 0", ({ page = 0 }) => from(5 * page)],
    ["silent pages from 1", ({ page = 1 }) => from(5 * (page - 1))],
    [
      "echoed pages",
      ({ page = 1 }) => ({ page: +page, total: 23, payload: { items: from(5 * (page - 1)) } }),
    ],
    ["a silent offset", ({ offset = 0 }) => from(+offset)],
    ["an echoed skip", ({ skip = 0 }) => ({ items: from(+skip), skip: +skip, total: 23 })],
  ])("by %s is detected", async (_name, answer) => {
    expect(await readItems(answer)).toHaveLength(23);
  });

  test("is configured where it cannot be detected, and a server that ignores it gives everything once", async () => {
    const paging = { style: "offset", parameter: "from", sizeParameter: "n" };
    expect(await readItems(({ from: at = 0 }) => from(+at), { paging })).toHaveLength(23);
    expect(await readItems(() => ROWS, { paging })).toHaveLength(23);
  });

  test.each([
    ["page one for ever", () => from(0), { paging: { style: "page" } }, /repeats rows/],
    ["a total with no way on", () => ({ items: from(0), total: 23 }), {}, /5 of its 23/],
    [
      "a next link that loops",
      ({ at = 0 }) => ({ items: from(+at), next: `?at=${(+at + 5) % 10}` }),
      {},
      /repeats rows/,
    ],
    [
      "a failure on a later page",
      ({ offset = 0 }) => (+offset === 20 ? { raw: [500, { message: "boom" }] } : from(+offset)),
      {},
      /500: boom/,
    ],
    [
      "an HTML page",
      ({ offset = 0 }) => (+offset === 20 ? "<html>Sign in</html>" : from(+offset)),
      {},
      /HTML/,
    ],
    [
      "an error with status 200",
      ({ offset = 0 }) => (+offset === 20 ? { error: "quota" } : { data: from(+offset) }),
      {},
      /quota/,
    ],
    ["too many pages", ({ offset = 0 }) => from(+offset), { maxPages: 2 }, /more than 2 pages/],
  ])("with %s is an error, not a smaller map", async (_name, answer, settings, message) => {
    await expect(readItems(answer, settings)).rejects.toThrow(message);
  });
});

test("json-server's tables, nested values and references are found, and filters are sent", async () => {
  const { url, requests } = await serveCollections({
    users: upTo(5).map((id) => ({ id, address: { city: `C${id}` } })),
    orders: upTo(600).map((id) => ({
      id,
      userId: String(1 + (id % 5)),
      lines: id < 3 ? [{ sku: "a" }, { sku: "a" }] : [],
      ...(id === 500 && { late: true }),
    })),
  });
  const source = await open(url);
  const fieldsOf = ({ name, fields }) => `${name}: ${fields.map((field) => field.name).join(" ")}`;
  expect(source.catalog().tables.map(fieldsOf)).toEqual([
    "users: id address.city",
    "orders: id userId late",
    "orders_lines: order_id line_index sku",
  ]);
  const shop = view()
    .node("users")
    .node("orders")
    .node("orders_lines")
    .edge("orders", "users")
    .edge("orders_lines", "orders");
  const graph = await source.run(shop.value("orders", "id", 2));
  expect(graph.nodes.map(({ type }) => type).sort()).toEqual([
    "orders",
    "orders_lines",
    "orders_lines",
    "users",
  ]);
  expect(requests.map((request) => request.url)).toEqual(
    expect.arrayContaining(["/orders?id=2", "/users?id=3"]),
  );
  expect(new Set(requests.map(({ method }) => method))).toEqual(new Set(["GET"]));
});

test("the parameters of the API's URL go to each of its endpoints", async () => {
  const { url } = await serveJson(({ searchParams }) =>
    searchParams.get("tenant") === "7" ? from(0) : ROWS,
  );
  const source = await open(restAdapter({ url: `${url}/v1?tenant=7`, endpoints: ["items"] }));
  expect((await source.run(view().node("items"))).nodes).toHaveLength(5);
});

test("a list of links is read row by row, only as far as needed, and a URL is a reference", async () => {
  const { url, requests } = await serveJson(({ origin, pathname }) => {
    const [, table, id] = pathname.split("/");
    if (!table) return { birds: `${origin}/birds/`, nests: `${origin}/nests/` };
    if (table === "nests") return upTo(2).map((nest) => ({ id: nest, tree: "oak" }));
    return id
      ? { wings: 2, nest: `${origin}/nests/${1 + (id % 2)}/` }
      : { results: upTo(40).map((bird) => ({ name: `B${bird}`, url: `${origin}/birds/${bird}/` })) };
  });
  const source = await open(`rest+${url}`);
  requests.length = 0;
  const graph = await source.run(
    view().node("birds").node("nests").edge("birds", "nests").value("birds", "name", "B7"),
  );
  expect(graph.nodes).toMatchObject([{ label: "B7", data: { wings: 2 } }, { id: "nests:2" }]);
  expect(requests.map((request) => request.url).filter((path) => /birds\/\d/.test(path))).toEqual([
    "/birds/7/",
  ]);
});

describe("a document", () => {
  const OPENAPI = `
openapi: 3.0.3
servers: [{ url: /v1 }]
paths:
  /users:
    get:
      parameters: [{ name: name, in: query, schema: { type: string } }]
      responses: { 200: { content: { application/json: { schema: { properties: { data: { type: array, items: { $ref: "#/components/schemas/User" } } } } } } } }
  /users/{id}/notes:
    get:
      responses: { 200: { content: { application/json: { schema: { type: array, items: { oneOf: [{ $ref: "#/components/schemas/Row" }, { properties: { text: { type: string } } }] } } } } } }
components:
  schemas:
    Row: { properties: { id: { type: integer } } }
    User: { allOf: [{ $ref: "#/components/schemas/Row" }, { properties: { name: { type: string }, boss: { $ref: "#/components/schemas/User" } } }] }`;

  test("gives nested collections and circular references, and a filter that the server ignores still holds", async () => {
    const { url, requests } = await serveJson(({ pathname }) => {
      if (pathname === "/docs/openapi.yaml") return OPENAPI;
      return pathname === "/v1/users"
        ? {
            data: [
              { id: 1, name: "a&b" },
              { id: 2, name: "c", boss: { id: 1 } },
            ],
          }
        : [{ id: 1, text: pathname }];
    });
    const source = await open(`${url}/docs/openapi.yaml`);
    const notes = view().node("users").node("notes").edge("notes", "users").edge("users", "users");
    expect(pairsOf(await source.run(notes))).toEqual([
      "notes:1,1 users:1",
      "notes:2,1 users:2",
      "users:2 users:1",
    ]);
    requests.length = 0;
    expect(pairsOf(await source.run(notes.value("users", "name", "a&b")))).toEqual(["notes:1,1 users:1"]);
    expect(requests.map((request) => request.url)).toEqual(["/v1/users?name=a%26b", "/v1/users/1/notes"]);
  });

  test("a nested collection may be missing, but a later page of it may not", async () => {
    const { url } = await serveJson(({ pathname }) => {
      if (pathname === "/users") return { data: [{ id: 1 }, { id: 2 }] };
      return pathname === "/users/1/notes"
        ? { raw: [200, [{ id: 1 }], { link: '</gone>; rel="next"' }] }
        : undefined;
    });
    const source = await open(restAdapter({ url, document: OPENAPI }));
    expect((await source.run(view().node("notes").value("notes", "user_id", 2))).nodes).toEqual([]);
    await expect(source.run(view().node("notes"))).rejects.toThrow(/gone answered 404/);
  });

  test("may be Swagger 2, whose default value for a parameter hides no rows", async () => {
    const { url } = await serveJson(({ searchParams }) => [
      { id: searchParams.get("status").length, status: searchParams.get("status") },
    ]);
    const schema = {
      type: "array",
      items: { properties: { id: { type: "integer" }, status: { type: "string" } } },
    };
    const parameters = [
      { name: "status", in: "query", type: "string", enum: ["new", "sold"], default: "new" },
    ];
    const paths = { "/pet/findByStatus": { get: { parameters, responses: { 200: { schema } } } } };
    const source = await open(
      restAdapter({ document: { swagger: "2.0", host: new URL(url).host, schemes: ["http"], paths } }),
    );
    expect((await source.run(view().node("pet"))).nodes.map(({ data }) => data.status)).toEqual([
      "new",
      "sold",
    ]);
  });

  const NUMBER = { type: "integer" };
  const listOf = (items, parameters = []) => ({
    get: { parameters, responses: { 200: { schema: { type: "array", items } } } },
  });
  const swagger = (paths, rest = {}) => ({ swagger: "2.0", paths, ...rest });
  const readWith = (parameters, answer) => {
    const inQuery = parameters.map((parameter) => ({ in: "query", ...NUMBER, ...parameter }));
    const document = swagger({ "/": listOf({ properties: { id: NUMBER } }, inQuery) });
    return readItems(answer, { document }, "root_0");
  };
  const MANY = upTo(250).map((id) => ({ id }));
  const PAGE = { name: "page", required: true };

  test.each([
    ["a required page from 0", [PAGE], ({ page }) => from(5 * page)],
    [
      "a required page from 1 that refuses 0",
      [PAGE],
      ({ page }) => (+page ? from(5 * page - 5) : { raw: [422, {}] }),
    ],
    ["a required page that takes 0 for 1", [PAGE], ({ page }) => from(5 * Math.max(0, page - 1))],
    [
      "an offset from 1",
      [{ name: "startIndex", minimum: 1 }],
      ({ startIndex }) => from(Math.max(0, startIndex - 1)),
    ],
  ])("with %s gives every row once", async (_name, parameters, answer) => {
    expect(await readWith(parameters, answer)).toHaveLength(23);
  });

  test.each([
    ["a size and no way on", [], ({ limit }) => MANY.slice(0, +limit)],
    [
      "a size that the server ignores",
      [{ name: "offset" }],
      ({ offset }) => MANY.slice(+offset, +offset + 120),
    ],
    ["paging that the server ignores", [{ name: "offset" }], () => MANY],
  ])("with %s gives more rows than one page holds", async (_name, parameters, answer) => {
    expect(await readWith([{ name: "limit" }, ...parameters], answer)).toHaveLength(250);
  });

  test("with a largest size and no way on, a full page is an error unless a smaller one leads on", async () => {
    const limit = [{ name: "limit", maximum: 100 }];
    const capped = ({ limit: asked }) => MANY.slice(0, Math.min(asked, 100));
    await expect(readWith(limit, capped)).rejects.toThrow(/stops at 100 rows/);
    const linked = (query) => ({
      raw: [200, capped(query), query.limit < 100 ? { link: "<?at=99>; rel=next" } : {}],
    });
    expect(await readWith(limit, linked)).toHaveLength(100);
  });

  test("whose schemas all refer to each other gives a catalog of a bounded size", async () => {
    const type = (i) => ({ $ref: `#/definitions/T${i}` });
    for (const count of [3, 7, 40]) {
      const links = upTo(count).flatMap((i) => [
        [`one${i}`, type(i)],
        [`many${i}`, { type: "array", items: type(i) }],
      ]);
      const properties = { id: NUMBER, ...Object.fromEntries(links) };
      const definitions = Object.fromEntries([0, ...upTo(count)].map((i) => [`T${i}`, { properties }]));
      const document = swagger({ "/things": listOf(type(0)) }, { definitions });
      const { tables } = (await open(restAdapter({ document }))).catalog();
      expect(tables.flatMap(({ fields }) => fields).length).toBeLessThan(10_000);
      expect(tables.map(({ name }) => name)).toContain("things_many1");
    }
  });

  test("that is found below the URL has its relative server beside it", async () => {
    const document = {
      openapi: "3.0.0",
      servers: [{ url: "v2" }],
      paths: { "/a": listOf({ properties: { id: NUMBER } }) },
    };
    const { url } = await serveJson(
      ({ pathname }) => ({ "/api/openapi.json": document, "/api/v2/a": ROWS })[pathname],
    );
    expect((await (await open(`rest+${url}/api`)).run(view().node("a"))).nodes).toHaveLength(23);
  });

  test("with a broken reference or server is refused as such", async () => {
    const broken = swagger({ "/a": listOf({ $ref: "#/%ff" }) });
    await expect(open(restAdapter({ document: broken }))).rejects.toThrow(/refers to "#\/%ff"/);
    const document = swagger({ "/a": listOf({ properties: { id: NUMBER } }) }, { host: "no host" });
    const source = await open(restAdapter({ url: (await serveJson(() => document)).url }));
    await expect(source.run(view().node("a"))).rejects.toThrow(/server is not a valid URL/);
  });

  test("may not refer to another file", async () => {
    const document = OPENAPI.replace('"#/components/schemas/User"', "user.yaml");
    await expect(open(restAdapter({ document }))).rejects.toMatchObject({
      code: "invalid-source",
      hint: expect.stringMatching(/not followed/),
    });
  });
});
