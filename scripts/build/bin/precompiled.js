// Half of a small map's time would go on finding a hundred modules and compiling them. So the build also keeps
// `map` as one script, with the bytecode that its own Node made of it. Any other Node runs the modules.
const { existsSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");

const SCRIPT = join(__dirname, "../map.cjs");
const BYTECODE = join(__dirname, `../map-${process.versions.v8}-${process.arch}.bytecode`);

const hasBytecode = () => existsSync(BYTECODE);

function runMap() {
  // The script is all ASCII, which is many times quicker to read than UTF-8.
  const script = new Script(readFileSync(SCRIPT, "latin1"), {
    filename: "metamaps/map.cjs",
    cachedData: hasBytecode() ? readFileSync(BYTECODE) : undefined,
  });
  script.runInThisContext()(createRequire(SCRIPT), pathToFileURL(SCRIPT).href);
  return script;
}

module.exports = { BYTECODE, hasBytecode, runMap };
