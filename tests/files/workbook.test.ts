import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/scratch.ts";
import { IS_THOROUGH } from "../support/thorough.ts";
import { folderOf, readTables, withSource } from "./folder.ts";
import { workbook } from "./workbook.ts";

const scratch = scratchFolder();
const [SHEET, BOOK] = ["xl/worksheets/sheet0.xml", "xl/workbook.xml"];
const pathOf = (rows, edit) => join(folderOf(scratch, { "t.xlsx": workbook({ A: rows }, edit) }), "t.xlsx");
const read = async (rows, edit) => (await readTables(pathOf(rows, edit))).t;
const inserting = (part, before, xml) => (files) => {
  files[part] = files[part].replace(before, () => xml + before);
};
const merging = (...ranges) =>
  inserting(
    SHEET,
    "</worksheet>",
    `<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>`,
  );
const withRows = (xml) => inserting(SHEET, "</sheetData>", xml);
const sharing = (strings, rows) => (files) => {
  files["xl/sharedStrings.xml"] = `<sst>${strings}</sst>`;
  withRows(rows)(files);
};

test.each([
  ["true", "2024-01-02"],
  ["1", "2024-01-02"],
  ["false", "2020-01-01"],
])("with date1904=%s a day is %s, and times stay times", async (flag, day) => {
  const cells = [
    { days: 43_831, format: "date" },
    { days: 0.5, format: "clock" },
    { days: 400.5, format: "elapsed" },
    { days: -0.25, format: "h:mm" },
  ];
  const { rows } = await read(
    [["day", "at", "took", "late"], cells],
    inserting(BOOK, "<sheets>", `<workbookPr date1904="${flag}"/>`),
  );
  expect(rows).toEqual([[day, "12:00:00", "9612:00:00", "-06:00:00"]]);
});

test("a format's literal letters do not make a number a date", async () => {
  const formats = [
    '0.0 "days"',
    "[Red]#,##0",
    "General\\h",
    "[$-409]mmmm\\ d\\,\\ yyyy;@",
    'yyyy"年"m"月"d"日"',
    "mmm",
  ];
  const { rows } = await read([[..."abcdef"], formats.map((format) => ({ days: 44_256, format }))]);
  expect(rows).toEqual([[44_256, 44_256, 44_256, "2021-03-01", "2021-03-01", "2021-03-01"]]);
});

test("a merged cell holds for the rows and fields that it covers, and makes none of its own", async () => {
  const sheet = [
    ["League"],
    [],
    ["id", "team", "home", "away"],
    [1, "red", "Oslo"],
    [2, null, "Bonn", "Rome"],
    [3],
    [4, "blue", "Bern", "Graz"],
    [],
    [5],
  ];
  const { fields, rows } = await read(
    sheet,
    merging("A1:D1", "B4:B6", "C4:D4", "A7:A8", "B7:B8", "D7:D1048576"),
  );
  expect(Object.keys(fields)).toEqual(["id", "team", "home", "away"]);
  expect(rows).toEqual([
    [1, "red", "Oslo", "Oslo"],
    [2, "red", "Bonn", "Rome"],
    [3, "red", null, null],
    [4, "blue", "Bern", "Graz"],
    [5, null, null, "Graz"],
  ]);
});

test("a header of two tiers names each field by its lowest cell", async () => {
  const sheet = [
    ["id", "Sales"],
    [null, "spring", "autumn"],
    [1, 5, 6],
    [2, 7, 8],
  ];
  expect(Object.keys((await read(sheet, merging("A1:A2", "B1:C1"))).fields)).toEqual([
    "id",
    "spring",
    "autumn",
  ]);
});

test("a stray cell in the far corner is left out, with a warning", async () => {
  const path = pathOf(
    [["id"], [1], [2]],
    withRows('<row r="1048576"><c r="XFD1048576" t="str"><v>x</v></c></row>'),
  );
  const { nodes, warnings } = await withSource(path, (source) =>
    source.run({ version: 1, nodes: [{ id: "t" }] }),
  );
  expect(nodes.map(({ data }) => data)).toEqual([{ id: 1 }, { id: 2 }]);
  expect(warnings).toEqual([
    { code: "left-out", message: expect.stringContaining("cell XFD1048576 was left out") },
  ]);
});

test("cells are read as other programs write them", async () => {
  const strings =
    "<si><r><t>To</t></r><r><t>kyo &#128512;</t></r><rPh><t>guide</t></rPh></si><si><t>a_x000A_b</t></si>";
  const rows = `<x:row><x:c t="s"><x:v>0</x:v></x:c><x:c t="d"><x:v>2021-03-01T00:00:00Z</x:v></x:c><x:c t="e"><x:f>1/0</x:f><x:v>#DIV/0!</x:v></x:c></x:row>
    <row><c t="s"><v>1</v></c><c r="C3"><f>1+1</f><v>2</v></c></row>`;
  expect((await read([["name", "day", "sum"]], sharing(strings, rows))).rows).toEqual([
    ["Tokyo 😀", "2021-03-01", null],
    ["a\nb", null, 2],
  ]);
});

test.for([
  [
    "one long text in many cells",
    sharing(`<si><t>${"x".repeat(2 ** 20)}</t></si>`, '<row><c t="s"><v>0</v></c></row>'.repeat(1100)),
    /unpacks to more than 1 GB/,
  ],
  [
    "a cell in the last column of every row",
    withRows('<row><c r="XFD1"><v>1</v></c></row>'.repeat(500)),
    /reaches to column XFD/,
  ],
])("a small file with %s is refused", async ([, edit, message]) => {
  await expect(read([["id"], [1]], edit)).rejects.toMatchObject({
    code: "too-large",
    message: expect.stringMatching(message),
  });
});

test("a part is held to the size that the zip gives it", async () => {
  const claiming = (size) => {
    const bytes = Buffer.from(workbook({ A: [["id"], [1]] }));
    // In the zip's directory, an entry's unpacked size stands 22 bytes before its name.
    bytes.writeUInt32LE(size, bytes.lastIndexOf(SHEET) - 22);
    return readTables(folderOf(scratch, { "t.xlsx": bytes }));
  };
  await expect(claiming(2 ** 31)).rejects.toThrow(/unpacks to more than 1 GB/);
  await expect(claiming(10)).rejects.toThrow(/cannot be read as a workbook/);
});

test.runIf(IS_THOROUGH)("a damaged sheet gives rows or a message of our own", async () => {
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(8),
    fc.constantFrom("", "<", '"', "&#0;", "9999999", "</row>", ' r="A0"', ' t="s"'),
  );
  for (const [at, length, text] of fc.sample(damage, { seed: 1, numRuns: 40 })) {
    const edit = (files) => {
      const xml = files[SHEET];
      files[SHEET] = xml.slice(0, at % xml.length) + text + xml.slice((at % xml.length) + length);
    };
    await read(
      [
        ["id", "day"],
        [1, { days: 44_256 }],
        [2, "b"],
      ],
      edit,
    ).catch((error) => expect(error.message).toMatch(/^t\.xlsx/));
  }
});
