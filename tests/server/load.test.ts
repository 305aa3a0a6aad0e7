import { describe, expect, test, vi } from "vitest";
import { gatedAdapter, profiled, servers } from "./harness.ts";

const start = servers();

async function gated(limits = {}) {
  const { gate, adapter } = gatedAdapter();
  const server = await start({ adapters: [adapter], limits });
  const { operator } = server;
  await operator("POST /api/connections", { name: "slow", settings: { url: "gated:" } });
  await profiled(operator, "slow");
  const view = {
    version: 1,
    nodes: [{ id: "t", source: "slow" }],
    filters: [{ id: "n", kind: "range", node: "t", field: "id" }],
  };
  const { id } = (await operator("POST /api/maps", { view })).json;
  gate.isShut = true;
  const scans = (count) => vi.waitUntil(() => gate.scans.length >= count, 20_000);
  // The server takes requests in turn, so once a later one is answered, the earlier ones have arrived.
  const settle = async () => {
    for (let i = 0; i < 5; i++) await operator("GET /api/maps");
  };
  return { ...server, gate, scans, settle, picture: `GET /maps/${id}.svg` };
}

describe("equal requests", () => {
  test("share one reading, which outlives a client that leaves", async () => {
    const { operator, gate, scans, settle, picture } = await gated();
    const leaver = new AbortController();
    const left = operator(picture, undefined, { signal: leaver.signal }).catch(() => "left");
    await scans(1);
    const others = Array.from({ length: 10 }, () => operator(picture));
    await settle();
    leaver.abort();
    await settle();
    gate.scans[0].release();
    expect(new Set((await Promise.all(others)).map(({ status, text }) => status + text)).size).toBe(1);
    expect([await left, (await others[0]).status, gate.scans.length]).toEqual(["left", 200, 1]);
  });
});

test.each([
  ["a picture", undefined, undefined],
  ["a run", "POST /api/views/run", { view: { version: 1, nodes: [{ id: "t", source: "slow" }] } }],
  ["a GraphQL query", "POST /graphql/slow", { query: "{ t { id } }" }],
])("a client that leaves %s cancels its query", async (_what, route, body) => {
  const { operator, gate, scans, picture, log } = await gated();
  const leaver = new AbortController();
  operator(route ?? picture, body, { signal: leaver.signal }).catch(() => undefined);
  await scans(1);
  expect(gate.scans[0].signal.aborted).toBe(false);
  leaver.abort();
  await vi.waitUntil(() => gate.scans[0].signal.aborted, 20_000);
  expect(log.join()).not.toContain("unexpected");
});

test("a slow source fails its own requests, and no others", async () => {
  const { operator, scans, picture } = await gated({ requestsPerConnection: 2, seconds: 3 });
  const others = async () => (await operator("POST /graphql/demo", { query: "{ realm { id } }" })).json.data;
  await vi.waitUntil(others, 20_000);
  const stuck = [operator(`${picture}?n=1`), operator(`${picture}?n=2`)];
  await scans(2);
  expect(await operator(`${picture}?n=3`)).toMatchObject({
    status: 503,
    code: "busy",
    headers: { "retry-after": "2" },
  });
  expect((await others()).realm).toHaveLength(3);
  for (const answer of await Promise.all(stuck))
    expect(answer).toMatchObject({ status: 504, code: "timeout" });
});

test("a full queue of renders answers 503 with Retry-After, and then recovers", async () => {
  const { operator } = await start({ limits: { renderQueue: 0 } });
  await operator("GET /api/maps/default");
  const answers = await Promise.all(
    Array.from({ length: 16 }, (_, i) => operator(`GET /maps/default.svg?xp=${i}..`)),
  );
  const kinds = new Set(answers.map(({ status, headers }) => `${status} ${headers["retry-after"]}`));
  expect([...kinds].sort()).toEqual(["200 undefined", "503 2"]);
  expect((await operator("GET /maps/default.svg")).status).toBe(200);
});

test("stopping lets a request finish", async () => {
  const { operator, gate, scans, picture, close } = await gated();
  const answer = operator(picture);
  await scans(1);
  const closed = close();
  gate.scans[0].release();
  expect((await answer).text).toMatch(/^<svg/);
  await closed;
  await expect(operator("GET /health")).rejects.toThrow();
});

test("a catalog is there while its profile runs", async () => {
  const { gate, adapter } = gatedAdapter();
  gate.isShut = true;
  const { operator } = await start({ adapters: [adapter] });
  await operator("POST /api/connections", { name: "slow", settings: { url: "gated:" } });
  const catalog = async () => (await operator("GET /api/connections/slow/catalog")).json;
  await vi.waitUntil(async () => (await catalog()).profile.progress, 20_000);
  expect(await catalog()).toMatchObject({
    catalog: { tables: [{ name: "t" }] },
    profile: { status: "running", progress: { stage: "profile" } },
  });
  gate.isShut = false;
  for (const { release } of gate.scans) release();
  expect((await profiled(operator, "slow")).status).toBe("done");
  expect((await catalog()).catalog.tables[0].rows).toBe(2);
});

describe("while the first profile runs, the gateway", () => {
  const inferred = { query: "{ sale(limit: 1) { customer { id } } }" };
  async function profiling(limits = {}) {
    const id = { name: "id", type: "integer" };
    const ids = Array.from({ length: 30 }, (_, i) => i + 1);
    let finish;
    const gate = new Promise((resolve) => (finish = resolve));
    const shop = () => ({
      introspect: () => ({
        tables: [
          { name: "customer", key: ["id"], fields: [id] },
          { name: "sale", key: ["id"], fields: [id, { name: "customer_id", type: "integer" }] },
        ],
      }),
      async *scan({ table }) {
        if (table.name === "sale") await gate;
        yield ids.map((n) => ({ id: n, customer_id: 31 - n }));
      },
    });
    const { operator } = await start({
      adapters: [shop],
      sources: { shop: { settings: { url: "shop:" } } },
      limits,
    });
    return { ask: (body) => operator("POST /graphql/shop", body), finish };
  }

  test("answers over what is declared at once, and waits with what may be inferred", async () => {
    const { ask, finish } = await profiling();
    const waiting = [
      inferred,
      { query: '{ __type(name: "sale") { fields { name } } }' },
      { query: "{ typo }" },
    ].map(ask);
    for (let i = 0; i < 5; i++)
      expect((await ask({ query: "{ customer { id } }" })).json.data.customer).toHaveLength(30);
    finish();
    const [rows, type, typo] = (await Promise.all(waiting)).map(({ json }) => json);
    expect(rows).toEqual({ data: { sale: [{ customer: { id: 30 } }] } });
    expect(type.data.__type.fields).toContainEqual({ name: "customer" });
    expect(typo.errors[0].message).toMatch(/Cannot query field "typo"/);
  });

  test("says so when it cannot wait any longer", async () => {
    const { ask, finish } = await profiling({ seconds: 2 });
    const { status, json } = await ask(inferred).finally(finish);
    expect([status, json.errors[0].message]).toEqual([503, expect.stringContaining("still being profiled")]);
  });
});
