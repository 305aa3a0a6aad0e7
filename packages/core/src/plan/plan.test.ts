import { expect, test } from "vitest";
import { open } from "../connection/open.ts";
import { openFixture, pairsOf, refers, SHOP } from "../shop.fixture.ts";
import { memoryAdapter } from "../testing/memory-adapter.ts";
import { view } from "../view/builder.ts";
import { plan } from "./plan.ts";

const shop = await openFixture();
const sales = view().node("customer").node("sale").edge("sale", "customer");

function problemsOf(shown, options) {
  try {
    plan(shown, shop.catalog(), options);
  } catch (error) {
    return error.problems.map(({ code, path, hint }) => [code, path.join("."), hint]);
  }
  return [];
}

test("a plan is plain data, and the same each time", () => {
  const shown = sales
    .range("sale", "total", { min: 1 })
    .node("product", { limit: 2 })
    .edge("sale", "product");
  const made = plan(shown, shop.catalog());
  expect(JSON.parse(JSON.stringify(made))).toEqual(plan(shown, structuredClone(shop.catalog())));
  expect(made.tasks.map(({ kind, node }) => `${kind} ${node}`)).toEqual([
    "limit product",
    "rows sale",
    "rows customer",
  ]);
});

test("every unknown name is reported at once, with near matches", () => {
  const shown = view()
    .node("custmer")
    .node("sale", { label: "totl" })
    .edge("sale", "sales")
    .value("sale", "Customer_ID", 1)
    .style("sael", {});
  expect(problemsOf(shown)).toEqual([
    ["unknown-table", "nodes.0.table", 'Did you mean "customer"?'],
    ["unknown-field", "nodes.1.label", 'Did you mean "total"?'],
    ["unknown-node", "edges.0.to", 'Did you mean "sale"?'],
    ["unknown-field", "filters.0.field", 'Did you mean "customer_id"?'],
    ["unknown-node", "styles.sael", 'Did you mean "sale"?'],
  ]);
});

test("a table may be named in another letter case, unless two fit", () => {
  const catalog = shop.catalog();
  const twins = { ...catalog, tables: [...catalog.tables, { ...catalog.tables[0], name: "Clerk" }] };
  expect(plan(view().node("SALE").node("Clerk"), twins).nodes.map(({ table }) => table.name)).toEqual([
    "sale",
    "Clerk",
  ]);
  expect(() => plan(view().node("CLERK"), twins)).toThrow(expect.objectContaining({ code: "unknown-table" }));
});

test("an ambiguous edge lists its candidates as they would be written", async () => {
  const both = view().node("sale").node("clerk");
  const [[code, , hint]] = problemsOf(both.edge("clerk", "sale"));
  expect(code).toBe("ambiguous-edge");
  expect(hint).toMatch(/"on":\{"id":"sold_by"\}.*"on":\{"id":"packed_by"\}/s);
  expect(pairsOf(await shop.run(both.edge("clerk", "sale", { relation: "sale.packed_by" })))).toEqual([
    "clerk:2 sale:2",
    "clerk:3 sale:3",
    "clerk:4 sale:1",
  ]);
  expect(problemsOf(view().node("customer").node("product").edge("customer", "product"))[0][0]).toBe(
    "no-relation",
  );
});

test("a declared way, even through a junction, comes before an inferred one", () => {
  const catalog = shop.catalog();
  const guessed = { ...refers("sale", "total", "product"), name: "guess", origin: "inferred" };
  const [edge] = plan(view().node("sale").node("product").edge("sale", "product"), {
    ...catalog,
    relations: [guessed, ...catalog.relations],
  }).edges;
  expect(edge.route.hops[0].table.name).toBe("line");
});

test.each([
  ["a word for a number", sales.value("sale", "id", "abc"), "filters.0.value"],
  ["a day that does not exist", sales.range("sale", "at", { max: "2021-02-30" }), "filters.0.max"],
  [
    "a zone on a timestamp that has none",
    sales.value("sale", "at", "2021-03-01T00:00:00Z"),
    "filters.0.value",
  ],
  ["a boolean for text", sales.multivalue("customer", "name", ["a", true]), "filters.0.values.1"],
  ["a search in numbers", sales.search("sale", "total", "1"), "filters.0.field"],
  ["a key of the wrong length", sales.include("sale", [[1, 2]]), "include.0.keys.0"],
])("%s is a value of the wrong type", (_name, shown, path) => {
  expect(problemsOf(shown).map(([code, place]) => [code, place])).toEqual([["invalid-value", path]]);
});

test("each required filter that is idle is listed, and none once they are set", () => {
  const shown = sales
    .value("customer", "id", undefined, { id: "who", required: true })
    .range("sale", "at", undefined, { id: "when", required: true });
  expect(problemsOf(shown).map(([code, , hint]) => [code, /set: { "\w+"/.exec(hint)[0]])).toEqual([
    ["filter-required", 'set: { "who"'],
    ["filter-required", 'set: { "when"'],
  ]);
  expect(problemsOf(shown, { set: { who: 1, when: "2021-01-01.." } })).toEqual([]);
});

test.each([
  ["two types of one id", sales.node("sale")],
  ["two edges of one id", sales.edge("sale", "customer")],
  ["a filter on nothing", sales.filter({ kind: "value", field: "id", value: 1 })],
  ["a filter on an edge with no junction", sales.value({ edge: "sale-customer" }, "id", 1)],
  ["two ways on one edge", sales.edge("sale", "customer", { id: "e", on: { id: "id" }, relation: "x" })],
  [
    "mixed kinds of layer",
    view()
      .node("sale", { z: { field: "at", by: "year" } })
      .node("product", { z: { field: "title" } }),
  ],
  ["measures with no groups", view().node("sale", { measures: [{ op: "sum", field: "total" }] })],
])("%s is refused", (_name, shown) => {
  expect(problemsOf(shown).map(([code]) => code)).toEqual(["invalid-view"]);
});

test("run and explain warn when a cycle silences an edge of a filtered type", async () => {
  const cycle = view().node("sale").node("clerk").edge("sale", "clerk", { relation: "sale.sold_by" });
  const packed = (extra) =>
    cycle.edge("sale", "clerk", { id: "packed", relation: "sale.packed_by", ...extra });
  const codes = ({ warnings }) => warnings.map(({ code }) => code);
  expect(codes(await shop.run(packed().value("clerk", "id", 2)))).toEqual(["silenced-edge"]);
  expect(codes(await shop.explain(packed().value("clerk", "id", 2)))).toEqual(["silenced-edge"]);
  expect(codes(await shop.run(packed()))).toEqual([]);
  expect(codes(await shop.run(packed({ narrows: false }).value("clerk", "id", 2)))).toEqual([]);
});

test("explain says what falls back to a scan, and what core then does", async () => {
  const { steps } = await (await openFixture(SHOP)).explain(sales.search("customer", "name", "NOR"));
  expect(steps.map(({ table, method, core }) => [table, method, core[0]])).toEqual([
    ["customer", "scan", 'keep rows where name contains "nor"'],
    ["sale", "scan", "keep rows where customer_id is one of the id of customer"],
  ]);
});

test("a plan heeds the view's model, as a run does", () => {
  const model = {
    tables: [{ table: "product", key: ["title"] }],
    relations: [{ from: "sale", fromFields: ["packed_by"], to: "clerk", toFields: ["id"], rejected: true }],
  };
  const shown = view().node("sale").node("clerk").node("product", { limit: 1 }).edge("sale", "clerk");
  expect(problemsOf(shown)).toMatchObject([["ambiguous-edge", "edges.0", expect.any(String)]]);
  const [{ step }] = plan(shown.with({ model }), shop.catalog()).tasks;
  expect(step.orderBy).toEqual([{ field: "title", direction: "asc" }]);
});

test("a plan takes one profile of several sources", async () => {
  const [, customer, sale] = SHOP.tables;
  const both = await open({
    crm: memoryAdapter({ tables: [customer] }),
    till: memoryAdapter({ tables: [sale] }),
  });
  const shown = view().node("customer", { source: "crm" }).node("sale", { source: "till" });
  const { tasks } = plan(shown, await both.profile());
  expect(tasks.map(({ step }) => step.table.source)).toEqual(["crm", "till"]);
});
