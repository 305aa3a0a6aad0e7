import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { afterEach, describe, expect, test, vi } from "vitest";
import { runInDuckDb } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { folderOf, readTables, withSource } from "./folder.ts";
import { workbook } from "./workbook.ts";

const scratch = scratchFolder();
const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [
        name,
        typeof content === "string" ? strToU8(content) : content,
      ]),
    ),
  );
const fileOf = (name, content) => join(folderOf(scratch, { [name]: content }), name);
const rowsOf = async (url, options) =>
  Object.fromEntries(Object.entries(await readTables(url, options)).map(([name, { rows }]) => [name, rows]));
afterEach(() => vi.unstubAllEnvs());

describe("a zip", () => {
  test("gives the data files of all its folders, and leaves nothing behind", async () => {
    const parquet = join(scratch, "p.parquet");
    await runInDuckDb(`copy (select 4 as id) to '${parquet}'`);
    const zip = zipOf({
      "export/a.csv": "id\n1\n",
      "export/deep/b.jsonl.gz": gzipSync('{"id":2}\n'),
      "c.xlsx": workbook({ Sheet: [["id"], [3]] }),
      "d.parquet": readFileSync(parquet),
      "old/a.csv": "id\n5\n",
      "__MACOSX/export/._a.csv": "\0",
      "README.txt": "Hello",
    });
    const [path, temporary] = [fileOf("all.zip", zip), mkdtempSync(join(scratch, "tmp-"))];
    vi.stubEnv("TMPDIR", temporary);
    expect(await rowsOf(path)).toEqual({
      export_a_csv: [[1]],
      b: [[2]],
      c: [[3]],
      d: [[4]],
      old_a_csv: [[5]],
    });
    expect(readdirSync(temporary)).toEqual([]);
  });

  test("may hold a dump", async () => {
    expect(
      await rowsOf(fileOf("d.zip", zipOf({ "d.sql": "create table t (a int); insert into t values (1);" }))),
    ).toEqual({ t: [[1]] });
  });

  /** The sizes that its central directory claims. */
  function claiming(zip, size) {
    const bytes = Buffer.from(zip);
    for (let at = bytes.indexOf("PK\x01\x02"); at >= 0; at = bytes.indexOf("PK\x01\x02", at + 1))
      bytes.writeUInt32LE(size, at + 24);
    return bytes;
  }
  const rows = `id\n${"1\n".repeat(500)}`;

  test.each([
    [
      "too large in all",
      claiming(zipOf({ "a.csv": rows, "b.csv": rows }), 600 * 2 ** 20),
      /unpacks to more than 1 GB/,
    ],
    [
      "too large with its workbooks",
      zipOf(
        Object.fromEntries(
          ["a.xlsx", "b.xlsx"].map((name) => [name, claiming(workbook({ S: [["id"], [1]] }), 2 ** 28)]),
        ),
      ),
      /x\.zip unpacks to more than 1 GB/,
    ],
    ["larger than it says", claiming(zipOf({ "a.csv": rows }), 10), /x\.zip cannot be read/],
    ["cut short", zipOf({ "a.csv": rows }).subarray(0, 40), /cut short/],
    ["with a path that leads out", zipOf({ "../a.csv": rows }), /x\.zip cannot be read/],
    ["with no data", zipOf({ "a.png": "x" }), /holds no CSV/],
  ])("is refused if it is %s", async (_, zip, message) => {
    await expect(readTables(fileOf("x.zip", zip))).rejects.toThrow(message);
  });
});

test("a folder's .txt files are its tables, unless it has as many exports", async () => {
  const texts = {
    "stops.txt": "id,name\n1,A\n",
    "trips.txt.gz": gzipSync("id,stop\n1,1\n"),
    "LICENSE.txt": "Free",
  };
  expect(Object.keys(await rowsOf(folderOf(scratch, texts)))).toEqual(["stops", "trips"]);
  const beside = { "a.csv": "id\n1\n", "notes.txt": "To do", "schema.sql": "create table a (id int);" };
  expect(Object.keys(await rowsOf(folderOf(scratch, beside)))).toEqual(["a"]);
});

describe("columns that are set apart by spaces", () => {
  const pairs = [
    [1, 22],
    [1, 270],
    [2, 5],
  ];

  test.each([
    ["Source Target\n1 22\n1 270\n2 5\n", pairs],
    ["a\u00a0b\n1\u00a022\n1\u00a0270\n2\u00a05\n", pairs],
    ["# A graph\n# of 3 edges\n1 22\n1 270\n2 5", pairs],
    [
      '  id   name \r\n   1   "Ann Lee"\r\n  20   Bo\r\n',
      [
        [1, "Ann Lee"],
        [20, "Bo"],
      ],
    ],
    [
      "name team score\nAnn red 1.5\nBo blue 2\n",
      [
        ["Ann", "red", 1.5],
        ["Bo", "blue", 2],
      ],
    ],
    ["Start date\n25 Mar 2021\n26 Mar 2021\n27 Mar 2021\n", [["2021-03-25"], ["2021-03-26"], ["2021-03-27"]]],
  ])("%j", async (text, rows) => {
    expect((await rowsOf(fileOf("t.txt", text))).t).toEqual(rows);
  });

  test("words alone are one field, with a warning that names the option", async () => {
    const path = fileOf("t.csv", "Full Name\nAnn Lee\nBo Chan\n");
    const { tables } = await withSource(path, (source) => source.catalog());
    expect(tables).toMatchObject([
      {
        fields: [{ name: "Full Name" }],
        warnings: [{ message: expect.stringContaining("separator=spaces") }],
      },
    ]);
    expect((await rowsOf(path, { separator: "spaces" })).t[0]).toEqual(["Ann", "Lee"]);
  });
});

describe("a lone list of edges", () => {
  const mapOf = (text) =>
    withSource(fileOf("links.csv", text), async (source) => source.run(await source.starterView()));

  test.each([
    ["source,target\nash,birch\nbirch,elm\nelm,ash\nbirch,elm\noak,ash\n", ["ash", "birch", "elm", "oak"]],
    ["FromNodeId,ToNodeId,weight\n1,2,0.5\n2,3,0.7\n3,1,0.1\n4,1,0.1\n", [1, 2, 3, 4]],
  ])("is drawn as its nodes: %j", async (text, keys) => {
    const { nodes, edges } = await mapOf(text);
    expect(nodes.map(({ key }) => key[0])).toEqual(keys);
    expect(edges).toHaveLength(4);
  });

  test("is not one whose ends are those of a range", async () => {
    expect(Object.keys(await rowsOf(fileOf("t.csv", "from,to,rate\n0,9,1\n10,19,2\n")))).toEqual(["t"]);
  });
});
