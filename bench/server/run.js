// The gateway beside PostGraphile, and the server under load. See docs/performance/server.md.
import { strict as assert } from "node:assert";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import pg from "pg";
import { startPostgres } from "../../tests/servers/start.js";
import { answerDuringLayout, renderUnderLoad } from "./load.js";
import { startServer } from "./processes.js";
import { compareQueries, MUSIC } from "./queries.js";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const isWanted = (part) => process.argv.length < 3 || process.argv.includes(part);

const postgres = await startPostgres();
assert(postgres, "This benchmark needs PostgreSQL.");
const home = mkdtempSync(join(tmpdir(), "metamaps-bench-"));
const started = [postgres];
try {
  await runOn("postgres", "create database music");
  await runOn("music", MUSIC, "vacuum analyze");
  const url = `${postgres.url}/music`;
  const args = ["serve", url, "--port", "0", "--limit", "requestsPerMinute=1000000"];
  const metamaps = await startServer([path("../../dist/bin/metamaps.js"), ...args], { METAMAPS_HOME: home });
  started.unshift(metamaps);
  while ((await metamaps.json("/api/connections/music/profile")).status === "running") await sleep(100);

  if (isWanted("queries")) {
    const postgraphile = await startServer([path("postgraphile.js"), url]);
    started.unshift(postgraphile);
    console.table(await compareQueries(metamaps, postgraphile));
  }
  if (isWanted("load")) console.table(await renderUnderLoad(metamaps));
  if (isWanted("layout")) console.table(await answerDuringLayout(metamaps));
} finally {
  for (const each of started) await each.stop();
  rmSync(home, { recursive: true, force: true });
}

async function runOn(database, ...statements) {
  const client = new pg.Client(`${postgres.url}/${database}`);
  await client.connect();
  for (const statement of statements) await client.query(statement);
  await client.end();
}
