import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { expect, onTestFinished, test } from "vitest";
import { postgresEngine } from "../../support/databases.ts";

const engine = postgresEngine();

test.runIf(engine.isAvailable)(
  "PostgreSQL keeps a query's plan, which outlives a failure and a changed table",
  async () => {
    const { url, run } = await engine.create(`create table t (id int primary key, name text);
    insert into t values (1, 'a"\\b'), (2, 'NULL'), (3, '{,}');
    create view kept as select (generic_plans + custom_plans)::int as runs from pg_prepared_statements
      where statement like '%"public"."t"%'`);
    const db = await open(sqlAdapter({ url }));
    onTestFinished(() => db.close());
    const named = await db.prepare({
      table: "t",
      fields: ["id"],
      where: { name: { _in: { _variable: "names" } } },
    });
    const idsOf = async (...names) => (await named.run({ names })).map(({ id }) => id);

    for (let i = 0; i < 4; i++) expect(await idsOf('a"\\b', "NULL")).toEqual([1, 2]);
    // The first run learns that no pooler stands in between.
    expect(await db.query({ table: "kept" })).toEqual([{ runs: 3 }]);
    await run("alter table t rename name to title");
    await expect(idsOf("{,}", "x")).rejects.toMatchObject({ code: "schema-drift" });
    await run("alter table t rename title to name; alter table t alter id type bigint");
    expect(await idsOf("{,}", "x")).toEqual([3]);
  },
);
