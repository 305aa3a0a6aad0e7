import { mkdtempSync, readdirSync, statSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { openView } from "@metamaps/runtime";
import { describe, expect, test, vi } from "vitest";
import { Inserter } from "../../packages/adapter-sql/src/files/inserter.ts";
import { scratchFolder } from "../support/scratch.ts";
import { folderOf, readTables } from "./folder.ts";

const scratch = scratchFolder();
const HEADER = "id,name,price,day,at,ok,later,filler";
const lineOf = (n) =>
  `${n},${n % 7 ? `Tea ${n}` : '"Rye, ""dark""\nand é"'},${n % 50 ? `${n % 90}.25` : ""},2021-03-0${1 + (n % 9)},2021-03-01T09:30:00+02:00,${n % 2 === 0},,${"x".repeat(160)}`;
const LINES = Array.from({ length: 1500 }, (_, n) => lineOf(n + 1));
const csvWith = (line, end = "\n") => [HEADER, ...LINES, ...(line ? [line] : [])].join(end);
const outcomeOf = (folder) => readTables(folder).catch(({ message }) => message.replace(".gz", ""));

describe("DuckDB's reader is taken only where it gives the same rows as ours", () => {
  const cells = (changes) => Object.assign(lineOf(1).split(","), changes).join();

  test.each([
    ["as it is", undefined, true],
    ["with Windows line ends", undefined, true, "\r\n"],
    ["with nulls, and quoted values", cells({ 0: '"7"', 1: "NULL", 2: "\\N", 3: '""', 5: "TRUE" }), true],
    ["with a finer decimal late", cells({ 0: "1.5", 2: "123456.123450" }), true],
    ["with a first value late", cells({ 6: "12" }), true],
    ["with a code among numbers", cells({ 0: "007" }), true],
    ["with a word among booleans", cells({ 5: "yes" }), true],
    ["with a huge number", cells({ 0: "1234567890123456789012" }), false],
    ["with a day that is none", cells({ 3: "2021-02-30" }), false],
    ["with a padded cell", cells({ 1: "Tea\u00a0" }), false],
    ["with a decomposed accent", cells({ 1: "e\u0301" }), false],
    ["with a missing number", cells({ 2: "n/a" }), false],
    ["with a short row", "5,Tea", false],
    ["with an empty row", ",,,,,,,", false],
    ["with its header again", HEADER, false],
    ["with a total", ",Total,5.25,,,,,", false],
  ])("a file %s", (_, line, isClean, end = "\n") => compare(csvWith(line, end), isClean));

  const spaced = (text) => text.replace(/"[^"]*"|,/g, (part) => (part === "," ? ", " : part));

  test.each([
    ["as it is", undefined, true],
    [
      "with nulls, and quoted values",
      spaced(cells({ 0: '"7"', 1: '" a, b "', 2: "\\N", 3: '""', 7: "" })),
      true,
    ],
    ["with a line that has none", lineOf(1), false],
    ["with two spaces", spaced(cells({ 1: " Tea" })), false],
    ["with an empty row", spaced(",,,,,,,"), false],
    ["with its header again", spaced(HEADER), false],
  ])("a file with a space after each comma, %s", (_, line, isClean) =>
    compare(spaced(csvWith()) + (line ? `\n${line}` : ""), isClean),
  );

  async function compare(text, isClean) {
    const ours = vi.spyOn(Inserter.prototype, "add");
    const plain = await outcomeOf(folderOf(scratch, { "t.csv": text }));
    const wasQuick = typeof plain !== "string" && ours.mock.calls.length === 0;
    ours.mockRestore();
    // DuckDB never gets a gzipped file.
    expect(plain).toEqual(await outcomeOf(folderOf(scratch, { "t.csv.gz": gzipSync(text) })));
    expect(wasQuick).toBe(isClean);
  }
});

describe("a kept copy", () => {
  async function setUp() {
    const [folder, cacheFolder] = [
      folderOf(scratch, { "t.csv": csvWith() }),
      mkdtempSync(join(scratch, "cache-")),
    ];
    const read = async (options) => (await readTables(folder, { cacheFolder, ...options })).t;
    const copies = () => readdirSync(cacheFolder).map((name) => join(cacheFolder, name));
    return { folder, cacheFolder, read, copies, first: await read() };
  }

  test("is private, and serves until the file or its options change", async () => {
    const { folder, cacheFolder, read, copies, first } = await setUp();
    const [copy] = copies();
    const { ino, mode } = statSync(copy);
    expect([mode & 0o777, statSync(cacheFolder).mode & 0o777]).toEqual([0o600, 0o700]);
    expect(await read()).toEqual(first);
    expect(statSync(copy).ino).toBe(ino);

    expect((await read({ text: "id" })).fields.id).toBe("text");
    writeFileSync(join(folder, "t.csv"), csvWith().replace("Tea 1,", "Pie 1,"));
    expect((await read({ text: "id" })).rows[0][1]).toBe("Pie 1");
    expect(copies()).toEqual([copy]);
  });

  test("is made again if it is damaged, and older ones go once all are too large", async () => {
    const { cacheFolder, read, copies, first } = await setUp();
    const [copy] = copies();
    writeFileSync(copy, "damaged");
    const old = join(cacheFolder, `${"0".repeat(32)}.duckdb`);
    writeFileSync(old, "");
    truncateSync(old, 2 ** 31);
    utimesSync(old, new Date(), new Date(Date.now() - 60_000));
    expect(await read()).toEqual(first);
    expect(copies()).toEqual([copy]);
    expect(statSync(copy).size).toBeGreaterThan(1000);
  });

  test("is never put where a view asks", async () => {
    const [url, cacheFolder] = [
      folderOf(scratch, { "t.csv": csvWith() }),
      mkdtempSync(join(scratch, "asked-")),
    ];
    await (
      await openView({
        version: 1,
        nodes: [{ id: "t" }],
        sources: { files: { url, options: { cacheFolder } } },
      })
    ).close();
    expect(readdirSync(cacheFolder)).toEqual([]);
  });
});
