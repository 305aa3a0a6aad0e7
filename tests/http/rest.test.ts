import { open, restAdapter, view } from "metamaps";
import { afterAll, describe, expect, test } from "vitest";
import { serveCollections, serveJson, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const upTo = (length) => Array.from({ length }, (_, i) => i + 1);
const pairsOf = ({ edges }) => edges.map(({ from, to }) => `${from} ${to}`).sort();
const ROWS = upTo(23).map((id) => ({ id }));
const from = (start) => ROWS.slice(start, start + 5);

async function readItems(answer, settings = {}) {
  const { url } = await serveJson((given) => answer(Object.fromEntries(given.searchParams)));
  return (
    await (
      await open(restAdapter({ url: `${url}/items`, retries: 0, ...settings }))
    ).run(view().node("items"))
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

  test("may not refer to another file", async () => {
    const document = OPENAPI.replace('"#/components/schemas/User"', "user.yaml");
    await expect(open(restAdapter({ document }))).rejects.toMatchObject({
      code: "invalid-source",
      hint: expect.stringMatching(/not followed/),
    });
  });
});
