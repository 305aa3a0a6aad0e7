import { expect, test } from "vitest";
import { idsOf, openFixture, pairsOf, refers, SHOP, table, upTo } from "../shop.fixture.ts";
import { view } from "../view/builder.ts";

const shop = await openFixture();
const problemsOf = (work) =>
  work.then(
    () => [],
    (error) => error.problems.map(({ code, path, hint }) => [code, path.join("."), hint]),
  );
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("a query nests along relations, with a row for a reference and a list otherwise", async () => {
  const rows = await shop.query({
    table: "sale",
    fields: ["id"],
    where: { total: { _lt: 1 } },
    measures: [{ op: "sum", table: "line", field: "quantity", as: "items" }],
    nested: {
      buyer: { table: "customer", fields: ["name"] },
      products: { table: "product", fields: ["title"], orderBy: [{ field: "title", direction: "desc" }] },
    },
  });
  expect(rows).toEqual([
    { id: 1, items: 3, buyer: { name: "North" }, products: [{ title: "Quill" }, { title: "Ink" }] },
    { id: 2, items: null, buyer: { name: "North" }, products: [] },
  ]);
});

test("a query groups, also with no field, and several queries are answered together", async () => {
  const measures = [
    { op: "count", as: "count" },
    { op: "sum", field: "total" },
  ];
  expect(
    await shop.query([
      { table: "sale", groupBy: [], measures },
      { table: "sale", groupBy: ["customer_id"], measures, having: { count: { _gt: 1 } } },
    ]),
  ).toEqual([[{ count: 4, sum_total: 25.3 }], [{ customer_id: 1, count: 2, sum_total: 0.3 }]]);
});

test("a query is refused past its limit on rows", async () => {
  expect(await problemsOf(shop.query({ table: "sale" }, { maxRows: 3 }))).toMatchObject([
    ["too-large", "", expect.any(String)],
  ]);
});

test("all the mistakes of a condition are reported together, with their places and near matches", async () => {
  const where = {
    totl: { _eq: 1 },
    id: { _eqq: 1, _in: [1, "x"] },
    _orr: [],
    _gt: 1,
    _not: { _related: { table: "lines" } },
    _and: [{ _related: { table: "line", where: { quantty: { _gt: 1 } }, measure: { op: "count" } } }],
  };
  expect(await problemsOf(shop.run(view().node("sale", { where })))).toEqual([
    ["unknown-field", "nodes.0.where.totl", 'Did you mean "total"?'],
    ["invalid-view", "nodes.0.where.id._eqq", 'Did you mean "_eq"?'],
    ["invalid-value", "nodes.0.where.id._in.1", "Give a number, such as 42."],
    ["unknown-field", "nodes.0.where._orr", 'Did you mean "_or"?'],
    ["unknown-field", "nodes.0.where._gt", expect.stringContaining("under a field")],
    ["unknown-table", "nodes.0.where._not._related.table", 'Did you mean "line"?'],
    ["invalid-view", "nodes.0.where._and.0._related", expect.stringContaining('"is"')],
    ["unknown-field", "nodes.0.where._and.0._related.where.quantty", 'Did you mean "quantity"?'],
  ]);
});

test.each([
  { id: { _eq: undefined } },
  { id: { _in: undefined } },
  { id: { _in: [undefined] } },
  { id: { _eq: null } },
  { id: undefined },
  { id: {} },
  { id: 1 },
  { _not: undefined },
  { _or: undefined },
  { _and: [undefined] },
  { _related: undefined },
  { _related: { table: "line", where: undefined } },
])("%o is an error, not every row", async (where) => {
  expect(await problemsOf(shop.query({ table: "sale", where }))).toHaveLength(1);
  expect(await problemsOf(shop.run(view().node("sale").where("sale", where)))).toHaveLength(1);
});

test("a condition that is too deep, or holds itself, is refused", async () => {
  const deep = upTo(5000).reduce((inner) => ({ _not: inner }), {});
  const endless = { _or: [] };
  endless._or.push(endless, endless);
  for (const where of [deep, endless])
    await expect(shop.query({ table: "sale", where })).rejects.toMatchObject({ code: "too-large" });
});

test("where two tables have no relation, each join that the error offers works", async () => {
  const both = view().node("customer").node("product").node("clerk");
  for (const [to, key] of [
    ["product", "path"],
    ["clerk", "through"],
  ]) {
    const [[, , hint]] = await problemsOf(shop.run(both.edge("customer", to)));
    const offers = hint.match(/^ {4}".*/gm).map((line) => JSON.parse(`{${line}}`));
    expect(offers[0]).toHaveProperty(key);
    for (const offer of offers)
      expect((await shop.run(both.edge("customer", to, offer))).edges).not.toEqual([]);
  }
});

test("a filter tests a field that a measure hides, and warns; or else the measure", async () => {
  const measured = (as) =>
    view().node("sale", { measures: [{ op: "sum", table: "line", field: "quantity", as }] });
  const hiding = await shop.run(measured("total").range("sale", "total", { min: 4 }));
  expect([hiding.nodes.map(({ data }) => data.total), codes(hiding)]).toEqual([[5], ["shadowed-field"]]);
  expect(idsOf(await shop.run(measured("items").range("sale", "items", { max: 4 })))).toEqual(["sale:1"]);
  expect(await problemsOf(shop.run(measured("id")))).toMatchObject([
    ["invalid-view", "nodes.0.measures", expect.any(String)],
  ]);
});

const club = await openFixture({
  tables: [
    table("member", "id tags:json email:text", [
      [1, ["a", "b"], "x"],
      [2, ["b"], "y"],
      [3, null, "z"],
    ]),
    table("team", "id", [[1], [2]]),
    table("game", "id member_id team_id points", [
      [1, 1, 1, 25],
      [2, 1, 1, 0],
      [3, 1, 1, 18],
      [4, 2, 2, 7],
    ]),
  ],
  relations: [refers("game", "member_id", "member"), refers("game", "team_id", "team")],
});
const played = (extra) =>
  view()
    .node("member")
    .node("team")
    .edge("member", "team", { path: ["game"], ...extra });

test("one walk's field is never passed off as the pair's", async () => {
  const { edges, warnings } = await club.run(played({ fields: ["points"] }));
  expect(edges.map(({ weight, data }) => [weight, data])).toEqual([
    [3, { weight: 3 }],
    [1, { weight: 1 }],
  ]);
  expect(warnings).toMatchObject([{ code: "repeated-pairs" }]);
  const measures = JSON.parse(/\[.*\]/.exec(warnings[0].message)[0]);
  expect((await club.run(played({ measures }))).edges.map(({ data }) => data.points)).toEqual([43, 7]);
  const once = await club.run(played({ fields: ["points"] }).value("member", "id", 2));
  expect([once.edges[0].data, once.warnings]).toEqual([{ weight: 1, points: 7 }, []]);
});

test("a value filter on a list keeps the rows whose list holds the value", async () => {
  const members = view().node("member");
  expect(idsOf(await club.run(members.value("member", "tags", "a")))).toEqual(["member:1"]);
  expect(idsOf(await club.run(members.multivalue("member", "tags", ["b", null])))).toHaveLength(3);
  expect(
    idsOf(await club.run(members.where("member", { _not: { tags: { _contains: ["a", "b"] } } }))),
  ).toEqual(["member:2"]);
});

test("an edge type that links nothing, though both ends have rows, is reported", async () => {
  const graph = await club.run(
    view()
      .node("member")
      .node("team")
      .edge("member", "team", { on: { email: "id" } }),
  );
  expect(codes(graph)).toEqual(["no-links"]);
});

test("an edge list and an event log need no table of nodes", async () => {
  const source = await openFixture({
    tables: [
      table(
        "link",
        "source:text target:text",
        [
          ["a", "b"],
          ["a", "b"],
          ["b", "c"],
          ["c", null],
        ],
        { key: undefined },
      ),
      table(
        "event",
        "case at step:text",
        [
          [1, 2, "pay"],
          [1, 1, "order"],
          [2, 1, "order"],
          [2, 2, "pay"],
          [2, 3, "ship"],
        ],
        { key: undefined },
      ),
    ],
  });
  const network = await source.run(
    view()
      .node("n", { table: "link", valuesOf: ["source", "target"] })
      .edge("n", "n"),
  );
  expect(network.nodes.map(({ label, data }) => [label, data.count])).toEqual([
    ["a", 2],
    ["b", 3],
    ["c", 2],
  ]);
  expect([pairsOf(network), network.edges.map(({ weight }) => weight)]).toEqual([
    ["n:a n:b", "n:b n:c"],
    [2, 1],
  ]);
  const sequence = { within: ["case"], orderBy: [{ field: "at" }] };
  const flow = await source.run(
    view()
      .node("s", { table: "event", valuesOf: ["step"] })
      .edge("s", "s", { sequence }),
  );
  expect([pairsOf(flow), flow.edges.map(({ weight }) => weight)]).toEqual([
    ["s:order s:pay", "s:pay s:ship"],
    [2, 1],
  ]);
});

test("a path through a hub is refused before its pairs are made", async () => {
  const people = upTo(5000);
  const crowd = await openFixture({
    tables: [
      table(
        "person",
        "id",
        people.map((id) => [id]),
      ),
      table("club", "id", [[1]]),
      table(
        "joins",
        "person club",
        people.map((id) => [id, 1]),
        { key: ["person", "club"] },
      ),
    ],
    relations: [refers("joins", "person", "person"), refers("joins", "club", "club")],
  });
  await expect(
    crowd.run(
      view()
        .node("person")
        .edge("person", "person", { path: ["club"] }),
    ),
  ).rejects.toMatchObject({
    code: "too-large",
    message: expect.stringContaining("25,000,000 walks"),
  });
});

const asking = view()
  .node("customer", {
    where: { _related: { table: "product", path: ["sale"], where: { title: { _eq: "Ink" } } } },
    measures: [{ op: "max", table: "sale", field: "total", as: "most" }],
    label: "most",
  })
  .node("product", { limit: 1, per: "customer-product" })
  .edge("customer", "product", { path: ["sale"] });

test("a saved view has the joins of its conditions, measures and paths written out", async () => {
  const saved = await shop.spellOut(asking);
  const unrelated = await openFixture({ tables: SHOP.tables });
  const [before, after] = [await shop.run(asking), await unrelated.run(saved, { profile: false })];
  expect(before.edges).toHaveLength(1);
  expect([after.nodes, after.edges]).toEqual([before.nodes, before.edges]);
});

test("drift finds what a condition or a measure names, and pruning takes a condition out whole", async () => {
  const saved = await shop.spellOut(asking);
  const without = (name, field) =>
    openFixture({
      ...SHOP,
      tables: SHOP.tables.map((one) =>
        one.name === name ? { ...one, fields: one.fields.filter((f) => f.name !== field) } : one,
      ),
    });
  const untitled = await (await without("product", "title")).check(saved);
  expect([untitled.isBroken, untitled.pruned.removed]).toEqual([
    true,
    ['the condition of the node "customer"'],
  ]);
  const { pruned } = await (await without("sale", "total")).check(saved);
  expect([pruned.isSound, pruned.view.nodes[0].measures, pruned.view.nodes[0].label]).toEqual([
    true,
    [],
    undefined,
  ]);
});
