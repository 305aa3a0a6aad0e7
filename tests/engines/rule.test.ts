import { test } from "vitest";
import { checkRule, seeds } from "../support/check-rule.ts";
import { allEngines, duckDbEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { IS_THOROUGH } from "../support/thorough.ts";

const folder = scratchFolder();
const engines = [...allEngines(folder), duckDbEngine(folder)].filter(({ isAvailable }) => isAvailable);

test.each(seeds(IS_THOROUGH ? 8 : 3))("every engine gives the plain rule's graph, seed %i", (seed) =>
  checkRule(engines, seed),
);
