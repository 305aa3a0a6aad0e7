import { checkConformance } from "@metamaps/core/testing";
import { expect, test } from "vitest";
import { allEngines, duckDbEngine, loadFixture } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";

const folder = scratchFolder();

for (const engine of [...allEngines(folder), duckDbEngine(folder)]) {
  test.skipIf(!engine.isAvailable)(`${engine.name} conforms, and takes over nearly everything`, async () => {
    const report = await checkConformance({
      load: (fixture) => loadFixture(engine, fixture),
    });
    expect(report.failed).toEqual([]);
    expect(report.skipped.map(({ name }) => name)).toEqual(["json: null"]);
  });
}
