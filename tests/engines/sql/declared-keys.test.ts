import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { allEngines } from "../../support/databases.ts";
import { scratchFolder } from "../../support/scratch.ts";

const LENIENT = {
  SQLite: ["", "text collate nocase", "de"],
  PostgreSQL: ["create extension citext;", "citext", "De"],
  MariaDB: ["", "varchar(5)", "DE "],
};

describe.each(allEngines(scratchFolder()).filter(({ isAvailable }) => isAvailable))("$name", (engine) => {
  test("a declared key links whatever its engine accepts, however the link is used", async () => {
    const [setUp, type, germany] = LENIENT[engine.name];
    const { url } = await engine.create(`${setUp}
      create table country (code ${type} primary key);
      create table city (id integer primary key, country ${type}, twin ${type}, foreign key (country) references country (code));
      insert into country values ('US'), ('DE'), ('FR');
      insert into city values (1, 'US', 'FR'), (2, 'us', 'fr'), (3, '${germany}', null), (4, null, null);`);
    const db = await open(sqlAdapter({ url }));
    onTestFinished(() => db.close());
    const pairsOf = async (shown) => (await db.run(shown)).edges.map(({ from, to }) => `${from} ${to}`);
    const both = view().node("city").node("country");
    const linked = both.edge("city", "country");

    const all = ["city:1 country:US", "city:2 country:US", "city:3 country:DE"];
    expect(await pairsOf(linked)).toEqual(all);
    expect(await pairsOf(await db.spellOut(linked))).toEqual(all);
    expect(await pairsOf(linked.value("country", "code", "US"))).toEqual(all.slice(0, 2));
    expect(await pairsOf(linked.value("city", "id", 3))).toEqual(all.slice(2));
    expect(await pairsOf(both.edge("city", "country", { on: { twin: "code" } }))).toEqual([
      "city:1 country:FR",
    ]);
    expect((await db.run(linked)).nodes[1].data).toEqual({ id: 2, country: "us", twin: "fr" });

    const countries = await db.query({
      table: "country",
      where: { _related: { table: "city" } },
      measures: [{ op: "count", table: "city", as: "cities" }],
      orderBy: [{ field: "cities", direction: "desc" }],
      limit: 2,
      nested: {
        last: { table: "city", fields: ["id"], orderBy: [{ field: "id", direction: "desc" }], limit: 1 },
      },
    });
    expect(countries).toEqual([
      { code: "US", cities: 2, last: [{ id: 2 }] },
      { code: "DE", cities: 1, last: [{ id: 3 }] },
    ]);
  });
});
