import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { withPostgres } from "../postgres.js";
import { asMegabytes, asSeconds } from "../report.js";

const shop = (orders) => `
  create table customer as select id, 'Customer ' || id as name, nullif(id / 2, 0) as referrer_id
    from generate_series(1, ${orders / 10}) id;
  create table purchase as select id, 1 + (id - 1) / 10 as customer_id, repeat(md5(id::text), 32) as body
    from generate_series(1, ${orders}) id;
  alter table customer add primary key (id), add foreign key (referrer_id) references customer;
  alter table purchase add primary key (id), add foreign key (customer_id) references customer`;

export async function extractRows(least) {
  const rows = [];
  await withPostgres(async (create) => {
    const url = await create("shop", shop(10 * least));
    const script = fileURLToPath(new URL("extract-once.js", import.meta.url));
    for (const orders of [least, 10 * least]) {
      const run = JSON.parse(execFileSync(process.execPath, ["--expose-gc", script, url, orders]));
      rows.push({
        rows: run.rows,
        script: asMegabytes(run.bytes / 2 ** 20),
        time: asSeconds(run.ms / 1000),
        "heap in use, half way": asMegabytes(run.heap / 2 ** 20),
        "peak memory": asMegabytes(run.peak / 2 ** 10),
      });
    }
  });
  return rows;
}
