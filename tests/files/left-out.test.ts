import { filesAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import { expect, onTestFinished, test } from "vitest";
import { runCommand } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { folderOf } from "./folder.ts";
import { workbook } from "./workbook.ts";

const scratch = scratchFolder();
const TITLED = "Orders of March\nExported today\n\nid,total,paid\n1,5,true\n2,6,false\n";

async function opened(files, options) {
  const source = await open(filesAdapter({ url: folderOf(scratch, files), ...options }));
  onTestFinished(() => source.close());
  return source;
}

const warningsOf = async (files, options) =>
  (await (await opened(files, options)).run(view().node("t"))).warnings;

test.each([
  ["t.csv", TITLED, /^t\.csv: 2 lines from line 1 on were left out as a title\. .* header=4/],
  ["t.csv", "# note\nid,n\n1,5\n", /^t\.csv: line 1 was left out as a title/],
  ["t.csv", "id,n\n1,5\nid,n\n2,6\n", /^t\.csv: line 3 was left out as a repeat of the header/],
  ["t.xlsx", workbook({ A: [["Orders"], [], ["id", "n", "m"], [1, 5, 6]] }), /sheet "A": row 1 was left out/],
  ["t.json", '{"items":[{"id":1}],"tags":["a"],"errors":[]}', /^t\.json: the list "tags" was left out/],
])("a map says what was left out of %s (%#)", async (name, content, message) => {
  expect(await warningsOf({ [name]: content })).toEqual([
    { code: "left-out", message: expect.stringMatching(message) },
  ]);
});

test("but not what the options leave out, nor what concerns another table", async () => {
  expect(await warningsOf({ "t.csv": TITLED }, { header: 4 })).toEqual([]);
  expect(await warningsOf({ "t.csv": "id,n\n1,5\nid,n\n2,6\n" }, { skip: 3 })).toEqual([]);
  expect(await warningsOf({ "t.csv": "id\n1\n", "other.csv": TITLED })).toEqual([]);
});

test("a profile has it as a finding", async () => {
  const { findings } = await (await opened({ "t.csv": TITLED })).profile();
  expect(findings[0]).toMatchObject({ code: "left-out", table: "t", fields: [] });
});

test("the command prints it", async () => {
  const folder = folderOf(scratch, { "t.csv": TITLED });
  expect((await runCommand(folder, ["map", "t.csv"])).stderr).toMatch(/warning: t\.csv: 2 lines/);
  expect((await runCommand(folder, ["profile", "t.csv"])).stdout).toMatch(/left out as a title/);
});
