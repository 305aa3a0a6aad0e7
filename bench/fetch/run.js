// Fetching from PostgreSQL beside hand-written SQL through the same driver. See docs/performance/fetch.md.
import { strict as assert } from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import pg from "pg";
import { startPostgres } from "../../tests/servers/start.js";
import { CASES, shopScript } from "./shop.js";

const SIZES = [1_000_000, 10_000_000];
const WARM_UPS = 10;
const ROUNDS = 31;

const server = await startPostgres();
assert(server, "This benchmark needs PostgreSQL.");
try {
  const small = await load(SIZES[0]);
  console.table(await compareTimes(small));
  if (!process.argv.includes("--time-only")) console.table(compareMemory([small, await load(SIZES[1])]));
} finally {
  await server.stop();
}

async function load(sales) {
  const withClient = async (database, statements) => {
    const client = new pg.Client(`${server.url}/${database}`);
    await client.connect();
    for (const statement of statements) await client.query(statement);
    await client.end();
  };
  await withClient("postgres", [`create database shop${sales}`]);
  await withClient(`shop${sales}`, [shopScript(sales), "vacuum analyze"]);
  return `${server.url}/shop${sales}`;
}

async function compareTimes(url) {
  const client = new pg.Client(url);
  await client.connect();
  const ask = async (text, values) => (await client.query(text, values)).rows;
  const shop = await open(sqlAdapter({ url }));
  const table = {};
  for (const [name, { view, peers }] of Object.entries(CASES).filter(
    ([, each]) => Object.keys(each.peers).length > 0,
  )) {
    const { nodes, totals } = await shop.run(view);
    for (const peer of Object.values(peers)) {
      for (const [type, rows] of Object.entries(await peer(ask)))
        assert.equal(rows.length, totals[type].shown, `${name}: ${type}`);
    }
    const [ours, ...theirs] = await medians([
      () => shop.run(view),
      ...Object.values(peers).map((peer) => () => peer(ask)),
    ]);
    const best = Math.min(...theirs);
    const way = Object.keys(peers)[theirs.indexOf(best)];
    table[name] = {
      nodes: nodes.length,
      "ours, ms": round(ours),
      "by hand, ms": round(best),
      "fastest way": way,
      ratio: round(ours / best, 2),
    };
  }
  await Promise.all([shop.close(), client.end()]);
  return table;
}

/** The contenders take turns, so that a busy moment of the machine falls on all alike. */
async function medians(contenders) {
  const times = contenders.map(() => []);
  for (let turn = -WARM_UPS; turn < ROUNDS; turn++) {
    for (const [i, contender] of contenders.entries()) {
      const started = performance.now();
      await contender();
      if (turn >= 0) times[i].push(performance.now() - started);
    }
  }
  return times.map((list) => list.sort((a, b) => a - b)[ROUNDS >> 1]);
}

function compareMemory(urls) {
  const script = fileURLToPath(new URL("memory.js", import.meta.url));
  const rows = Object.keys(CASES).map((name) => {
    const [small, large] = urls.map((url) => JSON.parse(execFileSync(process.execPath, [script, url, name])));
    const memory = {
      "1M rows, MB": round(small.megabytes),
      "10M rows, MB": round(large.megabytes),
      ratio: round(large.megabytes / small.megabytes, 2),
    };
    return [
      name,
      { ...memory, "1M rows, s": round(small.seconds, 2), "10M rows, s": round(large.seconds, 2) },
    ];
  });
  return Object.fromEntries(rows);
}

function round(number, digits = 1) {
  return Number(number.toFixed(digits));
}
