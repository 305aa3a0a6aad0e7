import { strict as assert } from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import { options } from "../options.js";
import { asMilliseconds, asRatio, asSeconds } from "../report.js";
import { percentile } from "../timing.js";

const PAUSE_MS = 20;
const IDLE_ROUNDS = options.quick ? 10 : 150;

/** 100,000 nodes with 2 million edges between them, which is the most that the server draws. */
export const CROWD = `
  create table person (id int primary key, name text not null, circle int not null);
  create table club (id int primary key, name text not null, circle int not null);
  insert into person select i, 'Person ' || i, i % 1250 from generate_series(1, 50000) i;
  insert into club select i, 'Club ' || i, i % 1250 from generate_series(1, 50000) i;
  create table nap (seconds float not null);
  insert into nap values (0);
  create view slow as select 1 as id from nap, pg_sleep(seconds);`;

const crowd = (each, rest) => ({
  version: 1,
  sources: { crowd: {} },
  nodes: ["person", "club"].map((id) => ({ id, fields: [] })),
  edges: [{ from: "person", to: "club", on: { circle: "circle" } }],
  filters: ["person", "club"].map((node) => ({ id: node, kind: "range", node, field: "id", max: each })),
  ...rest,
});
const HEAVIEST = crowd(50_000, { maxNodes: 100_000 });
const SLOW = { version: 1, sources: { crowd: {} }, nodes: [{ id: "slow", key: ["id"] }] };
const SMALL = { ...crowd(), nodes: [{ id: "person" }], edges: [], filters: [crowd(100).filters[0]] };

/** How long `/health` and one caller's small map take while another caller does something heavy. */
export async function lightBesideHeavy(heavy, light, setNap) {
  const save = async (client, view) => (await client.json("/api/maps", { view })).id;
  const [small, heaviest, large] = [
    await save(light, SMALL),
    await save(heavy, HEAVIEST),
    await save(
      heavy,
      crowd(15_000, { maxNodes: 30_000, edges: [{ from: "person", to: "club", on: { id: "id" } }] }),
    ),
  ];
  let first = 0;
  // No two small maps are of the same rows, so each is read, laid out and drawn.
  const probes = [() => "/health", () => `/maps/${small}.svg?person=${++first}..${first + 99}`];
  async function probe(isDone) {
    const times = probes.map(() => []);
    while (!isDone(times[0].length)) {
      for (const [i, path] of probes.entries()) {
        const { status, ms } = await light.send(path());
        assert.equal(status, 200);
        times[i].push(ms);
        await sleep(PAUSE_MS);
      }
    }
    return times;
  }

  const cases = {
    "runs 100,000 nodes and 2 million edges": () => [heavy.drain("/api/views/run", { view: HEAVIEST })],
    "draws two PNGs of 30,000 nodes": () =>
      ["light", "metagame"].map((theme) => heavy.drain(`/maps/${large}.png?theme=${theme}`)),
    "waits for eight slow queries on the same source": () =>
      Array.from({ length: 8 }, () => heavy.drain("/api/views/run", { view: SLOW })),
  };
  if (!options.quick)
    cases["draws 100,000 nodes and 2 million edges"] = () => [heavy.drain(`/maps/${heaviest}.svg`)];

  await setNap(options.quick ? 1 : 5);
  await probe((rounds) => rounds >= IDLE_ROUNDS);
  const idle = await probe((rounds) => rounds >= IDLE_ROUNDS);
  const cells = (times, spell) =>
    Object.fromEntries(
      ["/health", "small map"].flatMap((name, i) => [
        [`${name}, median`, spell(percentile(times[i], 0.5), percentile(idle[i], 0.5))],
        [`${name}, 95th`, spell(percentile(times[i], 0.95), percentile(idle[i], 0.95))],
        [`${name}, worst`, asMilliseconds(Math.max(...times[i]))],
      ]),
    );
  const rows = [{ "the other caller": "is idle", "which takes": "", ...cells(idle, asMilliseconds) }];
  for (const [name, start] of Object.entries(cases)) {
    let answers;
    const work = Promise.all(start()).then((all) => (answers = all));
    const busy = await probe(() => answers);
    await work;
    assert.deepEqual([...new Set(answers.map(({ status }) => status))], [200], name);
    const took = asSeconds(Math.max(...answers.map(({ ms }) => ms)) / 1000);
    rows.push({
      "the other caller": name,
      "which takes": took,
      ...cells(busy, (ms, usual) => asRatio(ms / usual)),
    });
  }
  return rows;
}
