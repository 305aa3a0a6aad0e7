import { open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { expect, test } from "vitest";
import { spellRelation } from "./generated/score.js";
import { among, findingsOf, named, posts, profileOf, relationsOf, serial, table, users } from "./sources.ts";

const POST_USER = "posts(user_id) -> users(id)";

test("a relation says why it is believed", async () => {
  const { relations } = await profileOf([users, posts]);
  const used = new Set(posts.rows.map((row) => row.user_id)).size;
  expect(relations).toMatchObject([{ name: "posts.user_id", origin: "inferred", confidence: 0.99 }]);
  expect(relations[0].evidence.summary).toBe(
    `all 150 values are in users.id; they cover ${Math.round(used / 0.6)}% of it; the names agree`,
  );
});

test("names with a role, a number or another field in them are understood", async () => {
  const tips = table("tips", 40, { id: serial, text: named("Tip") });
  const reports = table("reports", 9, {
    id: serial,
    reporter_user_id: among(20),
    tip_2_id: among(11),
    user_email: (n) => `u${among(50, 13)(n)}@example.org`,
  });
  expect(relationsOf(await profileOf([users, tips, reports]))).toEqual([
    "reports(reporter_user_id) -> users(id)",
    "reports(tip_2_id) -> tips(id)",
    "reports(user_email) -> users(email)",
  ]);
});

test("shared names, two tables' own ids, measures and copied values are no relations", async () => {
  const shops = table("shops", 60, { id: serial, code: (n) => `S${n}`, address: (n) => `${n} Long Street` });
  const sales = table("sales", 300, {
    id: serial,
    code: (n) => `X${n % 40}`,
    shop_id: among(60),
    ship_address: (n) => `${among(60)(n)} Long Street`,
    quantity: among(60, 31),
    rating: among(5),
    year: (n) => 20 + (n % 9),
  });
  expect(relationsOf(await profileOf([users, shops, sales]))).toEqual(["sales(shop_id) -> shops(id)"]);
});

test("a field that repeats what another relation leads to is only a candidate", async () => {
  const orders = table("orders", 200, {
    id: serial,
    user_id: among(60),
    user_email: (n) => `u${among(60)(n)}@example.org`,
  });
  const catalog = await profileOf([users, orders]);
  expect(relationsOf(catalog)).toEqual(["orders(user_id) -> users(id)"]);
  expect(catalog.candidates.map(spellRelation)).toEqual(["orders(user_email) -> users(email)"]);

  const relations = [{ from: "orders", fromFields: ["user_id"], to: "users", toFields: ["id"] }];
  const declared = await open(memoryAdapter({ tables: [{ ...users, key: ["id"] }, orders], relations }));
  expect(relationsOf(await declared.profile())).toEqual(["orders(user_id) -> users(id)"]);
});

test("a key that is kept twice is one target, and not two rivals", async () => {
  const artists = table("artists", 40, {
    _id: (n) => `doc-${n}`,
    id: serial,
    legacy: serial,
    name: named("Artist"),
  });
  const albums = table("albums", 90, { id: serial, title: named("Album"), artist_id: among(39) });
  const catalog = await open(memoryAdapter({ tables: [{ ...artists, key: ["_id"] }, albums] })).then(
    (source) => source.profile(),
  );
  expect(relationsOf(catalog)).toEqual(["albums(artist_id) -> artists(id)"]);
  expect(catalog.candidates).toEqual([]);
});

test("a table does not refer to a view of itself", async () => {
  const mailing = { ...table("emails", 60, { email: (n) => `u${n}@example.org` }), kind: "view" };
  const { relations } = await profileOf([users, mailing]);
  expect(relations.filter(({ to }) => to === "emails")).toEqual([]);
});

test("a backup copy attracts nothing", async () => {
  const copies = [
    { ...users, name: "users_backup_2021", rows: users.rows.slice(0, 58) },
    { ...users, name: "people_saved" },
  ];
  const catalog = await profileOf([...copies, users, posts]);
  expect(relationsOf(catalog)).toEqual([POST_USER]);
  expect(findingsOf(catalog, "copy").map((finding) => finding.table)).toEqual([
    "users_backup_2021",
    "people_saved",
  ]);
});

test("where values cannot decide, there are candidates and no relation", async () => {
  const [a, b] = ["a", "b"].map((name) => table(name, 37, { k: serial, [`${name}t`]: named(name) }));
  const catalog = await profileOf([a, b, table("c", 400, { k: serial, x: among(37) })]);
  expect(catalog.relations).toEqual([]);
  expect(catalog.candidates.map(spellRelation)).toEqual(
    expect.arrayContaining(["c(x) -> a(k)", "c(x) -> b(k)"]),
  );
});

test("schemas that repeat one set of tables each keep to their own", async () => {
  const tenants = Array.from({ length: 30 }, (_, n) =>
    [users, posts].map((one) => ({ ...one, schema: `tenant${n}` })),
  );
  const expected = tenants.map(([{ schema }]) => `${schema}.posts(user_id) -> ${schema}.users(id)`);
  expect(relationsOf(await profileOf(tenants.flat()))).toEqual(expected.sort());
});

test("a key with a repeat in it is still referred to", async () => {
  const lands = table("lands", 80, { title: (n) => `Land ${Math.min(n, 79)}` });
  const towns = table("towns", 300, { id: serial, land: (n) => `Land ${among(79)(n)}` });
  expect(relationsOf(await profileOf([lands, towns]))).toEqual(["towns(land) -> lands(title)"]);
});

test("a tree is found with no name to go by", async () => {
  const tree = table("t", 200, {
    a: serial,
    b: named("Branch"),
    c: (n) => (n === 1 ? null : Math.ceil((n - 1) / 5)),
  });
  expect(relationsOf(await profileOf([tree]))).toEqual(["t(c) -> t(a)"]);
});

test("fields of a composite key are paired by their values, in any order", async () => {
  const states = table("states", 90, {
    land: (n) => `L${n % 9}`,
    title: (n) => `State ${Math.ceil(n / 2)}`,
    area: among(5000),
  });
  const towns = table("towns", 400, {
    id: serial,
    p: (n) => states.rows[among(90)(n) - 1].title,
    q: (n) => states.rows[among(90)(n) - 1].land,
  });
  expect(relationsOf(await profileOf([states, towns]))).toEqual(["towns(q,p) -> states(land,title)"]);
});

test("ids stored as text, and lists of ids", async () => {
  const logs = table("logs", 90, {
    id: serial,
    user_id: (n) => String(among(60)(n)),
    post_ids: (n) => [among(150)(n), n],
  });
  const { relations } = await profileOf([users, posts, logs]);
  expect(relations.filter(({ from }) => from === "logs")).toMatchObject([
    { fromFields: ["user_id"], to: "users" },
    { fromFields: ["post_ids"], to: "posts", each: true },
  ]);
});

test("a polymorphic pair gives a relation for each type, and views follow them", async () => {
  const likes = table("likes", 100, {
    id: serial,
    owner_type: (n) => (n % 4 ? "App\\Models\\Post" : "User"),
    owner_id: (n) => among(n % 4 ? 150 : 60)(n),
  });
  const source = await open(memoryAdapter({ tables: [users, posts, likes] }));
  const found = (await source.profile()).relations.filter(({ from }) => from === "likes");
  expect(Object.fromEntries(found.map(({ to, where }) => [to, where.owner_type]))).toEqual({
    posts: "App\\Models\\Post",
    users: "User",
  });
  const graph = await source.run({
    version: 1,
    nodes: [{ id: "likes" }, { id: "users" }],
    edges: [{ from: "likes", to: "users" }],
  });
  expect(graph.edges).toHaveLength(25);
});

test.each([0, -1, ""])("a few orphans are counted, and %j is not one", async (none) => {
  const userId = (n) => (n <= 3 ? 900 + n : n % 5 === 0 ? none : among(60)(n));
  const catalog = await profileOf([users, table("posts", 150, { id: serial, user_id: userId })]);
  expect(catalog.relations).toMatchObject([
    { to: "users", evidence: { rows: 120, orphans: 3, standIns: true } },
  ]);
  expect(findingsOf(catalog, "orphans")[0].message).toBe("3 values of user_id refer to no row of users.");
});

test("relations are found between two sources, and named by them", async () => {
  const both = await open({
    crm: memoryAdapter({ tables: [users] }),
    blog: memoryAdapter({ tables: [posts] }),
  });
  const catalog = await both.profile();
  expect(catalog.tables.map(({ source }) => source)).toEqual(["crm", "blog"]);
  expect(catalog.relations).toMatchObject([
    { from: "posts", fromSource: "blog", to: "users", toSource: "crm" },
  ]);
  const graph = await both.run({
    version: 1,
    nodes: [{ id: "posts" }, { id: "users" }],
    edges: [{ from: "posts", to: "users" }],
  });
  expect(graph.edges).toHaveLength(150);
});

test("of two unique fields, the key is the one that other tables use", async () => {
  const lands = table("a", 30, { b: (n) => `Land${n}`, c: (n) => `L${n}` });
  const catalog = await profileOf([lands, table("d", 200, { e: serial, f: (n) => `L${among(30)(n)}` })]);
  expect(catalog.tables[0].key).toEqual(["c"]);
  expect(relationsOf(catalog)).toEqual(["d(f) -> a(c)"]);
});
