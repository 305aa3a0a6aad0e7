import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, test } from "vitest";
import { migratorFor } from "../../packages/server/src/store/migrations.ts";
import { openDatabase } from "../../packages/server/src/store/store.ts";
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

test("the migrations go down to nothing and up again, and a later release's store is refused", async () => {
  const { store, query } = create();
  const { db } = await openDatabase(store);
  expect((await migratorFor(db, "sqlite").migrateDown()).error).toBeUndefined();
  await db.destroy();
  expect(query("select name from sqlite_master where name not like '%migration%'")).toEqual([]);
  await (await start({ store })).close();
  query("insert into metamaps_migration values ('9999_later', '2099-01-01')");
  await expect(start({ store })).rejects.toMatchObject({ code: "newer-version" });
});
