// Runs every benchmark, or those that are named, each in a process of its own. See docs/performance.md.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { options } from "./options.js";
import { report } from "./report.js";

const scriptOf = (name) => fileURLToPath(new URL(`${name}/run.js`, import.meta.url));
const all = readdirSync(new URL(".", import.meta.url)).filter((name) => existsSync(scriptOf(name)));

const unknown = options.names.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${all.join(", ")}.`);
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
report("machine", [
  { processor: cpus()[0].model, cores: availableParallelism(), memory, Node: process.version },
]);
for (const name of options.names.length > 0 ? options.names : all) {
  console.log(`## ${name}\n`);
  const { status } = spawnSync(process.execPath, [scriptOf(name), ...process.argv.slice(2)], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
