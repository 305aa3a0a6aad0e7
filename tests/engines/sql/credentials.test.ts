import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { allEngines, duckDbEngine, postgresEngine, sqliteEngine } from "../../support/databases.ts";
import { scratchFolder } from "../../support/scratch.ts";
import { expectTenantsKeptApart, tenantsScript } from "../../support/tenants.ts";
import { IS_THOROUGH } from "../../support/thorough.ts";

const folder = scratchFolder();
const notes = view().node("note");

async function connect(engine, script) {
  const { url } = await engine.create(script);
  const connection = await open((engine.adapter ?? sqlAdapter)({ url }));
  onTestFinished(() => connection.close());
  return Object.assign(connection, { url });
}

describe.skipIf(!postgresEngine().isAvailable)("a role and settings on PostgreSQL", () => {
  test("hold for one call, through a failed statement too", async () => {
    const db = await connect(postgresEngine(), `${tenantsScript("tenant_a")} create table private (id int)`);
    await expectTenantsKeptApart(db, "tenant_a");

    const adapter = sqlAdapter({ url: db.url });
    onTestFinished(() => adapter.close());
    const reader = await adapter.snapshot({
      credentials: { role: "tenant_a", settings: { "app.tenant": "b" } },
    });
    const read = async (name) => {
      const table = db.catalog().tables.find((table) => table.name === name);
      for await (const page of reader.scan({ table, fields: ["id"] }, {})) return page;
    };
    await expect(read("private")).rejects.toMatchObject({ code: "permission-denied" });
    expect(await read("note")).toEqual([[2]]);
    await reader.release();
  });

  test("are refused where they could not hold", async () => {
    const db = await connect(postgresEngine(), tenantsScript("tenant_b"));
    await expect(db.run(notes, { credentials: { role: "nobody_at_all" } })).rejects.toMatchObject({
      code: "permission-denied",
      message: expect.stringContaining("does not exist"),
    });
    const wrong = [
      ...["none", "", null].map((role) => ({ role })),
      ...[{ role: "postgres" }, { timezone: "CET" }, { "app.tenant": undefined }, new Map(), "a=b"].map(
        (settings) => ({ settings }),
      ),
    ];
    for (const credentials of wrong)
      await expect(db.run(notes, { credentials })).rejects.toMatchObject({ code: "invalid-option" });
  });
});

for (const engine of IS_THOROUGH ? [...allEngines(folder), duckDbEngine(folder)] : [sqliteEngine(folder)]) {
  test.skipIf(!engine.isAvailable)(
    `${engine.name} refuses the credentials that it cannot honour`,
    async () => {
      const db = await connect(engine, "create table note (id integer primary key)");
      const honoured = { PostgreSQL: ["user", "role", "settings"], MariaDB: ["user"] }[engine.name] ?? [];
      const all = { user: "ann", role: "tenant", settings: {}, token: "t", headers: {}, tenant: 7 };
      for (const [name, value] of Object.entries(all).filter(([name]) => !honoured.includes(name)))
        await expect(db.run(notes, { credentials: { [name]: value } })).rejects.toMatchObject({
          path: ["credentials", name],
        });
      expect((await db.run(notes, { credentials: { token: undefined } })).nodes).toEqual([]);
      if (!engine.adapter)
        await expect(open(sqlAdapter({ url: db.url, token: "t" }))).rejects.toThrow(/no use for a token/);
    },
  );
}
