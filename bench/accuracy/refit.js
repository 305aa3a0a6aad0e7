// Fits the profiler's weights on all the databases, and writes them into core: npm run refit -- --databases FOLDER
import { writeFileSync } from "node:fs";
import { options } from "../options.js";
import { allCases } from "./held-out.js";
import { fitKeys, fitRelations, fitUntested } from "./models.js";

const FILE = new URL("../../packages/core/src/profile/weights.ts", import.meta.url);

if (!options.databases)
  throw new Error("Name a folder of SQLite files that declare their keys, with --databases.");
const cases = await allCases();
const models = { KEY: fitKeys(cases), RELATION: fitRelations(cases), UNTESTED: fitUntested(cases) };
const spell = (weight) =>
  Array.isArray(weight) ? `[${weight.map(spell).join(", ")}]` : Number(weight.toFixed(2));
const lists = Object.entries(models).map(([model, weights]) => {
  const lines = Object.entries(weights).map(([name, weight]) => `  "${name}": ${spell(weight)},\n`);
  return `export const ${model}_WEIGHTS: Weights = {\n${lines.join("")}};\n`;
});
const head = `// Written by \`npm run refit\`. Each number is what one unit of a feature adds to a guess's log-odds.
import type { Weights } from "./weighing.ts";\n`;
writeFileSync(FILE, [head, ...lists].join("\n"));
