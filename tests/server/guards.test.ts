import { once } from "node:events";
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { gatedAdapter, JWT, servers, VIEW } from "./harness.ts";

const start = servers();
const folder = scratchFolder();

/** A port of our own that counts its callers and hangs up on them. */
async function listener() {
  const seen = { calls: 0, port: 0 };
  const server = createServer((socket) => {
    seen.calls++;
    socket.destroy();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterAll(() => server.close());
  seen.port = server.address().port;
  return seen;
}
const [allowed, other] = [await listener(), await listener()];

describe("bad input", async () => {
  const { operator, url } = await start({ limits: { body: 5000, queryDepth: 2 } });
  const withSource = (source) => ({ view: { ...VIEW, sources: { demo: source } } });

  test.each([
    ["a large body", 413, "too-large", "POST /api/maps", { view: { ...VIEW, title: "x".repeat(5000) } }],
    [
      "a large view in a backup",
      413,
      "too-large",
      "POST /api/backups",
      {
        version: 1,
        view: { ...VIEW, title: "x".repeat(5000) },
        nodes: [],
        edges: [],
        layers: [],
        totals: {},
        warnings: [],
      },
    ],
    ["broken JSON", 400, "invalid-json", "POST /api/maps", '{"view":'],
    ["a missing view", 400, "invalid-request", "POST /api/maps", {}],
    ["a view of a later release", 400, "newer-version", "POST /api/maps", { view: { version: 2 } }],
    ["a NUL in a view", 400, "invalid-value", "POST /api/maps", { view: { ...VIEW, title: "\0" } }],
    [
      "a budget past the limit",
      413,
      "too-large",
      "POST /api/views/run",
      { view: { ...VIEW, maxNodes: 200_000 } },
    ],
    [
      "a deep query",
      413,
      "too-large",
      "POST /graphql/demo",
      { query: "{ guild { players { guild { id } } } }" },
    ],
    [
      "a view with a file",
      403,
      "source-not-allowed",
      "POST /api/views/run",
      withSource({ url: "sqlite:x.db" }),
    ],
    [
      "a view with a URL",
      403,
      "source-not-allowed",
      "POST /api/maps",
      withSource({ url: `postgres://127.0.0.1:${other.port}` }),
    ],
    [
      "a view with a variable",
      403,
      "source-not-allowed",
      "POST /api/maps",
      withSource({ headers: { a: "${METAMAPS_A}" } }),
    ],
    [
      "an environment",
      400,
      "invalid-source",
      "POST /api/adapters/test",
      { settings: { url: "demo", environment: {} } },
    ],
    ["a wrong layer", 400, "invalid-request", "GET /maps/default.svg?z=top"],
    ["an unknown filter", 400, "unknown-filter", "GET /maps/default.svg?xq=1"],
    ["a filter given twice", 400, "invalid-request", "GET /maps/default.svg?xp=1&xp=2"],
    ["a broken backup", 400, "invalid-backup", "POST /api/export?format=png", { version: 1 }],
    ["an unknown format", 404, "not-found", "GET /maps/default.gif"],
    ["an id that is no id", 404, "not-found", "GET /api/maps/%00"],
    ["a broken URL", 400, "invalid-request", "GET /api/maps/%zz"],
  ])("%s gets %i %s", async (_what, status, code, route, body?) => {
    expect(await operator(route, body)).toMatchObject({ status, code });
  });

  test("a foreign Host or Origin is refused, except that any page may embed a map", async () => {
    const sent = (route, headers) => operator(route, undefined, { headers });
    expect(await sent("GET /health", { host: "rebound.example.org" })).toMatchObject({
      status: 403,
      code: "foreign-request",
    });
    for (const origin of ["https://example.org", "null", "http://127.0.0.1:1"])
      expect((await sent("GET /api/maps", { origin })).code).toBe("foreign-request");
    expect((await sent("GET /api/maps", { origin: url })).status).toBe(200);
    expect(
      (await sent("GET /maps/default.svg", { origin: "https://example.org" })).headers[
        "access-control-allow-origin"
      ],
    ).toBe("*");
    expect(
      (await operator("POST /api/maps", "{}", { headers: { "content-type": "text/plain" } })).status,
    ).toBe(415);
  });

  test("a site that the operator allows gets CORS", async () => {
    const { as } = await start({ shared: { allowedOrigins: ["https://game.example.org"] } });
    const { status, headers } = await as()("OPTIONS /api/maps", undefined, {
      headers: { origin: "https://game.example.org" },
    });
    expect([status, headers["access-control-allow-origin"]]).toEqual([204, "https://game.example.org"]);
    expect((await as()("GET /api/session", undefined, { headers: { host: "localhost" } })).code).toBe(
      "foreign-request",
    );
  });

  test("too many requests get 429, whatever address they claim", async () => {
    const { operator: call } = await start({ limits: { requestsPerMinute: 3 } });
    const answers = [];
    for (const n of [1, 2, 3, 4])
      answers.push(
        await call("GET /api/maps", undefined, { headers: { "x-forwarded-for": `192.0.2.${n}` } }),
      );
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 429]);
    expect(Number(answers[3].headers["retry-after"])).toBeGreaterThan(0);
    expect((await call("GET /health")).status).toBe(200);
  });
});

describe("on a shared server, a player's connection", async () => {
  const open = join(folder, "open");
  for (const name of ["open", "open-not", "open/plain", "open/linked"]) mkdirSync(join(folder, name));
  const outside = (await sqliteEngine(folder).create("create table t (id integer primary key)")).url.slice(7);
  for (const name of ["open/in.db", "open-not/near.db"]) copyFileSync(outside, join(folder, name));
  for (const name of ["out.csv", "open/plain/t.csv"]) writeFileSync(join(folder, name), "id\n1\n");
  symlinkSync(outside, join(open, "link.db"));
  symlinkSync(join(folder, "out.csv"), join(open, "linked/t.csv"));

  const store = join(open, "store.sqlite");
  const shared = { jwt: JWT, allowedHosts: [`127.0.0.1:${allowed.port}`], allowedFolders: [open] };
  const player = await (await start({ store, shared, adapters: [gatedAdapter().adapter] })).player("ada");
  const attempt = (url, more = {}, call = player) =>
    call("POST /api/adapters/test", { settings: { url, ...more } });
  const good = `postgres://ada@127.0.0.1:${allowed.port}/db`;

  test("reaches what the operator lists", async () => {
    for (const url of [`sqlite:${open}/in.db`, `${open}/in.db`, `${open}/plain`, `${open}/plain/t.csv`])
      expect((await attempt(url)).json).toEqual({ tables: 1, relations: 0 });
    expect((await attempt(`${good}?sslmode=disable`)).code).toBe("connection-failed");
    expect(allowed.calls).toBeGreaterThan(0);
  });

  test("reaches nothing by default", async () => {
    const call = await (await start({ shared: { jwt: JWT } })).player("ada");
    for (const url of [good, `${open}/in.db`])
      expect((await attempt(url, {}, call)).code).toBe("source-not-allowed");
  });

  test("reaches nothing else, however it is spelled", async () => {
    const urls = [
      `postgres://ada@127.0.0.1:${other.port}/db`,
      `${good}?port=${other.port}`,
      `${good}?sslmode=disable&Host=${folder}`,
      `${good}?sslrootcert=${outside}`,
      `postgres://ada@127.0.0.1:${allowed.port}/x@127.0.0.1:${other.port}/db`,
      `postgres://127.0.0.1:${allowed.port}/db`,
      `mysql://ada@${encodeURIComponent(folder)}/db`,
      `graphql+http://127.0.0.1:${other.port}/`,
      `trino://ada@127.0.0.1:${other.port}/x`,
      "gated:x",
      "in.db",
      outside,
      store,
      `${store}-wal`,
      open,
      `${open}/../out.csv`,
      `${open}/link.db`,
      `${open}/linked`,
      `${open}-not/near.db`,
      `${open}/missing.db`,
    ];
    for (const url of urls) expect([url, (await attempt(url)).code]).toEqual([url, "source-not-allowed"]);
    expect((await attempt(good, { host: "127.0.0.1" })).code).toBe("source-not-allowed");
    expect(
      (await player("POST /api/connections", { name: "x", settings: { url: outside }, isTrusted: true }))
        .status,
    ).toBe(400);
    expect(other.calls).toBe(0);
  });
});

test("a secret reaches no answer, no log and no byte of the store, and a wrong key opens nothing", async () => {
  const adapters = [gatedAdapter().adapter];
  const { operator, log, store, close } = await start({ adapters });
  const settings = { url: "gated://ada:hunter2-a@host/path?pass=hunter2-b&odd=hunter2-c", key: "hunter2-d" };
  const answers = [await operator("POST /api/connections", { name: "g", settings })];
  const { id } = (
    await operator("POST /api/maps", { view: { version: 1, nodes: [{ id: "t", source: "g" }] } })
  ).json;
  for (const route of ["GET /api/connections", "GET /api/connections/g/catalog", `GET /maps/${id}.json`])
    answers.push(await operator(route));
  expect(answers.map(({ status }) => status)).toEqual([201, 200, 200, 200]);
  expect(answers[0].json.address).toBe("gated://host/path");
  expect((await operator("GET /api/adapters")).json.at(-1).settings.properties.key.secret).toBe(true);
  answers.push(
    await operator("POST /api/adapters/test", {
      settings: { url: `postgres://a:hunter2-e@127.0.0.1:${allowed.port}/db` },
    }),
  );
  await close();
  expect([...answers.map(({ text }) => text), ...log, readFileSync(store, "latin1")].join()).not.toContain(
    "hunter2",
  );

  const rekeyed = await start({
    adapters,
    store,
    secret: "another secret of more than thirty-two characters",
  });
  expect((await rekeyed.operator(`GET /maps/${id}.json`)).json.error.message).toMatch(/cannot be decrypted/);
});

test("a limit that could not work is refused at the start, and one left undefined is the usual one", async () => {
  for (const [name, value] of [
    ["seconds", 1e7],
    ["body", 1.5],
    ["body", 0],
  ])
    await expect(start({ limits: { [name]: value } })).rejects.toMatchObject({
      code: "invalid-option",
      path: [name],
    });
  const { operator } = await start({ limits: { nodes: undefined } });
  expect((await operator("GET /api/session")).json.maxNodes).toBe(100_000);
});

test("an upload whose name the disk would not take is the caller's mistake", async () => {
  const files = [{ name: `${"表".repeat(100)}.csv`, base64: "YQox" }];
  const { json } = await (await start()).operator("POST /api/uploads", { name: "files", files });
  expect(json.error).toMatchObject({ code: "invalid-request", path: ["files", 0, "name"] });
});
