import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { renderSchemaSvg } from "@metamaps/renderer-svg";
import { layoutSchema } from "@metamaps/renderer-svg/internal";
import { renderSchema } from "@metamaps/runtime";
import { describe, expect, test } from "vitest";
import { expectRefusal, ROOT, runCommand } from "../support/command.ts";
import { dice } from "../support/random-world.ts";
import { scratchFolder } from "../support/scratch.ts";
import { skipsBrowser, useBrowser } from "./browser.ts";
import { elementsOf, nodesOf } from "./xml.ts";

const folder = scratchFolder();

const table = (name, extra = {}) => ({ name, fields: [{ name: "id", type: "integer" }], ...extra });
const relation = (from, to, origin = "declared") => ({
  name: `${from}-${to}`,
  from,
  to,
  fromFields: ["id"],
  toFields: ["id"],
  origin,
});
const catalogOf = (tables, relations) => ({ version: 1, tables, relations, findings: [] });

const SMALL = catalogOf(
  ["a", "b", "c", "d", "alone"].map((name) => table(name, { rows: 1200 })),
  [
    relation("a", "b"),
    relation("b", "a", "inferred"),
    relation("b", "c", "inferred"),
    relation("c", "d"),
    relation("d", "d"),
  ],
);

function randomCatalog(count, seed, linksEach) {
  const { between, chance } = dice(seed);
  const tables = Array.from({ length: count }, (_, i) =>
    table(`table_${i}`, {
      fields: Array.from({ length: between(1, 40) }, (_, j) => ({
        name: "f".repeat(between(1, 30)) + j,
        type: "text",
      })),
    }),
  );
  const target = (i) => `table_${chance(0.1) ? between(0, count - 1) : between(0, between(0, i))}`;
  const relations = tables.flatMap(({ name }, i) =>
    Array.from({ length: linksEach }).flatMap(() => (chance(0.7) ? relation(name, target(i)) : [])),
  );
  return catalogOf(tables, relations);
}

/** Points along SVG path data, a few pixels apart. */
function pointsAlong(path) {
  const points = [];
  for (const [, numbers] of path.matchAll(/[MLC]([^MLC]+)/g)) {
    const given = numbers.match(/\S+ \S+/g).map((pair) => pair.split(" ").map(Number));
    const controls = [points.at(-1) ?? given[0], ...given];
    const steps = 1 + Math.ceil(Math.hypot(...given.at(-1).map((end, axis) => end - controls[0][axis])) / 4);
    for (let step = 1; step <= steps; step++) {
      let left = controls;
      while (left.length > 1)
        left = left
          .slice(1)
          .map((to, i) => to.map((end, axis) => left[i][axis] + ((end - left[i][axis]) * step) / steps));
      points.push(left[0]);
    }
  }
  return points;
}

/** All that would mislead the reader of a diagram. */
function faultsOf({ boxes, links, width, height }) {
  const outside = ([x, y], box) =>
    Math.max(box.x - x, x - box.x - box.width, box.y - y, y - box.y - box.height);
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const isOnPage = ([x, y]) => x >= 0 && y >= 0 && x <= width && y <= height;
  const faults = [];
  for (const [i, box] of boxes.entries()) {
    if (boxes.slice(0, i).some((other) => overlap(box, other))) faults.push(`${box.id} overlaps`);
    if (!isOnPage([box.x, box.y]) || !isOnPage([box.x + box.width, box.y + box.height]))
      faults.push(`${box.id} is off the page`);
  }
  for (const { from, to, path } of links) {
    const points = pointsAlong(path);
    if (!points.every(isOnPage)) faults.push(`${from} → ${to} leaves the page`);
    for (const box of boxes) {
      const ends = [box.id === from && points[0], box.id === to && points.at(-1)].filter(Boolean);
      if (ends.some((end) => Math.abs(outside(end, box)) >= 2))
        faults.push(`${from} → ${to} misses ${box.id}`);
      if (points.some((point) => outside(point, box) < (ends.length > 0 ? -2 : 3)))
        faults.push(`${from} → ${to} passes under ${box.id}`);
    }
  }
  return faults;
}

test.each([
  [1, 2, 1],
  [10, 2, 15],
  [30, 2, 8],
  [20, 8, 3],
  [60, 3, 3],
  [200, 2, 1],
])(
  "%i tables with up to %i references each: edges run from border to border, and under no table",
  (count, linksEach, rounds) => {
    for (let seed = 1; seed <= rounds; seed++) {
      const catalog = randomCatalog(count, seed, linksEach);
      for (const options of [{}, { fields: true }, { fields: true, around: "table_0" }])
        expect(faultsOf(layoutSchema(catalog, options))).toEqual([]);
      expect(layoutSchema(catalog).boxes).toHaveLength(count);
    }
  },
);

test("in columns of fields, an edge runs from its field to the field that it refers to", () => {
  const fields = ["name", "b_id", "id", "note", "c_id"].map((name) => ({ name, type: "integer" }));
  const catalog = catalogOf(
    ["a", "b", "c"].map((name) => table(name, { fields })),
    ["b", "c"].map((to) => ({ ...relation("a", to), fromFields: [`${to}_id`] })),
  );
  const { boxes, links } = layoutSchema(catalog, { fields: true });
  const texts = elementsOf(renderSchemaSvg(catalog, { fields: true })).filter(({ name }) => name === "text");
  const fieldAt = (id, [, y]) => {
    const level = y - boxes.find((box) => box.id === id).y;
    return texts.find(({ parent, attributes }) => parent.attributes["data-id"] === id && attributes.y > level)
      .text;
  };
  expect(
    links.map(({ from, to, route }) => [fieldAt(from, route[0][0]), fieldAt(to, route.at(-1).at(-1))]),
  ).toEqual([
    ["b_id", "id"],
    ["c_id", "id"],
  ]);
});

test("in a diagram of any size, each relation has a line from its field to the field that it refers to", () => {
  for (const count of [8, 60]) {
    const catalog = randomCatalog(count, 7, 2);
    const { pick } = dice(count);
    const someField = (name) => [pick(catalog.tables.find((known) => known.name === name).fields).name];
    for (const one of catalog.relations)
      Object.assign(one, { fromFields: someField(one.from), toFields: someField(one.to) });
    for (const fields of [true, "keys"]) {
      const layout = layoutSchema(catalog, { fields });
      const fieldAt = (id, [, y]) => {
        const box = layout.boxes.find((known) => known.id === id);
        return box.fields[Math.floor((y - box.y - 52) / 18)].field;
      };
      const drawn = layout.links.flatMap(({ from, to, route, relations }) =>
        relations.map(() => [from, fieldAt(from, route[0][0]), to, fieldAt(to, route.at(-1).at(-1))].join()),
      );
      expect(drawn.sort()).toEqual(
        catalog.relations.map((one) => [one.from, one.fromFields, one.to, one.toFields].join()).sort(),
      );
      expect(faultsOf(layout)).toEqual([]);
    }
  }
});

test("a name is never cut, and is broken only between words", () => {
  const long = "a_name_of_so_many_words_that_no_square_of_the_usual_size_could_hold_all_of_them";
  const catalog = catalogOf(
    ["phonenumbertype", "SalesOrderHeaderSalesReason", long].map((name) => table(name)),
    [],
  );
  const linesOf = (options) =>
    Object.fromEntries(layoutSchema(catalog, options).boxes.map(({ id, nameLines }) => [id, nameLines]));
  const lines = linesOf({});
  expect(lines.phonenumbertype).toEqual(["phonenumbertype"]);
  expect(lines.SalesOrderHeaderSalesReason.join(" ")).toMatch(/^Sales ?Order ?Header ?Sales ?Reason$/);
  expect(lines[long].join(" ").replaceAll("_ ", "_")).toBe(long);
  expect(linesOf({ fields: true })[long]).toEqual([long]);
});

test("crow's feet tell many from one, and one from one or none", () => {
  const fields = [
    { name: "id", type: "integer", nullable: false },
    { name: "must", type: "integer", nullable: false },
    { name: "may", type: "integer" },
  ];
  const catalog = catalogOf(
    ["a", "b"].map((name) => table(name, { fields, key: ["id"] })),
    fields.map(({ name }) => ({ ...relation("a", "b"), fromFields: [name] })),
  );
  const ends = elementsOf(renderSchemaSvg(catalog, { fields: true })).flatMap(
    ({ attributes }) => attributes["data-ends"] ?? [],
  );
  expect(ends).toEqual(["optional one", "many one", "many optional"]);
});

describe("subject areas", () => {
  const family = (head, role) =>
    ["", "_a", "_b", "_c", "_d", "_e", "_f"].map((end) =>
      table(`wp_${head}${end}`, { role: end ? role : "entity" }),
    );
  const catalog = catalogOf(
    [
      ...family("order", "detail"),
      ...family("person", "entity"),
      table("log", { schema: "audit" }),
      table("mine", { area: "Ours" }),
    ],
    [..."abcdef"]
      .map((end) => relation(`wp_order_${end}`, "wp_order"))
      .concat(relation("wp_order", "wp_person")),
  );
  const ids = (options) =>
    layoutSchema(catalog, options)
      .boxes.map(({ id }) => id)
      .sort();

  test("come from the model, schemas, links and the starts of names", () => {
    expect(ids({ areas: true })).toEqual(["Orders", "Ours", "People", "audit"]);
    expect(ids({ area: "people" })).toEqual(family("person").map(({ name }) => name));
    expect(() => ids({ area: "Order" })).toThrow(expect.objectContaining({ hint: 'Did you mean "Orders"?' }));
  });

  test("show what they refer to, and fold their details away", () => {
    expect(ids({ area: "Orders", fold: true })).toEqual(["wp_order", "wp_person"]);
    expect(renderSchemaSvg(catalog, { area: "Orders", fold: true })).toMatch(
      /\+6 folded.*6 more tables folded away/s,
    );
  });
});

test("a diagram has no id, class or style sheet for another in the page to clash with", () => {
  expect(renderSchemaSvg(SMALL, { fields: true })).not.toMatch(/ id=| class=|<style|url\(#/);
});

test("an unknown theme is refused", () => {
  expect(() => renderSchemaSvg(SMALL, { theme: "dark" })).toThrow(
    expect.objectContaining({ code: "invalid-view", path: ["theme"] }),
  );
});

test("a pair of tables gets one edge, dashed only if nothing but inference joins it", () => {
  expect(
    layoutSchema(SMALL).links.map(({ from, to, isInferred, isMutual }) => [from + to, isInferred, isMutual]),
  ).toEqual([
    ["ab", false, true],
    ["bc", true, false],
    ["cd", false, false],
    ["dd", false, false],
  ]);
  expect(renderSchemaSvg(SMALL)).toMatch(/>a<\/text>.*>1 field<.*>1,200 rows</);
});

test("one table is shown with its neighbours", () => {
  const around = (options) =>
    layoutSchema(SMALL, options)
      .boxes.map(({ id }) => id)
      .sort()
      .join("");
  expect([
    around({ around: "B" }),
    around({ around: "a", depth: 2 }),
    around({ around: "d", depth: 0 }),
  ]).toEqual(["abc", "abc", "d"]);
  expect(() => around({ around: "alon" })).toThrow(
    expect.objectContaining({ code: "unknown-table", hint: 'Did you mean "alone"?' }),
  );
});

test("any name stays text, tables of one name stay apart, and an empty catalog says so", () => {
  const hostile = '</text><script>"\0\ud800';
  const catalog = catalogOf(
    [
      table(hostile, { fields: [{ name: hostile, type: "text" }] }),
      table("t", { schema: "x" }),
      table("t", { schema: "y" }),
    ],
    [relation("x.t", hostile)],
  );
  const tags = elementsOf(renderSchemaSvg(catalog, { fields: true, title: hostile })).map(
    ({ name, attributes }) => attributes["data-id"] ?? name,
  );
  expect(tags).not.toContain("script");
  expect(tags).toEqual(expect.arrayContaining(["x.t", "y.t"]));
  expect(renderSchemaSvg(catalogOf([], []))).toContain("no tables");
});

test("the command draws the picture in the docs, and reads no rows if told not to", async () => {
  await expect((await runCommand(folder, ["schema", "demo"])).stdout).toMatchFileSnapshot(
    join(ROOT, "docs/schema.svg"),
  );
  await runCommand(folder, ["schema", "demo", "--no-profile", "-o", "catalog.json"]);
  const { relations } = JSON.parse(readFileSync(join(folder, "catalog.json"), "utf8"));
  expect(new Set(relations.map(({ origin }) => origin))).toEqual(new Set(["declared"]));
  expectRefusal(await runCommand(folder, ["schema", "demo", "--depth", "2"]), /--around/, 2);
});

test("a file that describes an API is drawn with no request to it", async () => {
  const list = (name) => `  /${name}s:
    get:
      responses:
        200:
          content: { application/json: { schema: { type: array, items: { type: object, properties: { id: { type: integer } } } } } }`;
  writeFileSync(
    join(folder, "api.yaml"),
    `openapi: 3.0.0\nservers: [{ url: "http://127.0.0.1:1" }]\npaths:\n${list("cat")}\n${list("dog")}\n`,
  );
  writeFileSync(
    join(folder, "api.graphql"),
    "type Query { cats: [cats] dogs: [dogs] } type cats { id: ID } type dogs { id: ID }",
  );
  for (const file of ["api.yaml", "api.graphql"]) {
    const { stdout, stderr } = await runCommand(folder, ["schema", file]);
    expect([stderr, nodesOf(stdout).map(({ attributes }) => attributes["data-id"])]).toEqual([
      "",
      ["cats", "dogs"],
    ]);
  }
});

describe.skipIf(skipsBrowser)("in Chromium, offline", () => {
  const open = useBrowser();

  test("the page finds a table, picks out its edges, and zooms", async () => {
    const page = await open("schema.html", await renderSchema(SMALL, { format: "html" }));
    await page.getByLabel("Find a table").fill("b");
    await page.keyboard.press("Enter");
    expect(
      await page.locator("[data-id].near").evaluateAll((near) => near.map((each) => each.dataset.id).sort()),
    ).toEqual(["a", "b", "c"]);
    const widthOfB = async () => (await page.locator("[data-id=b]").boundingBox()).width;
    const before = await widthOfB();
    await page.mouse.move(400, 300);
    await page.mouse.wheel(0, -400);
    await expect.poll(widthOfB).toBeGreaterThan(before * 1.5);
  });
});
