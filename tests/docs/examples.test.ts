import { execFile } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { Ajv2020 } from "ajv/dist/2020.js";
import { beforeAll, expect, test } from "vitest";
import { ROOT, runCommand } from "../support/command.ts";
import { sqliteEngine } from "../support/databases.ts";
import { examplesIn, PAGES, promisedOutput, readPage } from "../support/manual.ts";
import { scratchFolder } from "../support/scratch.ts";

const run = promisify(execFile);
const scratch = scratchFolder();
const reader = join(scratch, "reader");

/** What the manual takes its reader to have. */
const FILES = {
  "exports/tickets.csv": "id,customer_id,subject\n1,42,Late\n2,42,Broken\n3,43,Thanks\n",
  "schema.graphql": "type Bird { id: ID! } type Query { birds: [Bird!]! }",
  "openapi.yaml": `openapi: 3.0.0
paths:
  /birds:
    get: { responses: { 200: { content: { application/json: { schema: { type: array, items: { properties: { id: { type: integer } } } } } } } } }`,
  "data/schema.json": '{ "tables": [{ "name": "bird", "fields": [{ "name": "id", "type": "integer" }] }] }',
  "data/bird.jsonl": '{ "id": 7 }',
  "my-adapter.js": `export { default } from ${JSON.stringify(join(ROOT, "examples/adapter/index.js"))};`,
  "package.json": '{ "type": "module" }',
};

beforeAll(async () => {
  for (const folder of ["exports", "data"]) mkdirSync(join(reader, folder), { recursive: true });
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(reader, name), content);
  const { url } = await sqliteEngine(
    scratch,
  ).create(`create table customer (id integer primary key, name text);
    create table orders (id integer primary key, customer_id integer references customer);
    insert into customer values (42, 'Mill'), (43, 'Forge'); insert into orders values (1, 42), (2, 43)`);
  cpSync(url.replace("sqlite:", ""), join(reader, "shop.sqlite"));
  await runCommand(reader, ["map", "shop.sqlite", "--save-view", "shop.json"]);
  for (const name of ["metamaps", "examples"]) symlinkSync(join(ROOT, name), join(reader, name));
  symlinkSync(join(ROOT, "tests/node_modules"), join(scratch, "node_modules"));
});

const examples = (language, pages = PAGES) =>
  pages.flatMap((page) => examplesIn(page, language).map((code) => [page, code]));

const commandsIn = (page) =>
  examplesIn(page, "sh")
    .flatMap((code) => code.replaceAll("\\\n", "").split("\n"))
    .filter((line) => /^(\w+=\S+ )?(\.\/)?metamaps /.test(line));

// Other tests start servers of each kind, and ours.
const isLocal = (command) => !/:\/\/|metamaps (serve|import-maps)/.test(command);

test.each(PAGES.filter((page) => commandsIn(page).some(isLocal)))(
  "the commands in %s run, in order",
  async (page) => {
    const folder = join(scratch, basename(page));
    cpSync(reader, folder, { recursive: true });
    // A block with a name after its language is a file that the reader is told to save.
    for (const [, name, content] of readPage(page).matchAll(/^```\w+ (\S+)\n(.*?)^```/gms))
      writeFileSync(join(folder, name), content);
    const env = { ...process.env, METAMAPS_HOME: scratch, PATH: `${folder}:${process.env.PATH}` };
    for (const command of commandsIn(page).filter(isLocal)) {
      const { stdout, stderr } = await run("sh", ["-c", command], { cwd: folder, env });
      expect(stdout + stderr, command).toMatch(/\S/);
      expect(stderr, command).not.toMatch(/ 0 nodes/);
    }
  },
);

test("each of the README's questions has a command that another page runs", () => {
  const run = PAGES.flatMap(commandsIn).map((command) => command.replace(/ +#.*/, ""));
  const asked = readPage("README.md").match(/(?<=\| `\.\/)metamaps [^`]+/g);
  expect(asked.length).toBeGreaterThan(5);
  expect(asked.filter((command) => !run.includes(command))).toEqual([]);
});

test("every flag that the manual names is one of the command's", () => {
  const known = new Set(readPage("api.md").match(/--[a-z-]+/g));
  const isAboutCommand = (page) => !/contributing|performance/.test(page);
  const named = PAGES.filter(isAboutCommand).flatMap(
    (page) => readPage(page).match(/(?<![\w-])--[a-z][a-z-]*/g) ?? [],
  );
  expect(named.length).toBeGreaterThan(50);
  expect(named.filter((flag) => !known.has(flag) && !["--global", "--install-links"].includes(flag))).toEqual(
    [],
  );
});

test.each(
  examples("json", ["docs/getting-started.md", "docs/views.md", "docs/conditions.md", "docs/sources.md"]),
)("a view in %s fits the JSON Schema, and draws", async (_page, code) => {
  const view = JSON.parse(code);
  const fits = new Ajv2020({ strict: false }).compile(JSON.parse(readPage("docs/view.schema.json")));
  expect([fits(view), fits({ ...view, nodez: [] })]).toEqual([true, false]);
  writeFileSync(join(reader, "view.json"), code);
  const { stderr } = await runCommand(reader, ["map", "view.json", "-o", "view.svg"]);
  expect(stderr).toMatch(/^Wrote view\.svg: \d+ nodes and [1-9]\d* edges/m);
});

test.each(examples("js"))("a program in %s runs, and prints what it says", async (_page, code) => {
  const { stdout } = await run(process.execPath, ["--input-type=module", "-e", code], { cwd: reader });
  expect(stdout).toContain(promisedOutput(code) ?? "</svg>");
});

test("the README's map is what its command draws", async () => {
  await expect((await runCommand(reader, ["map", "demo"])).stdout).toMatchFileSnapshot(
    join(ROOT, "docs/demo.svg"),
  );
});
