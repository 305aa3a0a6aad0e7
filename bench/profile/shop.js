/** The SQL that makes a shop with no keys: `lines` order lines, and the rest in proportion. `n` tells shops apart. */
export function shopScript(engine, lines, n = "") {
  const series = (count) =>
    engine === "PostgreSQL"
      ? `generate_series(1::bigint, ${count}) as s(i)`
      : `(with recursive s(i) as (select 1 union all select i + 1 from s where i < ${count}) select i from s)`;
  const day = (offset) =>
    engine === "PostgreSQL"
      ? `date '2020-01-01' + (${offset})::int`
      : `date('2020-01-01', '+' || (${offset}) || ' days')`;
  const among = (count, salt) => `1 + (i * ${salt} + (i * i) % 1009) % ${count}`;
  const [orders, customers, products] = [4, 40, 100].map((share) => Math.ceil(lines / share));
  const tables = {
    country: [53, "id integer, name text", `i, 'Country ${n}' || i`],
    customer: [
      customers,
      "id integer, name text, country_id integer, joined date",
      `i, 'Customer ${n}' || (i * 7919), ${among(53, 31)}, ${day("i % 1500")}`,
    ],
    product: [
      products,
      "sku text, title text, price numeric(10, 2)",
      `'P${n}-' || (i * 13), 'Product no. ${n}' || i, (i * 37 % 9000) / 100.0`,
    ],
    purchase: [
      orders,
      "id integer, customer_id integer, placed date, status text",
      `i * 2, ${among(customers, 7919)}, ${day("i % 1700")}, 'state${n}' || (i % 4)`,
    ],
    line: [
      lines,
      "purchase_id integer, position integer, product_sku text, quantity integer, amount numeric(10, 2), note text",
      `2 * ((i + 3) / 4), 1 + i % 4, 'P${n}-' || (13 * (${among(products, 104729)})), 1 + i % 9, (i * 7919 % 50000) / 100.0, 'Note ${n}' || (i * 31 % 100003)`,
    ],
  };
  return Object.entries(tables)
    .map(([name, [rows, fields, values]]) => {
      const table = name + n;
      const own = fields.replace(/\b(country|customer|product|purchase)_/g, `$1${n}_`);
      return `create table ${table} (${own}); insert into ${table} select ${values} from ${series(rows)};`;
    })
    .join("\n");
}

export const RELATIONS_PER_SHOP = 4;

/** SQLite's SQL for tables of 500 rows, with fields of each kind in turn. The small numbers fit in every table's ids. */
export function wideScript(tables, fields) {
  const mixed = (salt) => `((i * ${7919 + 2 * salt} + i * i * ${salt}) % 10007)`;
  const kinds = [
    (salt) => ["integer", `1 + ${mixed(salt)} % ${5 + (salt % 400)}`],
    (salt) => ["text", `'Choice ${salt} ' || (${mixed(salt)} % 12)`],
    (salt) => ["real", `${mixed(salt)} / 100.0`],
    (salt) => ["text", `'T${salt}-' || i`],
    (salt) => ["date", `date('2020-01-01', '+' || (${mixed(salt)} % 900) || ' days')`],
  ];
  const series = "with recursive s(i) as (select 1 union all select i + 1 from s where i < 500)";
  return Array.from({ length: tables }, (_, t) => {
    const own = Array.from({ length: fields - 1 }, (_, f) => kinds[f % kinds.length](t * fields + f + 1));
    return `create table sheet${t} (id integer, ${own.map(([type], f) => `field${f} ${type}`)});
      ${series} insert into sheet${t} select i, ${own.map(([, value]) => value)} from s;`;
  }).join("\n");
}
