import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";
import { writeNotices } from "./notices.js";

const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

export const FOR_NODE = {
  bundle: true,
  platform: "node",
  target: "node20",
  // Comments are half the bytes that Node would have to parse. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: "none",
  lineLimit: 120,
  mainFields: ["module", "main"],
  conditions: ["@metamaps/source", "module"],
  // zod is a dependency for its types alone: every command needs it, and it is slow to load.
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => name !== "zod"),
  logLevel: "warning",
};

/**
 * Bundles the packages into `metamaps`. So it installs from a git URL, where the packages cannot be had one by one,
 * and the command starts in a third of the time that several hundred small modules would take.
 */
export async function buildBundle(embedded) {
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints: {
      command: "packages/cli/src/main.ts",
      worker: "packages/server/src/workers/main.ts",
      ...Object.fromEntries(readdirSync("src").map((file) => [file.replace(/\.ts$/, ""), `src/${file}`])),
    },
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    format: "esm",
    // Bundled CommonJS packages still call require() for Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
    metafile: true,
  });
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  writeNotices("dist/licences.txt", [...bundled, ...embedded]);
}
