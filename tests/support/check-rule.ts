import { open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { expect } from "vitest";
import { loadFixture } from "./databases.ts";
import { expectedRows } from "./plain-language.ts";
import { expectedGraph, summary } from "./plain-rule.ts";
import { randomQuery, randomReach, withRandomQuestions, withVariables } from "./random-question.ts";
import { dice, randomFixture, randomView, withRandomGroups } from "./random-world.ts";

const VIEWS = 32;
const QUERIES = 10;

/** The seeds to try. SEED and SCHEMAS, in the environment, try others. */
export function seeds(count) {
  return Array.from(
    { length: Number(process.env.SCHEMAS ?? count) },
    (_, i) => Number(process.env.SEED ?? 1) + i,
  );
}

/** A declared key links what its engine accepts, and each engine would accept other orphans of a random fixture. */
function joiningExactly(adapter) {
  const introspect = async (context) => {
    const schema = await adapter.introspect(context);
    return { ...schema, relations: schema.relations.map(({ matchedBy: _lenient, ...relation }) => relation) };
  };
  return { ...adapter, introspect };
}

/** Runs random views and queries of a random schema on each engine, and across them, against a plain reading of the rule. */
export async function checkRule(engines, seed) {
  const fixture = randomFixture(seed);
  const adapters = { memory: memoryAdapter(fixture) };
  for (const engine of engines) adapters[engine.name] = joiningExactly(await loadFixture(engine, fixture));
  const names = Object.keys(adapters);
  const connection = await open(adapters);
  const { pick } = dice(seed);
  let nodesSeen = 0;

  for (let i = 0; i < VIEWS; i++) {
    const own = seed * 1000 + i;
    const rowView = randomView(fixture, own);
    const plain = i % 4 === 3 ? withRandomGroups(rowView, fixture, own) : rowView;
    const view =
      i % 16 === 0 ? randomReach(fixture, own) : i % 8 < 3 ? plain : withRandomQuestions(plain, fixture, own);
    const from = (source) => ({
      ...view,
      nodes: view.nodes.map((node) => ({ ...node, source: source() })),
    });
    const rowsOf = async (placed, maxNodes) => {
      const { nodes, edges, layers, totals, types } = await connection.run(placed, { maxNodes });
      return { nodes, edges, layers, totals, types };
    };
    const whole = await rowsOf(from(() => "memory"));
    expect(summary({ ...whole, view }), JSON.stringify(view)).toEqual(expectedGraph(view, fixture));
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
  await checkQueries(adapters, fixture, seed);
  await connection.close();
  expect(nodesSeen).toBeGreaterThan(VIEWS);
}

/** Each query is asked as it is, prepared with other variables, and level by level where an adapter would take it whole. */
async function checkQueries(adapters, fixture, seed) {
  for (const [name, adapter] of Object.entries<any>(adapters)) {
    let statements = 0;
    const snapshot = (context) => {
      statements += Number(context.isOneQuery === true);
      return adapter.snapshot(context);
    };
    const nests = adapter.capabilities?.nest !== undefined;
    const whole = await open(nests ? { ...adapter, snapshot } : adapter);
    const stepwise =
      nests && (await open({ ...adapter, capabilities: { ...adapter.capabilities, nest: undefined } }));
    for (let i = 0; i < QUERIES; i++) {
      const query = randomQuery(fixture, seed * 1000 + i);
      const expectRows = (rows, asked) =>
        expect(rounded(rows), `${name}: ${JSON.stringify(asked)}`).toEqual(
          rounded(expectedRows(fixture, asked)),
        );
      expectRows(await (stepwise || whole).query(query), query);
      if (!nests && name !== "memory") continue;
      const { open: unfilled, calls } = withVariables(query, i);
      const prepared = await whole.prepare(unfilled);
      for (const call of calls) expectRows(await prepared.run(call.variables), call.query);
    }
    if (nests) expect(statements, `queries that ${name} took whole`).toBeGreaterThan(QUERIES / 2);
  }
}

/** A summary keeps all the digits of a double, and engines differ in the last. */
function rounded(rows) {
  const isRough = (key, value) =>
    key.startsWith("figure") && typeof value === "number" && !Number.isInteger(value);
  return JSON.parse(
    JSON.stringify(rows, (key, value) => (isRough(key, value) ? Number(value.toPrecision(10)) : value)),
  );
}
