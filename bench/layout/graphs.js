import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { openView } from "metamaps";

/** A repeatable stream of numbers from 0 up to 1. */
export function dice(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Rows shaped like a shop's: a hierarchy with uneven fan-out, and lines that also refer across it. */
export function generatedGraph(size) {
  const roll = dice(size);
  const counts = { region: size / 200, product: size / 20, customer: size / 10, order: size / 4 };
  counts.line = size - Object.values(counts).reduce((sum, count) => sum + count);
  const references = { customer: ["region"], order: ["customer"], line: ["order", "product"] };
  const nodes = [];
  const edges = [];
  for (const [type, count] of Object.entries(counts)) {
    for (let key = 0; key < count; key++) {
      const id = `${type}:${key}`;
      nodes.push({ id, type, key: [key], label: `${type} ${key}`, z: 0, data: {} });
      for (const parent of references[type] ?? []) {
        const to = `${parent}:${Math.floor(counts[parent] * roll() ** 1.5)}`;
        edges.push({ type: `${type}-${parent}`, from: id, to });
      }
    }
  }
  const view = { version: 1, nodes: Object.keys(counts).map((id) => ({ id })) };
  return { version: 1, view, nodes, edges, layers: [{ z: 0, label: "0" }], totals: {}, warnings: [] };
}

/** The whole graph of each view or backup in a folder, by the name of its file. */
export async function* graphsOfViews(folder) {
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".json"))) {
    const content = JSON.parse(readFileSync(join(folder, file), "utf8"));
    yield [
      basename(file, ".json"),
      content.view ? content : await runView({ ...content, maxNodes: 250_000 }, folder),
    ];
  }
}

async function runView(view, folder) {
  const connection = await openView(view, { folder });
  try {
    return await connection.run(view);
  } finally {
    await connection.close();
  }
}
