import { expect, test } from "vitest";
import { profiled, servers, VIEW } from "./harness.ts";

const { operator: call } = await servers()();
await profiled(call, "demo");

test("a path between rows comes with a view that runs", async () => {
  const [from, to] = [1, 40].map((id) => ({ table: "player", key: [id] }));
  const { json } = await call("POST /api/paths/rows", { sources: { demo: {} }, from, to });
  expect(json.chains[0].nodes.at(-1)).toBe("player:40");
  expect((await call("POST /api/views/run", { view: json.graph.view })).json.nodes).toEqual(json.graph.nodes);
  const elsewhere = { sources: { own: { url: "demo" } }, from, to };
  expect((await call("POST /api/paths/rows", elsewhere)).code).toBe("source-not-allowed");
});

test("a path between tables comes with its queries", async () => {
  const { json } = await call("POST /api/paths/tables", { from: "player", to: "skill", maxChains: 1 });
  expect(json).toMatchObject([{ tables: ["player", "player_skill", "skill"] }]);
});

test("a saved map leaves for other graph tools", async () => {
  const { id } = (await call("POST /api/maps", { view: VIEW })).json;
  for (const format of ["gexf", "graphml"])
    expect((await call(`GET /maps/${id}.${format}`)).text).toMatch(
      new RegExp(`<${format} .*<node id="guild:`, "s"),
    );
});

test("a view's rows are extracted as a file", async () => {
  const { text, headers } = await call("POST /api/views/extract", {
    view: VIEW,
    format: "sql",
    redact: true,
  });
  expect(text).toMatch(/insert into "realm".*insert into "guild".*commit;\n$/s);
  expect(new Headers(headers).get("content-disposition")).toContain("extract.sql");
});
