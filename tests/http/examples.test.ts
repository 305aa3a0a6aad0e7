import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkConformance } from "@metamaps/core/testing";
import { view } from "metamaps";
import { afterAll, expect, test } from "vitest";
import linesAdapter from "../../examples/adapter/index.js";
import { mapHandler } from "../../examples/graphql-server/handler.js";
import { expectRefusal, ROOT, runCommand } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { listen, serveGraphql, stopAll } from "./servers/listen.js";

const scratch = scratchFolder();
const EXAMPLE = join(ROOT, "examples/adapter/index.js");
afterAll(stopAll);

function writeLines({ tables, relations }) {
  const folder = mkdtempSync(join(scratch, "lines-"));
  writeFileSync(
    join(folder, "schema.json"),
    JSON.stringify({ tables: tables.map(({ rows: _rows, ...table }) => table), relations }),
  );
  for (const { name, rows } of tables)
    writeFileSync(join(folder, `${name}.jsonl`), rows.map((row) => JSON.stringify(row)).join("\n"));
  return `lines:${folder}`;
}

const serveNotes = () =>
  serveGraphql("type Note { id: ID!, title: String } type Query { notes: [Note!]! }", {
    Query: {
      notes: (_root, _args, { authorization = "nobody" }) => [{ id: 1, title: `for ${authorization}` }],
    },
  });

test("the example adapter is short, and conforms", async () => {
  const { failed, passed } = await checkConformance({
    load: (fixture) => linesAdapter({ url: writeLines(fixture) }),
  });
  expect(failed).toEqual([]);
  expect(passed).toContain("view: a sample");
  expect(readFileSync(EXAMPLE, "utf8").split("\n").length).toBeLessThan(60);
});

test("the command loads an adapter when told to, and a view alone never does", async () => {
  const url = writeLines({
    tables: [{ name: "bird", key: ["id"], fields: [{ name: "id", type: "integer" }], rows: [{ id: 7 }] }],
  });
  writeFileSync(
    join(scratch, "birds.json"),
    JSON.stringify({
      version: 1,
      sources: { db: { url, options: { adapter: EXAMPLE } } },
      nodes: [{ id: "bird" }],
    }),
  );
  expectRefusal(await runCommand(scratch, ["map", "birds.json"]), /No adapter reads "lines:"/);
  expect((await runCommand(scratch, ["map", "birds.json", "--adapter", EXAMPLE])).stdout).toContain(
    'data-id="bird:7"',
  );
  const byName = await runCommand(
    join(ROOT, "examples/adapter"),
    ["map", url, "--adapter", "@metamaps/example-adapter"],
    { METAMAPS_HOME: scratch },
  );
  expect(byName.stdout).toContain('data-id="bird:7"');
});

test("the command detects an endpoint, reads a header from the environment, and saves no secret", async () => {
  const { origin } = await serveNotes();
  const args = [
    "map",
    `${origin}/api`,
    "--header",
    "Authorization: ${METAMAPS_WHO}",
    "--option",
    "password=12345678",
    "--save-view",
    "notes.json",
  ];
  expect((await runCommand(scratch, args, { METAMAPS_WHO: "ada" })).stdout).toContain("for ada");
  expect(readFileSync(join(scratch, "notes.json"), "utf8")).not.toMatch(/\bada\b|12345678/);
});

test("the example handler reads the schema once, and draws each caller's own rows", async () => {
  const endpoint = await serveNotes();
  const { url } = await listen(
    await mapHandler(endpoint.url, view().node("Note"), { authorization: "admin" }),
  );
  const callers = [{ authorization: "ada" }, { authorization: "bo" }, {}];
  const pictures = await Promise.all(callers.map(async (headers) => (await fetch(url, { headers })).text()));
  expect(pictures.map((svg) => /for (ada|bo|nobody|admin)\b/.exec(svg)?.[1])).toEqual([
    "ada",
    "bo",
    "nobody",
  ]);
  expect(endpoint.requests.filter(({ body }) => body.query.includes("__schema"))).toHaveLength(1);
  expect((await fetch(`${url}/?unknown=1`)).status).toBe(400);
});
