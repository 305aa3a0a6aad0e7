import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import pg from "pg";
import { withPostgres } from "../postgres.js";
import { asMilliseconds, asRatio } from "../report.js";
import { mediansInTurns } from "../timing.js";

const STEPS = 6;

const network = (edges) => `
  select setseed(0.5);
  create table person as select id, 'Person ' || id as name from generate_series(1, ${edges / 5}) id;
  create table knows as select distinct 1 + i % ${edges / 5} as a, 1 + floor(random() * ${edges / 5})::int as b
    from generate_series(1, ${edges}) i;
  alter table person add primary key (id);
  alter table knows add primary key (a, b), add foreign key (a) references person, add foreign key (b) references person;
  create index on knows (b, a)`;

/** It visits a row once for each distance, and not once for each walk, which would take far longer. */
const WALK = `
  with recursive walk(id, steps) as (
    select 1, 0
    union
    select next.id, steps + 1 from walk,
      lateral (select b as id from knows where a = walk.id union all select a from knows where b = walk.id) next
    where steps < ${STEPS})`;

export async function pathRows(edges) {
  const rows = [];
  await withPostgres(async (create) => {
    const url = await create("network", network(edges));
    const client = new pg.Client(url);
    await client.connect();
    const far = await client.query(
      `${WALK} select id from walk group by id having min(steps) = ${STEPS} order by id`,
    );
    let queries = 0;
    const source = await open(counting(sqlAdapter({ url }), () => queries++));
    for (const share of [0.1, 0.5, 0.9]) {
      const { id } = far.rows[Math.floor(far.rows.length * share)];
      const ask = () =>
        source.rowPaths({ table: "person", key: 1 }, { table: "person", key: id }, { profile: false });
      queries = 0;
      const { steps, total } = await ask();
      if (steps !== STEPS) throw new Error(`The path has ${steps} steps.`);
      const sent = queries;
      // With no order, PostgreSQL stops at the first arrival, which is a shortest.
      const recursive = () => client.query(`${WALK} select steps from walk where id = $1 limit 1`, [id]);
      const [ours, theirs] = await mediansInTurns([ask, recursive], 7);
      rows.push({
        "to person": String(id),
        chains: total,
        queries: sent,
        MetaMaps: asMilliseconds(ours),
        "recursive query": asMilliseconds(theirs),
        "as fast": asRatio(theirs / ours),
      });
    }
    await Promise.all([source.close(), client.end()]);
  });
  return rows;
}

function counting(adapter, onQuery) {
  const compile = (step) => {
    onQuery();
    return adapter.capabilities.compile(step);
  };
  return { ...adapter, capabilities: { ...adapter.capabilities, compile } };
}
