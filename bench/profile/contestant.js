// Times one database in a process of its own, so that its peak memory is that of this profile alone.
import { open } from "@metamaps/runtime";
import { DatabaseSync } from "@photostructure/sqlite";
import pg from "pg";

const [url, rounds] = process.argv.slice(2);
const connection = await open(url);
const baseline = connection.catalog().tables.map(({ name, fields }) => {
  const figures = fields.map(
    ({ name: f }) => `count("${f}"), count(distinct "${f}"), min("${f}"), max("${f}")`,
  );
  return `select count(*), ${figures.join(", ")} from "${name}"`;
});

const file = url.startsWith("sqlite:") && new DatabaseSync(url.slice("sqlite:".length), { readOnly: true });
const client = !file && new pg.Client(url);
if (client) await client.connect();

let catalog;
const contestants = {
  async baseline() {
    for (const text of baseline) await (client ? client.query(text) : file.prepare(text).all());
  },
  counts: () => connection.profile({ infer: false, budget: 3600 }),
  async profile() {
    catalog = await connection.profile({ budget: 3600 });
  },
};

// The baseline of SQLite runs in this process, so memory is read before it has run.
await contestants.profile();
const megabytes = process.resourceUsage().maxRSS / 1024;
const best = {};
for (let round = 0; round < Number(rounds); round++) {
  for (const [name, run] of Object.entries(contestants)) {
    const started = performance.now();
    await run();
    best[name] = Math.min(best[name] ?? Number.POSITIVE_INFINITY, (performance.now() - started) / 1000);
  }
}
const fields = catalog.tables.reduce((sum, table) => sum + table.fields.length, 0);
console.log(
  JSON.stringify({
    ...best,
    megabytes,
    relations: catalog.relations.length,
    tables: catalog.tables.length,
    fields,
  }),
);
await Promise.all([connection.close(), client ? client.end() : file.close()]);
