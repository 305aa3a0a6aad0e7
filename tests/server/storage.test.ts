import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { describe, expect, test, vi } from "vitest";
import { openDatabase } from "../../packages/server/src/store/database.ts";
import { MIGRATION_NAMES, migratorFor } from "../../packages/server/src/store/migrations.ts";
import { scratchFolder } from "../support/scratch.ts";
import { profiled, servers, VIEW } from "./harness.ts";
import { storageTests } from "./storage.ts";

// SQLite's own limit of pages stands in for a full disk, and only the connection that it binds can set it.
const prepared = vi.hoisted(() => []);
vi.mock("@photostructure/sqlite", async (original) => {
  const real = await original<any>();
  class Noted extends real.DatabaseSync {
    prepare(text) {
      prepared.push({ file: this, text });
      return super.prepare(text);
    }
  }
  return { ...real, DatabaseSync: Noted };
});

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
  for (const _name of MIGRATION_NAMES)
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

describe("a store in trouble", async () => {
  const { store } = create();
  const { operator } = await start({ store });
  const serversOwn = prepared.at(-1).file;
  await profiled(operator, "demo");
  const save = (title) => operator("POST /api/maps", { view: { ...VIEW, title } });
  const refusalOf = ({ status, json }) => [status, json.error?.message];

  test("while another program has it locked, a save waits and other requests do not", async () => {
    const other = new DatabaseSync(store);
    other.exec("begin immediate");
    prepared.length = 0;
    let saved;
    const saving = save("late").then((answer) => (saved = answer));
    await vi.waitUntil(() => prepared.some(({ text }) => /insert into "metamaps_map"/.test(text)), 20_000);
    expect([(await operator("GET /health")).status, (await operator("GET /api/maps")).json]).toEqual([
      200,
      [],
    ]);
    expect(saved).toBeUndefined();
    other.close();
    expect((await saving).status).toBe(201);
  });

  test("while it is full, saves and /health say so, and maps can still be read", async () => {
    const [{ page_count: pages }] = serversOwn.prepare("pragma page_count").all();
    serversOwn.exec(`pragma max_page_count = ${pages + 4}`);
    const { id, version, view } = (await save("small")).json;
    const large = { version, view: { ...view, title: "x".repeat(200_000) } };
    for (const [route, body] of [[`PUT /api/maps/${id}`, large], ["GET /health"], ["GET /health"]])
      expect(refusalOf(await operator(route, body))).toEqual([503, "The store is full."]);
    expect((await operator(`GET /api/maps/${id}`)).json).toMatchObject({ version, title: "small" });
    serversOwn.exec("pragma max_page_count = 100000");
    expect((await operator("GET /health")).status).toBe(200);
    expect((await operator(`PUT /api/maps/${id}`, large)).status).toBe(200);
  });
});
