import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { folderOf, readTables, withSource } from "./folder.ts";

const parent = mkdtempSync(join(tmpdir(), "metamaps-mongo-"));
afterAll(() => rmSync(parent, { recursive: true }));

const linesOf = (documents) => documents.map((document) => JSON.stringify(document)).join("\n");
const oid = (kind, n) => ({ $oid: `65a1b2c3${kind}${String(n * 7919).padStart(15, "0")}` });

test("MongoDB's wrapped values are read as what they hold, with every digit", async () => {
  const documents = [
    { at: { $date: "2023-01-02T03:04:05Z" }, n: { $numberLong: "9007199254740993" }, other: { $ref: "a" } },
    { at: { $date: { $numberLong: "-1000" } }, n: { $numberInt: "7" }, other: { $oid: "a", more: 1 } },
  ];
  const { log } = await readTables(folderOf(parent, { "log.json": linesOf(documents) }));
  expect(log.rows).toEqual([
    ["2023-01-02T03:04:05Z", "9007199254740993", { $ref: "a" }],
    ["1969-12-31T23:59:59Z", 7, { $oid: "a", more: 1 }],
  ]);
});

test("its collections join by their ids, alone or in lists", async () => {
  const users = Array.from({ length: 20 }, (_, n) => ({ _id: oid("a", n), name: `User ${n}` }));
  const posts = Array.from({ length: 60 }, (_, n) => ({
    _id: oid("b", n),
    author: oid("a", n % 20),
    likes: [oid("a", n % 7), oid("a", 9 + (n % 5))],
  }));
  const folder = folderOf(parent, { "users.json": linesOf(users), "posts.json": linesOf(posts) });
  const { relations } = await withSource(folder, (source) => source.profile());
  expect(relations).toMatchObject([
    { fromFields: ["author"], to: "users", toFields: ["_id"] },
    { fromFields: ["likes"], to: "users", toFields: ["_id"], each: true },
  ]);
});
