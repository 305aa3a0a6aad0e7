// Packs every package into a folder, as it would be published: `npm run tarballs -- FOLDER`.
import { resolve } from "node:path";
import { ensureReady, runPnpm } from "./workspace.js";

// npm moves to the root before it runs a script, and says where the user was.
const folder = resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? "tarballs");
await ensureReady("studio");
await runPnpm("Packing", [
  "--filter",
  "./packages/*",
  "--filter",
  "metamaps",
  "pack",
  "--pack-destination",
  folder,
]);
console.log(`The tarballs are in ${folder}.`);
