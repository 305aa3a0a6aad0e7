// Opening a CSV file, the first time and again, beside DuckDB's own reader.
import { mkdtempSync, statSync } from "node:fs";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { open } from "@metamaps/runtime";
import { options } from "../options.js";
import { asMegabytes, asRatio, asSeconds, report } from "../report.js";
import { scratch } from "../scratch.js";

const ROWS = options.quick ? 20_000 : 2_350_000;
const FIELDS = `n as id, hash(n) % 90000 as customer_id, 'Item ' || md5(n::varchar)[:20] as title,
  (hash(n + 1) % 100000 / 100)::decimal(8, 2) as price, 1 + n % 9 as quantity, ['new', 'paid', 'sent'][1 + n % 3] as state,
  date '2020-01-01' + (n % 1500)::int as day, timestamp '2020-01-01' + to_seconds(37 * n) as made`;

async function inDuckDb(statement) {
  const instance = await DuckDBInstance.create();
  const started = performance.now();
  const connection = await instance.connect();
  await connection.run(statement);
  const seconds = (performance.now() - started) / 1000;
  connection.closeSync();
  instance.closeSync();
  return seconds;
}

async function opening(path, cacheFolder, rows) {
  const started = performance.now();
  const source = await open(path, { cacheFolder });
  const opened = (performance.now() - started) / 1000;
  if (source.catalog().tables[0].rows !== rows) throw new Error(`${path} was misread.`);
  await source.close();
  return [opened, (performance.now() - started) / 1000];
}

async function measure(file, rows, spelling, rounds) {
  const path = join(scratch, `${file}.csv`);
  await inDuckDb(`copy (select ${FIELDS} from range(${rows}) t(n)) to '${path}' (${spelling})`);
  let best = [];
  for (let round = 0; round < rounds; round++) {
    const cache = mkdtempSync(join(scratch, "cache-"));
    const peer = await inDuckDb(`create table t as from read_csv('${path}')`);
    const times = [peer, ...(await opening(path, cache, rows)), (await opening(path, cache, rows))[0]];
    best = times.map((seconds, i) => Math.min(seconds, best[i] ?? seconds));
  }
  const [peer, first, kept, second] = best;
  const beside = (seconds) => `${asSeconds(seconds)} (${asRatio(seconds / peer)})`;
  return {
    file: `${file}, ${asMegabytes(statSync(path).size / 1e6)}`,
    DuckDB: asSeconds(peer),
    "first read": beside(first),
    "until its copy is kept": beside(kept),
    "second open": beside(second),
  };
}

const ROUNDS = options.quick ? 1 : 3;
report("files", [
  await measure("plain", ROWS, "delimiter ','", ROUNDS),
  await measure("a space after each comma", ROWS / 5, "delimiter ', '", ROUNDS),
  await measure("days as 31.12.2020", ROWS / 5, "delimiter ';', dateformat '%d.%m.%Y'", 1),
]);
