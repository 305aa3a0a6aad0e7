import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { JWT, profiled, servers } from "./harness.ts";

const folder = scratchFolder();
const start = servers();
const url = `unruly:${folder}`;
const adapterModules = [join(import.meta.dirname, "unruly-adapter.js")];
const until = (check) => vi.waitUntil(check, 30_000);

describe("whatever a source does, the server lives on", async () => {
  const server = await start({
    adapterModules,
    limits: { workerHeap: 128 },
    shared: { jwt: JWT },
    sources: {
      unruly: { settings: { url } },
      unopenable: { settings: { url, onOpening: "hog" } },
      unprofilable: { settings: { url, onProfiling: "hog" } },
    },
  });
  const [ada, bob] = [await server.player("ada"), await server.player("bob")];
  const run = (call, id, options?) =>
    call("POST /api/views/run", { view: { version: 1, nodes: [{ id, fields: [] }] } }, options);

  test("running out of memory, as it is opened or profiled, is a refusal that names the limit", async () => {
    const refusal = { code: "too-large", hint: expect.stringContaining("workerHeap") };
    expect((await ada("GET /api/connections/unopenable/catalog")).json.error).toMatchObject(refusal);
    expect(await profiled(server.operator, "unprofilable")).toMatchObject({
      status: "failed",
      error: refusal,
    });
    expect((await profiled(ada, "unruly")).status).toBe("done");
  });

  test("of requests that shared a worker, only the one that used up its memory is refused", async () => {
    const answers = await Promise.all(["slow", "hog", "slow"].map((table) => run(ada, table)));
    expect(answers.map(({ status }) => status)).toEqual([200, 413, 200]);
  });

  test("a crash is a failure of that request", async () => {
    const { status, json } = await run(server.operator, "crash");
    expect([status, json.error.message]).toEqual([502, expect.stringContaining("SIGSEGV")]);
  });

  test("work that never yields holds up nobody, and its process ends when its client leaves", async () => {
    const leaver = new AbortController();
    run(ada, "spin", { signal: leaver.signal }).catch(() => undefined);
    const sign = join(folder, "spinning");
    const pid = await until(() => existsSync(sign) && Number(readFileSync(sign, "utf8")));
    for (const call of [bob, ada]) expect((await run(call, "calm")).json.nodes).toHaveLength(1);
    expect((await bob("GET /health")).status).toBe(200);
    leaver.abort();
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(/ESRCH/), 30_000);
  });

  test("a client that leaves cancels its query in the worker", async () => {
    const leaver = new AbortController();
    run(ada, "wait", { signal: leaver.signal }).catch(() => undefined);
    await until(() => existsSync(join(folder, "waiting")));
    expect(existsSync(join(folder, "cancelled"))).toBe(false);
    leaver.abort();
    await until(() => existsSync(join(folder, "cancelled")));
  });
});

describe("an answer is bounded in bytes", async () => {
  const docs = await sqliteEngine(folder).create(`
    create table doc (id integer primary key, kind integer, body text);
    with recursive n(i) as (select 1 union all select i + 1 from n where i < 400)
    insert into doc select i, 1, hex(randomblob(2000)) from n`);
  const { operator } = await start({
    limits: { answer: 1_000_000 },
    sources: { docs: { settings: { url: docs.url } } },
  });
  const query = (count) =>
    `{ ${[..."abcde"].slice(0, count).map((alias) => `${alias}: doc(limit: 200) { id body }`)} }`;
  const view = (node, edges = []) => ({ view: { version: 1, nodes: [{ id: "doc", ...node }], edges } });

  test("one within the limit arrives whole, though it crosses in many parts", async () => {
    const { json, headers, bytes } = await operator("POST /graphql/docs", { query: query(1) });
    expect(json.data.a.map(({ id, body }) => [id, body.length])).toEqual(
      Array.from({ length: 200 }, (_, i) => [i + 1, 4000]),
    );
    expect(Number(headers["content-length"])).toBe(bytes.length);
  });

  test.each([
    ["aliases", "POST /graphql/docs", { query: query(5) }],
    ["bulky fields", "POST /api/views/run", view({ fields: ["body"] })],
    [
      "edges",
      "POST /api/views/run",
      view({ fields: [] }, [{ from: "doc", to: "doc", on: { kind: "kind" } }]),
    ],
  ])("one that %s make too large gets 413", async (_what, route, body) => {
    expect(await operator(route, body)).toMatchObject({ status: 413, code: "too-large" });
  });
});
