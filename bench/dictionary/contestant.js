// Profiles a source and writes its dictionary, maps included, in a fresh process. Prints the seconds of each.
import { open, writeDictionary } from "@metamaps/runtime";

const [url, folder] = process.argv.slice(2);
const source = await open(url);
const started = performance.now();
const catalog = await source.profile();
const profiled = performance.now();
await writeDictionary(source, folder, { catalog });
console.log(
  JSON.stringify({ profile: (profiled - started) / 1000, site: (performance.now() - profiled) / 1000 }),
);
await source.close();
