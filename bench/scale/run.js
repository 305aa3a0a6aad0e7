// A grouped map over Parquet, beside the same queries written by hand.
//   node bench/scale/run.js [--rows 1e6,1e7,1e8] [--rounds 3] [--trino] [--keep FOLDER]
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs, promisify } from "node:util";
import { startProxy } from "../../tests/trino/proxy.js";
import { runInTrino, startTrino } from "../../tests/trino/start.js";
import { byHand, COLUMNS, writeCsv, writeShop } from "./shop.js";

const CSV_ROWS = 1_000_000;
const { values: flags } = parseArgs({
  options: {
    rows: { type: "string", default: "1e6,1e7" },
    rounds: { type: "string", default: "3" },
    trino: { type: "boolean" },
    keep: { type: "string" },
  },
});
const sizes = flags.rows.split(",").map(Number);
const folder = flags.keep ? resolve(flags.keep) : mkdtempSync(join(tmpdir(), "metamaps-scale-"));
const shopOf = (rows) => join(folder, String(rows));
const megabytes = (bytes) => Math.round(bytes / 2 ** 20);
const rounded = (number) => Number(number.toFixed(2));

async function contest(name, place) {
  const script = fileURLToPath(new URL("contestant.js", import.meta.url));
  return JSON.parse((await promisify(execFile)(process.execPath, [script, name, place])).stdout);
}

/** The two take turns, and each keeps its best time. Both must give the same answer. */
async function race(ours, theirs) {
  const [own, other] = [[], []];
  for (let round = 0; round < Number(flags.rounds); round++) {
    other.push(await theirs());
    own.push(await ours());
    assert.deepEqual(own.at(-1).result, other.at(-1).result);
  }
  const least = (runs, figure) => Math.min(...runs.map((run) => run[figure]));
  const ratio = (figure) => rounded(least(own, figure) / least(other, figure));
  return {
    "by hand, s": rounded(least(other, "seconds")),
    "ours, s": rounded(least(own, "seconds")),
    ratio: ratio("seconds"),
    ...(other[0].cpu && { "CPU ratio": ratio("cpu") }),
    "our heap, MB": megabytes(Math.max(...own.map(({ heap }) => heap))),
    "our process, MB": megabytes(Math.max(...own.map(({ resident }) => resident))),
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
    const each = (total) => Math.round(total / Number(flags.rounds));
    return { ...figures, "rows sent": each(proxy.seen.rows), "kB sent": each(proxy.seen.bytes / 1024) };
  } finally {
    proxy.stop();
    await trino.stop();
  }
}

try {
  const table = {};
  for (const rows of sizes) {
    await writeShop(shopOf(rows), rows);
    const runs = ["ours", "hand"].map((name) => () => contest(name, shopOf(rows)));
    table[`Parquet, ${rows.toLocaleString("en")} rows`] = await race(...runs);
  }
  const csv = join(folder, "csv");
  await writeCsv(csv, CSV_ROWS);
  const loads = ["ours-csv", "hand-csv"].map((name) => () => contest(name, csv));
  table[`loading ${megabytes(statSync(join(csv, "sales.csv")).size)} MB of CSV`] = await race(...loads);
  console.table(table);
  const most = sizes.at(-1);
  if (flags.trino) console.table({ [`Trino, ${most.toLocaleString("en")} rows`]: await onTrino(most) });
} finally {
  if (!flags.keep) rmSync(folder, { recursive: true, force: true });
}
