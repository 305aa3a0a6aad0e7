import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, test } from "vitest";
import { openDatabase } from "../../packages/server/src/store/database.ts";
import { migratorFor } from "../../packages/server/src/store/migrations.ts";
import { scratchFolder } from "../support/scratch.ts";
import { servers } from "./harness.ts";
import { storageTests } from "./storage.ts";

const folder = scratchFolder();
const start = servers();

function create() {
  const store = join(folder, `${randomUUID()}.sqlite`);
  function query(text) {
    const db = new DatabaseSync(store, { timeout: 5000 });
    try {
      return db
        .prepare(text)
        .all()
        .map((row) => ({ ...row }));
    } finally {
      db.close();
    }
  }
  return { store, query };
}

storageTests(start, create);

test("the migrations go down to nothing and up again", async () => {
  const { store, query } = create();
  const { db } = await openDatabase(store);
  expect((await migratorFor(db, "sqlite").migrateDown()).error).toBeUndefined();
  await db.destroy();
  expect(query("select name from sqlite_master where name not like '%migration%'")).toEqual([]);
  expect((await (await start({ store })).operator("GET /api/maps")).status).toBe(200);
});

test("a later release's file keeps every byte, whatever its journal mode and its tables", async () => {
  const { store, query } = create();
  query("create table metamaps_migration (name text)");
  query("insert into metamaps_migration values ('0001_first_tables'), ('0002_later')");
  const before = readFileSync(store);
  await expect(start({ store })).rejects.toMatchObject({ code: "newer-version" });
  expect(readFileSync(store).equals(before)).toBe(true);
});
