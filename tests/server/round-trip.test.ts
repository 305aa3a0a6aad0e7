import { once } from "node:events";
import { createServer } from "node:http";
import { open } from "@metamaps/runtime";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { library } from "../gateway/library.ts";
import { fixtureScript, sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { JWT, servers, TOKEN } from "./harness.ts";

const start = servers();
const sqlite = sqliteEngine(scratchFolder());
const database = await sqlite.create(fixtureScript(sqlite, library()));
const gateway = await start({ sources: { library: { settings: { url: database.url } } } });
const endpoint = `${gateway.url}/graphql/library`;
const headers = { authorization: `Bearer ${TOKEN}` };

test("adapter-graphql, pointed at the gateway, gives the graphs that adapter-sql gives", async () => {
  const [direct, through] = [await open(database.url), await open(`graphql+${endpoint}`, { headers })];
  const types = ["author", "book", "tag"];
  const filter = fc
    .tuple(fc.constantFrom(...types), fc.integer({ min: 1, max: 3 }))
    .chain(([node, n]) =>
      fc.constantFrom(
        { kind: "value", node, field: "name", value: [null, "ash", "birch"][n - 1] },
        { kind: "multivalue", node, field: "rank", values: [n, null] },
        { kind: "range", node, field: "id", min: n, max: n * 5 },
        { kind: "search", node, field: "name", value: n === 1 ? "%" : "AS" },
      ),
    );
  const cut = fc.oneof(
    fc.constant({}),
    fc.record({
      limit: fc.nat(6),
      orderBy: fc.constantFrom([], [{ field: "rank", direction: "desc" }], [{ field: "name" }]),
    }),
  );
  const edges = [
    { from: "book", to: "author" },
    {
      from: "book",
      to: "tag",
      through: { table: "book_tag", from: { book_id: "id" }, to: { tag_id: "id" } },
    },
    { from: "author", to: "author", on: { mentor_id: "id" } },
  ];
  const property = fc.asyncProperty(
    fc.array(filter, { maxLength: 3 }),
    fc.tuple(cut, cut, cut),
    async (filters, cuts) => {
      const view = { version: 1, nodes: types.map((id, i) => ({ id, ...cuts[i] })), edges, filters };
      const [expected, found] = [await direct.run(view), await through.run(view)];
      for (const part of ["nodes", "edges", "totals"]) expect(found[part]).toEqual(expected[part]);
    },
  );
  await fc
    .assert(property, { seed: 6, numRuns: 25 })
    .finally(() => Promise.all([direct.close(), through.close()]));
});

async function listening(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterAll(() => server.close());
  return `127.0.0.1:${server.address().port}`;
}
let strayCalls = 0;
const stray = await listening((_request, response) => response.end(`[{"id": ${++strayCalls}}]`));
const signpost = await listening(({ url }, response) => {
  if (url.startsWith("/pages"))
    return response.writeHead(200, { link: `<http://${stray}/more>; rel="next"` }).end('[{"id": 1}]');
  return response.writeHead(307, { location: `http://${stray}/` }).end();
});

test("a player's HTTP source reaches an allowed host, and nothing leads it on to another", async () => {
  const shared = { jwt: JWT, allowedHosts: [new URL(endpoint).host, signpost] };
  const player = await (await start({ shared })).player("ada");
  const attempt = (settings) => player("POST /api/adapters/test", { settings });
  expect((await attempt({ url: `graphql+${endpoint}`, token: TOKEN })).json.tables).toBe(4);
  for (const settings of [
    { url: `http://${signpost}/api` },
    { url: `graphql+http://${signpost}/` },
    { url: `rest+http://${signpost}/rows` },
    { url: `rest+http://${signpost}/pages` },
    { url: `rest+http://${signpost}/`, baseUrl: `http://${stray}`, endpoints: ["rows"] },
    { url: `graphql+${endpoint}`, proxy: `http://${stray}` },
    { url: `graphql+${endpoint}`, schema: database.url.slice(7) },
    { url: `graphql+${endpoint}`, headers: { Host: "inner.example.org" } },
  ])
    expect([settings, (await attempt(settings)).code]).toEqual([settings, "source-not-allowed"]);
  expect(strayCalls).toBe(0);
});
