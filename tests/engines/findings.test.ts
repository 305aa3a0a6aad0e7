import { checkCatalog, findingQuery, findingView } from "@metamaps/core";
import { findingSql, lookupOf, namedFindings } from "@metamaps/core/internal";
import { open } from "@metamaps/runtime";
import { DatabaseSync } from "@photostructure/sqlite";
import { describe, expect, test } from "vitest";
import { allEngines } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";

const rows = (count, row) => Array.from({ length: count }, (_, i) => `(${row(i + 1)})`).join();
const engines = allEngines(scratchFolder()).filter(({ isAvailable }) => isAvailable);

describe.each(engines)("$name", (engine) => {
  const unchecked = engine.unchecked ?? "";
  const create = () =>
    engine.create(`${unchecked}
      create table shop (id integer primary key, name varchar(20));
      create table sale (id integer primary key, shop_id integer, foreign key (shop_id) references shop (id));
      create table clerk (clerk_id integer, shop_id integer, name varchar(20));
      create table badge (id integer, title varchar(9));
      insert into badge values ${rows(20, (i) => `${i}, 'b'`)};
      create table tick (colour varchar(9), size integer);
      insert into shop values ${rows(30, (i) => `${i}, 'Shop ${i}'`)};
      insert into sale values ${rows(60, (i) => `${i}, ${i > 58 ? 99 : i === 1 ? null : (i % 30) + 1}`)};
      insert into clerk values ${rows(90, (i) => `${Math.min(i, 89)}, ${i === 5 ? 77 : (i % 30) + 1}, 'Clerk ${i}'`)};
      insert into tick values ('red', 1), ('red', 1), ('red', 2), ('blue', 1);`);
  const using = async (url, work) => {
    const source = await open(url);
    return work(source).finally(() => source.close());
  };

  test("each finding's query, map and SQL give the same rows", async () => {
    const { url, run } = await create();
    const runSql = async (sql) => {
      if (engine.name !== "SQLite") return run(sql);
      const db = new DatabaseSync(url.replace("sqlite:", ""));
      const found = db.prepare(sql).all();
      db.close();
      return found;
    };
    const counts = {};
    await using(url, async (source) => {
      const profile = await source.profile();
      for (const [name, finding] of namedFindings(profile)) {
        const listed = await source.query(findingQuery(profile, finding));
        const { totals } = await source.run(findingView(profile, finding));
        const bySql = await runSql(findingSql(lookupOf(profile), finding, source.dialect()));
        expect([totals[finding.table].total, bySql.length], name).toEqual([listed.length, listed.length]);
        counts[name] = listed.length;
      }
    });
    expect(counts).toMatchObject({
      "orphans:sale.shop_id": 2,
      "orphans:clerk.shop_id": 1,
      "duplicate-key:clerk.clerk_id": 2,
      "no-key:tick": 1,
    });
  });

  test("a saved catalog fits until tables, fields or orphans change", async () => {
    const { url, run } = await create();
    const saved = await using(url, (source) => source.profile());
    const changes = async () =>
      (await using(url, (source) => checkCatalog(source, saved))).map(({ code, table, isBreaking }) => [
        code,
        table,
        isBreaking,
      ]);
    expect(await changes()).toEqual([]);

    await run(`${unchecked} insert into sale values (61, 98); insert into clerk values (90, 78, 'New');
      alter table shop add column opened date; alter table shop drop column name;
      insert into badge values (1, 'again'); drop table tick; create table stock (id integer primary key)`);
    expect(await changes()).toEqual([
      ["field-dropped", "shop", true],
      ["field-added", "shop", false],
      ["table-dropped", "tick", true],
      ["table-added", "stock", false],
      ["key-repeats", "badge", true],
      ["new-orphans", "sale", true],
      ["new-orphans", "clerk", true],
    ]);
  });
});
