import { expect, test } from "vitest";
import { scratchFolder } from "../support/scratch.ts";
import { folderOf, readTables, withSource } from "./folder.ts";

const scratch = scratchFolder();
const nested = (depth) => `{"id":1,"v":${"[".repeat(depth)}${"]".repeat(depth)}}`;

test("JSON that is nested too deeply is refused by its file and line", async () => {
  const lines = (depth) => readTables(folderOf(scratch, { "t.jsonl": `{"id":0}\n\n${nested(depth)}\n` }));
  await expect(lines(100_000)).rejects.toMatchObject({
    code: "too-large",
    message: "t.jsonl, line 3 is nested more than 200 levels deep.",
  });
  expect((await lines(199)).t.rows).toHaveLength(2);
  await expect(readTables(folderOf(scratch, { "t.json": `[${nested(100_000)}]` }))).rejects.toThrow(
    /^t.json is nested/,
  );
});

test("a file with a header and no rows is an empty table, and a starter map says so", async () => {
  const folder = folderOf(scratch, { "people.csv": "id,name\n" });
  expect(await readTables(folder)).toEqual({ people: { fields: { id: "text", name: "text" }, rows: [] } });
  await expect(withSource(folder, (source) => source.starterView())).rejects.toMatchObject({
    code: "empty-source",
    message: '"people" has no rows, so there is nothing to draw.',
  });
});
