import { expect, test } from "vitest";
import { drawer } from "../analysis/shuffle.ts";
import { open } from "../connection/open.ts";
import { openFixture, refers, SHOP, table, upTo } from "../shop.fixture.ts";
import { memoryAdapter } from "../testing/memory-adapter.ts";

const declared = { profile: false as const };
const row = (id) => ({ table: id.split(":")[0], key: id.split(":")[1] });
const between = (source, from, to, options = {}) =>
  source.rowPaths(row(from), row(to), { ...declared, ...options });
const shop = await openFixture();

/** Three tables that refer to each other and to themselves, with nulls, orphans and a junction. */
function randomWorld(seed) {
  const draw = drawer(seed);
  const names = ["a", "b", "c"];
  const links: string[][] = [];
  const relations: ReturnType<typeof refers>[] = [];
  const tables = names.map((name) => {
    const targets = [names[draw(3)], names[draw(3)]];
    relations.push(...targets.map((to, i) => refers(name, `r${i}`, to)));
    const rows = upTo(12).map((id) => [id, ...targets.map(() => (draw(3) ? 1 + draw(13) : null))]);
    for (const [id, ...keys] of rows)
      for (const [i, key] of keys.entries())
        if (key && key <= 12) links.push([`${name}:${id}`, `${targets[i]}:${key}`]);
    return table(name, "id r0 r1", rows, { role: "entity" });
  });
  const far = names[draw(3)];
  const pairs = upTo(6).map((i) => [2 * i, 1 + draw(12)]);
  links.push(...pairs.map(([x, y]) => [`a:${x}`, `${far}:${y}`]));
  tables.push(table("j", "x y", pairs, { key: seed % 2 ? ["x", "y"] : undefined }));
  relations.push(refers("j", "x", "a"), refers("j", "y", far));
  return { fixture: { tables, relations }, links, pick: () => `${names[draw(3)]}:${1 + draw(12)}` };
}

function plainSearch(links, from, to, maxSteps) {
  const seen = new Set([from]);
  let chains = [[from]];
  for (let steps = 0; steps <= maxSteps; steps++) {
    const done = chains.filter((chain) => chain.at(-1) === to);
    if (done.length > 0) return done;
    chains = chains.flatMap((chain) => {
      const next = links.flatMap(([a, b]) => (a === chain.at(-1) ? [b] : b === chain.at(-1) ? [a] : []));
      return [...new Set(next)].filter((id) => !seen.has(id)).map((id) => [...chain, id]);
    });
    for (const chain of chains) seen.add(chain.at(-1));
  }
  return [];
}

test.each(upTo(15))(
  "chains are those of a plain search, and z is each row's step (seed %i)",
  async (seed) => {
    const { fixture, links, pick } = randomWorld(seed);
    const source = await openFixture(fixture);
    for (const maxSteps of [2, 3, 4, 12, 12, 12]) {
      const [from, to] = [pick(), pick()];
      const { total, chains, graph } = await between(source, from, to, { maxSteps });
      const expected = plainSearch(links, from, to, maxSteps);
      expect(chains.map(({ nodes }) => nodes.join()).sort()).toEqual(expected.map(String).sort());
      expect(total).toBe(expected.length);
      const steps = Object.fromEntries(expected.flatMap((chain) => chain.map((id, z) => [id, z])));
      if (total > 0) expect(Object.fromEntries(graph.nodes.map(({ id, z }) => [id, z]))).toEqual(steps);
    }
  },
);

test("a chain is told in words, and its view draws it again", async () => {
  const { summary, chains, graph } = await between(shop, "product:1", "customer:2");
  expect(summary).toBe("1 shortest chain, of 4 steps.");
  expect(chains[0].text).toBe(
    "product “Ink” is linked by line to sale 1, which is linked by line to product “Quill”, which is linked by line to sale 3, which has customer “South”.",
  );
  expect((await shop.run(graph.view)).nodes).toEqual(graph.nodes);
  expect(JSON.stringify(await between(shop, "clerk:1", "clerk:3", { redact: true }))).not.toMatch(
    /One|Two|Three/,
  );
});

test("options choose the tables and the number of chains", async () => {
  const total = async (options) => (await between(shop, "clerk:2", "clerk:4", options)).total;
  expect([await total({}), await total({ avoid: ["sale"] }), await total({ through: [] })]).toEqual([
    2, 1, 1,
  ]);
  expect(await between(shop, "clerk:2", "clerk:4", { maxChains: 1 })).toMatchObject({
    summary: "2 shortest chains, of 2 steps. The first 1 are shown.",
    chains: [{ nodes: ["clerk:2", "clerk:1", "clerk:4"] }],
  });
  await expect(total({ avoid: ["sael"] })).rejects.toMatchObject({
    code: "unknown-table",
    path: ["avoid", 0],
  });
  await expect(total({ maxSteps: 0 })).rejects.toMatchObject({ code: "invalid-option" });
  await expect(between(shop, "clerk:2", "clerk:9")).rejects.toMatchObject({ code: "unknown-row" });
});

const books = (count, role) =>
  openFixture({
    tables: [
      table("language", "id", [[1], [2]], { role }),
      table(
        "book",
        "id language_id also_in",
        upTo(count).map((id) => [id, 1 + (id % 2), id === 1 ? 1 : null]),
      ),
    ],
    relations: [refers("book", "language_id", "language"), refers("book", "also_in", "language")],
  });

test("a lookup connects nothing, unless it is asked for or is an end", async () => {
  const source = await books(6, "lookup");
  expect(await between(source, "book:3", "book:5")).toMatchObject({
    steps: null,
    summary: expect.stringContaining('Lookups were avoided: "language"'),
  });
  expect((await between(source, "book:3", "book:5", { lookups: true })).steps).toBe(2);
  expect((await between(source, "book:3", "language:2")).steps).toBe(1);
  expect((await between(source, "book:3", "language:1")).steps).toBe(null);
});

test("a hub is reached from the other end, and two of them are refused past the limit", async () => {
  const source = await books(400, "entity");
  expect((await between(source, "language:2", "book:5", { maxRows: 20 })).steps).toBe(1);
  expect((await between(source, "book:3", "book:5", { maxRows: 20 })).steps).toBe(2);
  await expect(between(source, "book:2", "book:5", { maxRows: 20 })).rejects.toThrow(
    'No chain has 3 steps or fewer, and to look further takes more than 20 rows, from either end. The search stopped in "book"',
  );
  expect((await between(source, "book:2", "book:5")).steps).toBe(4);
});

test("a chain never passes a row that only a junction names", async () => {
  const pairs = [
    [1, 9],
    [9, 4],
    [1, 2],
    [3, 2],
    [3, 4],
  ];
  const source = await openFixture({
    tables: [table("town", "id", [[1], [2], [3], [4]]), table("road", "a b", pairs, { key: ["a", "b"] })],
    relations: [refers("road", "a", "town"), refers("road", "b", "town")],
  });
  expect((await between(source, "town:1", "town:4")).chains).toMatchObject([
    { nodes: ["town:1", "town:2", "town:3", "town:4"] },
  ]);
});

test("a chain crosses sources, where no SQL can", async () => {
  const tickets = { tables: [table("ticket", "id buyer", [[7, 2]])] };
  const both = await open({ shop: memoryAdapter(SHOP), desk: memoryAdapter(tickets) });
  const model = {
    relations: [refers("ticket", "buyer", "customer", { fromSource: "desk", toSource: "shop" })],
  };
  expect((await between(both, "desk.ticket:7", "product:2", { model })).chains[0].nodes).toEqual([
    "ticket:7",
    "customer:2",
    "sale:3",
    "product:2",
  ]);
  const [way] = await both.tablePaths("ticket", "sale", { ...declared, model });
  expect(way).toMatchObject({ tables: ["desk.ticket", "shop.customer", "shop.sale"], sql: null });
});

test("joins say where rows multiply", async () => {
  const ways = await shop.tablePaths("customer", "clerk", declared);
  expect(ways.map(({ steps }) => steps.map(({ multiplies }) => multiplies))).toEqual([
    [true, false],
    [true, false],
  ]);
  expect(ways[0].notes).toEqual(["Rows multiply at sale: one customer may have many."]);
  expect((await shop.tablePaths("clerk", "clerk", declared))[0].sql).toContain(
    '"clerk_2"."id" = "clerk"."boss"',
  );
});

test("where not all chains fit, one fact stands for all that link the same rows", async () => {
  const source = await openFixture({
    tables: [
      table("rower", "id name:text", [
        [1, "Ash"],
        [2, "Elm"],
      ]),
      table(
        "boat",
        "id name:text",
        [
          [1, "Swift"],
          [2, "Tern"],
        ],
        { role: "entity" },
      ),
      table(
        "outing",
        "id rower_id boat_id minutes",
        upTo(80).map((i) => [i, 1 + (i % 2), i < 70 ? 1 : 2, i]),
      ),
    ],
    relations: [refers("outing", "rower_id", "rower"), refers("outing", "boat_id", "boat")],
  });
  const { total, chains } = await source.rowPaths(
    { table: "rower", key: 1 },
    { table: "rower", key: 2 },
    { lookups: true },
  );
  expect([total, chains.map(({ nodes }) => nodes[2])]).toEqual([34 * 35 + 6 * 5, ["boat:1", "boat:2"]]);
});
