import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, runCommand } from "../support/command.ts";
import { fixtureScript, sqliteEngine } from "../support/databases.ts";
import { examplesIn } from "../support/manual.ts";
import { scratchFolder } from "../support/scratch.ts";
import { posts, users } from "./sources.ts";

const folder = scratchFolder();
const engine = sqliteEngine(folder);
const run = (...args) => runCommand(folder, args);
const blog = () => engine.create(fixtureScript(engine, { tables: [users, posts] }));

test("profile reports, caches for its owner alone, and survives a damaged cache", async () => {
  const { url } = await blog();
  const dry = await run("profile", url, "--dry-run");
  expect(dry.stdout).toMatch(/Count posts.*\n\s+select count\(\*\)/);
  const first = await run("profile", url);
  expect(first.stdout).toMatch(/Found 2 keys and 1 relation.*posts\.user_id → users\.id\n\s+all 150 values/s);
  expect(first.stderr).not.toMatch(/cached/);
  const profiles = join(folder, ".home/cache/profiles");
  const path = join(profiles, readdirSync(profiles)[0]);
  expect([statSync(profiles).mode & 0o777, statSync(path).mode & 0o777]).toEqual([0o700, 0o600]);
  expect(await run("profile", url)).toMatchObject({
    stdout: first.stdout,
    stderr: expect.stringMatching(/cached profile, made \d+ seconds? ago/),
  });
  expect((await run("map", url)).stderr).toMatch(/cached profile, made/);
  expect(await run("map", url, "--refresh")).toMatchObject({
    code: 0,
    stderr: expect.not.stringMatching(/cached/),
  });
  writeFileSync(path, readFileSync(path).subarray(0, 200));
  expect(await run("profile", url)).toMatchObject({
    code: 0,
    stdout: first.stdout,
    stderr: expect.stringMatching(/damaged/),
  });
  expect((await run("export", url, "--to", "sql")).stdout).toContain(
    'ALTER TABLE "posts" ADD FOREIGN KEY ("user_id") REFERENCES "users" ("id");',
  );
});

test("the first map is chosen once for each profile and build, and its rows are always read anew", async () => {
  const db = await blog();
  const own = scratchFolder();
  const draw = async (...flags) => (await runCommand(own, ["map", db.url, ...flags])).stdout;
  const first = await draw();
  const profiles = join(own, ".home/cache/profiles");
  const path = join(profiles, readdirSync(profiles)[0]);
  const { firstMap, ...profile } = JSON.parse(readFileSync(path, "utf8"));
  const view = { ...firstMap.view, title: "As it was kept" };
  const keep = (change = {}) =>
    writeFileSync(path, JSON.stringify({ ...profile, firstMap: { ...firstMap, view, ...change } }));
  expect(await draw()).toBe(first);

  for (const change of [{ build: "another" }, { view: { ...view, nodes: 7 } }]) {
    keep(change);
    expect(await draw()).toBe(first);
  }
  keep();
  expect(await draw("--refresh")).toBe(first);
  keep();
  await db.run("update posts set title = 'Rewritten'");
  expect(await draw()).toMatch(/As it was kept.*Rewritten/s);
  expect(readFileSync(path, "utf8")).not.toContain("Rewritten");
  await db.run("delete from posts where id = (select min(id) from posts)");
  expect(await draw()).not.toContain("As it was kept");
});

test("a saved view is checked, refused once it is broken, and drawn again once pruned", async () => {
  const db = await blog();
  expect((await run("map", db.url, "--save-view", "view.json", "-o", "map.svg")).stderr).toMatch(/150 edges/);
  expect(await run("check", "view.json")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/have not changed/),
  });
  await db.run("alter table posts rename column title to heading");
  expect(await run("check", "view.json")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/renamed to "heading"/),
  });
  expectRefusal(await run("map", "view.json"), /"title" of "posts" is gone/);
  expect(await run("check", "view.json", "--prune", "-o", "view.json")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/Took out the label/),
  });
  expect((await run("map", "view.json", "-o", "map.svg")).stderr).toMatch(/150 edges/);
});

test("a view that waits for a required filter is saved, though not drawn", async () => {
  const filters = [{ id: "who", kind: "value", node: "users", field: "id", required: true }];
  writeFileSync(
    join(folder, "idle.json"),
    JSON.stringify({
      version: 1,
      sources: { db: { url: (await blog()).url } },
      nodes: [{ id: "users" }],
      filters,
    }),
  );
  expectRefusal(await run("map", "idle.json", "--save-view", "saved.json"), /"who" is required/);
  expect(JSON.parse(readFileSync(join(folder, "saved.json"), "utf8"))).toMatchObject({
    filters,
    schema: { tables: [{ table: "users" }] },
  });
});

test("wrong calls", async () => {
  expectRefusal(await run("check", "demo"), /takes a view/, 2);
  expectRefusal(await run("export", "demo", "--to", "csv"), /hasura/, 2);
});

test("the manual's model is valid, and corrects the demo", async () => {
  writeFileSync(join(folder, "manual.json"), examplesIn("docs/profiler.md", "json")[0]);
  const { relations, tables } = JSON.parse((await run("profile", "manual.json", "--json")).stdout);
  expect(relations.filter(({ from }) => from === "item")).toMatchObject([{ origin: "manual" }]);
  expect(tables.map(({ name }) => name)).not.toContain("realm");
});
