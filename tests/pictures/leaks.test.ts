// "What a map gives away" (docs/publishing.md).
import { open, view } from "@metamaps/core";
import { disclose } from "@metamaps/core/internal";
import { memoryAdapter } from "@metamaps/core/testing";
import { open as openUrl, renderMap } from "@metamaps/runtime";
import { describe, expect, test } from "vitest";
import { refers, table, upTo } from "../../packages/core/src/shop.fixture.ts";
import { seeds } from "../support/check-rule.ts";
import { withRandomQuestions } from "../support/random-question.ts";
import { dice, randomFixture, randomView, withRandomGroups } from "../support/random-world.ts";

/** Everything that leaves, with what is said about it. A PNG is drawn from the SVG. */
async function outputsOf(graph, options = {}) {
  const said = [...graph.warnings];
  const write = (format) =>
    renderMap(graph, { ...options, format, onWarning: (warning) => said.push(warning) });
  const [svg, html, json] = [await write("svg"), await write("html"), await write("json")];
  const reader = JSON.stringify(disclose(graph, { ...options, audience: "reader" }).graph);
  return { svg, html, json, reader, said: JSON.stringify(said) };
}
/** The outputs that match, apart from their fonts and the viewer's script. */
const holding = (outputs, pattern) =>
  Object.keys(outputs).filter((name) =>
    pattern.test(outputs[name].replace(/base64,[^)]+|<script>.*<\/script>/gs, "")),
  );
const sourceOf = (...tables) => open(memoryAdapter({ tables }));

/** The fixture with these fields before each table's own, each with another value in every row. */
function planted(fixture, markers) {
  const fields = Object.keys(markers).map((name) => ({
    name,
    type: typeof markers[name](0) === "object" ? "json" : "text",
  }));
  const valuesFor = (i) =>
    Object.fromEntries(Object.entries(markers).map(([name, marker]) => [name, marker(i)]));
  const tables = fixture.tables.map((one) => ({
    ...one,
    fields: [...fields, ...one.fields],
    rows: one.rows.map((row, i) => ({ ...valuesFor(i), ...row })),
  }));
  return open(memoryAdapter({ ...fixture, tables }));
}

function randomViews(fixture, seed) {
  return upTo(6).map((i) => {
    const plain = randomView(fixture, seed * 100 + i);
    return withRandomQuestions(i % 3 ? plain : withRandomGroups(plain, fixture, i), fixture, seed * 100 + i);
  });
}

test.each(seeds(8))("no output holds a field that the view does not name, seed %i", async (seed) => {
  const fixture = randomFixture(seed);
  const source = await planted(fixture, { aside: (i) => `ZQX${i}`, extra: (i) => ({ deep: [`ZQX${i}`] }) });
  const { some, between, chance } = dice(seed);
  for (const random of randomViews(fixture, seed)) {
    const own = (node) =>
      fixture.tables.find(({ name }) => name === node.table).fields.map(({ name }) => name);
    const nodes = random.nodes.map((node) =>
      node.groupBy || node.valuesOf
        ? node
        : { ...node, fields: some(own(node), between(0, 2)), label: some(own(node), between(0, 1)) },
    );
    const shown = { ...random, nodes, edges: random.edges.map((edge) => ({ ...edge, fields: [] })) };
    const graph = await source.run(shown, {
      ...(chance(0.3) && { maxNodes: 6 }),
      ...(chance(0.5) && { profile: await source.profile() }),
    });
    expect(
      holding({ ...(await outputsOf(graph)), graph: JSON.stringify(graph) }, /ZQX/),
      JSON.stringify(shown),
    ).toEqual([]);
  }
});

test.each(seeds(8))("no redacted output holds a masked value, seed %i", async (seed) => {
  const fixture = randomFixture(seed);
  const name = (i) => `Zqx${"abcdefghijklmnop"[i]}son`;
  const source = await planted(fixture, {
    surname: name,
    reach: (i) => `zqx${i}@example.org`,
    memo: (i) => `Ask ${name(i)} first`,
    extra: (i) => ({
      [`zqx${i}@example.org`]: 1,
      phone: `zqx${i}`,
      path: `/home/${name(i).toLowerCase()}.png`,
    }),
  });
  const { pick, chance } = dice(seed);
  for (const random of randomViews(fixture, seed)) {
    const field = pick(["surname", "reach"]);
    const nodes = random.nodes.map((node) => {
      if (node.valuesOf) return node;
      if (node.groupBy)
        return { ...node, measures: [...node.measures, { op: "max", field, as: "top" }], label: "top" };
      const itself = { table: node.table, on: { memo: "memo" } };
      const measures = [...(node.measures ?? []), { ...itself, op: "min", field, as: "top" }];
      const where = { _and: [node.where ?? {}, { [field]: { _neq: "Zqxason" } }] };
      return {
        ...node,
        measures,
        where,
        label: pick(["top", "memo", field]),
        ...(chance(0.3) && !node.key && { key: [field] }),
      };
    });
    const filters = [...random.filters, { kind: "range", node: "n0", field: "surname", min: "Zqxason" }];
    const shown = { ...random, nodes, filters, title: "About Zqxason" };
    const graph = await source.run(shown);
    expect(JSON.stringify(graph)).toMatch(/zqx/i);
    expect(holding(await outputsOf(graph, { redact: true }), /zqx/i), JSON.stringify(shown)).toEqual([]);
  }
});

describe("a row with no key", () => {
  const members = table(
    "member",
    "id name:text tax_number:text",
    upTo(3).map((i) => [i, `Member ${i}`, `000-11-111${i}`]),
    { key: undefined },
  );
  const visits = table(
    "visit",
    "room:text hour",
    [
      ["a,b", 9],
      ["a,b", 9],
      ["c", 9],
      ["c", 10],
    ],
    { key: undefined },
  );

  test("is known by an inferred key where that is an identifier, and never by a private one", async () => {
    const named = view().node("member", { fields: ["name"], label: [] });
    expect((await (await sourceOf(members)).run(named)).nodes[0].id).toBe("member:1");
    const taxed = await sourceOf({ ...members, fields: members.fields.slice(1).reverse() });
    expect((await taxed.run(named, { profile: await taxed.profile() })).nodes[0].id).toMatch(
      /^member:~[0-9a-f]{16},1$/,
    );
  });

  test("is found by its digest, and by the values that version 1.0 wrote, in pins, lists and backups", async () => {
    const source = await sourceOf(visits);
    const all = await source.run(view().node("visit"));
    const [, second] = all.nodes;
    const only = view().node("visit", { onlyIncluded: true, fields: [] });
    expect((await source.run(only.include("visit", [all.nodes[2].key]))).nodes).toMatchObject([
      { id: all.nodes[2].id },
    ]);

    const pins = { "visit:a%2Cb,9,2": { x: 70, y: 80 } };
    const old = await source.run(
      view()
        .node("visit", { fields: [] })
        .include("visit", [["a,b", 9, 2]])
        .with({ pins }),
    );
    const backup = JSON.parse(await renderMap(old, { format: "json" }));
    expect(backup.nodes[1]).toMatchObject({ id: second.id, x: 70, y: 80 });
    expect(JSON.stringify(backup)).not.toMatch(/a(,|%2C)b/);

    const node = { ...backup.nodes[1], id: "visit:a%2Cb,9,2", key: ["a,b", 9, 2] };
    const released = {
      ...backup,
      view: { ...backup.view, pins },
      nodes: [node],
      types: { visit: { ...backup.types.visit, key: ["room", "hour"] } },
    };
    expect(await renderMap(released, { format: "svg" })).toContain(`data-id="${second.id}"`);
  });
});

describe("personal fields", () => {
  const records = table(
    "records",
    "Id FIRST:text LAST:text MAIDEN:text DRIVERS:text LAT:float LON:float c7:text plan:text",
    upTo(12).map((i) => [
      i,
      `Zqa${i}`,
      `Zqb${i}`,
      `Zqc${i}`,
      `Zq999${i}`,
      42.7654 + i,
      -71.7654,
      `999-76-54${10 + i}`,
      "gold",
    ]),
  );
  const PERSONAL = /Zq[a-c9]|\.7654|999-76/;

  test("are known by their neighbours and their values, and the profile keeps none of their values", async () => {
    const source = await sourceOf(records);
    const placed = view()
      .node("records")
      .with({ arrangement: { kind: "fields", nodes: { records: { x: "LON", y: "LAT" } } } });
    const outputs = await outputsOf(await source.run(placed), { redact: true });
    expect(holding(outputs, PERSONAL)).toEqual([]);
    expect(JSON.parse(outputs.json)).toMatchObject({ nodes: { 0: { data: { plan: "gold" } } } });
    expect(JSON.parse(outputs.json).view.arrangement).toBeUndefined();
    expect(JSON.stringify(await source.profile())).not.toMatch(PERSONAL);
  });

  test("stay out of a page and a shared map unless they are named, and their owner is told", async () => {
    const source = await sourceOf(records);
    const outputs = await outputsOf(await source.run(view().node("records", { label: [] })));
    expect(holding(outputs, PERSONAL)).toEqual(["json"]);
    expect(outputs.said).toMatch(/left out unless .* names them: records\.FIRST, /);
    const named = await outputsOf(await source.run(view().node("records", { label: [], fields: ["LAST"] })));
    expect(holding(named, /Zqb/)).toEqual(["html", "json", "reader"]);
  });

  test("are masked in a reference to a table that is not drawn, and at the end of a label that was cut", async () => {
    const source = await open(
      memoryAdapter({
        tables: [
          table("users", "phone:text", [["zq one"]]),
          table("call", "id caller:text title:text", [
            [1, "zq one", `${"x ".repeat(96)}zq.person@example.org`],
          ]),
        ],
        relations: [refers("call", "caller", "users", { toFields: ["phone"] })],
      }),
    );
    expect(
      holding(await outputsOf(await source.run(view().node("call")), { redact: true }), /zq[ .]/),
    ).toEqual([]);
  });

  test("leave a redacted map its weights", async () => {
    const source = await sourceOf(records);
    const graph = await source.run(
      view()
        .node("plan", { table: "records", groupBy: ["plan"] })
        .edge("plan", "plan", { on: { Id: "Id" } }),
    );
    expect(JSON.parse(await renderMap(graph, { format: "json", redact: true })).edges).toMatchObject([
      { weight: 12 },
    ]);
  });
});

describe("secrets", () => {
  test("stay out by default: in JSON, in a table of settings, under any name, and in a filter or a condition", async () => {
    const source = await sourceOf(
      table("app", "id config:json c:text password_hash:text", [
        [1, { db: { password: "ZQX" } }, "$2b$10$ZQXabcdefghijkl", "ZQX"],
      ]),
      table("usermeta", "id meta_key:text meta_value:text", [
        [1, "colour", "blue"],
        [2, "session_tokens", "ZQX"],
      ]),
    );
    const shown = view()
      .node("app", { where: { password_hash: { _in: ["ZQX"] } } })
      .node("usermeta")
      .value("app", "password_hash", "ZQX");
    const outputs = await outputsOf(await source.run(shown));
    expect(holding(outputs, /ZQX/)).toEqual([]);
    await expect(source.run(JSON.parse(outputs.json).view)).rejects.toThrow(/masked/);
  });

  test.each([
    "host=db password=ZQX",
    "host=db password = 'a ZQX'",
    "Server=db;Uid=me;PWD={a;ZQX};",
    "jdbc:postgresql://db/shop?user=me&password=ZQX",
    "me:ZQX@tcp(db:3306)/shop",
    "me/ZQX@db.example:1521/shop",
    "me/ZQX@orcl",
    "oracle://me:a@ZQX@db/shop",
    '{"host":"db","password":"ZQX"}',
  ])("are in no error about %s", async (source) => {
    const error = await openUrl(source).catch((thrown) => thrown);
    expect([error.code, error.describe(), error.stack, String(error.cause)].join()).not.toContain("ZQX");
    expect(error.code).toMatch(/missing-file|invalid-source/);
  });
});

test("a key that nobody has opened stays behind, wherever it stands", async () => {
  const graph = await (await sourceOf(table("t", "id", [[1]]))).run(view().node("t"));
  const more = (part) => ({ ...part, novelty: "ZQX" });
  const novel = more({
    ...graph,
    view: more({ ...graph.view, nodes: graph.view.nodes.map(more) }),
    nodes: graph.nodes.map(more),
    warnings: [{ code: "new", message: "ZQX" }],
  });
  for (const audience of ["picture", "page", "reader", "backup"])
    expect(JSON.stringify(disclose(novel, { audience }))).not.toContain("ZQX");
});
