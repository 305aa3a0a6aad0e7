import { sqlAdapter } from "@metamaps/adapter-sql";
import { checkConformance } from "@metamaps/core/testing";
import { expect, test } from "vitest";
import { allEngines, fixtureScript } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";

for (const engine of allEngines(scratchFolder())) {
  test.skipIf(!engine.isAvailable)(`${engine.name} conforms, and takes over nearly everything`, async () => {
    const report = await checkConformance({
      load: async (fixture) => sqlAdapter({ url: (await engine.create(fixtureScript(engine, fixture))).url }),
    });
    expect(report.failed).toEqual([]);
    expect(report.skipped.map(({ name }) => name)).toEqual(["json: null"]);
  });
}
