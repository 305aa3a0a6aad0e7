import { open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { expect, test } from "vitest";
import { loadFixture, postgresEngine } from "../support/databases.ts";
import { withRandomQuestions } from "../support/random-question.ts";
import { dice, randomFixture, randomView } from "../support/random-world.ts";

const VIEWS = 20;
const engine = postgresEngine();

/** An adapter that writes down the text of each query that it is sent. */
function listening(adapter, source, sent) {
  const snapshot = async (context) => {
    const reader = await adapter.snapshot(context);
    const note = (text) => sent.push(`${source}: ${text}`);
    return {
      ...reader,
      scan: (request) => note(`scan ${request.table.name}`) && reader.scan(request),
      run: (query, step) => note(shapeOf(query.text)) && reader.run(query, step),
    };
  };
  return { ...adapter, snapshot };
}

/** A list of one key is written as an equality, which shifts the parameters' numbers. */
const shapeOf = (text) =>
  text
    .replace(/any\(\$\d+::(\w+)\[\]\)|cast\(\$\d+ as \w+\)|\$\d+/g, "?")
    .replace(
      /\(("t\d+"[^(),]+), ("t\d+"[^(),]+)\) in \(select \* from unnest\([^)]+\)\)/g,
      "$1 = ? and $2 = ?",
    );

test.runIf(engine.isAvailable).each([2, 4])(
  "explain lists what run sends, within a source and across two, seed %i",
  async (seed) => {
    const fixture = randomFixture(seed, { plain: true });
    const sent = [];
    const sources = { a: await loadFixture(engine, fixture), b: await loadFixture(engine, fixture) };
    const connection = await open({ a: listening(sources.a, "a", sent), b: listening(sources.b, "b", sent) });
    const inMemory = await open(memoryAdapter(fixture));
    const { pick } = dice(seed);
    let [compared, promised, cutShort] = [0, 0, 0];
    const unsent = [];

    for (let i = 0; i < 1000 && compared < VIEWS; i++) {
      const asked = withRandomQuestions(randomView(fixture, i), fixture, i);
      const view = {
        ...asked,
        nodes: asked.nodes.map((node) => ({ ...node, source: i % 2 ? "a" : pick(["a", "b"]) })),
      };
      // With no rows, or a null among the keys, a query is left out or has other tests.
      const { totals, edges } = await inMemory.run(asked);
      const hasRows = view.nodes.every(({ id }) => totals[id]?.shown > 0);
      if (!hasRows || !view.edges.every(({ id }) => edges.some(({ type }) => type === id))) continue;

      const { steps, notes } = await connection.explain(view);
      expect(sent).toEqual([]);
      if (notes.some((note) => note.includes("more cases than are listed"))) {
        cutShort++;
        continue;
      }
      await connection.run(view);
      const queries = sent.splice(0);
      const listed = steps
        .filter(({ method }) => method !== "none")
        .map(({ source, table, query, when }) => ({
          text: `${source}: ${query ? shapeOf(query.text) : `scan ${table}`}`,
          when,
        }));
      const always = listed.filter(({ when }) => !when).map(({ text }) => text);
      expect(
        listed.map(({ text }) => text),
        JSON.stringify(view),
      ).toEqual(expect.arrayContaining(queries));
      unsent.push(...always.filter((text) => !queries.includes(text)));
      promised += always.length;
      compared++;
    }
    await connection.close();
    expect(compared).toBe(VIEWS);
    expect(cutShort).toBeLessThan(VIEWS / 4);
    // A look-up is left out where the step before it found no key to look for.
    expect(unsent.filter((text) => !text.includes(" = ?"))).toEqual([]);
    expect(unsent.length).toBeLessThan(promised / 20);
  },
);
