import { expect, test } from "vitest";
import { rowsAsCsv } from "./csv.ts";

test("text stays text in a spreadsheet, and null is told from empty text", () => {
  const values = ["=1+1", "+1+1", "@sum", "-2+3", -2.5, "-9007199254740993", 'a "b", c', "", null, [1, 2]];
  const lines = rowsAsCsv(values.map((v) => ({ v }))).split("\r\n");
  expect(lines).toEqual([
    "\uFEFFv",
    "'=1+1",
    "'+1+1",
    "'@sum",
    "'-2+3",
    "-2.5",
    "-9007199254740993",
    '"a ""b"", c"',
    '""',
    "",
    '"[1,2]"',
    "",
  ]);
});

test("a field's name stays text too", () => {
  expect(rowsAsCsv([{ "=A1": 1 }])).toBe("\uFEFF'=A1\r\n1\r\n");
});
