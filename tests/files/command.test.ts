import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, runCommand } from "../support/command.ts";
import { runInDuckDb } from "../support/databases.ts";
import { examplesIn } from "../support/manual.ts";
import { scratchFolder } from "../support/scratch.ts";
import { folderOf } from "./folder.ts";
import { workbook } from "./workbook.ts";

const scratch = scratchFolder();
const lines = (count, write) => Array.from({ length: count }, (_, i) => write(i + 1)).join("\n");
const EXPORTS = {
  "exports/customers.csv": `id;name\n${lines(12, (i) => `${i};Customer ${i}`)}`,
  "exports/orders.csv": `id,customer_id,code,placed\n${lines(40, (i) => `${i},${1 + (i % 12)},00${i},0${1 + (i % 9)}/04/2021`)}`,
};
const backupIn = (folder) => JSON.parse(readFileSync(join(folder, "map.json"), "utf8"));

test("a folder with no keys is mapped with its joins, once --option settles its dates", async () => {
  const folder = folderOf(scratch, EXPORTS);
  expectRefusal(await runCommand(folder, ["map", "exports"]), /orders.csv, line 2.*\n.*--option dates=dmy/);
  const args = ["map", "exports", "--option", "tables.orders.dates=dmy", "-o", "map.json"];
  expect(await runCommand(folder, args)).toMatchObject({ code: 0 });
  const { nodes, edges, view } = backupIn(folder);
  expect([nodes.length, edges.length]).toEqual([52, 40]);
  expect(view.sources.exports.options).toEqual({ tables: { orders: { dates: "dmy" } } });
  expect(readdirSync(join(folder, "exports"))).toEqual(["customers.csv", "orders.csv"]);
});

test("the manual's YAML view runs, as Windows saves it", async () => {
  const [view] = examplesIn("docs/sources/files.md", "yaml");
  const folder = folderOf(scratch, { ...EXPORTS, "orders.yaml": `\ufeff${view.replaceAll("\n", "\r\n")}` });
  expect(await runCommand(folder, ["map", "orders.yaml", "-o", "map.json"])).toMatchObject({ code: 0 });
  expect(backupIn(folder).nodes.map(({ data }) => data)).toEqual([
    { id: 8, name: "Customer 8" },
    { id: 7, customer_id: 8, code: "007", placed: "2021-04-08" },
  ]);
});

test("a mistake in YAML is named by its line", async () => {
  const folder = folderOf(scratch, { "view.yml": "version: 1\nnodes:\n\t- id: a\n" });
  expectRefusal(await runCommand(folder, ["map", "view.yml"]), /not valid YAML at line 3, column 1: Tabs/);
});

test("DuckDB is loaded for files alone", async () => {
  const hook = "process.on('exit', () => console.error(process.report.getReport().sharedObjects.join()))";
  const folder = folderOf(scratch, { "hook.cjs": hook, "a.csv": "id\n1" });
  const loads = async (...args) =>
    /duckdb/.test(
      (await runCommand(folder, args, { NODE_OPTIONS: `--require ${join(folder, "hook.cjs")}` })).stderr,
    );
  expect([await loads("--help"), await loads("map", "demo"), await loads("map", "a.csv")]).toEqual([
    false,
    false,
    true,
  ]);
});

test("the grouped view of the page on scale runs on Parquet", async () => {
  const [view] = examplesIn("docs/scale.md", "json");
  const folder = folderOf(scratch, {
    "view.json": view,
    "shop/stores.csv": "id,region\n0,North\n1,North\n2,South",
  });
  const sales = "select i % 2 as month, i % 3 as store_id, 0.1 as amount from range(60000) t(i)";
  await runInDuckDb(`copy (${sales}) to '${join(folder, "shop/sales.parquet")}'`);
  expect(await runCommand(folder, ["map", "view.json", "-o", "map.json"])).toMatchObject({ code: 0 });
  const { nodes, edges } = backupIn(folder);
  expect(nodes[0].data).toEqual({ month: 0, count: 30_000, sum_amount: 3000 });
  expect(edges.map(({ weight }) => weight).sort()).toEqual([10_000, 10_000, 20_000, 20_000]);
});

test("the bundled command reads a workbook", async () => {
  const folder = folderOf(scratch, {
    "staff.xlsx": workbook({
      Sheet1: [
        ["id", "code"],
        [1, "007"],
      ],
    }),
  });
  expect(await runCommand(folder, ["map", "staff.xlsx", "-o", "map.json"])).toMatchObject({ code: 0 });
  expect(backupIn(folder).nodes.map(({ data }) => data)).toEqual([{ id: 1, code: "007" }]);
});
