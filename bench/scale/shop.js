// The data, the view, and the queries that a person would write for the same map.
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";

export const VIEW = {
  version: 1,
  nodes: [
    {
      id: "month",
      table: "sales",
      groupBy: ["month"],
      measures: [{ op: "sum", field: "amount", as: "amount" }],
    },
    { id: "region", table: "stores", groupBy: ["region"], z: 1 },
    { id: "category", table: "products", groupBy: ["category"], z: 1 },
  ],
  edges: [
    { from: "month", to: "region", on: { store_id: "id" } },
    { from: "month", to: "category", on: { product_id: "id" } },
  ],
};

/** `table` spells a table's name for the engine. */
export const byHand = (table) => ({
  nodes: [
    `select month, sum(amount), count(*) from ${table("sales")} group by 1`,
    `select region, count(*) from ${table("stores")} group by 1`,
    `select category, count(*) from ${table("products")} group by 1`,
  ],
  edges: [
    `select month, region, count(*) from ${table("sales")} s join ${table("stores")} t on s.store_id = t.id group by 1, 2`,
    `select month, category, count(*) from ${table("sales")} s join ${table("products")} p on s.product_id = p.id group by 1, 2`,
  ],
});

export const COLUMNS = {
  sales: "id bigint, store_id integer, product_id integer, month date, amount decimal(9, 2)",
  stores: "id integer, region varchar",
  products: "id integer, category varchar",
};

const salesQuery = (
  rows,
) => `select i as id, (hash(i) % 10000)::int as store_id, (hash(i, 1) % 50000)::int as product_id,
  (date '2023-01-01' + to_months((i * 24 // ${rows})::int))::date as month, (hash(i, 2) % 20000 / 100)::decimal(9, 2) as amount
  from range(${rows}) t(i)`;

/** A folder for each table, as both we and Hive read them. What is already there is kept. */
export async function writeShop(folder, rows) {
  const queries = {
    sales: salesQuery(rows),
    stores: "select i::int as id, 'Region ' || i % 36 as region from range(10000) t(i)",
    products: "select i::int as id, 'Category ' || i % 40 as category from range(50000) t(i)",
  };
  for (const [name, query] of Object.entries(queries))
    await write(query, join(folder, name), "data_0.parquet");
}

export function writeCsv(folder, rows) {
  return write(salesQuery(rows), folder, "sales.csv");
}

async function write(query, folder, name) {
  if (existsSync(join(folder, name))) return;
  mkdirSync(folder, { recursive: true });
  const instance = await DuckDBInstance.create();
  await (await instance.connect()).run(`copy (${query}) to '${join(folder, name).replaceAll("'", "''")}'`);
  instance.closeSync();
}
