import { Validator } from "@seriousme/openapi-schema-validator";
import { describe, expect, test } from "vitest";
import { JWT, servers, VIEW } from "./harness.ts";

const server = await servers()({ shared: { jwt: JWT, wallet: true } });
const [owner, reader, stranger] = await Promise.all(["olive", "rex", "sam"].map(server.player));
const nobody = server.as();
const source = { settings: { url: "demo" } };
const view = { ...VIEW, sources: { mine: {} } };

await reader("GET /api/session");
await owner("POST /api/connections", { name: "mine", ...source });
await owner("POST /api/connections", { name: "spare", ...source });

async function newMap(visibility) {
  const { id } = (await owner("POST /api/maps", { view })).json;
  await owner(`PUT /api/maps/${id}/sharing`, { visibility, readers: ["rex"], openFilters: ["role"] });
  return id;
}
const backup = (await owner(`GET /maps/${await newMap("private")}.json`)).json;

// The statuses for the owner, a named reader, a stranger, and nobody.
const ALL = [200, 200, 200, 200];
const players = (status = 200) => [status, status, status, 401];
const ownConnection = (status = 200) => [status, 404, 404, 401];
const ownMap = (status = 200) => [status, 403, 404, 401];
const READERS = [200, 200, 404, 401];

const ROUTES = [
  ["GET /health", ALL],
  ["GET /openapi.json", ALL],
  ["GET /graphiql/{name}", ALL, undefined, "/graphiql/start.js"],
  ["GET /api/session", ALL],
  ["POST /api/session/challenge", ALL, { address: `0x${"1".repeat(40)}` }],
  ["POST /api/session", [401, 401, 401, 401], { message: "let me in", signature: `0x${"1".repeat(130)}` }],
  ["DELETE /api/session", players(204)],
  ["GET /api/adapters", players()],
  ["POST /api/adapters/test", players(), source],
  ["GET /api/connections", players()],
  ["POST /api/uploads", players(403), { name: "files", files: [{ name: "a.csv", base64: "YQox" }] }],
  ["POST /api/connections", players(201), { name: "new", ...source }],
  ["PUT /api/connections/{name}", ownConnection(), source],
  ["DELETE /api/connections/{name}", ownConnection(204), undefined, "/api/connections/spare"],
  ["GET /api/connections/{name}/catalog", ownConnection()],
  ["GET /api/connections/{name}/profile", ownConnection()],
  ["POST /api/connections/{name}/profile", ownConnection(202)],
  ["GET /api/connections/{name}/rows?table=guild", ownConnection()],
  ["GET /api/connections/{name}/search?text=a", ownConnection()],
  ["GET /api/connections/{name}/values?table=guild&field=name", ownConnection()],
  ["GET /api/connections/{name}/starter-view", ownConnection()],
  ["GET /api/connections/{name}/suggestions", ownConnection()],
  ["GET /api/connections/{name}/dictionary?values=false", ownConnection()],
  ["POST /api/connections/{name}/row-view", ownConnection(), { table: "guild", key: [1] }],
  [
    "POST /api/connections/{name}/joins",
    ownConnection(204),
    { join: { from: "a", fromFields: ["b"], to: "c", toFields: ["d"] } },
  ],
  ["POST /api/views/count", ownConnection(), { sources: view.sources, rows: [{ table: "guild" }] }],
  ["GET /graphql/{name}?query={__typename}", ownConnection()],
  ["POST /graphql/{name}", ownConnection(), { query: "{ guild { id } }" }],
  ["POST /api/views/run", ownConnection(), { view }],
  ["POST /api/views/extract", ownConnection(), { view, format: "sql" }],
  ["POST /api/views/explain", ownConnection(), { view }],
  ["POST /api/views/check", ownConnection(), { view }],
  ["POST /api/views/graphql", ownConnection(), { view }],
  ["POST /api/paths/tables", ownConnection(), { sources: view.sources, from: "guild", to: "player" }],
  [
    "POST /api/paths/rows",
    ownConnection(),
    { sources: view.sources, from: { table: "guild", key: [1] }, to: { table: "guild", key: [2] } },
  ],
  ["GET /api/maps", players()],
  ["POST /api/maps", players(201), { view }],
  ["POST /api/backups", players(201), backup],
  ["POST /api/export?format=svg", players(), backup],
  ["GET /api/maps/{id}", READERS],
  ["PUT /api/maps/{id}", ownMap(), { version: 1, view }],
  ["DELETE /api/maps/{id}", ownMap(204)],
  ["POST /api/maps/{id}/duplicate", [201, 201, 404, 401], {}],
  ["GET /api/maps/{id}/versions", ownMap()],
  ["GET /api/maps/{id}/versions/{version}", ownMap()],
  ["POST /api/maps/{id}/versions/{version}/restore", ownMap(), { version: 1 }],
  ["GET /api/maps/{id}/sharing", ownMap()],
  ["PUT /api/maps/{id}/sharing", ownMap(), { visibility: "public" }],
  ["PATCH /api/maps/{id}/sharing", ownMap(), { version: 2, visibility: "public" }],
  ["GET /api/maps/{id}/fields", ownMap()],
  ["GET /api/maps/{id}/backup", ownMap()],
  ["PUT /api/maps/{id}/backup", ownMap(204), backup],
  ["DELETE /api/maps/{id}/backup", ownMap(204)],
  ["GET /embed/{id}", ALL],
  ["POST /api/maps/{id}/run", READERS, { set: { role: ["founder"] } }],
  ["GET /api/maps/{id}/filters/{filter}/values", READERS],
  ...["svg", "png", "html", "json", "gexf", "graphml"].map((format) => [
    `GET /maps/{id}.${format}?role=founder`,
    READERS,
  ]),
];

async function statuses(route, body, visibility, path?) {
  const values = {
    id: route.includes("{id}") && (await newMap(visibility)),
    name: "mine",
    version: 1,
    filter: "role",
  };
  const filled = path
    ? `${route.split(" ")[0]} ${path}`
    : route.replace(/\{(\w+)\}/g, (whole, name) => values[name] ?? whole);
  const found = [];
  // The owner goes last, since what they do may remove the thing.
  for (const call of [nobody, stranger, reader, owner]) found.unshift((await call(filled, body)).status);
  return found;
}

test("the OpenAPI document is valid, and the table below has every route in it", async () => {
  const { json } = await nobody("GET /openapi.json");
  const validator = new Validator();
  expect(await validator.validate(structuredClone(json))).toEqual({ valid: true });
  const described = Object.entries(json.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(described.sort()).toEqual(ROUTES.map(([route]) => route.split("?")[0]).sort());
});

test.each(ROUTES.map(([route, expected, body, path]) => ({ route, expected, body, path })))(
  "$route answers owner, reader, stranger and nobody with $expected",
  async ({ route, expected, body, path }) => {
    expect(await statuses(route, body, "shared", path)).toEqual(expected);
    // The embed's page is the same for every id. It gets its map by the routes above.
    if (!route.includes("{id}") || route.includes("/embed/")) return;
    const [first, second] = expected;
    expect(await statuses(route, body, "private")).toEqual([first, 404, 404, 401]);
    expect(await statuses(route, body, "public")).toEqual([
      first,
      second,
      second,
      second === 200 ? 200 : 401,
    ]);
  },
);

describe("a reader", async () => {
  const id = await newMap("shared");

  test("sets only the open filters, by any route", async () => {
    const { nodes } = (await reader(`GET /maps/${id}.json?role=founder`)).json;
    const guilds = nodes.filter(({ type }) => type === "guild");
    expect(nodes).toHaveLength(2 * guilds.length);
    for (const [route, body] of [
      [`GET /maps/${id}.svg?realm=2`],
      [`GET /maps/${id}.json?set.realm=2`],
      [`POST /api/maps/${id}/run`, { set: { realm: 2 } }],
      [`GET /api/maps/${id}/filters/realm/values`],
    ])
      expect((await reader(route, body)).code).toBe("forbidden");
    expect((await reader(`POST /api/maps/${id}/run`, { view })).code).toBe("invalid-request");
    expect((await owner(`GET /maps/${id}.svg?realm=2`)).status).toBe(200);
  });

  test("is offered only the values of rows on the map", async () => {
    const { totals } = (await reader(`POST /api/maps/${id}/run`, {})).json;
    const { values } = (await reader(`GET /api/maps/${id}/filters/role/values`)).json;
    expect(values.reduce((sum, { count }) => sum + count, 0)).toBe(totals.player.total);
    expect(totals.player.total).toBeLessThan(96);
  });

  test("learns no other table or field from the view, the backup or an error", async () => {
    for (const route of [`GET /api/maps/${id}`, `GET /maps/${id}.json`])
      expect((await reader(route)).text).not.toMatch(/email|api_token|treasury|quest/);
    const broken = await newMap("shared");
    await owner(`PUT /api/maps/${broken}`, {
      version: 1,
      view: { ...view, nodes: [{ id: "quests" }], edges: [], filters: [] },
    });
    expect((await owner(`GET /maps/${broken}.svg`)).text).toMatch(/Did you mean/);
    expect((await reader(`GET /maps/${broken}.svg`)).text).not.toMatch(/quest/);
  });

  test("cannot run a copy on the owner's connection", async () => {
    const copy = (await reader(`POST /api/maps/${id}/duplicate`, {})).json;
    expect((await reader(`GET /maps/${copy.id}.svg`)).code).toBe("unknown-source");
  });

  test("loses a filter whose id the owner gives to another field", async () => {
    const changed = await newMap("shared");
    const filters = [{ id: "role", kind: "search", node: "player", field: "email" }];
    expect(
      (await owner(`PUT /api/maps/${changed}`, { version: 1, view: { ...view, filters } })).json.openFilters,
    ).toEqual([]);
  });
});

test("every player reads the default connection and map, and only the operator changes them", async () => {
  expect((await stranger("GET /maps/default.svg")).status).toBe(200);
  expect((await nobody("GET /maps/default.svg")).status).toBe(401);
  expect((await stranger("GET /api/connections")).json[0]).toEqual({
    name: "demo",
    identity: expect.any(String),
    isOwn: false,
    isDefault: true,
    updatedAt: expect.any(String),
  });
  expect((await stranger("DELETE /api/connections/demo")).status).toBe(403);
  expect((await stranger("DELETE /api/maps/default")).status).toBe(403);
  await server.operator("PUT /api/maps/default/sharing", { visibility: "public" });
  expect((await nobody("GET /maps/default.svg")).status).toBe(200);
});
