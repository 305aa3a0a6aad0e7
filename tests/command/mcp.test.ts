import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { afterAll, beforeAll, expect, test } from "vitest";
import { MASK } from "../../packages/core/src/values/mask.ts";
import { expectRefusal, ROOT, runCommand } from "../support/command.ts";
import { sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";

const scratch = scratchFolder();
const upTo = (count) => `with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})`;

// Nothing declares that an invoice belongs to a customer.
const SHOP = `create table customer (id integer primary key, last_name text, email text unique, password_hash text, city text, wish text);
  create table product (id integer primary key, title text, blurb text);
  create table invoice (id integer primary key, customer_id integer, product_id integer references product, total integer);
  create table subscriber (email text primary key references customer (email), weekly integer);
  create table mailing (id integer primary key, target text references subscriber);
  create table setting (id integer primary key, name text, value text, data text);
  ${upTo(12)} insert into customer select i, 'Zorn' || char(96 + i), 'zorn' || i || '@example.org', 'zornhash' || i,
    iif(i % 2, 'Oslo', 'Lima'), iif(i = 1, 'Write to zorn1@example.org', 'Fine') from n;
  ${upTo(4)} insert into product select i, 'Ink ' || i, iif(i = 1, replace(hex(zeroblob(200)), '0', 'a '), null) from n;
  ${upTo(60)} insert into invoice select i, i % 12 + 1, i % 3 + 1, i from n;
  insert into subscriber select email, 1 from customer;
  insert into mailing select id, email from customer;
  insert into setting values (1, 'smtp_password', 'zornsecret', 'zornother')`;

const clients = [];
let url;
let masked;

async function connect(source, ...flags) {
  const client = new Client({ name: "test", version: "1" });
  clients.push(client);
  const env = { PATH: process.env.PATH, METAMAPS_HOME: scratch };
  const args = ["mcp", source, ...flags];
  await client.connect(
    new StdioClientTransport({ command: join(ROOT, "metamaps"), args, env, stderr: "ignore" }),
  );
  const call = async (name, input = {}) => {
    const { content, isError }: any = await client.callTool({ name, arguments: input });
    const [{ text }, image] = content;
    // Every private value holds this word.
    if (flags.length === 0) expect(text).not.toMatch(/zorn/i);
    return isError ? { error: text } : { ...JSON.parse(text), ...(image && { image }) };
  };
  return { client, call };
}

beforeAll(async () => {
  ({ url } = await sqliteEngine(scratch).create(SHOP));
  masked = await connect(url);
});
afterAll(() => Promise.all(clients.map((client) => client.close())));

test("there are seven tools, all read-only", async () => {
  const { tools } = await masked.client.listTools();
  expect(tools.map(({ name }) => name).join(" ")).toBe(
    "search_catalog describe_table find_joins run_query find_path suggest_maps draw_map",
  );
  expect(tools.filter(({ annotations }) => !annotations.readOnlyHint)).toEqual([]);
});

test("tables are found by their names, fields and values, and described with the evidence", async () => {
  const first = async (text) => (await masked.call("search_catalog", { text })).tables[0];
  expect(await first("invoices")).toMatchObject({ table: "invoice", rows: 60 });
  expect(await first("oslo")).toMatchObject({ table: "customer", matches: ['city = "Oslo"'] });
  expect((await masked.call("search_catalog")).total).toBe(6);

  const { fields, relations } = await masked.call("describe_table", { table: "customer" });
  expect(fields.filter((field) => field.masked).map(({ name }) => name)).toEqual([
    "last_name",
    "email",
    "password_hash",
  ]);
  expect(relations).toContainEqual(
    expect.objectContaining({
      join: "invoice(customer_id) -> customer(id)",
      origin: "inferred",
      evidence: expect.any(String),
    }),
  );
  expect((await masked.call("describe_table", { table: "mailing" })).fields[1].masked).toBe("personal");
  expect((await masked.call("describe_table", { table: "custmer" })).error).toContain(
    'Did you mean "customer"?',
  );
});

test("the link of a join goes into a query", async () => {
  const [{ tables, link, sql }] = (await masked.call("find_joins", { from: "product", to: "customer" })).ways;
  expect([tables, sql]).toEqual([["product", "invoice", "customer"], expect.stringMatching(/join/i)]);
  const measures = [{ op: "count", table: "customer", ...link, as: "buyers" }];
  const { rows } = await masked.call("run_query", { table: "product", fields: ["id"], measures });
  expect(rows.map(({ buyers }) => buyers)).toEqual([4, 4, 4, 0]);
});

test("answers are paged, and whatever is cut says so", async () => {
  const ids = [];
  for (let offset = 0; offset !== undefined; ) {
    const page = await masked.call("run_query", { table: "invoice", offset });
    expect(page.rows).toHaveLength(20);
    ids.push(...page.rows.map(({ id }) => id));
    offset = page.nextOffset;
  }
  expect(new Set(ids).size).toBe(60);
  const summary = [{ op: "sum", field: "total" }];
  expect(await masked.call("run_query", { table: "invoice", summary })).toEqual({
    rows: [{ sum_total: 1830 }],
  });

  const nested = { sales: { table: "invoice", fields: ["id"] } };
  const [long] = (await masked.call("run_query", { table: "product", fields: ["blurb"], nested })).rows;
  expect(long.blurb).toMatch(/… \(500 more characters\)$/);
  const local = { local: { table: "invoice", path: [{ table: "customer", on: { city: "city" } }] } };
  const [wide] = (await masked.call("run_query", { table: "customer", limit: 1, nested: local })).rows;
  expect([wide.local.length, wide.local.at(-1)]).toEqual([26, "… (5 more)"]);
});

test("private values are masked in rows, nested rows, free text and settings", async () => {
  const nested = { buyer: { table: "customer", fields: ["email", "password_hash", "city", "wish"] } };
  const [{ buyer }] = (
    await masked.call("run_query", { table: "invoice", where: { id: { _eq: 12 } }, nested })
  ).rows;
  expect(buyer).toEqual({ email: MASK, password_hash: MASK, city: "Oslo", wish: `Write to ${MASK}` });
  expect((await masked.call("run_query", { table: "setting", fields: ["value"] })).rows).toEqual([
    { value: MASK },
  ]);
  // A known relation may still be followed, whatever its fields hold.
  const mailed = { to: { table: "subscriber", on: { target: "email" } } };
  expect((await masked.call("run_query", { table: "mailing", limit: 1, nested: mailed })).rows).toEqual([
    { id: 1, target: MASK, to: { email: MASK, weekly: 1 } },
  ]);
});

const guess = { last_name: { _like: "A%" } };

test.each<[string, object]>([
  ["run_query", { table: "customer", where: { _or: [{ _not: guess }] } }],
  ["run_query", { table: "customer", having: guess }],
  ["run_query", { table: "customer", orderBy: [{ field: "email" }] }],
  [
    "run_query",
    { table: "customer", measures: [{ op: "count", table: "invoice" }], orderBy: [{ field: "email" }] },
  ],
  ["run_query", { table: "customer", groupBy: ["last_name"] }],
  ["run_query", { table: "customer", summary: [{ op: "min", field: "password_hash" }] }],
  ["run_query", { table: "invoice", where: { _related: { table: "customer", where: guess } } }],
  ["run_query", { table: "invoice", measures: [{ op: "max", table: "customer", field: "email" }] }],
  ["run_query", { table: "invoice", nested: { buyer: { table: "customer", where: guess } } }],
  ["run_query", { table: "product", nested: { same: { table: "customer", on: { title: "last_name" } } } }],
  ["run_query", { table: "mailing", where: { target: { _gt: "m" } } }],
  ["find_path", { from: { table: "subscriber", key: "a@example.org" }, to: { table: "product", key: 1 } }],
  ["draw_map", { row: { table: "subscriber", key: "a@example.org" } }],
  ["draw_map", { view: { nodes: [{ id: "customer", where: guess }] } }],
  ["draw_map", { view: { nodes: [{ id: "customer", valuesOf: ["email"] }] } }],
  ["draw_map", { view: { nodes: [{ id: "customer", z: { field: "last_name" } }] } }],
])("a masked field cannot be tested: %s %j", async (name, input) => {
  expect((await masked.call(name, input)).error).toContain("masked");
});

test("a path is told, and maps are suggested and drawn, without names", async () => {
  const ends = { from: { table: "customer", key: 1 }, to: { table: "customer", key: 4 } };
  expect(await masked.call("find_path", { ...ends, lookups: true })).toMatchObject({
    steps: 4,
    total: 25,
    nextOffset: 10,
  });

  const { maps } = await masked.call("suggest_maps");
  expect(maps[0]).toMatchObject({ suggestion: 1, title: expect.any(String) });
  const view = {
    nodes: [{ id: "customer" }, { id: "invoice" }],
    edges: [{ from: "invoice", to: "customer" }],
  };
  for (const input of [{ suggestion: 1 }, { row: ends.from }, { view }]) {
    const { image, shows } = await masked.call("draw_map", input);
    const png = Buffer.from(image.data, "base64");
    expect([png.toString("latin1", 1, 4), shows]).toEqual(["PNG", expect.any(String)]);
    expect(Math.max(png.readUInt32BE(16), png.readUInt32BE(20))).toBeLessThanOrEqual(1568);
  }
  expect((await masked.call("draw_map")).error).toContain("exactly one");
});

test("a map's labels are masked as rows are", async () => {
  const picture = async (label) =>
    (await masked.call("draw_map", { view: { nodes: [{ id: "setting", label, fields: [] }] } })).image.data;
  // Two secrets look alike only under a mask.
  const [value, data, name] = await Promise.all(["value", "data", "name"].map(picture));
  expect([value === data, value === name]).toEqual([true, false]);
});

test("only the sources of the command line are open", async () => {
  expect((await masked.call("run_query", { table: "player", source: "demo" })).error).toContain(
    'no source "demo"',
  );
  const view = { sources: { world: { url: "demo" } }, nodes: [{ id: "player" }] };
  expect((await masked.call("draw_map", { view })).error).toContain("sources");
  expectRefusal(await runCommand(scratch, ["mcp", "absent.sqlite"]), /absent\.sqlite/);
});

test("--no-redact lifts the masks, and a view's model still hides its tables", async () => {
  const model = { tables: [{ table: "setting", hidden: true }] };
  writeFileSync(
    join(scratch, "shop.json"),
    JSON.stringify({ version: 1, sources: { shop: { url } }, nodes: [], model }),
  );
  const { call } = await connect(join(scratch, "shop.json"), "--no-redact");
  expect((await call("run_query", { table: "setting" })).error).toContain('no table "setting"');
  expect((await call("draw_map", { view: { nodes: [{ id: "setting" }] } })).error).toContain(
    'no table "setting"',
  );
  const query = { table: "customer", fields: ["last_name"], where: { email: { _eq: "zorn2@example.org" } } };
  expect((await call("run_query", query)).rows).toEqual([{ last_name: "Zornb" }]);
});

test("it ends when its input does", async () => {
  expect(await runCommand(scratch, ["mcp"])).toMatchObject({ code: 0, stdout: "" });
});
