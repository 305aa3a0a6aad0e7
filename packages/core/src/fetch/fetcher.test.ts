import { expect, test } from "vitest";
import { open } from "../connection/open.ts";
import { MetaMapsError } from "../errors/error.ts";
import { idsOf, SHOP, table, upTo } from "../shop.fixture.ts";
import { rowOrder, rowTest } from "../steps/evaluate.ts";
import { ALWAYS } from "../steps/predicate.ts";
import { checkConformance } from "../testing/conformance.ts";
import { memoryAdapter } from "../testing/memory-adapter.ts";
import { view } from "../view/builder.ts";

/** An adapter that takes over some tests, order and limit, and records the steps that it gets. */
function capable(
  fixture,
  { support, maxValues, answer = (step) => rowTest(step.table, step.where ?? ALWAYS) },
) {
  const steps = [];
  const run = (_query, step) => {
    steps.push(step);
    const { rows } = fixture.tables.find(({ name }) => name === step.table.name);
    return [
      rows
        .filter(answer(step))
        .sort(rowOrder(step.table, step.orderBy ?? []))
        .slice(0, step.limit),
    ];
  };
  const compile = () => ({ language: "test", text: "", params: [] });
  const capabilities = {
    predicate: ({ op }) => support[op] ?? "none",
    order: () => true,
    limit: () => true,
    maxValues,
    compile,
  };
  return { ...memoryAdapter(fixture), capabilities, run, steps };
}

test("an adapter with two methods conforms, and the report says what it left to core", async () => {
  const { passed, skipped, failed } = await checkConformance({ load: memoryAdapter });
  expect(failed).toEqual([]);
  expect(passed).toEqual(expect.arrayContaining(["scan", "integer: values", "view: a sample"]));
  expect(skipped).toContainEqual({ name: "limit", reason: "the adapter leaves this to core" });
});

test("small batches and supersets conform", async () => {
  const everything = () => () => true;
  expect(
    (
      await checkConformance({
        load: (fixture) => capable(fixture, { support: { in: "exact", eq: "exact" }, maxValues: 300 }),
      })
    ).failed,
  ).toEqual([]);
  expect(
    (
      await checkConformance({
        load: (fixture) =>
          capable(fixture, { support: { eq: "superset", gte: "superset" }, answer: everything }),
      })
    ).failed,
  ).toEqual([]);
});

test("the suite catches an adapter that ignores case, rounds long keys or drops a page", async () => {
  const failures = async (load) => (await checkConformance({ load })).failed.map(({ name }) => name);
  const caseless =
    ({ where }) =>
    (row) =>
      !where || String(row[where.field]).toLowerCase() === String(where.value).toLowerCase();
  const changed = (change) => (fixture) => {
    const adapter = memoryAdapter(fixture);
    return { ...adapter, scan: (request) => change([...adapter.scan(request)]) };
  };
  expect(
    await failures((fixture) => capable(fixture, { support: { eq: "exact" }, answer: caseless })),
  ).toContain("text: equal");
  expect(
    await failures(changed((pages) => JSON.parse(JSON.stringify(pages).replace(/"(\d{16})"/g, "$1")))),
  ).toContain("integer: values");
  expect(await failures(changed((pages) => pages.slice(0, 2)))).toContain("scan");
});

test("a limit is offered only after exact tests", async () => {
  const adapter = capable(SHOP, { support: { eq: "exact", gte: "superset" } });
  const source = await open(adapter);
  const first = view().node("sale", { limit: 1 });
  await source.run(first.value("sale", "sold_by", 3));
  await source.run(first.range("sale", "sold_by", { min: 3 }));
  expect(adapter.steps.map(({ limit }) => limit)).toEqual([1, undefined]);
});

test("a join across sources sends batches of distinct keys from the smaller side", async () => {
  const few = {
    tables: [
      table(
        "few",
        "id many_id",
        upTo(300).map((i) => [i, 1 + (i % 150)]),
      ),
    ],
  };
  const many = capable(
    {
      tables: [
        table(
          "many",
          "id size",
          upTo(50_000).map((i) => [i, i % 2]),
        ),
      ],
    },
    { support: { in: "exact", eq: "exact" }, maxValues: 101 },
  );
  const source = await open({ a: memoryAdapter(few), b: many });
  const shown = view()
    .node("few")
    .node("many")
    .edge("few", "many", { on: { many_id: "id" } })
    .value("many", "size", 1)
    .type("few");
  expect(idsOf(await source.run(shown))).toHaveLength(150);
  expect(many.steps.map(({ where }) => where.of.find(({ op }) => op === "in").values.length)).toEqual([
    100, 50,
  ]);
});

test("whatever an adapter throws arrives as our one error, and its snapshot is released", async () => {
  const cause = new Error("disk on fire");
  let released = 0;
  const failing = {
    *scan() {
      yield [];
      throw cause;
    },
    release: async () => void released++,
  };
  const source = await open({ ...memoryAdapter(SHOP), snapshot: async () => failing });
  const error = await source.run(view().node("sale")).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(MetaMapsError);
  expect(error).toMatchObject({
    code: "query-failed",
    cause,
    message: 'Could not read "sale": disk on fire',
  });
  expect(released).toBe(1);
});

test("nothing that one caller read is kept for the next", async () => {
  const source = await open({
    ...memoryAdapter(SHOP),
    scan: (_request, { credentials }) => [[{ id: credentials.user }]],
  });
  const seenBy = async (user) => idsOf(await source.run(view().node("product"), { credentials: { user } }));
  expect([await seenBy("1"), await seenBy("2")]).toEqual([["product:1"], ["product:2"]]);
});

test("a call is refused for the bytes that it keeps, not for those that stream past", async () => {
  const rows = upTo(3000).map((id) => [id, "x".repeat(1000)]);
  const docs = await open(memoryAdapter({ tables: [table("doc", "id body:text", rows)] }));
  const maxBytes = 2 ** 20;
  await expect(docs.run(view().node("doc"), { maxBytes })).rejects.toMatchObject({ code: "too-large" });
  const last = view().node("doc", { orderBy: [{ field: "id", direction: "desc" }], limit: 2 });
  expect(idsOf(await docs.run(last, { maxBytes }))).toEqual(["doc:3000", "doc:2999"]);
});
