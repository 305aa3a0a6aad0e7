import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { runCommand } from "../../support/command.ts";
import { scratchFolder } from "../../support/scratch.ts";
import { trinoEngine } from "../engine.ts";
import { startProxy } from "../proxy.js";
import { runInTrino } from "../start.js";

const { port, tlsPort, certificate, user, password, token } = inject("trino");
const REGIONS = { version: 1, nodes: [{ id: "region", key: ["r_regionkey"] }] };
const secure = `127.0.0.1:${tlsPort}/tpch/tiny?sslrootcert=${certificate}`;
const folder = scratchFolder();

async function connect(settings) {
  const connection = await open(sqlAdapter(settings));
  onTestFinished(() => connection.close());
  return connection;
}

async function behindProxy(schema, interfere, settings = {}) {
  const proxy = await startProxy(port, interfere);
  onTestFinished(proxy.stop);
  return {
    seen: proxy.seen,
    source: await connect({ url: `trino://${user}@127.0.0.1:${proxy.port}/tpch/${schema}`, ...settings }),
  };
}

describe("sign-in", () => {
  test.each([
    ["a password", { url: `trino://${user}:${password}@${secure}` }],
    ["a token", { url: `trino://${secure}`, token }],
  ])("takes %s over TLS", async (_name, settings) => {
    expect((await (await connect(settings)).run(REGIONS)).nodes).toHaveLength(5);
  });

  test.each([
    [{ url: `trino://${user}:wrong-secret@${secure}` }, "authentication-failed", /refused the user/],
    [{ url: `trino://${secure}`, token: "wrong-secret" }, "authentication-failed", /refused the token/],
    [{ url: `trino://${user}:wrong-secret@127.0.0.1:${tlsPort}/tpch` }, "connection-failed", /certificate/],
    [
      { url: `trino://${user}:wrong-secret@127.0.0.1:${port}/tpch?sslmode=disable` },
      "invalid-source",
      /only over TLS/,
    ],
    [{ url: `trino://${user}@127.0.0.1:${port}/nothing` }, "invalid-source", /nothing/],
    [{ url: `trino://${user}@127.0.0.1:${port}/tpch/nothing` }, "invalid-source", /no schema "nothing"/],
    [{ url: `trino://${user}@127.0.0.1:${port}` }, "invalid-source", /catalog/],
  ])("explains a refusal, and repeats no secret (%#)", async (settings, code, message) => {
    const error = await connect(settings).catch((thrown) => thrown);
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    expect(JSON.stringify(error) + String(error.cause)).not.toContain("wrong-secret");
  });

  test("a caller's own credentials replace the source's", async () => {
    const source = await connect({ url: `trino://${secure}`, token });
    const refused = { code: "authentication-failed" };
    await expect(source.run(REGIONS, { credentials: { user } })).rejects.toMatchObject(refused);
    await expect(source.run(REGIONS, { credentials: { token: "other" } })).rejects.toMatchObject(refused);
    expect((await source.run(REGIONS, { credentials: { user, password } })).nodes).toHaveLength(5);
  });

  test("the command takes a token from the environment", async () => {
    const { code, stdout } = await runCommand(folder, ["map", `trino://${secure}`, "--tables", "region"], {
      TRINO_TOKEN: token,
    });
    expect([code, stdout.match(/data-id=/g)?.length]).toEqual([0, 5]);
  });
});

test("every page arrives once, though the way to the coordinator is busy or breaks", async () => {
  let requests = 0;
  const { source } = await behindProxy("tiny", (request, response) => {
    const turn = requests++ % 5;
    if (turn === 0) response.writeHead([502, 503, 504, 429][requests % 4], { "retry-after": "0" }).end();
    if (turn === 2) request.socket.destroy();
    return turn === 0 || turn === 2;
  });
  const view = { version: 1, nodes: [{ id: "orders", key: ["o_orderkey"] }] };
  const { nodes } = await source.run(view, { maxNodes: 20_000 });
  expect([nodes.length, new Set(nodes.map(({ id }) => id)).size]).toEqual([15_000, 15_000]);
});

test.each(["cancelled", "timeout"])("a query that is %s stops in the cluster", async (code) => {
  const { source, seen } = await behindProxy("sf1000", undefined, { timeout: code === "timeout" ? 10 : 600 });
  const signal = code === "cancelled" ? AbortSignal.timeout(3000) : undefined;
  const view = { version: 1, nodes: [{ id: "lineitem", groupBy: ["l_shipmode"] }] };
  await expect(source.run(view, { signal })).rejects.toMatchObject({ code });
  const state = `select error_code from system.runtime.queries where query_id = '${seen.queries.at(-1).id}'`;
  await expect.poll(() => runInTrino(port, state), { timeout: 30_000 }).toEqual([["USER_CANCELED"]]);
});

test("a query that an administrator kills says so", async () => {
  const { source, seen } = await behindProxy("sf1000", undefined, { timeout: 600 });
  const before = seen.queries.length;
  const view = { version: 1, nodes: [{ id: "lineitem", groupBy: ["l_shipmode"] }] };
  const failure = source.run(view).catch((error) => error);
  await expect.poll(() => seen.queries[before]?.id, { timeout: 30_000 }).toBeDefined();
  await runInTrino(port, `call system.runtime.kill_query('${seen.queries[before].id}', 'too greedy')`);
  expect((await failure).message).toMatch(/^Trino stopped a query after .*too greedy/);
});

test.each(["roles=hive:admin", "sessionUser=ann", "SSLTrustStorePath=trust.jks"])(
  "%s is refused",
  async (parameter) => {
    const url = `trino://ann@127.0.0.1:${port}/tpch?${parameter}`;
    await expect(open(sqlAdapter({ url }))).rejects.toThrow(/not one that we know/);
  },
);

test("filters, semi-joins and groups run in the cluster, and only the groups cross the wire", async () => {
  const { source, seen } = await behindProxy("tiny");
  const before = seen.rows;
  const { nodes, edges } = await source.run({
    version: 1,
    nodes: [
      { id: "orders", groupBy: ["o_orderpriority"], measures: [{ op: "sum", field: "o_totalprice" }] },
      { id: "lineitem", groupBy: ["l_shipmode"] },
    ],
    edges: [{ from: "lineitem", to: "orders", on: { l_orderkey: "o_orderkey" } }],
    filters: [{ id: "day", kind: "range", node: "lineitem", field: "l_shipdate", min: "1995-01-01" }],
  });
  const [[lines]] = await runInTrino(
    port,
    "select count(*) from tpch.tiny.lineitem where l_shipdate >= date '1995-01-01'",
  );
  expect([nodes.length, edges.length, edges.reduce((sum, { weight }) => sum + weight, 0)]).toEqual([
    12,
    35,
    lines,
  ]);
  expect(seen.rows - before).toBeLessThanOrEqual(nodes.length + edges.length + 2);
});

test("Trino's own types come back exact, and can be filtered on", async () => {
  const uuid = "00000000-0000-0000-0000-00000000000a";
  const { url } =
    await trinoEngine().create(`create table "it's ?" as select cast('a' as char(3)) as padded, real '0.1' as single,
    uuid '${uuid}' as uuid, timestamp '2021-03-01 09:30:00.123456789 Asia/Kathmandu' as zoned, nan() as odd,
    cast(row(9007199254740993) as row(a bigint)) as nested, 'o''clock ?' as "a.b";`);
  const data = {
    padded: "a",
    single: 0.1,
    uuid,
    zoned: "2021-03-01T03:45:00.123456789Z",
    odd: "NaN",
    nested: { a: "9007199254740993" },
    "a.b": "o'clock ?",
  };
  const filters = ["padded", "single", "uuid", "zoned", "a.b"].map((field, i) => ({
    id: `f${i}`,
    kind: "value",
    node: "n",
    field,
    value: data[field],
  }));
  const { nodes } = await (await connect({ url })).run({
    version: 1,
    nodes: [{ id: "n", table: "it's ?" }],
    filters: [...filters, { id: "odd", kind: "range", node: "n", field: "odd", min: 1 }],
  });
  expect(nodes.map((node) => node.data)).toEqual([data]);
});
