import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { FOR_NODE } from "./bundle.js";

const onlyMap = {
  name: "only-map",
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/actions\// }, ({ path }) =>
      path.endsWith("/map.ts") ? undefined : { path, external: true },
    ),
};

/** Writes the command's entry, and `map` once more as one script with its bytecode. bin/precompiled.js says why. */
export async function precompileMap() {
  cpSync("scripts/build/bin", "dist/bin", { recursive: true });
  chmodSync("dist/bin/metamaps.js", 0o755);
  const { outputFiles } = await build({
    ...FOR_NODE,
    entryPoints: ["packages/cli/src/main.ts"],
    write: false,
    format: "cjs",
    // A script that comes from bytecode cannot import. A raw template could not be escaped.
    supported: { "dynamic-import": false, "template-literal": false },
    define: { "import.meta.url": "scriptUrl" },
    plugins: [onlyMap],
  });
  // esbuild has escaped all but regular expressions.
  const escaped = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = outputFiles[0].text.replace(/[\x80-\uffff]/g, escaped);
  writeFileSync("dist/map.cjs", `(function (require, scriptUrl) {${code}\n})`);
}

/** Draws a small map, since V8 keeps the bytecode of only those functions that have run. */
export function rehearseMap() {
  const folder = mkdtempSync(join(tmpdir(), "metamaps-"));
  const program = `const { writeFileSync } = require("node:fs");
    const { BYTECODE, runMap } = require(${JSON.stringify(resolve("dist/bin/precompiled.js"))});
    const { DatabaseSync } = require("node:module").createRequire(BYTECODE)("@photostructure/sqlite");
    new DatabaseSync("rows.sqlite").exec(\`create table team (id integer primary key, name text);
      create table bird (id integer primary key, team_id integer references team, name text);
      with recursive n(i) as (select 1 union all select i + 1 from n where i < 60) insert into team select i, 'Team ' || i from n;
      insert into bird select id, id % 12 + 1, 'Bird ' || id from team\`);
    const script = runMap();
    process.on("exit", (code) => code || writeFileSync(BYTECODE, script.createCachedData()));`;
  writeFileSync(join(folder, "rehearse.cjs"), program);
  const { status } = spawnSync(process.execPath, ["rehearse.cjs", "map", "rows.sqlite", "-o", "map.svg"], {
    cwd: folder,
    env: { METAMAPS_HOME: folder },
  });
  rmSync(folder, { recursive: true });
  if (status !== 0) console.warn("`metamaps map` could not be precompiled, and will start more slowly.");
}
