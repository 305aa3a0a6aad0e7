import { execFile } from "node:child_process";
import { cpSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

const folder = scratchFolder();

test("an installation with no drivers names the one to install", async () => {
  const adapter = join(ROOT, "packages/adapter-sql");
  mkdirSync(join(folder, "node_modules/@metamaps"), { recursive: true });
  for (const part of ["package.json", "dist"])
    cpSync(join(adapter, part), join(folder, "node_modules/@metamaps/adapter-sql", part), {
      recursive: true,
    });
  for (const name of ["@metamaps/core", "kysely", "zod"])
    symlinkSync(realpathSync(join(adapter, "node_modules", name)), join(folder, "node_modules", name));
  writeFileSync(join(folder, "empty.db"), "");
  writeFileSync(
    join(folder, "main.mjs"),
    `import { open } from "@metamaps/core";
    import { sqlAdapter } from "@metamaps/adapter-sql";
    for (const url of ["postgres://127.0.0.1:1/db", "mysql://127.0.0.1:1/db", "sqlite:empty.db"]) {
      await open(sqlAdapter({ url })).catch((error) => console.log(error.code, error.hint));
    }`,
  );
  const { stdout } = await promisify(execFile)(process.execPath, ["main.mjs"], { cwd: folder, env: {} });
  expect(stdout.trim().split("\n")).toEqual(
    ["pg", "mysql2", "@photostructure/sqlite"].map(
      (name) => `missing-driver Install it: npm install ${name}`,
    ),
  );
});
