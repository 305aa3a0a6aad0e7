import { checkConformance } from "@metamaps/core/testing";
import { expect, test } from "vitest";
import { checkRule, seeds } from "../../support/check-rule.ts";
import { loadFixture } from "../../support/databases.ts";
import { trinoEngine } from "../engine.ts";

const engine = trinoEngine();

test("Trino conforms, and takes over nearly everything", async () => {
  const report = await checkConformance({ load: (fixture) => loadFixture(engine, fixture) });
  expect(report.failed).toEqual([]);
  expect(report.skipped.map(({ name }) => name)).toEqual(["json: null"]);
});

test.each(seeds(2))("Trino gives the plain rule's graph, seed %i", (seed) => checkRule([engine], seed));
