import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RecordSplitter } from "../../packages/adapter-sql/src/files/read/records.ts";
import { scratchFolder } from "../support/scratch.ts";
import { folderOf, readTables } from "./folder.ts";

const scratch = scratchFolder();
const read = async (content, options = {}, name = "t.csv") =>
  (await readTables(folderOf(scratch, { [name]: content }), options)).t;
const column = async (cells, options = {}, separator = ";") => {
  const { fields, rows } = await read(
    `id${separator}v\n${cells.map((cell, i) => `${i}${separator}${cell}\n`).join("")}`,
    options,
  );
  return [fields.v, ...rows.map(([, value]) => value)];
};

const HEADER = "id,name,code,price,placed,paid";
const ROWS = ['1,"Müller, Zoë",007,1234.5,2021-03-04,true', "2,Bob,012,-19.99,2021-11-25,false", "3,,100,,,"];
const CLEAN = `${[HEADER, ...ROWS].join("\n")}\n`;
const EXPECTED = {
  fields: { id: "integer", name: "text", code: "text", price: "decimal", placed: "date", paid: "boolean" },
  rows: [
    [1, "Müller, Zoë", "007", 1234.5, "2021-03-04", true],
    [2, "Bob", "012", -19.99, "2021-11-25", false],
    [3, null, "100", null, null, null],
  ],
};
const separatedBy = (mark) => CLEAN.replace(/,(?! )/g, mark);

test.each(
  Object.entries({
    clean: CLEAN,
    CRLF: CLEAN.replaceAll("\n", "\r\n"),
    "CR, and no last line end": CLEAN.trim().replaceAll("\n", "\r"),
    "a byte-order mark": `\ufeff${CLEAN}`,
    "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
    "UTF-16, big end first and unmarked": Buffer.from(CLEAN, "utf16le").swap16(),
    "windows-1252": Buffer.from(CLEAN, "latin1"),
    "accents apart": CLEAN.normalize("NFD"),
    tabs: separatedBy("\t"),
    bars: separatedBy("|"),
    "spaces round the separator": separatedBy(" , "),
    "Excel's hint": `sep=;\n${separatedBy(";")}`,
    German: separatedBy(";")
      .replace("1234.5", "1.234,50 €")
      .replace("19.99", "19,99")
      .replace("2021-03-04", "04.03.2021"),
    American: CLEAN.replace("1234.5", '"$1,234.50"')
      .replace("-19.99", "($19.99)")
      .replace("2021-03-04", "3/4/2021")
      .replace("2021-11-25", "11/25/2021")
      .replace("true", "TRUE"),
    "month names": CLEAN.replace("2021-03-04", "4 Mar 2021").replace("2021-11-25", '"November 25, 2021"'),
    "a title": `Orders,,,,,\n,,,,,\n${CLEAN}`,
    comments: `# Exported: 2024-01-01\n# By: me, myself\n${CLEAN}`,
    "names of groups above the header": `Who,,,How much,,\n${CLEAN}`,
    "empty rows": `\n${HEADER}\n\n${ROWS.join("\n,,,,,\n  \n")}\n,,,,,\n`,
    "a padded header": CLEAN.replace(HEADER, HEADER.replace(/\w+/g, '" $& "')),
    "a repeated header": [HEADER, ROWS[0], HEADER, ROWS[1], ROWS[2]].join("\n"),
    "a separator after each line": CLEAN.replaceAll("\n", ",\n"),
    "a short row": CLEAN.replace("100,,,", "100"),
    "other nulls": CLEAN.replace("3,,100,,,", "3,\\N,100,n/a,NULL,-"),
  }),
)("reads the same table from: %s", async (_name, content) => {
  expect(await read(content)).toEqual(EXPECTED);
});

test("reads gzip", async () => {
  expect(await read(gzipSync(CLEAN), {}, "t.CSV.gz")).toEqual(EXPECTED);
});

describe("a file that could be read in two ways names its line, and the option settles it", () => {
  test.each([
    ["id,day\n1,01/01/2021\n2,03/04/2021\n", /line 3: "03\/04\/2021"/, { dates: "dmy" }, [2, "2021-04-03"]],
    ["id,day\n1,03/04/2021\n", /line 2/, { dates: "mdy" }, [1, "2021-03-04"]],
    ["id;n\n1;1.234\n", /line 2: "1.234" in the field "n"/, { decimal: "," }, [1, 1234]],
    ['id,n\n1,"1,234"\n', /line 2/, { decimal: "," }, [1, 1.234]],
    ['id,n\n1,"3,4"\n', /line 2: "3,4"/, { decimal: "." }, [1, "3,4"]],
    ["a,b\n1,2\n\nc,d,e\n3,4,5\n", /line 1.* starts on line 4/, { header: 4 }, [3, 4, 5]],
    ["Exported,2024-01-05\n\nid,name\n1,x\n", /line 1.* starts on line 3/, { header: 3 }, [1, "x"]],
    ["id,n\n1,5\n2,6\nTotal,11\n", /line 4: "Total"/, { skip: -1 }, [2, 6]],
    ["id,n\n,kg\n1,5\n", /line 2: "kg"/, { skip: 2 }, [1, 5]],
    ["ann,red\nbob,red\n", /line 1/, { header: false }, ["bob", "red"]],
    [
      Buffer.from("id,name\n1,\xcc\xee\xf1\xea\xe2\xe0\n", "latin1"),
      /line 2/,
      { encoding: "windows-1251" },
      [1, "Москва"],
    ],
    [
      Buffer.from("id,name\n1,Wroc\xb3aw\n", "latin1"),
      /line 2/,
      { encoding: "windows-1250" },
      [1, "Wrocław"],
    ],
  ])("%j", async (content, place, options, lastRow) => {
    const [[option]] = Object.entries(options);
    await expect(read(content)).rejects.toMatchObject({
      code: "invalid-source",
      message: expect.stringMatching(place),
      hint: expect.stringContaining(`--option ${option}=`),
    });
    expect((await read(content, options)).rows.at(-1)).toEqual(lastRow);
    expect((await read(content, { tables: { t: options } })).rows.at(-1)).toEqual(lastRow);
  });

  test("another column of the file settles it too", async () => {
    expect((await read("a;b;c;d\n03/04/2021;25/04/2021;1.234;0,5\n")).rows).toEqual([
      ["2021-04-03", "2021-04-25", 1234, 0.5],
    ]);
  });
});

describe("no row is lost", () => {
  test("before a change of shape", async () => {
    expect(await read("c0\nv0\na;b\n")).toEqual({ fields: { c0: "text" }, rows: [["v0"], ["a;b"]] });
    await expect(read("c0\nv0\na;b\nc;d\n")).rejects.toThrow(/line 1: this may be the header/);
    expect((await read("c0\nv0\na;b\nc;d\n", { separator: "none" })).rows).toHaveLength(3);
  });

  test("with no header", async () => {
    expect(await read("1,,\n2,Bob,x\n3,Cy,y\n")).toMatchObject({
      rows: [
        [1, null, null],
        [2, "Bob", "x"],
        [3, "Cy", "y"],
      ],
    });
    expect((await read(ROWS.join("\n"))).rows).toEqual(EXPECTED.rows);
  });

  test("to a cell too many, or to a quote that never closes", async () => {
    await expect(read("a,b\n1,x\n2,y,z\n3,w\n")).rejects.toThrow(/line 3: there are 3 cells/);
    await expect(read('a,b\n1,x\n2,"y\n3,w\n')).rejects.toThrow(/line 3: a quote opens/);
    await expect(read('a,b\n1,x\n2,"y\n3,"w"\n')).rejects.toThrow(/line 3: a quoted cell/);
  });
});

test("headers may be longer than the rows, repeat a name, lack one, or hold years", async () => {
  expect(await read("a,b,c\n1,2\n")).toEqual({
    fields: { a: "integer", b: "integer", c: "text" },
    rows: [[1, 2, null]],
  });
  const names = async (content) => Object.keys((await read(content)).fields);
  expect(await names(',id,ID,id_2,"a ""b"".c"\n0,1,2,3,4\n')).toEqual([
    "column1",
    "id",
    "ID_3",
    "id_2",
    'a "b".c',
  ]);
  expect((await names("country,2019,2020\nPeru,5,6\n")).sort()).toEqual(["2019", "2020", "country"]);
});

test.each([
  [["007", "12"], "text", "007", "12"],
  [["41_10_1"], "text", "41_10_1"],
  [["1.2.10", "10-11-12"], "text", "1.2.10", "10-11-12"],
  [["+4420123456"], "text", "+4420123456"],
  [["555 123 456"], "text", "555 123 456"],
  [["192.168.100.200"], "text", "192.168.100.200"],
  [["NA", "NO"], "text", "NA", "NO"],
  [["$5", "€6"], "text", "$5", "€6"],
  [["2021-02-30"], "text", "2021-02-30"],
  [["9007199254740993", "1.0"], "integer", "9007199254740993", 1],
  [["12345678901234567890123"], "integer", "12345678901234567890123"],
  [["9".repeat(40)], "text", "9".repeat(40)],
  [["0.12345678901234567890", "1.5e-3"], "decimal", "0.1234567890123456789", 0.0015],
  [["1e300", "-inf"], "float", 1e300, "-Infinity"],
  [["1\u00a0234,5", "−2"], "decimal", 1234.5, -2],
  [["2021-03-01", "2021-03-01 9:30 PM"], "timestamp", "2021-03-01T00:00:00", "2021-03-01T21:30:00"],
  [["2021-03-01T09:30:00.000001+05:45"], "timestamptz", "2021-03-01T03:45:00.000001Z"],
  [["2021-03-01T09:30:00Z", "2021-03-01T09:30:00"], "text", "2021-03-01T09:30:00Z", "2021-03-01T09:30:00"],
  [['"say \\"hi\\""', '"Al" Y', '5" disk', '"C:\\"'], "text", 'say "hi"', '"Al" Y', '5" disk', "C:\\"],
])("%j is %s", async (cells, ...expected) => {
  expect(await column(cells)).toEqual(expected);
});

test("the options name nulls and fields to keep as text", async () => {
  expect(await column(["1.10", "NULL", "?"], { text: "v", nulls: "?" })).toEqual([
    "text",
    "1.10",
    "NULL",
    null,
  ]);
});

test("the type, the encoding and the order of dates come from the whole file", async () => {
  const lines = Array.from({ length: 20_000 }, (_, i) => `${i},${i},01/02/2021\n`).join("");
  const { fields, rows } = await read(
    Buffer.from(`id,v,day\n${lines}20000,caf\xe9 \x80,13/02/2021\n`, "latin1"),
  );
  expect(fields).toEqual({ id: "integer", v: "text", day: "date" });
  expect([rows.length, rows[0], rows.at(-1)]).toEqual([
    20_001,
    [0, "0", "2021-02-01"],
    [20_000, "café €", "2021-02-13"],
  ]);
});

test("records come back as they were written, wherever the text is cut", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab ,;"\n😀'), minLength: 1, maxLength: 5 });
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 5 });
  const check = (rows, end, size) => {
    const quoted = (text) => (/^[ab]+$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`);
    const text = rows.map((row) => row.map(quoted).join(",")).join(end);
    const splitter = new RecordSplitter(",");
    const lines = [];
    for (let at = 0; at < text.length; at += size)
      lines.push(...splitter.push(text.slice(at, at + size), false));
    lines.push(...splitter.push("", true));
    expect(lines.map(({ cells }) => cells)).toEqual(rows);
    expect(splitter.misquoted).toBeUndefined();
  };
  fc.assert(fc.property(table, fc.constantFrom("\n", "\r\n", "\r"), fc.integer({ min: 1, max: 9 }), check), {
    seed: 1,
    numRuns: 2000,
  });
});
