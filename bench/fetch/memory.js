// Runs one case in a process of its own, and prints the most memory that the process held, in MB.
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { CASES } from "./shop.js";

const [url, name] = process.argv.slice(2);
const shop = await open(sqlAdapter({ url, timeout: 600 }));
const started = performance.now();
await shop.run(CASES[name].view);
console.log(
  JSON.stringify({
    megabytes: process.resourceUsage().maxRSS / 1024,
    seconds: (performance.now() - started) / 1000,
  }),
);
await shop.close();
