import { inspect } from "node:util";
import { checkConformance } from "@metamaps/core/testing";
import { mongodbAdapter, open, view } from "metamaps";
import { DBRef, Decimal128, ObjectId, UUID } from "mongodb";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { musicFixture } from "../http/music.js";
import { JWT, servers } from "../server/harness.ts";
import { startMongoDb } from "../servers/start.js";
import { createMongoDatabase, documentsOf } from "./apis/mongodb.js";

const startServer = servers();
let server;
const opened = [];
beforeAll(async () => {
  server = await startMongoDb();
});
afterAll(async () => {
  await Promise.all(opened.map((source) => source.close()));
  await server.stop();
});

async function connect(collections, prepare = undefined, settings = {}) {
  opened.push(await open(await createMongoDatabase(server, collections, prepare), { options: settings }));
  return opened.at(-1);
}
const upTo = (length) => Array.from({ length }, (_, i) => i + 1);
const spelled = ({ relations }) =>
  relations
    .map(
      ({ from, fromFields, to, toFields, each }) =>
        `${from}(${fromFields}) ${to}(${toFields})${each ? " each" : ""}`,
    )
    .sort();

test("a player on a shared server reaches it on an allowed host, and only there", async () => {
  const url = await createMongoDatabase(server, { pets: [{ _id: 1 }] });
  const { player } = await startServer({ shared: { jwt: JWT, allowedHosts: [new URL(url).host] } });
  const attempt = async (address) =>
    (await player("ada"))("POST /api/adapters/test", { settings: { url: address } });
  expect((await attempt(url)).json.tables).toBe(1);
  expect((await attempt(`${url}?appName=x`)).code).toBe("source-not-allowed");
  const strict = await startServer({ shared: { jwt: JWT } });
  expect((await (await strict.player("ada"))("POST /api/adapters/test", { settings: { url } })).code).toBe(
    "source-not-allowed",
  );
});

test("it conforms", async () => {
  const { failed, passed } = await checkConformance({
    load: async (fixture) => mongodbAdapter({ url: await createMongoDatabase(server, documentsOf(fixture)) }),
  });
  expect(failed).toEqual([]);
  expect(passed).toEqual(
    expect.arrayContaining([
      "and, or, not",
      "count",
      "groups",
      "limit",
      "text: like",
      "text: order",
      "decimal: range",
      "timestamptz: equal",
    ]),
  );
});

test("the profiler finds joins on plain numbers", async () => {
  const source = await connect(
    documentsOf(musicFixture({ artists: 40, albums: 90, tracks: 600 })),
    undefined,
  );
  expect(spelled(await source.profile())).toEqual([
    "album(artist_id) artist(id)",
    "track(album_id) album(id)",
    "track(genre_id) genre(id)",
  ]);
});

describe("a shop of documents", () => {
  const idOf = (kind, i) => ObjectId.createFromHexString(String(1000 * kind + i).padStart(24, "a"));
  const SHOP = {
    people: upTo(6).map((i) => ({
      _id: idOf(1, i),
      name: `P${i}`,
      address: { city: i % 2 ? "Oslo" : "Lima" },
      likes: [idOf(2, 1 + (i % 2))],
    })),
    goods: upTo(3).map((i) => ({
      _id: idOf(2, i),
      name: `G${i}`,
      price: Decimal128.fromString(`${i}.10`),
      code: new UUID(),
    })),
    orders: upTo(12).map((i) => ({
      _id: idOf(3, i),
      buyer: idOf(1, 1 + (i % 6)),
      seller: new DBRef("people", idOf(1, 1)),
      placed: new Date(Date.UTC(2021, 2, i)),
      lines: upTo(i % 3).map((n) => ({ item: idOf(2, n), amount: n * i, parts: [{ size: n }] })),
    })),
  };
  let shop;
  beforeAll(async () => {
    shop = await connect(SHOP);
  });

  test("has tables for its arrays, and relations for its ObjectIds whatever they are called", () => {
    expect(spelled(shop.catalog())).toEqual([
      "orders(buyer) people(_id)",
      "orders(seller) people(_id)",
      "orders_lines(item) goods(_id)",
      "orders_lines(order_id) orders(_id)",
      "orders_lines_parts(order_id,line_index) orders_lines(order_id,line_index)",
      "people(likes) goods(_id) each",
    ]);
  });

  test("gives the map that core would, with every step in the server", async () => {
    const all = view()
      .node("people")
      .node("orders")
      .node("orders_lines")
      .node("orders_lines_parts")
      .node("goods")
      .edge("orders", "people", { on: { buyer: "_id" } })
      .edge("orders_lines", "orders")
      .edge("orders_lines_parts", "orders_lines")
      .edge("orders_lines", "goods")
      .edge("people", "goods");
    const { capabilities: _none, ...adapter } = mongodbAdapter({
      url: await createMongoDatabase(server, SHOP),
    });
    opened.push(await open(adapter));
    const grouped = view().node("orders_lines", {
      groupBy: ["item"],
      measures: [{ op: "sum", field: "amount" }],
      orderBy: [{ field: "count", direction: "desc" }],
      limit: 1,
    });
    for (const shown of [
      all.value("people", "address.city", "Oslo"),
      all.range("orders_lines", "amount", { min: 10 }),
      all.range("orders", "placed", { max: "2021-03-04" }).value("goods", "price", 2.1),
      all.value("orders_lines_parts", "size", 2),
      grouped,
    ]) {
      const graph = await shop.run(shown);
      expect(graph.nodes.length).toBeGreaterThan(0);
      expect(graph).toEqual(await opened.at(-1).run(shown));
      expect(
        (await shop.explain(shown)).steps.filter(({ method, when }) => method === "scan" && !when),
      ).toEqual([]);
    }
  });
});

test("values of other types than the sample's are found as core would find them", async () => {
  const rows = upTo(9).map((i) => ({ _id: i, size: i, tag: "a" }));
  Object.assign(rows[4], { size: "70", tag: ["b"] });
  Object.assign(rows[5], { size: [80], tag: 7 });
  const source = await connect({ rows }, undefined, { sampleRows: 2 });
  const keysOf = async (shown) => (await source.run(shown)).nodes.map(({ key }) => key[0]);
  const all = view().node("rows");
  expect(await keysOf(all.range("rows", "size", { min: 9 }))).toEqual([5, 9]);
  expect(await keysOf(all.range("rows", "size", { max: 7 }))).toEqual([1, 2, 3, 4, 7]);
  expect(await keysOf(all.value("rows", "size", 70))).toEqual([5]);
  expect(await keysOf(all.multivalue("rows", "tag", ["b", "7"]))).toEqual([6]);
});

test("a collation, an odd name, a view and a broken view each leave the rows right", async () => {
  const source = await connect({ odd: [{ "a.b": 1, $c: { d: 2 } }, { "a.b": 3 }] }, async (db) => {
    await db.createCollection("words", { collation: { locale: "en", strength: 1 } });
    await db.collection("words").insertMany([{ word: "a" }, { word: "A" }]);
    await db.createCollection("seen", {
      viewOn: "words",
      pipeline: [],
      collation: { locale: "en", strength: 1 },
    });
    await db.createCollection("broken", {
      viewOn: "odd",
      pipeline: [{ $project: { n: { $toInt: "$_id" } } }],
    });
  });
  for (const table of ["words", "seen"])
    expect((await source.run(view().node(table).value(table, "word", "A"))).nodes).toHaveLength(1);
  expect((await source.run(view().node("odd").value("odd", "a.b", 1))).nodes).toMatchObject([
    { data: { "$c.d": 2 } },
  ]);
  expect(source.catalog().warnings).toMatchObject([{ table: "broken" }]);
});

test("a call's own user has only that user's rights, and no error holds a password", async () => {
  const source = await connect({ notes: [{ text: "a" }] }, (db) =>
    db.admin().command({ createUser: "guest", pwd: "s3cret", roles: [] }),
  );
  const failure = (credentials) =>
    source
      .run(view().node("notes").value("notes", "text", "s3cret"), { credentials })
      .catch((error) => error);
  const errors = [
    await failure({ user: "guest", password: "s3cret" }),
    await failure({ user: "guest", password: "s3cret!" }),
    await failure({ token: "s3cret" }),
    await open(`${server.url.replace(/:[^:]*@/, ":s3cret@s3cret@")}/d`).catch((error) => error),
  ];
  expect(errors.map(({ code }) => code)).toEqual([
    "permission-denied",
    "authentication-failed",
    "invalid-option",
    "invalid-source",
  ]);
  expect(inspect(errors, { depth: 9 })).not.toContain("s3cret");
});
