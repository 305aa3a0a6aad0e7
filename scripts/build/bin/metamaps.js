#!/usr/bin/env node
const [command, ...rest] = process.argv.slice(2);
// Only a module can import a third party's adapter.
const isPlainMap = command === "map" && !rest.some((word) => word.startsWith("--adapter"));
if (!(isPlainMap && (await import("./precompiled.js")).runMapIfCompiled())) await import("./command.js");
