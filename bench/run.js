// Runs every benchmark, or those that are named: `npm run bench -- fetch layout`.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const scriptOf = (name) => fileURLToPath(new URL(`${name}/run.js`, import.meta.url));
const all = readdirSync(new URL(".", import.meta.url)).filter((name) => existsSync(scriptOf(name)));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;

const unknown = chosen.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${all.join(", ")}.`);
  process.exit(2);
}
for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  if (spawnSync(process.execPath, [scriptOf(name)], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
