import { open } from "@metamaps/runtime";
import { describe, expect, test } from "vitest";
import { allEngines, duckDbEngine } from "../../support/databases.ts";
import { scratchFolder } from "../../support/scratch.ts";

const folder = scratchFolder();
const engines = [...allEngines(folder), duckDbEngine(folder)].filter(({ isAvailable }) => isAvailable);

describe.each(engines)("$name", (engine) => {
  test("a catalog has each table's indexes, and each view's query unless it holds a secret", async () => {
    const [odd, view] = [engine.quote('Day "one"'), engine.quote("seen as new")];
    const { url } = await engine.create(`
      create table visit (id integer primary key, guest integer, ${odd} date, code varchar(9));
      create index by_guest on visit (guest, ${odd});
      create unique index one_code on visit (code);
      ${engine.name === "MariaDB" ? "" : "create index by_sum on visit ((id + guest));"}
      create view ${view} as select id as n from visit where guest > 3;
      create view remote as select 'host=far password=hunter2' as link;`);
    const source = await open(url);
    await source.close();
    const tables = Object.fromEntries(source.catalog().tables.map((table) => [table.name, table]));

    expect(tables.visit.indexes.toSorted((a, b) => a.name.localeCompare(b.name))).toEqual([
      { name: "by_guest", fields: ["guest", 'Day "one"'] },
      { name: "one_code", fields: ["code"], unique: true },
    ]);
    expect(tables.visit.uniques).toEqual([["code"]]);
    expect(tables["seen as new"].definition).toMatch(/^select .*visit.*> 3\)?$/is);
    expect(tables.remote.definition).toBeUndefined();
  });
});
