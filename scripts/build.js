import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

// Types are checked by `npm run typecheck`; a build only has to emit.
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--build", "--noCheck"], {
  stdio: "inherit",
});

// Runtime loads these two by their paths: one as a worker, the other into each HTML file.
const asset = {
  outdir: "packages/runtime/dist/assets",
  bundle: true,
  conditions: ["@metamaps/source"],
  logLevel: "warning",
};
await Promise.all([
  build({
    ...asset,
    entryPoints: ["packages/runtime/src/output/layout-worker.ts"],
    format: "esm",
    platform: "node",
  }),
  build({ ...asset, entryPoints: { viewer: "packages/viewer/src/page.ts" }, target: "es2022", minify: true }),
]);

// The command is bundled because loading several hundred small modules would triple its start-up time.
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
rmSync("dist/bin", { recursive: true, force: true });
await build({
  entryPoints: { metamaps: "packages/cli/src/main.ts" },
  outdir: "dist/bin",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  conditions: ["@metamaps/source", "module"],
  external: Object.keys(dependencies).filter((name) => !name.startsWith("@metamaps/")),
  // Bundled CommonJS packages still call require() for Node's own modules.
  banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
  logLevel: "warning",
});
