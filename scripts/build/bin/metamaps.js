#!/usr/bin/env node
// This folder is CommonJS, so that `map` need not wait for Node's loader of ES modules.
const { hasBytecode, runMap } = require("./precompiled.js");

const [command, ...rest] = process.argv.slice(2);
// Only a module can import a third party's adapter.
const isPlainMap = command === "map" && !rest.some((word) => word.startsWith("--adapter"));
if (isPlainMap && hasBytecode()) runMap();
else import("../command.js");
