import type { Field } from "../catalog/catalog.ts";
import type { FieldType, Value } from "../values/value.ts";
import type { Fixture, FixtureTable } from "./memory-adapter.ts";

// Every name is one lower-case word, which nearly every source keeps as it is.

/** Values that sources tend to get wrong, for each type. */
export const AWKWARD_VALUES: Partial<Record<FieldType, readonly Value[]>> = {
  integer: [0, -1, 7, 10, 2_147_483_648, "9007199254740992", "9007199254740993", "-9223372036854775808"],
  decimal: [0, -0.5, 0.1, 9.99, 10, 1234567.125],
  float: [0, -2.5, 0.1, 0.30000000000000004, 1e21, 5e-7],
  text: [
    "",
    "a",
    "A",
    "a ",
    "b",
    "e",
    "é",
    "É",
    "007",
    "7",
    "10",
    "50%",
    "a_b",
    "a\\b",
    "it's",
    "[a].*",
    "ΟΔΟΣ",
    "İz",
    "\uff5e",
    "😀",
    "two\nlines",
  ],
  boolean: [true, false],
  date: ["1969-12-31", "2021-02-28", "2021-03-01"],
  time: ["00:00:00", "09:30:00", "09:30:00.25", "23:59:59"],
  timestamp: [
    "1999-12-31T23:59:59",
    "2021-03-01T00:00:00",
    "2021-03-01T09:30:00",
    "2021-03-01T09:30:00.000001",
  ],
  timestamptz: ["1999-12-31T23:59:59Z", "2021-03-01T09:30:00Z", "2021-03-01T09:30:00.5Z"],
  json: [{ a: [1, "two", null] }, [1, 2]],
  binary: ["\\x00ff", "\\x61", "\\x41"],
};

export const SEARCHES = [
  "a",
  "é",
  "%",
  "_",
  "\\",
  ".*",
  "[",
  "'",
  "οδος",
  "σ",
  "i",
  "i\u0307z",
  "😀",
  "\n",
  "",
];

/** One table, `sample`, with each value in a row, and a null. */
export function typeFixture(type: FieldType): Fixture {
  const rows = [...(AWKWARD_VALUES[type] ?? []), null].map((value, i) => [i + 1, value]);
  return { tables: [table("sample", ["id"], { id: "integer", content: type }, rows)] };
}

const range = (length: number): number[] => Array.from({ length }, (_, i) => i + 1);

/** A library: references, a self-reference, a junction, a composite key, an empty table, and many pages of rows. */
export const LIBRARY: Fixture = {
  tables: [
    table(
      "author",
      ["id"],
      { id: "integer", name: "text", mentor: "integer" },
      range(6).map((i) => [i, `Author ${i}`, i > 1 ? i >> 1 : null]),
    ),
    table(
      "book",
      ["id"],
      { id: "integer", title: "text", writer: "integer", pages: "integer" },
      range(20).map((i) => [
        i,
        `Book ${i}`,
        i % 7 === 0 ? null : 1 + (i % 5),
        i % 6 === 0 ? null : 100 + 50 * (i % 4),
      ]),
    ),
    table(
      "topic",
      ["code"],
      { code: "text", name: "text" },
      ["art", "law", "sea"].map((code) => [code, code.toUpperCase()]),
    ),
    table(
      "shelving",
      ["volume", "subject"],
      { volume: "integer", subject: "text", weight: "integer" },
      range(12).map((i) => [1 + (i >> 1), i % 2 ? "art" : "law", i % 3]),
    ),
    table(
      "edition",
      ["volume", "number"],
      { volume: "integer", number: "integer" },
      range(6).map((i) => [1 + (i % 3), i > 3 ? 2 : 1]),
    ),
    table(
      "loan",
      ["id"],
      { id: "integer", item: "integer", printing: "integer" },
      range(2500).map((i) => [i, 1 + (i % 3), i % 5 === 0 ? 2 : 1]),
    ),
    table("review", ["id"], { id: "integer", body: "text" }, []),
  ],
  relations: [
    { from: "author", fromFields: ["mentor"], to: "author", toFields: ["id"] },
    { from: "book", fromFields: ["writer"], to: "author", toFields: ["id"] },
    { from: "shelving", fromFields: ["volume"], to: "book", toFields: ["id"] },
    { from: "shelving", fromFields: ["subject"], to: "topic", toFields: ["code"] },
    { from: "edition", fromFields: ["volume"], to: "book", toFields: ["id"] },
    { from: "loan", fromFields: ["item", "printing"], to: "edition", toFields: ["volume", "number"] },
  ],
};

function table(name: string, key: string[], types: Record<string, FieldType>, rows: Value[][]): FixtureTable {
  const fields = Object.entries(types).map(([field, type]): Field => ({ name: field, type }));
  return {
    name,
    key,
    fields,
    rows: rows.map((values) => Object.fromEntries(fields.map((field, i) => [field.name, values[i] ?? null]))),
  };
}
