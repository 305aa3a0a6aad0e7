import { open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { expect, test } from "vitest";
import { allEngines, duckDbEngine, loadFixture } from "../support/databases.ts";
import { expectedGraph, summary } from "../support/plain-rule.ts";
import { dice, randomFixture, randomView, withRandomGroups } from "../support/random-world.ts";
import { scratchFolder } from "../support/scratch.ts";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SCHEMAS = Number(process.env.SCHEMAS ?? 12);
const VIEWS = 32;

const folder = scratchFolder();
const engines = [...allEngines(folder), duckDbEngine(folder)].filter(({ isAvailable }) => isAvailable);

test.each(Array.from({ length: SCHEMAS }, (_, i) => FIRST_SEED + i))(
  "every engine gives the plain rule's graph, seed %i",
  async (seed) => {
    const fixture = randomFixture(seed);
    const adapters = { memory: memoryAdapter(fixture) };
    for (const engine of engines) adapters[engine.name] = await loadFixture(engine, fixture);
    const names = Object.keys(adapters);
    const connection = await open(adapters);
    const { pick } = dice(seed);
    let nodesSeen = 0;

    for (let i = 0; i < VIEWS; i++) {
      const rowView = randomView(fixture, seed * 1000 + i);
      const view = i % 4 === 3 ? withRandomGroups(rowView, fixture, seed * 1000 + i) : rowView;
      const from = (source) => ({
        ...view,
        nodes: view.nodes.map((node) => ({ ...node, source: source() })),
      });
      const rowsOf = async (placed, maxNodes) => {
        const { nodes, edges, layers, totals } = await connection.run(placed, { maxNodes });
        return { nodes, edges, layers, totals };
      };
      const whole = await rowsOf(from(() => "memory"));
      expect(summary(whole), JSON.stringify(view)).toEqual(expectedGraph(view, fixture));
      nodesSeen += whole.nodes.length;
      const budget = Math.max(1, whole.nodes.length >> 1);
      const sample = await rowsOf(
        from(() => "memory"),
        budget,
      );

      for (const placed of [...names.slice(1).map((name) => from(() => name)), from(() => pick(names))]) {
        expect(await rowsOf(placed), JSON.stringify(placed)).toEqual(whole);
        if (i % 3 === 0)
          expect(await rowsOf(placed, budget), `sample of ${JSON.stringify(placed)}`).toEqual(sample);
      }
    }
    await connection.close();
    expect(nodesSeen).toBeGreaterThan(VIEWS);
  },
);
