// What npm puts on the disk, from the packed packages. It needs the registry.
import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { report } from "../report.js";
import { scratch } from "../scratch.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const ours = (...names) => names.map((name) => join(scratch, `metamaps-${name}-${version}.tgz`));
execFileSync(process.execPath, [join(root, "scripts/pack.js"), scratch], { stdio: "ignore" });

const CASES = {
  "PostgreSQL only: core, adapter-sql, renderer-svg and `pg`": [
    ...ours("core", "adapter-sql", "renderer-svg"),
    "pg",
  ],
  "`metamaps`, with every driver": [join(scratch, `metamaps-${version}.tgz`)],
};
const asMegabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

const rows = Object.entries(CASES).map(([name, packages], i) => {
  const cwd = join(scratch, `project${i}`);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  execFileSync("npm", ["install", "--prefer-offline", "--no-audit", ...packages], { cwd, stdio: "ignore" });
  const folder = join(cwd, "node_modules");
  const entries = readdirSync(folder, { recursive: true }).map((path) => lstatSync(join(folder, path)));
  const sum = (sizeOf) => asMegabytes(entries.reduce((total, entry) => total + sizeOf(entry), 0));
  return {
    install: name,
    packages:
      Object.keys(JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8")).packages).length - 1,
    "in files": sum((entry) => (entry.isFile() ? entry.size : 0)),
    "in disk blocks": sum(({ blocks }) => blocks * 512),
  };
});
report("install", rows);
