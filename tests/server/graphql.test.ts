import { buildClientSchema, getIntrospectionQuery } from "graphql";
import { auditServer } from "graphql-http";
import { GraphQLClient } from "graphql-request";
import { expect, test } from "vitest";
import { sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { servers, TOKEN, useUnbundledWorker } from "./harness.ts";

useUnbundledWorker();
const big = await sqliteEngine(scratchFolder()).create(
  "create table t (id integer primary key); insert into t values (9007199254740992), (9007199254740993)",
);
const { url, operator } = await servers()({
  sources: { demo: { settings: { url: "demo" } }, big: { settings: { url: big.url } } },
});
const headers = { authorization: `Bearer ${TOKEN}` };

test("it passes every one of graphql-http's audits", async () => {
  const results = await auditServer({
    url: `${url}/graphql/demo`,
    fetchFn: (target, init = {}) => fetch(target, { ...init, headers: { ...init.headers, ...headers } }),
  });
  expect(results.length).toBeGreaterThan(50);
  expect(
    results.filter(({ status }) => status !== "ok").map(({ name, reason }) => `${name}: ${reason}`),
  ).toEqual([]);
});

test("a stock client reads the schema and the rows, by POST and by GET", async () => {
  for (const method of ["POST", "GET"]) {
    const client = new GraphQLClient(`${url}/graphql/demo`, { headers, method });
    expect(
      buildClientSchema(await client.request(getIntrospectionQuery())).getType("guild_bool_exp"),
    ).toBeDefined();
    const query = "query ($id: bigint!) { guild_by_pk(id: $id) { realm { id } players(limit: 1) { role } } }";
    expect(await client.request(query, { id: 1 })).toEqual({
      guild_by_pk: { realm: { id: expect.any(Number) }, players: [{ role: "founder" }] },
    });
    await expect(client.request("mutation { x }")).rejects.toThrow();
  }
});

test("a variable keeps every digit", async () => {
  const body =
    '{"query": "query ($id: bigint!) { t_by_pk(id: $id) { id } }", "variables": {"id": 9007199254740993}}';
  expect((await operator("POST /graphql/big", body)).json).toEqual({
    data: { t_by_pk: { id: "9007199254740993" } },
  });
});

test("several connections make one schema", async () => {
  const query = "{ t_aggregate { aggregate { count } } realm(limit: 1) { id } }";
  expect((await operator("POST /graphql/demo,big", { query })).json.data).toEqual({
    t_aggregate: { aggregate: { count: 2 } },
    realm: [{ id: 1 }],
  });
});

test("a batch gets the list of its answers, each error with a code", async () => {
  const body = `[{"query": "query ($id: bigint!) { t_by_pk(id: $id) { id } }", "variables": {"id": 9007199254740993}},
    {"query": "{ absent }"}, {"query": "{ t(limit: -1) { id } }"}, 7]`;
  const failed = (code) => ({ errors: [{ extensions: { code } }] });
  for (const [search, code] of [
    ["", "invalid-query"],
    ["?spelling=hasura", "validation-failed"],
  ]) {
    expect((await operator(`POST /graphql/big${search}`, body)).json).toMatchObject([
      { data: { t_by_pk: { id: "9007199254740993" } } },
      failed("validation-failed"),
      failed(code),
      failed("parse-failed"),
    ]);
  }
  expect((await operator("POST /graphql/big", Array(26).fill({ query: "{ t { id } }" }))).status).toBe(413);
  expect((await operator("POST /graphql/big?spelling=other", body)).status).toBe(400);
});
