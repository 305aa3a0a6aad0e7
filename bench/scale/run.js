// A grouped map over Parquet, beside the same queries written by hand.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { startProxy } from "../../tests/trino/proxy.js";
import { runInTrino, startTrino } from "../../tests/trino/start.js";
import { options } from "../options.js";
import { asMegabytes, asRatio, asSeconds, report } from "../report.js";
import { scratch } from "../scratch.js";
import { byHand, COLUMNS, writeCsv, writeShop } from "./shop.js";

const SIZES = options.quick ? [1e5] : [1e6, 1e7, 1e8];
const CSV_ROWS = options.quick ? 1e4 : 1e6;
const ROUNDS = options.quick ? 1 : 3;
const shopOf = (rows) => join(scratch, String(rows));
const inMegabytes = (bytes) => asMegabytes(bytes / 2 ** 20);

async function contest(name, place) {
  const script = fileURLToPath(new URL("contestant.js", import.meta.url));
  return JSON.parse((await promisify(execFile)(process.execPath, [script, name, place])).stdout);
}

/** The two take turns, and each keeps its best time. Both must give the same answer. */
async function race(ours, theirs) {
  const [own, other] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    other.push(await theirs());
    own.push(await ours());
    assert.deepEqual(own.at(-1).result, other.at(-1).result);
  }
  const least = (runs, figure) => Math.min(...runs.map((run) => run[figure]));
  const most = (figure) => Math.max(...own.map((run) => run[figure]));
  return {
    "by hand": asSeconds(least(other, "seconds")),
    MetaMaps: asSeconds(least(own, "seconds")),
    ratio: asRatio(least(own, "seconds") / least(other, "seconds")),
    "our heap": inMegabytes(most("heap")),
    "our process": inMegabytes(most("resident")),
  };
}

async function onTrino(rows) {
  const trino = await startTrino();
  const proxy = await startProxy(trino.port);
  try {
    await runInTrino(trino.port, "create schema hive.shop");
    for (const [name, columns] of Object.entries(COLUMNS)) {
      const where = `format = 'PARQUET', external_location = 'file://${join(shopOf(rows), name)}'`;
      await runInTrino(trino.port, `create table hive.shop.${name} (${columns}) with (${where})`);
    }
    const hand = async () => {
      const started = performance.now();
      const found = { nodes: [], edges: [] };
      for (const [kind, list] of Object.entries(byHand((table) => `hive.shop.${table}`)))
        for (const query of list) found[kind].push(...(await runInTrino(trino.port, query)));
      const weights = found.edges.map(([, , count]) => count).sort((a, b) => a - b);
      return {
        result: { nodes: found.nodes.length, weights },
        seconds: (performance.now() - started) / 1000,
      };
    };
    const figures = await race(
      () => contest("ours", `trino://${trino.user}@127.0.0.1:${proxy.port}/hive/shop`),
      hand,
    );
    return {
      job: `groups on Trino, which sends ${(proxy.seen.rows / ROUNDS).toLocaleString("en")} rows`,
      rows,
      ...figures,
    };
  } finally {
    proxy.stop();
    await trino.stop();
  }
}

const raceAt = (place, ...names) => race(...names.map((name) => () => contest(name, place)));

const table = [];
for (const rows of SIZES) {
  await writeShop(shopOf(rows), rows);
  table.push({ job: "groups over Parquet", rows, ...(await raceAt(shopOf(rows), "ours", "hand")) });
}
if (!options.quick) table.push(await onTrino(SIZES.at(-1)));
const csv = join(scratch, "csv");
await writeCsv(csv, CSV_ROWS);
const job = `loading ${inMegabytes(statSync(join(csv, "sales.csv")).size)} of CSV`;
report("scale", [...table, { job, rows: CSV_ROWS, ...(await raceAt(csv, "ours-csv", "hand-csv")) }]);
