import { readFileSync } from "node:fs";
import { join } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import { describe, expect, test } from "vitest";
import { traceOf } from "../../packages/server/src/log.ts";
import { ROOT } from "../support/command.ts";
import { JWT, profiled, servers, TOKEN } from "./harness.ts";

const MARKER = "hunter2";
const CODES = readFileSync(join(ROOT, "packages/core/src/errors/error.ts"), "utf8").match(
  /(?<=^ {2}\| ")[a-z-]+/gm,
);

let fault: (() => never) | undefined;
const fields = [
  { name: "id", type: "integer" },
  { name: "day", type: "date", loose: true },
  { name: "flag", type: "boolean" },
];
const leaky = Object.assign(
  () => ({
    introspect: () => ({ tables: [{ name: "t", key: ["id"], fields }] }),
    *scan() {
      fault?.();
      yield [{ id: 1, day: MARKER, flag: MARKER }];
    },
  }),
  { schemes: ["leaky"] },
);

const server = await servers()({
  adapters: [leaky],
  shared: { jwt: JWT },
  sources: { leaky: { settings: { url: "leaky:" } } },
});
const { operator } = server;
const [player, nobody] = [await server.player("ada"), server.as()];
await profiled(operator, "leaky");

async function publish(view, openFilters = []) {
  const { id } = (await operator("POST /api/maps", { view: { version: 1, ...view } })).json;
  await operator(`PUT /api/maps/${id}/sharing`, { visibility: "public", openFilters });
  return id;
}

describe("what a source throws", async () => {
  const view = {
    version: 1,
    nodes: [{ id: "t", fields: [] }],
    filters: [{ id: "n", kind: "value", node: "t", field: "id" }],
  };
  const id = await publish(view, ["n"]);
  const query = { query: "{ t { id } }" };
  const words = { path: ["set", MARKER], hint: MARKER };

  test.each([
    ...CODES.map((code) => [code, () => new MetaMapsError(code, MARKER, words)]),
    ["a plain error", () => new TypeError(`${MARKER}\n    at ${MARKER}`)],
    ["a text", () => MARKER],
  ])("as %s reaches its owner, and no reader, player, gateway caller or log", async (_what, make) => {
    fault = () => {
      throw make();
    };
    const answers = await Promise.all([
      nobody(`GET /maps/${id}.svg`),
      nobody(`POST /api/maps/${id}/run`, {}),
      nobody(`GET /api/maps/${id}/filters/n/values`),
      player("POST /api/views/run", { view }),
      player("GET /api/connections/leaky/rows?table=t"),
      player("POST /graphql/leaky", query),
      operator("POST /graphql/leaky", query),
    ]);
    const own = await operator("POST /api/views/run", { view });
    fault = undefined;
    expect(own.text).toContain(MARKER);
    expect(answers.map(({ status }) => status)).toEqual(answers.map(() => own.status));
    expect([...answers.map(({ text }) => text), ...server.log].join()).not.toContain(MARKER);
  });
});

test("a value that does not suit a layer, or its field's type, is not quoted", async () => {
  const id = await publish({ nodes: [{ id: "t", fields: [], z: { field: "day", by: "year" } }] });
  expect((await operator(`POST /api/maps/${id}/run`, {})).text).toContain(MARKER);
  const answers = [
    await nobody(`POST /api/maps/${id}/run`, {}),
    await player("POST /graphql/leaky", { query: "{ t { flag } }" }),
  ];
  expect([answers[0].status, answers[1].json.errors[0].path]).toEqual([400, ["t", 0, "flag"]]);
  expect(answers.map(({ text }) => text).join()).not.toContain(MARKER);
});

test("a reader hears of their own mistakes, and a player of theirs", async () => {
  const filters = [{ id: "n", kind: "value", node: "t", field: "id", required: true }];
  const id = await publish({ nodes: [{ id: "t", fields: [] }], filters }, ["n"]);
  expect((await nobody(`GET /maps/${id}.svg`)).json.error.message).toMatch(/"n" is required/);
  expect((await nobody(`GET /maps/${id}.svg?n=one`)).json.error.message).toMatch(/"one" is not one/);
  expect((await player("GET /api/connections/leaky/rows?table=tt")).json.error.hint).toMatch(/"t"/);
});

test("the log has no stray part of a URL", async () => {
  for (const path of ["/maps/default.svg", "/graphql/leaky"]) await nobody(`GET ${path}&token=${TOKEN}`);
  await expect.poll(() => server.log.at(-1)).toContain('"path":"/graphql/:name"');
  expect(server.log.join()).not.toContain(TOKEN);
});

test("the log has the kind and the place of an unexpected failure, without its words", () => {
  const trace = traceOf(
    Object.assign(new TypeError(`${MARKER}\n    at ${MARKER}`), { code: `is ${MARKER}` }),
  );
  expect(trace).toMatchObject({ type: "TypeError", stack: expect.stringContaining("discretion.test.ts") });
  expect(JSON.stringify(trace)).not.toContain(MARKER);
});
