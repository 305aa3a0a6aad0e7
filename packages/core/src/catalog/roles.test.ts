import { expect, test } from "vitest";
import { open } from "../connection/open.ts";
import { memoryAdapter } from "../testing/memory-adapter.ts";

const many = (count, row) => Array.from({ length: count }, (_, i) => row(i + 1));
const tableOf = (name, key, rows) => ({
  name,
  key,
  rows,
  fields: Object.entries(rows[0]).map(([name, value]) => ({
    name,
    type: typeof value === "number" ? "integer" : /^\d{4}-/.test(value) ? "date" : "text",
  })),
});
const refers = (from, field, to) => ({ from, fromFields: [field], to, toFields: ["id"] });

const library = {
  tables: [
    tableOf(
      "reader",
      ["id"],
      many(40, (id) => ({ id, name: `Reader ${id}` })),
    ),
    tableOf(
      "book",
      ["id"],
      many(60, (id) => ({ id, title: `Book ${id}`, binding: 1 + (id % 3) })),
    ),
    tableOf(
      "binding",
      ["id"],
      many(3, (id) => ({ id, name: `Binding ${id}` })),
    ),
    tableOf(
      "loan",
      ["id"],
      many(200, (id) => ({ id, reader: 1 + (id % 40), book: 1 + (id % 59), lent: "2020-01-01" })),
    ),
    tableOf(
      "fine",
      ["id"],
      many(20, (id) => ({ id, loan: id, amount: id })),
    ),
    tableOf(
      "book_i18n",
      ["book", "locale"],
      many(60, (book) => ({ book, locale: "fr", title: `Livre ${book}` })),
    ),
    tableOf(
      "reader_card",
      ["reader"],
      many(40, (reader) => ({ reader, strikes: reader % 3 })),
    ),
    tableOf(
      "schema_migrations",
      ["id"],
      many(5, (id) => ({ id, name: `step ${id}` })),
    ),
  ],
  relations: [
    refers("book", "binding", "binding"),
    refers("loan", "reader", "reader"),
    refers("loan", "book", "book"),
    refers("fine", "loan", "loan"),
    refers("book_i18n", "book", "book"),
    refers("reader_card", "reader", "reader"),
  ],
};

async function rolesIn(options) {
  const { tables } = await (await open(memoryAdapter(library))).profile(options);
  return Object.fromEntries(tables.map(({ name, role }) => [name, role]));
}

test("a profile tells what each table is for", async () => {
  expect(await rolesIn({})).toEqual({
    reader: "entity",
    book: "entity",
    binding: "lookup",
    loan: "fact",
    fine: "fact",
    book_i18n: "detail",
    reader_card: "detail",
    schema_migrations: "housekeeping",
  });
});

test("the model corrects a role", async () => {
  const model = { tables: [{ table: "binding", role: "entity" }] };
  expect(await rolesIn({ model })).toMatchObject({ binding: "entity", loan: "fact" });
});
