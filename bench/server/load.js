import { options } from "../options.js";
import { asMegabytes, asMilliseconds } from "../report.js";
import { percentile } from "../timing.js";

const CLIENTS = 50;
const WAVES = options.quick ? 1 : 3;
const RENDERS_PER_CLIENT = options.quick ? 1 : 12;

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
  const rows = [];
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
    const seconds = (performance.now() - started) / 1000;
    const times = answers.map(({ ms }) => ms);
    rows.push({
      "renders so far": wave * answers.length,
      errors: answers.filter(({ status }) => status !== 200).length,
      "renders a second": Math.round(answers.length / seconds),
      "median wait": asMilliseconds(percentile(times, 0.5)),
      memory: asMegabytes(server.megabytes()),
    });
  }
  return rows;
}
