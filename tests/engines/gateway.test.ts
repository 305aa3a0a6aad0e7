import { sqlAdapter } from "@metamaps/adapter-sql";
import { test } from "vitest";
import { expectSameAsSql } from "../gateway/against-sql.ts";
import { library } from "../gateway/library.ts";
import { allEngines, fixtureScript } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";

for (const engine of allEngines(scratchFolder())) {
  test.skipIf(!engine.isAvailable)(`the gateway follows Hasura's rules on ${engine.name}`, async () => {
    const { url } = await engine.create(fixtureScript(engine, library()));
    await expectSameAsSql(sqlAdapter({ url }), 60);
  });
}
