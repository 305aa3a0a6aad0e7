import { utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, profileCache } from "@metamaps/runtime";
import { describe, expect, onTestFinished, test } from "vitest";
import { allEngines, postgresEngine, sqliteEngine } from "../../support/databases.ts";
import { scratchFolder } from "../../support/scratch.ts";
import { IS_THOROUGH } from "../../support/thorough.ts";

const folder = scratchFolder();
const numbers = (count) =>
  `with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})`;
const SHOP = `create table customer (id integer primary key); insert into customer ${numbers(20)} select i from n;
  create table orders (id integer primary key, customer_id integer);`;
const orders = (customer) => `insert into orders ${numbers(60)} select i, ${customer} from n`;

/** Each call opens the source afresh, as a command does, and resolves to whether the cache served. */
function cachedRuns(url) {
  return async () => {
    let isServed = false;
    const onUse = () => (isServed = true);
    const cache = { ...profileCache([url], { environment: { METAMAPS_HOME: folder } }), onUse };
    const db = await open(url);
    const { relations } = await db.profile({ cache }).finally(() => db.close());
    return { isServed, relations: relations.length };
  };
}

for (const engine of IS_THOROUGH ? allEngines(folder) : [postgresEngine()]) {
  describe.skipIf(!engine.isAvailable)(engine.name, () => {
    test("a cached profile ends when an empty table, and then an empty field, is filled", async () => {
      const { url, run } = await engine.create(SHOP);
      const profile = cachedRuns(url);
      expect([await profile(), await profile()].map(({ isServed }) => isServed)).toEqual([false, true]);
      await run(orders("null"));
      expect(await profile()).toEqual({ isServed: false, relations: 0 });
      await run("update orders set customer_id = 1 + id % 20");
      expect(await profile()).toEqual({ isServed: false, relations: 1 });
    });
  });
}

test("an open connection notices it too", async () => {
  const { url, run } = await sqliteEngine(folder).create(SHOP);
  const db = await open(sqlAdapter({ url }));
  onTestFinished(() => db.close());
  const belonging = async () => (await db.run(await db.rowView({ table: "customer", key: 3 }))).nodes.length;
  expect(await belonging()).toBe(1);
  await run(orders("1 + i % 20"));
  expect(await belonging()).toBe(4);
});

test.runIf(IS_THOROUGH)("a large source's profile outlasts a few new rows, but not many", async () => {
  const events = (count) => `insert into event ${numbers(count)} select null from n;`;
  const { url, run } = await sqliteEngine(folder).create(
    `${SHOP} create table event (id integer primary key); ${events(110_000)}`,
  );
  const profile = cachedRuns(url);
  await profile();
  await run(`${events(1000)} insert into customer values (21)`);
  expect((await profile()).isServed).toBe(true);
  await run(events(40_000));
  expect((await profile()).isServed).toBe(false);
});

test("a file that is saved again ends its profile, though it has as many rows", async () => {
  const path = join(folder, "t.csv");
  const profile = cachedRuns(path);
  writeFileSync(path, "id\n1\n2\n");
  utimesSync(path, 1, 1);
  expect([await profile(), await profile()].map(({ isServed }) => isServed)).toEqual([false, true]);
  writeFileSync(path, "id\n1\n1\n");
  expect((await profile()).isServed).toBe(false);
});
