import { readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { describe, expect, test } from "vitest";
import { runInDuckDb } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { folderOf, readTables, withSource } from "./folder.ts";
import { workbook } from "./workbook.ts";

const scratch = scratchFolder();
const read = (files, options) => readTables(folderOf(scratch, files), options);

describe("JSON", () => {
  const rows = [
    '{"id":9007199254740993,"zip":"70174","at":"2021-03-01T09:30:00Z","n":NaN}',
    '{"id":2,"zip":"","n":0.1,"late":{"a":[1]}}',
  ];
  const expected = {
    fields: { id: "integer", zip: "text", at: "timestamptz", n: "decimal", late: "json" },
    rows: [
      ["9007199254740993", "70174", "2021-03-01T09:30:00Z", null, null],
      [2, "", null, 0.1, { a: [1] }],
    ],
  };
  test.each([
    ["t.json", `\ufeff[${rows.join(",\r\n")}]`],
    ["t.json", `{"meta":{"page":1},"data":{"items":[${rows}]}}`],
    ["t.json", rows.join("\n")],
    ["t.jsonl", `${rows.join("\r\n\r\n")}\r\n`],
    ["t.ndjson", `[\n${rows}\n]`],
  ])("%s keeps every digit, and a field that comes late", async (name, content) => {
    expect(await read({ [name]: content })).toEqual({ t: expected });
  });

  test("each list of an object is a table, and rows may be listed by key", async () => {
    const tables = await read({
      "db.json": '{"posts":[{"id":1}],"users":[{"id":2}]}',
      "by.json": '{"a":{"n":1},"b":{"n":2}}',
    });
    expect(tables).toMatchObject({
      posts: { rows: [[1]] },
      users: { rows: [[2]] },
      by: {
        rows: [
          ["a", 1],
          ["b", 2],
        ],
      },
    });
  });

  test("rows by key stay rows when just one of them holds a list", async () => {
    const { t } = await read({ "t.json": '{"a":{"n":1,"items":[{"x":1}]},"b":{"n":2,"items":[]}}' });
    expect(t.rows).toEqual([
      ["a", 1, [{ x: 1 }]],
      ["b", 2, []],
    ]);
  });

  test("a line may be far longer than a piece of the file", async () => {
    const long = "x".repeat(300_000);
    const { t } = await read({ "t.jsonl": `{"a":"${long}"}\r\n{"a":"y"}\r{"a":"${long}"}` });
    expect(t.rows).toEqual([[long], ["y"], [long]]);
  });

  test("a broken line is named", async () => {
    await expect(read({ "t.jsonl": '{"a":1}\n\n{"a":\n' })).rejects.toThrow(
      "t.jsonl, line 3 is not valid JSON",
    );
  });
});

test("each sheet of a workbook is a table, and a lone sheet takes the file's name", async () => {
  const orders = [
    ["Orders of March"],
    [],
    ["id", "code", "price", "at", "paid"],
    [1, "007", 19.99, { days: 44256.395833333336 }, true],
    [2, "12", "1,234.5", { days: 44257 }, false],
  ];
  const expected = {
    fields: { id: "integer", code: "text", price: "decimal", at: "timestamp", paid: "boolean" },
    rows: [
      [1, "007", 19.99, "2021-03-01T09:30:00", true],
      [2, "12", 1234.5, "2021-03-02T00:00:00", false],
    ],
  };
  const tables = await read({
    "shop.xlsx": workbook({ Orders: orders, Staff: [["id"], [5]] }),
    "march.xlsx": workbook({ Sheet1: orders, Sheet2: [] }),
    "~$shop.xlsx": "a lock",
  });
  expect(tables).toEqual({
    march: expected,
    Orders: expected,
    Staff: { fields: { id: "integer" }, rows: [[5]] },
  });
});

describe("in a workbook", () => {
  const column = async (days, options) => {
    const { t } = await read(
      { "t.xlsx": workbook({ A: [["v"], ...days.map((one) => [{ days: one }])] }) },
      options,
    );
    return [t.fields.v, ...t.rows.flat()];
  };

  test("a length of time keeps its days", async () => {
    expect(await column([0.5, 0.25])).toEqual(["time", "12:00:00", "06:00:00"]);
    expect(await column([0.5, 1.25, 2.5])).toEqual(["text", "12:00:00", "30:00:00", "60:00:00"]);
  });

  test("the first days of 1900 are those that a spreadsheet shows", async () => {
    expect(await column([1, 59, 61, 44_256])).toEqual([
      "date",
      "1900-01-01",
      "1900-02-28",
      "1900-03-01",
      "2021-03-01",
    ]);
  });

  test("a number that is too large for its date format is named by its row", async () => {
    await expect(column([44_256, 4_915_112_345_678])).rejects.toMatchObject({
      code: "invalid-source",
      message: expect.stringContaining('sheet "A", row 3'),
    });
  });
});

describe("Parquet", () => {
  test("values are exact, and filters on them run in DuckDB", async () => {
    const folder = folderOf(scratch, {});
    const path = join(folder, "it's [1].parquet");
    const uuid = "00000000-0000-0000-0000-00000000000a";
    const values = {
      big: "18446744073709551615",
      real: 0.1,
      fine: "2021-03-01T09:30:00.123456789",
      uuid,
      money: 9.99,
      nested: { a: [1] },
    };
    await runInDuckDb(
      `copy (select 18446744073709551615::ubigint as big, 0.1::float as real, '${values.fine}'::timestamp_ns as fine, '${uuid}'::uuid as uuid, 9.99 as money, {a: [1]} as nested) to '${path.replace("'", "''")}'`,
    );
    const filters = ["big", "real", "fine", "uuid"].map((field) => ({
      id: field,
      kind: "value",
      node: "n",
      field,
      value: values[field],
    }));
    const view = (min) => ({
      version: 1,
      nodes: [{ id: "n", table: "it's [1]" }],
      filters: [...filters, { id: "range", kind: "range", node: "n", field: "money", min, max: 1e20 }],
    });
    await withSource(path, async (source) => {
      expect((await source.run(view(9.989))).nodes.map(({ data }) => data)).toEqual([values]);
      expect((await source.run(view(9.991))).nodes).toEqual([]);
    });
  });

  test("a folder of parts is one table", async () => {
    const folder = folderOf(scratch, { "days.csv": "day\n1\n" });
    await runInDuckDb(
      `copy (select i as id, i % 2 as day from range(3) t(i)) to '${folder}/events' (format parquet, partition_by day)`,
    );
    const events = {
      fields: { id: "integer", day: "integer" },
      rows: [
        [0, 0],
        [2, 0],
        [1, 1],
      ],
    };
    expect((await readTables(folder)).events).toEqual(events);
    expect(await readTables(join(folder, "events"))).toEqual({ events });
  });
});

test("a DuckDB database gives its keys, and no view of a file outside it", async () => {
  const outside = join(folderOf(scratch, { "other.csv": "a\n1\n" }), "other.csv");
  const folder = folderOf(scratch, {});
  const path = join(folder, "shop.duckdb");
  await runInDuckDb(
    `create table a (x int, y int, primary key (y, x)); create table b (p int, q int, foreign key (p, q) references a (y, x));
    create view own as select x from a; create view foreign_file as from '${outside}'; insert into a values (1, 2)`,
    path,
  );
  const catalog = await withSource(path, (source) => source.catalog());
  expect(catalog.tables.map(({ name, key }) => [name, key])).toEqual([
    ["a", ["y", "x"]],
    ["b", undefined],
    ["own", undefined],
  ]);
  expect(catalog.relations).toMatchObject([
    { from: "b", fromFields: ["p", "q"], to: "a", toFields: ["y", "x"] },
  ]);
  expect((await readTables(folder)).a.rows).toEqual([[1, 2]]);
  expect(readdirSync(folder)).toEqual(["shop.duckdb"]);
});

describe("a folder", () => {
  const names = (source) => source.catalog().tables.map(({ name }) => name);

  test("names tables apart, and passes over what is not data", async () => {
    const view = '{"version":1,"sources":{},"nodes":[{"id":"a"}]}';
    const files = {
      "a.csv": "x\n1",
      "a.json": '[{"x":2}]',
      "empty.csv": "",
      "view.json": view,
      "notes.txt": "hi",
      "old/b.csv": "x\n1",
    };
    expect(Object.keys(await read(files))).toEqual(["a_csv", "a_json"]);
  });

  test("is not stopped by a file that is left out", async () => {
    const folder = folderOf(scratch, { "good.csv": "x\n1", "bad.parquet": "no", "torn.xlsx": "no" });
    await expect(withSource(folder, names)).rejects.toThrow(/^torn.xlsx cannot be read/);
    await expect(withSource(folder, names, { exclude: ["torn"] })).rejects.toThrow(
      /^bad.parquet cannot be read/,
    );
    expect(await withSource(folder, names, { exclude: ["torn", "b*"] })).toEqual(["good"]);
    expect(await withSource(folder, names, { exclude: ["torn"], tables: ["good"] })).toEqual(["good"]);
  });

  test("does not follow a link out of itself", async () => {
    const folder = folderOf(scratch, { "a.csv": "x\n1" });
    symlinkSync(join(folderOf(scratch, { "b.csv": "x\n2" }), "b.csv"), join(folder, "b.csv"));
    await expect(readTables(folder)).rejects.toMatchObject({ code: "source-not-allowed" });
  });

  test("serves a saved catalog, and is read again when a file has changed", async () => {
    const folder = folderOf(scratch, { "a.csv": "x\n1" });
    const adapter = filesAdapter({ url: folder });
    const source = await open(adapter, { catalog: await withSource(folder, (first) => first.catalog()) });
    const count = async () => (await source.run({ version: 1, nodes: [{ id: "a" }] })).nodes.length;
    expect(await count()).toBe(1);
    writeFileSync(join(folder, "a.csv"), "x\n1\n2");
    await adapter.introspect({});
    expect(await count()).toBe(2);
    await source.close();
  });
});

test("a query stops at the time-out, and the source goes on", async () => {
  const path = join(folderOf(scratch, {}), "slow.duckdb");
  await runInDuckDb(
    "create view slow as select i % 2 as half from range(10000000000000) t(i); create table quick as select 1 as id",
    path,
  );
  const source = await open(filesAdapter({ url: path, timeout: 2 }));
  await expect(source.run({ version: 1, nodes: [{ id: "slow", groupBy: ["half"] }] })).rejects.toMatchObject({
    code: "timeout",
  });
  expect((await source.run({ version: 1, nodes: [{ id: "quick" }] })).nodes).toHaveLength(1);
  await source.close();
});

test("the profiler's sample is taken in DuckDB, from all over a file, and repeats", async () => {
  const url = join(folderOf(scratch, {}), "many.parquet");
  await runInDuckDb(`copy (from range(500000) t(id)) to '${url}'`);
  const adapter = filesAdapter({ url });
  const [table] = (await adapter.introspect({})).tables;
  const step = { table, fields: ["id"], sample: { rows: 1000, of: table.rows } };
  const sample = async () => {
    const ids = [];
    for await (const page of adapter.run(adapter.capabilities.compile(step), step, {}))
      ids.push(...page.map(([id]) => Number(id)));
    return ids;
  };
  const ids = await sample();
  expect(Math.abs(ids.length - 1000)).toBeLessThan(150);
  expect(new Set(ids.map((id) => Math.floor(id / 10_000))).size).toBe(50);
  expect(await sample()).toEqual(ids);
  await adapter.close();
});
