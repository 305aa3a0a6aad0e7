// What Biome cannot hold: the order of core's folders, and circles that run through imports of types.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const { dirname, join } = posix;
const CORE = "packages/core/src/";
const IMPORT = /(?:from |import\()"(\.[^"]+)"/g;

/** The folders as the table in docs/architecture.md lists them, so that the manual cannot drift from the code. */
const [, table = ""] =
  /^## Core's folders\n(.*?)^## /ms.exec(readFileSync("docs/architecture.md", "utf8")) ?? [];
const order = table.match(/(?<=^\| `)\w+(?=` \|)/gm) ?? [];

const sources = readdirSync("packages")
  .flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true }).map(
      (file) => `packages/${name}/src/${file.replaceAll("\\", "/")}`,
    ),
  )
  .filter((file) => /(?<!\.test|\.fixture)\.tsx?$/.test(file));
const imports = new Map(
  sources.map((file) => [
    file,
    Array.from(readFileSync(file, "utf8").matchAll(IMPORT), ([, path]) => join(dirname(file), path)),
  ]),
);

function* importsOutOfOrder() {
  // An index is an entry point, which gathers from anywhere.
  const folderOf = (file) =>
    file.startsWith(CORE) && !file.endsWith("/index.ts")
      ? /^(\w+)\//.exec(file.slice(CORE.length))?.[1]
      : undefined;
  for (const [file, targets] of imports) {
    const folder = folderOf(file);
    if (folder === undefined) continue;
    if (!order.includes(folder)) yield `${file}: docs/architecture.md does not list the folder "${folder}".`;
    for (const target of targets)
      if (order.indexOf(folderOf(target)) > order.indexOf(folder))
        yield `${file} imports ${target}, whose folder comes later.`;
  }
}

function* circles(file, trail = [], done = new Set()) {
  if (trail.includes(file)) yield `These import each other: ${trail.slice(trail.indexOf(file)).join(" → ")}`;
  else if (!done.has(file)) {
    done.add(file);
    for (const target of imports.get(file) ?? []) yield* circles(target, [...trail, file], done);
  }
}

const done = new Set();
const problems = [...importsOutOfOrder(), ...sources.flatMap((file) => [...circles(file, [], done)])];
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
