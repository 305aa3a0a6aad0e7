import { open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { describe, expect, test } from "vitest";
import { among, named, posts, profileOf, relationsOf, serial, table, users } from "./sources.ts";

const found = async (...tables) => relationsOf(await profileOf(tables));

describe("what only looks like a reference", () => {
  test.each([
    ["sort_order", "orders", among(12)],
    ["lock_version", "versions", (n) => among(9)(n) - 1],
    ["comments", "comments", among(30)],
    ["access_level", "attachment_records", (n) => 10 * among(4)(n)],
  ])("%s does not refer to %s", async (field, name, value) => {
    const other = table(name, 400, { id: serial, text: named("Row") });
    const pages = table("pages", 150, { id: serial, user_id: among(60), [field]: value });
    expect(await found(users, other, pages)).toEqual(["pages(user_id) -> users(id)"]);
  });

  test("a prefix that two names share is no likeness", async () => {
    const kinds = table("product_category", 12, { id: serial, name: named("Kind") });
    const lines = table("lines", 300, {
      id: serial,
      user_id: among(60),
      product_uom: (n) => [1, 4, 12][n % 3],
    });
    expect(await found(users, posts, kinds, lines)).not.toContain(
      "lines(product_uom) -> product_category(id)",
    );
  });

  test.each([2, 10])("two keys that count in steps of %i do not refer to each other", async (step) => {
    const id = (n) => 1 + n * step;
    const tables = ["Sale", "Visit"].map((word) => table(word, 500, { id, text: named(word) }));
    expect(await found(users, posts, ...tables)).toEqual(["posts(user_id) -> users(id)"]);
  });

  test("where one tenant's rows are seen, a reference is found once", async () => {
    const key = { key: ["tenant_id", "id"] };
    const rooms = table("rooms", 40, { tenant_id: () => 7, id: serial, name: named("Room") }, key);
    const stays = table("stays", 300, { tenant_id: () => 7, id: serial, room_id: among(40) }, key);
    expect(await found(rooms, stays)).toEqual(["stays(tenant_id,room_id) -> rooms(tenant_id,id)"]);
  });
});

describe("naming conventions", () => {
  test("an application's prefix, a child table's pointer, and the few users who make things", async () => {
    expect(
      await found(
        { ...users, name: "auth_user" },
        table("shop_product", 200, { id: serial, name: named("Product"), created_by_id: among(4) }),
        table("shop_digitalproduct", 30, { product_ptr_id: (n) => 6 * n, file: named("File") }),
      ),
    ).toEqual([
      "shop_digitalproduct(product_ptr_id) -> shop_product(id)",
      "shop_product(created_by_id) -> auth_user(id)",
    ]);
  });

  test.each([
    ["write_uid", "res_users", "id", 3],
    ["uid", "users", "uid", 3],
    ["FachID_F", "Fächer", "FachID", 25],
    ["categ_id", "product_category", "id", 58],
  ])("%s refers to %s", async (field, name, key, used) => {
    const other = table(name, 60, { [key]: serial, name: named("Row") });
    const pages = table("pages", 150, { id: serial, title: named("Page"), [field]: among(used) });
    expect(await found(other, pages)).toEqual([`pages(${field}) -> ${name}(${key})`]);
  });

  test("a junction whose own name says what A and B are", async () => {
    const tags = table("Tag", 40, { id: serial, name: named("Tag") });
    const links = table("_PostToTag", 90, { A: serial, B: among(7) });
    expect(await found(users, posts, tags, links)).toEqual([
      "_PostToTag(A) -> posts(id)",
      "_PostToTag(B) -> Tag(id)",
      "posts(user_id) -> users(id)",
    ]);
  });

  test("a name that is declared in one table means the same in the next", async () => {
    const tables = [
      table("firms", 80, { id: serial, name: named("Firm") }, { key: ["id"] }),
      table("sites", 90, { id: serial, name: named("Site") }, { key: ["id"] }),
      table("orders", 200, { id: serial, payer_id: among(80) }),
      table("refunds", 25, { id: serial, payer_id: among(78), note: named("Refund") }),
    ];
    const relations = [{ from: "orders", fromFields: ["payer_id"], to: "firms", toFields: ["id"] }];
    const catalog = await (await open(memoryAdapter({ tables, relations }))).profile();
    expect(relationsOf(catalog)).toContain("refunds(payer_id) -> firms(id)");
  });

  test("spreadsheets refer to each other by name", async () => {
    const manager = (n) => named("Clerk")(among(25)(n));
    expect(
      await found(
        table("Staff List", 25, { No: serial, "Full Name": named("Clerk") }),
        table("Clients (2024 export)", 90, { ID: (n) => 1000 + n, Company: named("Firm"), Manager: manager }),
        table("Invoices", 260, { No: (n) => 5000 + n, Client: (n) => named("Firm")(among(90)(n)) }),
      ),
    ).toEqual([
      "Clients (2024 export)(Manager) -> Staff List(Full Name)",
      "Invoices(Client) -> Clients (2024 export)(Company)",
    ]);
  });

  test("a blank of fixed width stands for none", async () => {
    const code = (n) => `C${n}`.padEnd(8);
    const billTo = (n) => (n % 5 === 0 ? code(among(150)(n)) : " ".repeat(8));
    const { relations } = await profileOf([
      table("CUSMST", 150, { CUSNO: code }),
      table("ORDHDR", 400, { ORDNO: serial, BILLTO: billTo }),
    ]);
    expect(relations).toMatchObject([{ to: "CUSMST", evidence: { rows: 80, orphans: 0, standIns: true } }]);
  });
});
