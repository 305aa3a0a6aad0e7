import { exportCatalog } from "@metamaps/core";
import { open } from "@metamaps/runtime";
import pg from "pg";
import { beforeAll, describe, expect, test } from "vitest";
import { generateSchema } from "../profiler/generated/schemas.js";
import {
  among,
  findingsOf,
  posts,
  profileOf,
  relationsOf,
  serial,
  table,
  users,
} from "../profiler/sources.ts";
import { allEngines, fixtureScript, postgresEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";

async function profileAt(url, options, settings) {
  const source = await open(url, settings);
  return source.profile(options).finally(() => source.close());
}

const figures = ({ tables }) =>
  Object.fromEntries(
    tables.map(({ name, rows, key, fields }) => [
      name,
      [rows, key, fields.map((f) => [f.notNull, f.distinct, f.min, f.max])],
    ]),
  );

describe.each(allEngines(scratchFolder()).filter(({ isAvailable }) => isAvailable))("$name", (engine) => {
  const create = (tables, more = "") => engine.create(fixtureScript(engine, { tables }) + more);

  test("gives the profile that core gives, and the exported SQL declares it", async () => {
    const dirty = table("notes", 150, {
      id: serial,
      user_id: (n) => (n === 1 ? 999 : among(60)(n)),
      post_id: (n) => String(among(150)(n)),
    });
    const parts = table('odd "part`s', 40, {
      user_id: (n) => 1 + (n % 8),
      slot_no: (n) => 1 + Math.floor((n - 1) / 8),
      what: (n) => (n % 2 ? "a" : "A "),
    });
    const uses = table("uses", 90, {
      id: serial,
      slot_no: (n) => 1 + (n % 5),
      user_id: among(8),
      user_email: (n) => `u${among(60, 17)(n)}@example.org`,
    });
    const tables = [...generateSchema(3, { mostRows: 200 }).tables, users, posts, dirty, parts, uses];
    const db = await create(tables);
    const [catalog, expected] = [await profileAt(db.url), await profileOf(tables)];
    expect(figures(catalog)).toEqual(figures(expected));
    expect(relationsOf(catalog)).toEqual(relationsOf(expected));
    if (engine.name === "SQLite") return;

    const isPostgres = engine.name === "PostgreSQL";
    await db.run(exportCatalog(catalog, "sql", { dialect: isPostgres ? "postgres" : "mysql" }));
    const source = await open(db.url);
    await source.close();
    // No engine declares a reference that depends on a type field, and only PostgreSQL one that some rows break.
    const possible = catalog.relations.filter(
      ({ name, where, evidence }) =>
        name !== "notes.post_id" && !where && (isPostgres || !(evidence.orphans || evidence.standIns)),
    );
    expect(possible.length).toBeGreaterThan(20);
    expect(relationsOf(source.catalog())).toEqual(relationsOf({ relations: possible }));
    expect(source.catalog().tables.every(({ keyOrigin }) => keyOrigin === "declared")).toBe(true);
  });

  describe("with a table larger than its sample", () => {
    const digits = table("digits", 250, { d: (n) => n - 1 });
    const numbers =
      "from (select a.d * 200 + b.d + 1 as n from digits a, digits b where b.d < 200 order by 1) s";
    const analyze = { PostgreSQL: "analyze;", MariaDB: "analyze table events, steps;" }[engine.name] ?? "";
    const script = `create table events (id bigint, user_id bigint, day date);
      insert into events select n * 3, case when n = 49999 then 777 when n > 45000 then 60 else 1 + n % 59 end, '2021-03-01' ${numbers};
      create table steps (event_id bigint, step_no bigint);
      insert into steps select 3 * (1 + (n - 1) % 25000), case when n > 25000 then 2 else 1 end ${numbers};
      drop table digits; ${analyze}`;
    let created;
    beforeAll(async () => {
      created = await create([users, digits], script);
    });

    test("counts and verifies in the source, and samples all over it", async () => {
      const catalog = await profileAt(created.url);
      const [events, steps] = catalog.tables;
      expect(events).toMatchObject({
        rows: 50_000,
        key: ["id"],
        fields: [{ distinct: 50_000 }, { distinct: 61 }, { min: "2021-03-01" }],
      });
      expect(events.fields[1].frequent[0].value).toBe(60);
      expect(steps.key).toEqual(["event_id", "step_no"]);
      expect(catalog.relations).toMatchObject([
        { from: "events", to: "users", evidence: { rows: 50_000, orphans: 1 } },
        { from: "steps", to: "events", evidence: { rows: 50_000, orphans: 0 } },
      ]);
    });

    test("past the budget it only samples, and says so", async () => {
      const { tables, relations } = await profileAt(created.url, { budget: 0.001 });
      expect(tables[0]).toMatchObject({ rowsEstimated: true, fields: [{ estimated: true }, {}, {}] });
      expect(Math.abs(tables[0].rows / 50_000 - 1)).toBeLessThan(0.2);
      expect(relations[0]).toMatchObject({ from: "events", to: "users", evidence: { sampled: true } });
    });

    test("a cancelled profile resumes from the counts that it had", async () => {
      const controller = new AbortController();
      const cache = { read: () => cache.entry, write: (entry) => void Object.assign(cache, { entry }) };
      const onProgress = ({ message }) => message === "Counting events" && controller.abort();
      await expect(
        profileAt(created.url, { cache, onProgress, signal: controller.signal }),
      ).rejects.toMatchObject({ code: "cancelled" });
      expect(cache.entry.counted.map(({ name }) => name)).toEqual(["steps"]);
      // A figure that no count would give shows that the table was not counted again.
      cache.entry.counted[0].fields[1].distinct = 3;
      expect((await profileAt(created.url, { cache })).tables[1].fields[1].distinct).toBe(3);
    });
  });

  test("a table of 1,000 fields", async () => {
    const columns = Object.fromEntries(
      Array.from({ length: 999 }, (_, f) => [`f${f}`, (n) => n % (2 + (f % 7))]),
    );
    const script = fixtureScript(engine, { tables: [table("wide", 20, { id: serial, ...columns })] });
    const [wide] = (await profileAt((await engine.create(script.replaceAll("bigint", "int"))).url)).tables;
    expect(wide.key).toEqual(["id"]);
    expect(wide.fields.at(-1)).toMatchObject({ notNull: 20, distinct: 6, max: 5 });
  });
});

describe.runIf(postgresEngine().isAvailable)("on a production PostgreSQL", () => {
  const engine = postgresEngine();

  test("a locked table is passed over, and so is a view of it", async () => {
    const db = await engine.create(
      `${fixtureScript(engine, { tables: [users, posts] })} create table busy (id int); create view calm as table busy;`,
    );
    const locker = new pg.Client(db.url);
    await locker.connect();
    await locker.query("begin; lock table busy");
    const catalog = await profileAt(db.url, {}, { options: { timeout: 0.5 } }).finally(() => locker.end());
    expect(findingsOf(catalog, "unread")).toMatchObject([{ table: "busy" }, { table: "calm" }]);
    expect(relationsOf(catalog)).toEqual(["posts(user_id) -> users(id)"]);
  });

  test("the nil uuid stands for none in a table larger than its sample, too", async () => {
    const db = await engine.create(`
      create table teams as select md5(n::text)::uuid as id from generate_series(1, 50) n;
      create table tasks as select n as id,
        (case when n % 3 = 0 then repeat('0', 32) else md5((1 + n % 50)::text) end)::uuid as team_id
        from generate_series(1, 30000) n;`);
    expect((await profileAt(db.url)).relations).toMatchObject([
      { from: "tasks", to: "teams", evidence: { rows: 20_000, orphans: 0, standIns: true } },
    ]);
  });

  test("a table that was never analysed claims no size until it is counted", async () => {
    const db = await engine.create(fixtureScript(engine, { tables: [table("fresh", 7, { id: serial })] }));
    const source = await open(db.url);
    await source.close();
    expect(source.catalog().tables[0].rows).toBeUndefined();
    expect((await profileAt(db.url)).tables[0].rows).toBe(7);
  });

  test("types with no order or no equality are counted, and an array of ids is a relation", async () => {
    const script = `create table odd (id uuid, doc json, spot point, yes boolean, file bytea, user_ids int[]);
      insert into odd select md5(n::text)::uuid, '{"a": 1}', point(n, 1), n > 9, 'x', array[n, n + 20] from generate_series(1, 40) n;`;
    const catalog = await profileAt(
      (await engine.create(fixtureScript(engine, { tables: [users] }) + script)).url,
    );
    expect(catalog.tables[0]).toMatchObject({
      key: ["id"],
      fields: [40, 1, 40, 2, 1, 40].map((distinct) => ({ notNull: 40, distinct })),
    });
    expect(catalog.relations).toMatchObject([{ fromFields: ["user_ids"], to: "users", each: true }]);
  });
});
