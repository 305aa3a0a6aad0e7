import { view } from "@metamaps/core";

/** The sales that `rare` and `vip` pick are the same 1,500 and 1,000 at every size. The last 200 customers have none. */
export function shopScript(sales) {
  return `
    create table region as select i as id, 'Region ' || i as name from generate_series(1, 50) i;
    create table customer as select i as id, 'Customer ' || i as name, 1 + i % 50 as region_id, i <= 20 as vip
      from generate_series(1, 20200) i;
    create table brand as select i as id, 'Brand ' || i as name from generate_series(1, 23) i;
    create table product as select i as id, 'Product ' || i as name, (i % 900)::numeric / 10 as price, 1 + i % 23 as brand_id
      from generate_series(1, 5000) i;
    create table sale as select i as id,
        case when i % ${sales / 1000} = 1 then 1 + (i / ${sales / 1000}) % 20 else 21 + (i::bigint * 7919) % 19980 end::int as customer_id,
        (1 + (i::bigint * 104729) % 5000)::int as product_id,
        case when i % ${sales / 2000} = 7 and i < ${sales * 0.75} then 1000 + i % 97 else i % 997 end::numeric(10, 2) as amount,
        timestamp '2020-01-01' + i * interval '7 seconds' as sold_at
      from generate_series(1, ${sales}) i;
    ${["region", "customer", "brand", "product", "sale"].map((table) => `alter table ${table} add primary key (id);`).join("\n")}
    create index on sale (customer_id);
    create index on sale (product_id);
    alter table customer add foreign key (region_id) references region not valid;
    alter table product add foreign key (brand_id) references brand not valid;
    alter table sale add foreign key (customer_id) references customer not valid, add foreign key (product_id) references product not valid;`;
}

const shop = (sale = {}) =>
  view()
    .node("region")
    .node("customer")
    .node("sale", sale)
    .node("product")
    .edge("customer", "region")
    .edge("sale", "customer")
    .edge("sale", "product");

const byIds = (ask, table, rows, field) =>
  ask(`select * from ${table} where id = any($1)`, [[...new Set(rows.map((row) => row[field]))]]);

/** The ways in which a person would fetch the same four sets of rows. The benchmark compares with the fastest. */
function handWritten(chosenSales) {
  return {
    async "by keys"(ask) {
      const sale = await ask(`select s.* ${chosenSales}`);
      const customer = await byIds(ask, "customer", sale, "customer_id");
      return {
        sale,
        customer,
        product: await byIds(ask, "product", sale, "product_id"),
        region: await byIds(ask, "region", customer, "region_id"),
      };
    },
    async "one join"(ask) {
      const rows =
        await ask(`select s.*, c.name as customer, c.region_id, c.vip, p.name as product, p.price, p.brand_id, r.name as region
        from (select s.* ${chosenSales}) s join customer c on c.id = s.customer_id join product p on p.id = s.product_id join region r on r.id = c.region_id`);
      const distinct = (field) => [...new Map(rows.map((row) => [row[field], row])).values()];
      return {
        sale: rows,
        customer: distinct("customer_id"),
        product: distinct("product_id"),
        region: distinct("region_id"),
      };
    },
  };
}

export const CASES = {
  "filter on the large table": {
    view: shop().range("sale", "amount", { min: 1000 }),
    peers: handWritten("from sale s where amount >= 1000"),
  },
  "top 1,000 of the large table": {
    view: shop({ orderBy: [{ field: "amount", direction: "desc" }], limit: 1000 }),
    peers: handWritten("from sale s order by amount desc nulls last, id limit 1000"),
  },
  "filter on a small table, by index": {
    view: shop().value("customer", "vip", true),
    peers: handWritten("from sale s join customer c on c.id = s.customer_id where c.vip"),
  },
  "a weighted edge over the large table": {
    view: view()
      .node("region")
      .node("brand")
      .edge("region", "brand", { path: ["customer", "sale", "product"] }),
    peers: {
      async grouped(ask) {
        return {
          region: await ask("select * from region"),
          brand: await ask("select * from brand"),
          weights: await ask(`select c.region_id, p.brand_id, count(*) as weight from sale s
            join customer c on c.id = s.customer_id join product p on p.id = s.product_id group by 1, 2`),
        };
      },
    },
  },
  "has no row in the large table": {
    view: view().node("customer", { where: { _not: { _related: { table: "sale" } } } }),
    peers: {
      "not exists": async (ask) => ({
        customer: await ask(
          "select * from customer c where not exists (select from sale s where s.customer_id = c.id)",
        ),
      }),
    },
  },
  "no filter, sampled to 5,000": { view: shop(), peers: {} },
};
