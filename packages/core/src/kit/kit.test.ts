import fc from "fast-check";
import { expect, test } from "vitest";
import { rowTest } from "../steps/evaluate.ts";
import { checkConformance, memoryAdapter } from "../testing/index.ts";
import { documentRows, documentTables, portablePattern } from "./index.ts";

test("documents become a table, with child tables for their lists", () => {
  const orders = [
    { id: 1, to: { city: "Oslo" }, lines: [{ sku: "a", parts: [{ size: 2.5 }] }, { sku: "b" }] },
    { id: 2 },
  ];
  const { tables, relations } = documentTables("orders", ["id"], orders);
  expect(tables.map((table) => documentRows(table, orders))).toEqual([
    [{ id: 1, "to.city": "Oslo" }, { id: 2 }],
    [
      { order_id: 1, line_index: 0, sku: "a" },
      { order_id: 1, line_index: 1, sku: "b" },
    ],
    [{ order_id: 1, line_index: 0, part_index: 0, size: 2.5 }],
  ]);
  expect(relations.map(({ to, toFields }) => `${to}(${toFields})`)).toEqual([
    "orders(id)",
    "orders_lines(order_id,line_index)",
  ]);
});

test("a portable pattern matches wherever ours does, on a database that folds only ASCII and has no escapes", () => {
  const text = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 4 });
  const table = { name: "t", fields: [{ name: "f", type: "text" }] };
  fc.assert(
    fc.property(
      text("aAiIİkK\u212aéÉΣσ%_\\\u0307"),
      text("aikéσς%%__\\\u0307İ"),
      fc.boolean(),
      (value, pattern, caseless) => {
        const matches = rowTest(table, { op: "like", field: "f", pattern, caseless })({ f: value });
        const theirs = new RegExp(
          `^${portablePattern(pattern).replaceAll("%", ".*").replaceAll("_", ".")}$`,
          "su",
        );
        return !matches || theirs.test(value.replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
      },
    ),
    { seed: 1, numRuns: 20_000 },
  );
});

test("a conformance failure shows the values that differ", async () => {
  const shout = (row) => (row.content === "é" ? { ...row, content: "É" } : row);
  const { failed } = await checkConformance({
    load: ({ tables: [table, other] }) =>
      other ? undefined : memoryAdapter({ tables: [{ ...table, rows: table.rows.map(shout) }] }),
  });
  expect(failed).toEqual([
    {
      name: "text: values",
      reason: 'step 1, on sample: missing {"id":7,"content":"é"}; unexpected {"id":7,"content":"É"}',
    },
  ]);
});
