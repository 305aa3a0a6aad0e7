import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, runCommand } from "../support/command.ts";
import { sqliteEngine } from "../support/databases.ts";
import { examplesIn } from "../support/manual.ts";
import { scratchFolder } from "../support/scratch.ts";
import { VIEW } from "./harness.ts";
import { serveCommand } from "./storage.ts";

const folder = scratchFolder();
const home = { METAMAPS_HOME: join(folder, "home") };

test("serve needs no set-up, stops cleanly, and finds its maps and connections again", async () => {
  const { url } = await sqliteEngine(folder).create(
    "create table t (id integer primary key); insert into t values (7)",
  );
  const first = await serveCommand([relative(".", url.slice(7)), "demo"], home);
  try {
    expect(first.link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=\w{32,}$/);
    const page = await fetch(first.link);
    expect([page.status, page.headers.get("content-security-policy")]).toEqual([
      200,
      expect.stringContaining("default-src 'self'"),
    ]);
    expect((await first.call("GET /api/connections")).json.find(({ isDefault }) => isDefault).address).toBe(
      url.slice(7),
    );
    await first.call("POST /api/maps", { view: VIEW });
    for (const query of examplesIn("docs/gateway.md", "graphql"))
      expect(Object.keys((await first.call("POST /graphql/demo", { query })).json)).toEqual(["data"]);
    for (const body of examplesIn("docs/server.md", "json"))
      expect((await first.call("POST /api/views/run", body)).json.nodes).not.toEqual([]);
    expectRefusal(
      await runCommand(folder, ["serve", "--port", new URL(first.link).port]),
      /port \d+ is taken/,
    );
  } finally {
    first.child.kill("SIGTERM");
  }
  expect(await first.exit).toEqual([0, null]);
  for (const file of ["server.sqlite", "server.sqlite.secret"])
    expect(statSync(join(home.METAMAPS_HOME, file)).mode & 0o077).toBe(0);

  const second = await serveCommand([], home);
  try {
    expect((await second.call("GET /api/maps")).json).toMatchObject([{ title: "Guilds" }]);
    expect((await second.call("GET /maps/default.json")).json.nodes).toMatchObject([{ id: "t:7" }]);
  } finally {
    second.child.kill("SIGTERM");
    await second.exit;
  }
});

test.each([
  [["missing.sqlite"], /does not exist/, 1],
  [["--host", "0.0.0.0"], /only on loopback/, 2],
  [["--allow-host", "db"], /for a shared server/, 2],
  [["--limit", "node=1"], /Did you mean "nodes"/, 2],
  [["--store", "postgres://127.0.0.1/x"], /needs METAMAPS_SERVER_SECRET/, 2],
])("serve refuses %j", async (args, message, code) => {
  expectRefusal(await runCommand(folder, ["serve", ...args]), message, code);
});

test("map --query draws a query, through an inferred relation too, and refuses one with no rows", async () => {
  const draw = (query, ...more) => {
    writeFileSync(join(folder, "q.graphql"), query);
    return runCommand(folder, ["map", "demo", "--query", "q.graphql", "-o", "q.json", ...more]);
  };
  const drawn = await draw(
    "query ($id: bigint!) { guild_by_pk(id: $id) { players { items { name } } } }",
    "--variables",
    '{"id": 2}',
  );
  expect(drawn.code).toBe(0);
  const { nodes } = JSON.parse(readFileSync(join(folder, "q.json"), "utf8"));
  expect([...new Set(nodes.map(({ type, z }) => `${type} ${z}`))]).toEqual(["guild 0", "player 1", "item 2"]);
  expect((await draw(examplesIn("docs/gateway.md", "graphql").at(-1))).code).toBe(0);
  expectRefusal(await draw("{ guild_aggregate { aggregate { count } } }"), /no rows to draw/);
});
