import { strict as assert } from "node:assert";
import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { percentile, round } from "./processes.js";

const CLIENTS = 50;
const WAVES = 6;
const RENDERS_PER_CLIENT = 6;

const VIEW = {
  version: 1,
  nodes: [{ id: "artist" }, { id: "album", z: 1 }, { id: "track", z: 2 }],
  edges: [
    { from: "album", to: "artist" },
    { from: "track", to: "album" },
  ],
};

/** Every request is for other rows than any before it, so that nothing is shared or remembered. */
export async function renderUnderLoad(server) {
  const filters = [{ id: "albums", kind: "range", node: "album", field: "id" }];
  const { id } = await server.json("/api/maps", { view: { ...VIEW, filters } });
  const table = {};
  let first = 0;
  for (let wave = 1; wave <= WAVES; wave++) {
    const answers = [];
    const client = async () => {
      for (let i = 0; i < RENDERS_PER_CLIENT; i++) {
        const { status, ms } = await server.send(`/maps/${id}.svg?albums=${++first}..${first + 7}`);
        answers.push({ status, ms });
      }
    };
    const started = performance.now();
    await Promise.all(Array.from({ length: CLIENTS }, client));
    table[`${wave * answers.length} renders`] = {
      errors: answers.filter(({ status }) => status !== 200).length,
      "a second": round((1000 * answers.length) / (performance.now() - started)),
      "median, ms": round(
        percentile(
          answers.map(({ ms }) => ms),
          0.5,
        ),
        0,
      ),
      "memory, MB": round(Number(execFileSync("ps", ["-o", "rss=", "-p", String(server.pid)])) / 1024, 0),
    };
  }
  return table;
}

export async function answerDuringLayout(server) {
  const { id } = await server.json("/api/maps", { view: { ...VIEW, maxNodes: 50_000 } });
  const probe = async (isDone) => {
    const times = [];
    while (!isDone(times)) {
      const { status, ms } = await server.send("/api/maps");
      assert.equal(status, 200);
      times.push(ms);
      await sleep(20);
    }
    const [median, p99, worst] = [0.5, 0.99, 1].map((share) => round(percentile(times, share)));
    return { requests: times.length, "median, ms": median, "99%, ms": p99, "worst, ms": worst };
  };
  const idle = await probe((times) => times.length === 100);
  let picture;
  const drawing = server.send(`/maps/${id}.svg`).then((answer) => (picture = answer));
  const busy = await probe(() => picture);
  await drawing;
  assert.equal(picture.bytes.toString().match(/ data-id=/g).length, 50_000);
  return { idle, [`during a map of 50,000 nodes (${round(picture.ms / 1000)} s)`]: busy };
}
