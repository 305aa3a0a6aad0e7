import { open } from "./connection/open.ts";
import { memoryAdapter } from "./testing/memory-adapter.ts";

/** A table from `name:type` fields and rows of values. Its key is its first field unless one is given. */
export function table(name, fields, rows, extra = {}) {
  const parsed = fields
    .split(" ")
    .map((field) => ({ name: field.split(":")[0], type: field.split(":")[1] ?? "integer" }));
  const records = rows.map((values) =>
    Object.fromEntries(parsed.map((field, i) => [field.name, values[i] ?? null])),
  );
  return { name, fields: parsed, key: [parsed[0].name], rows: records, ...extra };
}

export const refers = (from, field, to, extra = {}) => ({
  from,
  fromFields: [field],
  to,
  toFields: ["id"],
  ...extra,
});
export const upTo = (length) => Array.from({ length }, (_, i) => i + 1);
export const idsOf = (graph) => graph.nodes.map(({ id }) => id);
export const pairsOf = (graph) => graph.edges.map(({ from, to }) => `${from} ${to}`);

export const SHOP = {
  tables: [
    table("clerk", "id first_name:text last_name:text boss", [
      [1, "Clerk", "One", null],
      [2, "Clerk", "Two", 1],
      [3, "Clerk", "Three", 2],
      [4, "Clerk", "Four", 1],
    ]),
    table("customer", "id name:text password_hash:text bio:text", [
      [1, "North", "h1", "x".repeat(3000)],
      [2, "South", "h2"],
      [3, null, "h3"],
    ]),
    table("sale", "id customer_id sold_by packed_by at:timestamp total:decimal", [
      [1, 1, 2, 4, "2020-12-31T23:00:00", 0.1],
      [2, 1, 2, 2, "2021-03-01T09:30:00", 0.2],
      [3, 2, 3, 3, "2021-03-02T00:00:00", 25],
      [4, null, 3, null, null, null],
    ]),
    table("product", "id title:text", [
      [1, "Ink"],
      [2, "Quill"],
      [3, "Wax"],
    ]),
    table(
      "line",
      "sale_id product_id quantity",
      [
        [1, 1, 2],
        [1, 2, 1],
        [3, 2, 5],
      ],
      { key: ["sale_id", "product_id"] },
    ),
  ],
  relations: [
    refers("clerk", "boss", "clerk"),
    refers("sale", "customer_id", "customer"),
    refers("sale", "sold_by", "clerk"),
    refers("sale", "packed_by", "clerk"),
    refers("line", "sale_id", "sale"),
    refers("line", "product_id", "product"),
  ],
};

export const openFixture = (fixture = SHOP) => open(memoryAdapter(fixture));
