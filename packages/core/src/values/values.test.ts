import fc from "fast-check";
import { expect, test } from "vitest";
import { compareText, compareValues, keyText } from "./compare.ts";
import { encodeValue, isOfType } from "./encode.ts";
import { parseExactJson } from "./json.ts";
import { addExactly, exactNumber } from "./number.ts";

const seeded = { seed: 1, numRuns: 300 };

test.each([
  ["integer", "42", 42],
  ["integer", 9007199254740993n, "9007199254740993"],
  ["integer", "-0", 0],
  ["integer", "n/a", "n/a"],
  ["decimal", "10.500", 10.5],
  ["decimal", "1e3", 1000],
  ["decimal", "0.10000000000000000001", "0.10000000000000000001"],
  ["float", Number.NaN, "NaN"],
  ["text", 7, "7"],
  ["boolean", "TRUE", true],
  ["date", "2021-03-01 00:00:00", "2021-03-01"],
  ["time", "09:30", "09:30:00"],
  ["timestamp", "2021-03-01 09:30:00.120000", "2021-03-01T09:30:00.12"],
  ["timestamp", "2021-03-01", "2021-03-01T00:00:00"],
  ["timestamptz", "2021-03-01 00:30:00.000001+05:45", "2021-02-28T18:45:00.000001Z"],
  ["timestamptz", new Date(0), "1970-01-01T00:00:00Z"],
  ["binary", Uint8Array.of(0, 255), "\\x00ff"],
  ["json", { n: [1n, undefined] }, { n: [1, null] }],
])("a %s of %o is encoded as %o, and stays so", (type, raw, encoded) => {
  expect(encodeValue(type, raw)).toEqual(encoded);
  expect(encodeValue(type, encoded)).toEqual(encoded);
});

test("a day that the calendar lacks is no date", () => {
  expect(["2021-02-28", "2021-02-29", "2021-13-01"].map((day) => isOfType("date", day))).toEqual([
    true,
    false,
    false,
  ]);
});

test("whole numbers of any size keep their digits, order and sums", () => {
  const big = fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n });
  fc.assert(
    fc.property(big, fc.oneof(big, fc.bigInt({ min: -3n, max: 3n })), (a, step) => {
      const [x, y] = [exactNumber(String(a)), exactNumber(String(a + step))];
      expect(String(x)).toBe(String(a));
      expect(Math.sign(compareValues("integer", y, x))).toBe(Math.sign(Number(step)));
      expect(String(addExactly(x, y))).toBe(String(2n * a + step));
    }),
    seeded,
  );
  expect(addExactly(0.1, 0.2)).toBe(0.3);
});

test("text sorts as its UTF-8 bytes do", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "Z", "é", "\uff5e", "😀", "😁"), maxLength: 4 });
  fc.assert(
    fc.property(
      text,
      text,
      (a, b) => Math.sign(compareText(a, b)) === Buffer.compare(Buffer.from(a), Buffer.from(b)),
    ),
    seeded,
  );
});

test("keys know that 7 may be stored as text, and nothing looser", () => {
  expect(keyText([7, "a"])).toBe(keyText(["7", "a"]));
  expect(new Set([[7], ["07"], [null], ["null"], ["a,b"], ["a", "b"], ['["a","b"]']].map(keyText)).size).toBe(
    7,
  );
});

test("exact JSON differs from JSON.parse only in numbers that a double cannot hold", () => {
  expect(parseExactJson('{"a\\"9007199254740993": [9007199254740993, 1.5, "\\\\", 1e400]}')).toEqual({
    'a"9007199254740993': ["9007199254740993", 1.5, "\\", `1${"0".repeat(400)}`],
  });
  const value = fc.array(fc.oneof(fc.string(), fc.double({ min: -1e15, max: 1e15, noNaN: true })));
  fc.assert(
    fc.property(
      value,
      (list) => void expect(parseExactJson(JSON.stringify(list))).toEqual(JSON.parse(JSON.stringify(list))),
    ),
    seeded,
  );
});
