// The whole command `map SOURCE`, once the source is profiled, beside its queries by hand.
import { strict as assert } from "node:assert";
import { execFile } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { DuckDBInstance } from "@duckdb/node-api";
import pg from "pg";
import { shopScript } from "../fetch/shop.js";
import { options } from "../options.js";
import { withPostgres } from "../postgres.js";
import { asRatio, asSeconds, report } from "../report.js";
import { scratch } from "../scratch.js";
import { mediansInTurns } from "../timing.js";

const [SALES, PARQUET_ROWS] = options.quick ? [4e5, 1e6] : [1e6, 1e8];
const ROUNDS = options.quick ? 1 : 3;
const COMMAND = fileURLToPath(new URL("../../dist/bin/metamaps.js", import.meta.url));

function map(source, output = "map.svg") {
  const env = { ...process.env, METAMAPS_HOME: join(scratch, "home") };
  return promisify(execFile)(process.execPath, [COMMAND, "map", source, "-o", join(scratch, output)], {
    env,
  });
}

/** The first run profiles the source, and tells which map is drawn. */
async function firstMapOf(source) {
  await map(source, "map.json");
  return JSON.parse(readFileSync(join(scratch, "map.json"), "utf8"));
}

async function rowFor(source, url, peer, ...parts) {
  const [ours, ...theirs] = await mediansInTurns([() => map(url), ...parts], ROUNDS, 0);
  const total = theirs.reduce((sum, time) => sum + time, 0);
  return {
    source,
    peer,
    "its time": asSeconds(total / 1000),
    MetaMaps: asSeconds(ours / 1000),
    ratio: asRatio(ours / total),
  };
}

async function onPostgres(url) {
  const { view, nodes } = await firstMapOf(url);
  assert.equal(view.title, "Customers and products");
  const client = new pg.Client(url);
  await client.connect();
  const ask = async (text, ...values) => (await client.query(text, values)).rows;
  const top = (
    table,
    where,
    limit,
  ) => `select t.*, sales, first from ${table} t join (select ${table}_id as id, count(*) as sales,
    min(sold_at) as first from sale where ${where} group by 1) s using (id) order by sales desc, id limit ${limit}`;
  const byHand = async () => {
    const customers = (await ask(top("customer", "true", 90))).map(({ id }) => id);
    const bought = "product_id in (select product_id from sale where customer_id = any($1))";
    const products = (await ask(top("product", bought, 40), customers)).map(({ id }) => id);
    await ask(
      "select customer_id, product_id, count(*) from sale where customer_id = any($1) and product_id = any($2) group by 1, 2",
      customers,
      products,
    );
    return products;
  };
  assert.deepEqual(
    await byHand(),
    nodes.filter(({ type }) => type === "product").map(({ key }) => key[0]),
  );
  const source = `PostgreSQL, ${SALES.toLocaleString("en")} sales`;
  return rowFor(source, url, "three queries, and `map demo`", byHand, () => map("demo")).finally(() =>
    client.end(),
  );
}

async function onParquet(folder) {
  mkdirSync(folder);
  const duck = await (await DuckDBInstance.create()).connect();
  const skewed = (salt, count) => `floor(pow(hash(i, ${salt}) % 100000 / 100000, 2) * ${count})::int`;
  const tables = {
    sales: `select ${skewed(1, 2000)} as store_id, ${skewed(2, 50_000)} as product_id from range(${PARQUET_ROWS}) t(i)`,
    stores: "select i::int as id, 'Store ' || i as name from range(2000) t(i)",
    products: "select i::int as id, 'Product ' || i as name from range(50000) t(i)",
  };
  const pathOf = (name) => `'${join(folder, `${name}.parquet`).replaceAll("'", "''")}'`;
  for (const [name, query] of Object.entries(tables)) await duck.run(`copy (${query}) to ${pathOf(name)}`);
  assert.equal((await firstMapOf(folder)).view.title, "Products and stores");
  const scan = () => duck.runAndReadAll(`select product_id, count(*) from ${pathOf("sales")} group by 1`);
  return rowFor(
    `Parquet, ${PARQUET_ROWS.toLocaleString("en")} sales`,
    folder,
    "one scan, grouped by product",
    scan,
  );
}

const rows = [];
await withPostgres(async (create) => rows.push(await onPostgres(await create("shop", shopScript(SALES)))));
report("first map", [...rows, await onParquet(join(scratch, "shop"))]);
