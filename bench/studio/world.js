import { DatabaseSync } from "@photostructure/sqlite";

const SIZES = { shop: 200, customer: 3800, purchase: 16_000 };

/** The shops lie on a grid of this width. */
const STREET = 16;

/** 20,000 rows: each customer has a home shop, and makes a tenth of their purchases next door. */
export function writeWorld(path) {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const database = new DatabaseSync(path);
  database.exec(`
    create table shop (id integer primary key, name text);
    create table customer (id integer primary key, name text, shop_id integer references shop);
    create table purchase (id integer primary key, customer_id integer references customer, shop_id integer references shop);
    begin`);
  const fill = (table, row) => {
    const insert = database.prepare(`insert into ${table} values (${row(0).map(() => "?")})`);
    for (let id = 0; id < SIZES[table]; id++) insert.run(...row(id));
  };
  fill("shop", (id) => [id, `Shop ${id}`]);
  fill("customer", (id) => [id, `Customer ${id}`, id % SIZES.shop]);
  fill("purchase", (id) => {
    const customer = below(SIZES.customer);
    const home = customer % SIZES.shop;
    const away = home + (below(2) === 0 ? STREET : Number((home + 1) % STREET > 0));
    return [id, customer, below(10) === 0 && away < SIZES.shop ? away : home];
  });
  database.exec("commit");
  database.close();
  return path;
}

export const VIEW = {
  version: 1,
  sources: { world: {} },
  nodes: Object.keys(SIZES).map((id, z) => ({ id, z })),
  edges: [
    { from: "customer", to: "shop" },
    { from: "purchase", to: "customer" },
    { from: "purchase", to: "shop" },
  ],
  maxNodes: 20_000,
};
