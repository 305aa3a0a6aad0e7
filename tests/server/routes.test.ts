import { describe, expect, test } from "vitest";
import { sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { profiled, servers, VIEW } from "./harness.ts";

const start = servers();
const sqlite = sqliteEngine(scratchFolder());
const { operator: call } = await start();

async function connected(name, script, on = call) {
  const database = await sqlite.create(script);
  expect((await on("POST /api/connections", { name, settings: { url: database.url } })).status).toBe(201);
  await profiled(on, name);
  return database;
}

describe("exploring a source", async () => {
  await connected(
    "shop",
    `create table customer (id integer, first_name text, last_name text, password text);
     insert into customer values (1, 'Ada', 'Quill', 'x'), (2, 'Ada', 'Stone', 'y'), (3, 'Bo', 'Quill', 'z');
     create table sale (id integer primary key, customer_id integer, price real, sold_on date, state text);
     with recursive n(i) as (select 1 union all select i + 1 from n where i < 6000)
     insert into sale select i, i % 3 + 1, i / 4.0, date('2020-01-01', (i % 60) || ' days'), iif(i % 3, 'paid', iif(i % 2, 'open', null)) from n;`,
  );
  const get = async (path) => (await call(`GET /api/connections/shop/${path}`)).json;

  test("each kind of source has a form, with its secrets marked and nothing hidden in it", async () => {
    const forms = (await call("GET /api/adapters")).json;
    expect(forms.flatMap(({ schemes }) => schemes)).toEqual(
      expect.arrayContaining(["postgres", "graphql+https", "rest+https"]),
    );
    expect(forms[0].settings.properties.password.secret).toBe(true);
    expect(JSON.stringify(forms)).not.toMatch(/"hidden"|"environment"/);
  });

  test("a source that does not open is not stored, and a name is not given twice", async () => {
    expect(
      (await call("POST /api/connections", { name: "gone", settings: { url: "sqlite:/no/such.db" } })).code,
    ).toBe("missing-file");
    expect((await call("POST /api/connections", { name: "shop", settings: { url: "demo" } })).status).toBe(
      409,
    );
    expect((await call("GET /api/connections")).json.map(({ name }) => name)).toEqual(["demo", "shop"]);
  });

  test("what the profile infers serves views and the gateway", async () => {
    expect((await get("catalog")).catalog.relations).toMatchObject([
      { from: "sale", to: "customer", origin: "inferred" },
    ]);
    const view = {
      version: 1,
      sources: { shop: {} },
      nodes: [{ id: "customer" }, { id: "sale", limit: 2 }],
      edges: [{ from: "sale", to: "customer" }],
    };
    expect((await call("POST /api/views/run", { view })).json.edges).toHaveLength(2);
    expect((await call("POST /api/maps", { view })).json.view.edges[0].on).toEqual({ customer_id: "id" });
    const { query } = (await call("POST /api/views/graphql", { view })).json;
    expect(
      (await call("POST /graphql/shop", { query })).json.data.sale.map(({ customer }) => customer.id),
    ).toEqual([2, 3]);
  });

  test("sample rows leave secrets out", async () => {
    expect((await get("rows?table=customer&limit=1")).rows).toEqual([
      { id: 1, first_name: "Ada", last_name: "Quill" },
    ]);
    expect((await get("rows?table=custmer")).error.hint).toMatch(/"customer"/);
  });

  test("a row is found by its words or its key, and gives a view", async () => {
    const { rows } = await get("search?text=quill%20ADA");
    expect(rows).toEqual([{ table: "customer", key: [1], label: "Ada Quill" }]);
    expect((await get("search?text=3")).rows.map(({ table }) => table)).toEqual(["customer", "sale"]);
    const view = (await call("POST /api/connections/shop/row-view", { table: "customer", key: rows[0].key }))
      .json;
    expect((await call("POST /api/views/run", { view })).json.totals.sale.total).toBe(2000);
  });

  test("an exact match comes first, even from past the limit", async () => {
    await connected(
      "songs",
      `create table album (id integer primary key, title text);
       insert into album values (1, 'The Fairy Queen'), (2, 'Queen Mary');
       create table artist (id integer primary key, name text);
       insert into artist values (1, 'A Queen'), (2, 'B Queen'), (3, 'C Queen'), (4, 'Queen');`,
    );
    const { rows } = (await call("GET /api/connections/songs/search?text=queen&limit=2")).json;
    expect(rows.map(({ label }) => label)).toEqual(["Queen", "Queen Mary", "The Fairy Queen", "A Queen"]);
  });

  test("a missing parameter or key is named", async () => {
    expect((await get("rows")).error.message).toBe('The parameter "table" is missing.');
    const refusal = async (route, body) => (await call(route, body)).json.error.message;
    const { id } = (await call("POST /api/maps", { view: VIEW })).json;
    expect(await refusal(`PUT /api/maps/${id}`, { view: VIEW })).toBe(`The body's key "version" is missing.`);
    await call(`DELETE /api/maps/${id}`);
    expect(await refusal("POST /api/connections", { name: "x", settings: {} })).toMatch(
      /"settings.url" is missing/,
    );
    expect(await refusal("POST /api/uploads", { name: "x" })).toMatch(/"files" is missing/);
    expect(await refusal("POST /api/uploads", { name: "x", files: 1 })).toMatch(/Expected a list/);
  });

  test("a field's values are counted, and a histogram holds every row once", async () => {
    expect((await get("values?table=sale&field=state")).values).toEqual([
      { value: "paid", count: 4000 },
      { value: "open", count: 1000 },
      { value: null, count: 1000 },
    ]);
    expect((await get("values?table=sale&field=state&search=PE")).values).toEqual([
      { value: "open", count: 1000 },
    ]);
    for (const [field, from, to] of [
      ["id", 1, 6000],
      ["price", 0.25, 1500],
      ["sold_on", "2020-01-01", "2020-02-29"],
    ]) {
      const { histogram, isComplete } = await get(`values?table=sale&field=${field}`);
      expect([isComplete, histogram[0].from, histogram.at(-1).to]).toEqual([false, from, to]);
      expect(histogram.map(({ count }) => count)).toEqual(Array(20).fill(300));
    }
  });
});

describe("a picture", async () => {
  const { id } = (await call("POST /api/maps", { view: VIEW })).json;

  test("comes in each format, for one layer, and with filters set", async () => {
    const types = { svg: "image/svg+xml", png: "image/png", html: "text/html", json: "application/json" };
    for (const [format, type] of Object.entries(types))
      expect((await call(`GET /maps/${id}.${format}`)).headers["content-type"]).toContain(type);
    expect((await call(`GET /maps/${id}.svg`)).text).not.toContain("data-ghost");
    expect((await call(`GET /maps/${id}.svg?z=0`)).text).toContain("data-ghost");
    const { totals } = (await call(`GET /maps/${id}.json?role=founder&realm=2`)).json;
    expect(totals.player).toEqual(totals.guild);
  });

  test("is the same when its backup is posted for export", async () => {
    const backup = (await call(`GET /maps/${id}.json`)).text;
    expect(
      (await call("POST /api/export?format=png&z=1", backup)).bytes.equals(
        (await call(`GET /maps/${id}.png?z=1`)).bytes,
      ),
    ).toBe(true);
  });

  test("keeps its ETag until its rows change", async () => {
    const { run } = await connected(
      "live",
      "create table t (id integer primary key); insert into t values (1)",
    );
    const map = (await call("POST /api/maps", { view: { version: 1, nodes: [{ id: "t", source: "live" }] } }))
      .json;
    const { etag } = (await call(`GET /maps/${map.id}.svg`)).headers;
    const again = () =>
      call(`GET /maps/${map.id}.svg`, undefined, { headers: { "if-none-match": `"other", W/${etag}` } });
    expect(await again()).toMatchObject({ status: 304, text: "" });
    await run("insert into t values (2)");
    expect((await again()).text).toContain('data-id="t:2"');
  });
});

test("a filter's choices are said to be complete only where the map shows them all", async () => {
  const role = { id: "role", kind: "value", node: "player", field: "role" };
  async function choices(player, filters = []) {
    const nodes = [{ id: "player", ...player }, { id: "guild" }];
    const view = { version: 1, sources: { demo: {} }, nodes, filters: [role, ...filters] };
    const { id } = (await call("POST /api/maps", { view })).json;
    const { values, isComplete } = (await call(`GET /api/maps/${id}/filters/role/values`)).json;
    return [values.length, isComplete];
  }
  const [all, isComplete] = await choices({});
  expect([all > 1, isComplete]).toEqual([true, true]);
  expect(await choices({ groupBy: ["role"] })).toEqual([all, true]);
  expect(await choices({ groupBy: ["guild_id"] })).toEqual([0, false]);
  expect(await choices({ limit: 1 })).toEqual([1, false]);
  expect(await choices({}, [{ kind: "type", value: "guild" }])).toEqual([0, false]);
});

test("a saved map of groups runs", async () => {
  const view = { version: 1, sources: { demo: {} }, nodes: [{ id: "player", groupBy: ["role"] }] };
  const { id } = (await call("POST /api/maps", { view })).json;
  const { status, json } = await call(`POST /api/maps/${id}/run`, {});
  expect([status, json.view?.schema.tables.length]).toEqual([200, 1]);
});

test("a map whose schema has drifted says what broke, and its pruned view draws", async () => {
  const { operator } = await start({ limits: { schemaSeconds: 0 } });
  const { run } = await connected(
    "old",
    "create table t (id integer primary key, hue text); insert into t values (1, 'red')",
    operator,
  );
  const filters = [{ kind: "value", node: "t", field: "hue", value: "red" }];
  const { id, view } = (
    await operator("POST /api/maps", { view: { version: 1, nodes: [{ id: "t", source: "old" }], filters } })
  ).json;
  await run("alter table t drop column hue");
  expect(await operator(`GET /maps/${id}.svg`)).toMatchObject({ status: 409, code: "schema-drift" });
  const { isBroken, changes, pruned } = (await operator("POST /api/views/check", { view })).json;
  expect([isBroken, changes]).toMatchObject([true, [{ code: "field-dropped", field: "hue" }]]);
  await operator(`PUT /api/maps/${id}`, { version: 1, view: pruned.view });
  expect((await operator(`GET /maps/${id}.svg`)).status).toBe(200);
  expect((await operator("GET /api/connections/old/catalog")).json.catalog.tables[0].fields).toHaveLength(1);
});
