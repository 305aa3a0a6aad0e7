import { DatabaseSync } from "@photostructure/sqlite";
import { expect, test } from "vitest";
import { runCommand } from "../support/command.ts";
import { sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { testsAsSql } from "./dbt.ts";

const folder = scratchFolder();

test("a planted orphan fails `check` and one exported dbt test, and `--finding` lists it", async () => {
  const { url, run } = await sqliteEngine(folder).create(`
    create table "my shop" (id integer primary key, code text unique);
    create table sale (id integer primary key, shop_id integer not null references "my shop");
    insert into "my shop" values (1, 'a'); insert into sale values (1, 1)`);
  const command = (...args) => runCommand(folder, [args[0], url, ...args.slice(1)]);
  const [exported] = await Promise.all([
    command("export", "--to", "dbt"),
    command("check", "--against", "saved.json", "--update"),
  ]);
  const tests = testsAsSql(exported.stdout);
  const failing = () => {
    const db = new DatabaseSync(url.replace("sqlite:", ""));
    const names = tests.filter(({ sql }) => db.prepare(sql).all().length > 0).map(({ name }) => name);
    db.close();
    return names;
  };
  expect([tests.length, failing()]).toEqual([7, []]);

  await run("insert into sale values (2, 404)");
  expect(failing()).toEqual(["relationships sale.shop_id"]);
  const [checked, listed] = await Promise.all([
    command("check", "--against", "saved.json"),
    command("profile", "--finding", "orphans", "--json", "--refresh"),
  ]);
  expect(checked).toMatchObject({ code: 1, stdout: expect.stringContaining("has 1 orphan. It had 0.") });
  expect(JSON.parse(listed.stdout)).toEqual([{ id: 2, shop_id: 404 }]);
});
