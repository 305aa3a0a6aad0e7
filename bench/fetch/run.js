// Fetching from PostgreSQL beside hand-written SQL through the same driver.
import { strict as assert } from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import pg from "pg";
import { options } from "../options.js";
import { withPostgres } from "../postgres.js";
import { asMegabytes, asMilliseconds, asRatio, asSeconds, report } from "../report.js";
import { mediansInTurns } from "../timing.js";
import { CASES, shopScript } from "./shop.js";

const SIZES = options.quick ? [100_000, 200_000] : [1_000_000, 10_000_000];
const ROUNDS = options.quick ? 3 : 31;

await withPostgres(async (create) => {
  const load = (sales) => create(`shop${sales}`, shopScript(sales));
  const small = await load(SIZES[0]);
  report("fetch", await compareTimes(small));
  report("fetch memory", compareMemory([small, await load(SIZES[1])]));
});

async function compareTimes(url) {
  const client = new pg.Client(url);
  await client.connect();
  const ask = async (text, values) => (await client.query(text, values)).rows;
  const shop = await open(sqlAdapter({ url }));
  const rows = [];
  for (const [name, { view, peers }] of Object.entries(CASES)) {
    const ways = Object.values(peers).map((peer) => () => peer(ask));
    if (ways.length === 0) continue;
    const { nodes, edges, totals } = await shop.run(view);
    for (const way of ways) {
      const { weights, ...types } = await way();
      for (const [type, found] of Object.entries(types))
        assert.equal(found.length, totals[type].shown, `${name}: ${type}`);
      if (weights) assert.deepEqual(weightsOf(edges), weightsOf(weights), name);
    }
    const [ours, ...theirs] = await mediansInTurns([() => shop.run(view), ...ways], ROUNDS);
    const best = Math.min(...theirs);
    rows.push({
      view: name,
      nodes: nodes.length,
      MetaMaps: asMilliseconds(ours),
      "by hand": asMilliseconds(best),
      ratio: asRatio(ours / best),
    });
  }
  await Promise.all([shop.close(), client.end()]);
  return rows;
}

function weightsOf(pairs) {
  return pairs.map(({ weight }) => Number(weight)).sort((a, b) => a - b);
}

function compareMemory(urls) {
  const script = fileURLToPath(new URL("memory.js", import.meta.url));
  return Object.keys(CASES).map((name) => {
    const cells = urls.map((url, i) => {
      const { megabytes, seconds } = JSON.parse(execFileSync(process.execPath, [script, url, name]));
      return [`${SIZES[i].toLocaleString("en")} rows`, `${asMegabytes(megabytes)}, ${asSeconds(seconds)}`];
    });
    return { view: name, ...Object.fromEntries(cells) };
  });
}
