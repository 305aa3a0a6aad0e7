import { expect, test } from "vitest";
import { openFixture, refers, table, upTo } from "../shop.fixture.ts";
import { view } from "../view/builder.ts";
import { knotsOf } from "./knots.ts";

const shop = await openFixture();

async function extracted(source, options) {
  const files: Record<string, string> = {};
  const write = (text, file = "script") => {
    files[file] = (files[file] ?? "") + text;
  };
  return { ...(await source.extract({ profile: false, format: "csv", write, ...options })), files };
}
const countsOf = async (options) => (await extracted(shop, options)).tables;

test("a row comes with what belongs to it, and with all that those rows refer to", async () => {
  expect(await countsOf({ from: { table: "customer", key: 2 } })).toEqual({
    clerk: 3,
    customer: 1,
    sale: 1,
    product: 1,
    line: 1,
  });
  expect(await countsOf({ from: { table: "sale", key: 4, depth: 0 } })).toEqual({ clerk: 3, sale: 1 });
  expect(await countsOf({})).toEqual({ clerk: 4, customer: 3, sale: 4, product: 3, line: 3 });
});

test("a view has no budget, and brings the rows that its edges pass and its groups hold", async () => {
  const bought = view()
    .node("customer")
    .node("product")
    .edge("customer", "product", { path: ["sale", "line"] });
  expect(await countsOf({ view: bought.value("product", "title", "Ink").maxNodes(1) })).toEqual({
    clerk: 3,
    customer: 1,
    sale: 1,
    product: 1,
    line: 1,
  });
  const best = {
    groupBy: ["customer_id"],
    orderBy: [{ field: "count", direction: "desc" as const }],
    limit: 1,
  };
  expect(await countsOf({ view: view().node("sale", best) })).toMatchObject({ sale: 2, customer: 1 });
  await expect(countsOf({ view: bought.value("product", "title", "None") })).rejects.toThrow(
    "nothing to extract",
  );
  await expect(countsOf({ view: bought, from: { table: "sale", key: 1 } })).rejects.toThrow("not both");
});

test("orphans are reported, repeats are kept, and a spreadsheet runs nothing", async () => {
  const visits = [
    [1, "=1+1"],
    [1, "=1+1"],
    [1, "left out"],
    [9, ""],
    [9, "+1 (555) 0100"],
    [null, 'a,"b"'],
  ];
  const source = await openFixture({
    tables: [
      table("site", "id", [[1], [2]]),
      table("visit", "site_id what:text", visits, { key: undefined }),
    ],
    relations: [refers("visit", "site_id", "site", { name: "visited" })],
  });
  const chosen = view().node("visit", { where: { what: { _neq: "left out" } } });
  const { files, orphans, warnings } = await extracted(source, { view: chosen });
  expect(files).toEqual({
    "site.csv": "id\r\n1\r\n",
    "visit.csv": `site_id,what\r\n1,'=1+1\r\n1,'=1+1\r\n9,""\r\n9,+1 (555) 0100\r\n,"a,""b"""\r\n`,
  });
  expect(orphans).toEqual({ visited: 1 });
  expect(warnings.map(({ code }) => code)).toEqual(["orphans", "guarded-text"]);
});

test("knots come after what they need, however long the chain", () => {
  const needs = { a: ["b"], b: ["c", "d"], c: ["b"], d: [], e: ["c", "e"] };
  expect(knotsOf(Object.keys(needs), (item) => needs[item])).toEqual([["d"], ["b", "c"], ["a"], ["e"]]);
  expect(knotsOf([1], (i) => (i < 50_000 ? [i + 1] : [])).flat()).toEqual(upTo(50_000).reverse());
});
