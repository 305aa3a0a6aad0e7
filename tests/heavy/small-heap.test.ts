import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { workbook } from "../files/workbook.ts";
import { musicFixture } from "../http/music.js";
import { serveDrizzle } from "../http/servers/drizzle.js";
import { serveRelay, stopAll } from "../http/servers/listen.js";
import { expectRefusal, runCommand } from "../support/command.ts";
import { duckDbEngine, mariaDbEngine, postgresEngine, sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";

const folder = scratchFolder();
const run = (...args) => runCommand(folder, args, { NODE_OPTIONS: "--max-old-space-size=512" });
const NUMBERS = "with recursive n(i) as (select 1 union all select i + 1 from n where i < 200)";
const IDS = `(${NUMBERS} select (a.i - 1) * 200 + b.i as i from n a, n b where a.i <= 100) as ids`;
const docs = (
  type,
  body,
) => `create table owner (id integer primary key); insert into owner ${NUMBERS} select i from n;
  create table doc (id integer primary key, owner_id integer, body ${type}); insert into doc select i, 1 + i % 200, ${body} from ${IDS};`;
const prose = (long) => `case when i = 1 then '' else concat(i, ${long}) end`;

test.for(
  [
    [
      "150 KB of jsonb",
      postgresEngine(),
      docs("jsonb", "jsonb_build_object('n', i, 'text', repeat('x', 150000))"),
    ],
    ["long text", postgresEngine(), docs("text", prose("repeat('x', 150000)"))],
    ["long text", mariaDbEngine(), docs("longtext", prose("repeat('x', 40000)"))],
    ["long text", sqliteEngine(folder), docs("text", prose("hex(zeroblob(20000))"))],
    ["long text", duckDbEngine(folder), docs("text", prose("repeat('x', 40000)"))],
  ].map(([what, engine, script]) => ({ what, engine, script, name: engine.name })),
)("20,000 rows of $what on $name are profiled, and scanned", async ({ engine, script }) => {
  const { url } = await engine.create(script);
  const { code, stdout, stderr } = await run("profile", url, "--json");
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.not.stringMatching(/warning|error/) });
  expect(JSON.parse(stdout).relations).toMatchObject([{ from: "doc", to: "owner" }]);

  // No engine takes over a search this long, or an order by JSON, so every row streams through.
  const isJson = script.includes("jsonb");
  const nodes = [{ id: "doc", fields: ["id"], limit: 1, ...(isJson && { orderBy: [{ field: "body" }] }) }];
  const filters = isJson
    ? []
    : [{ id: "f", kind: "search", node: "doc", field: "body", value: "y".repeat(600) }];
  writeFileSync(
    join(folder, "scan.json"),
    JSON.stringify({ version: 1, sources: { db: { url } }, nodes, filters }),
  );
  expect(await run("map", "scan.json", "--timeout", "600")).toMatchObject({ code: 0 });
});

test("a stray cell, a workbook that unpacks to much text, and deep JSON each get an answer", async () => {
  const adding = (xml) => (files) => {
    files["xl/worksheets/sheet0.xml"] = files["xl/worksheets/sheet0.xml"].replace(
      "</sheetData>",
      `${xml}</sheetData>`,
    );
  };
  const sheets = { A: [["id"], [1], [2]] };
  writeFileSync(
    join(folder, "stray.xlsx"),
    workbook(sheets, adding('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')),
  );
  expect(await run("map", "stray.xlsx")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/XFD1048576 was left out/),
  });

  const strings = `<sst>${`<si><t>${"x".repeat(1000)}</t></si>`.repeat(300_000)}</sst>`;
  writeFileSync(
    join(folder, "wordy.xlsx"),
    workbook(sheets, (files) => Object.assign(files, { "xl/sharedStrings.xml": strings })),
  );
  expectRefusal(await run("map", "wordy.xlsx"), /holds more text than fits/);

  writeFileSync(join(folder, "deep.jsonl"), `{"a":${"[".repeat(100_000)}${"]".repeat(100_000)}}\n`);
  expectRefusal(await run("map", "deep.jsonl"), /deep.jsonl, line 1 is nested/);
});

test("a gzipped file that unpacks beyond reason is refused", async () => {
  const megabyte = gzipSync("1\n".repeat(2 ** 19));
  writeFileSync(join(folder, "packed.csv.gz"), Buffer.concat(Array(300).fill(megabyte)));
  expectRefusal(await run("map", "packed.csv.gz"), /unpacks to more than 100 times its size/);
});

test("the first map of a Drizzle server asks it for little more than its rows", async () => {
  onTestFinished(stopAll);
  const fixture = musicFixture({ artists: 300, albums: 1000, tracks: 20_000 });
  const { url, requests } = await serveRelay((await serveDrizzle(fixture)).url);
  expect(await run("map", url)).toMatchObject({ code: 0, stdout: expect.stringContaining("data-id") });
  const asked = requests.reduce((sum, { bytes }) => sum + bytes, 0);
  expect(asked).toBeLessThan(10 * JSON.stringify(fixture).length);
});
