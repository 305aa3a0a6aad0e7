// Builds every package but the studio, which has a script of its own, and then `metamaps` out of them.
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { buildAssets } from "./build/assets.js";
import { buildAtlases } from "./build/atlas.js";
import { buildBundle } from "./build/bundle.js";
import { gatherDeclarations } from "./build/declarations.js";
import { buildEmbedded } from "./build/embedded.js";
import { buildInlined } from "./build/inlined.js";
import { precompileMap, rehearseMap } from "./build/precompile.js";

// What a deleted source once emitted must not be packed.
const packages = readdirSync("packages").filter((name) => name !== "studio");
for (const folder of [".", ...packages.map((name) => `packages/${name}`)])
  rmSync(`${folder}/dist`, { recursive: true, force: true });

// Types are checked by `npm run typecheck`; a build only has to emit.
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--build", "--noCheck"], {
  stdio: "inherit",
});
buildAtlases();
await Promise.all(packages.map(buildInlined));
const embedded = await buildEmbedded();
await Promise.all([buildAssets(), buildBundle(embedded), precompileMap()]);
rehearseMap();
gatherDeclarations();
