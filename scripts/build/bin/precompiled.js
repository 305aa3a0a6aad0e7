// A third of a small map's time would go on finding a hundred modules and compiling them. So the build also keeps
// `map` as one script, with the bytecode that its own Node made of it. Any other Node runs the modules.
import { createRequire } from "node:module";

// Imported, these would load every part of themselves that is otherwise lazy.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

export const BYTECODE = new URL(`map-${process.versions.v8}-${process.arch}.bytecode`, import.meta.url);

export function runMap(cachedData) {
  const file = new URL("map.cjs", import.meta.url);
  const code = readFileSync(file, "utf8");
  const script = new Script(`(function (require, __filename) {${code}\n})`, {
    filename: "metamaps/map.cjs",
    cachedData,
  });
  script.runInThisContext()(require, file.href);
  return script;
}

export function runMapIfCompiled() {
  return existsSync(BYTECODE) && runMap(readFileSync(BYTECODE));
}
