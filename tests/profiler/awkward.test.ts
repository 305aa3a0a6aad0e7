import { exportCatalog, open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { describe, expect, test } from "vitest";
import { spellRelation } from "./generated/score.js";
import { among, findingsOf, named, posts, profileOf, relationsOf, serial, table, users } from "./sources.ts";

const found = async (...tables) => relationsOf(await profileOf(tables));
const typed = (one, name, type) => ({
  ...one,
  fields: one.fields.map((field) => (field.name === name ? { name, type } : field)),
});

describe("joins that are easy to miss", () => {
  test("a well-named reference that covers little of its parent", async () => {
    const items = table("items", 2000, { id: serial, name: named("Item") });
    const quests = table("quests", 30, {
      id: serial,
      name: named("Quest"),
      reward_item_id: (n) => 230 + (n % 4),
    });
    expect(await found(items, quests)).toEqual(["quests(reward_item_id) -> items(id)"]);
  });

  test("a well-named reference among many tables of the same ids", async () => {
    const others = Array.from({ length: 26 }, (_, i) =>
      table(`order_${String.fromCharCode(97 + i)}x`, 50, { id: (n) => 2 * n, note: named(`Order ${i}`) }),
    );
    const lines = table("lines", 200, { id: serial, order_cx_id: (n) => 2 * among(50)(n) });
    expect(await found(...others, lines)).toEqual(["lines(order_cx_id) -> order_cx(id)"]);
  });

  test("a name within a family of tables", async () => {
    const [own, other] = ["shop", "crm"].map((family) =>
      table(`${family}_accounts`, 40, { id: serial, name: named(family) }),
    );
    const orders = table("shop_orders", 200, { id: serial, account_id: among(40) });
    expect(await found(other, own, orders)).toEqual(["shop_orders(account_id) -> shop_accounts(id)"]);
  });

  test.each([
    ["advisor", "faculty"],
    ["head", "employees"],
    ["capital", "cities"],
  ])("the role %s is played by %s", async (role, name) => {
    const players = table(name, 80, { id: serial, name: named("Player") });
    const units = table("units", 25, { id: serial, title: named("Unit"), [role]: among(70) });
    expect(await found(players, units)).toEqual([`units(${role}) -> ${name}(id)`]);
  });

  test("both ends of an edge", async () => {
    const nodes = table("nodes", 30, { Id: serial, Class: among(4) });
    const edges = table("edges", 58, { Source: among(30), Target: among(28, 13) });
    expect(await found(nodes, edges)).toEqual(["edges(Source) -> nodes(Id)", "edges(Target) -> nodes(Id)"]);
  });

  test("subtypes that share their parent's key under names of their own", async () => {
    const id = (n) => 1000 + 37 * n + ((n * n) % 29);
    const sights = table("sights", 40, { sight_id: id, name: named("Sight"), town: named("Town") });
    const museums = table("museums", 9, { museum_id: (n) => id(4 * n), details: named("Museum") });
    expect(await found(sights, museums)).toEqual(["museums(museum_id) -> sights(sight_id)"]);
  });

  test("a year and a date as keys", async () => {
    const day = (n) => new Date(Date.UTC(2020, 0, n)).toISOString().slice(0, 10);
    const seasons = table("seasons", 70, { year: (n) => 1949 + n, url: (n) => `/seasons/${n}` });
    const days = typed(table("calendar", 366, { date: day, weekday: (n) => `D${n % 7}` }), "date", "date");
    const races = table("races", 400, {
      id: serial,
      year: (n) => 1949 + among(70)(n),
      date: (n) => day(among(366)(n)),
    });
    expect(await found(seasons, days, typed(races, "date", "date"))).toEqual([
      "races(date) -> calendar(date)",
      "races(year) -> seasons(year)",
    ]);
  });

  test("a key of four fields, of which two would do", async () => {
    const key = {
      course: (n) => `C${Math.ceil(n / 2)}`,
      part: (n) => `P${n % 2}`,
      term: (n) => `T${among(2)(n >> 1)}`,
      year: (n) => 2000 + among(3)(n >> 1),
    };
    const sections = table("sections", 60, { ...key, room: named("Room") });
    const chosen = Object.entries(key).map(([name, make]) => [name, (n) => make(among(60)(n))]);
    const takes = table("takes", 300, { id: serial, ...Object.fromEntries(chosen) });
    expect(await found(sections, takes)).toEqual([
      "takes(course,part,term,year) -> sections(course,part,term,year)",
    ]);
  });

  test("an id that refers to several tables, with no type beside it", async () => {
    const [photos, videos] = ["photo", "video"].map((word) =>
      table(`${word}s`, 50, { id: (n) => `${word[0]}-${n}`, title: named(word) }),
    );
    const likes = table("likes", 200, {
      id: serial,
      target_id: (n) => `${n % 3 ? "p" : "v"}-${among(50)(n)}`,
    });
    expect(await found(photos, videos, likes)).toEqual([
      "likes(target_id) -> photos(id)",
      "likes(target_id) -> videos(id)",
    ]);
  });

  test("an id that a group of rows share, with no table of its own", async () => {
    const shapes = table("shapes", 200, {
      shape_id: (n) => `s${Math.ceil(n / 20)}`,
      sequence: (n) => n % 20,
    });
    const trips = table("trips", 90, { trip_id: serial, shape_id: (n) => `s${among(10)(n)}` });
    const source = await open(memoryAdapter({ tables: [shapes, trips] }));
    expect((await source.profile()).relations).toMatchObject([
      { from: "trips", to: "shapes", evidence: { toMany: true } },
    ]);
    const graph = await source.run({
      version: 1,
      nodes: [{ id: "trips" }, { id: "shapes" }],
      edges: [{ from: "trips", to: "shapes" }],
    });
    expect(graph.edges).toHaveLength(90 * 20);
  });
});

describe("joins that are easy to invent", () => {
  test("tables of one row that agree in a setting", async () => {
    const shop = table("shop", 1, { shop_id: serial, shop_name: named("Shop"), shop_lang: () => "en" });
    const feed = table("feed_info", 1, { feed_lang: () => "en", feed_version: () => 7 });
    const sales = table("sales", 30, { id: serial, shop_id: () => 1 });
    expect(await found(shop, feed, sales)).toEqual(["sales(shop_id) -> shop(shop_id)"]);
  });

  test("fields with no names do not agree by their numbers", async () => {
    const tracks = table("tracks", 30, { column1: serial, column2: named("Track") });
    const stops = table("stops", 300, {
      column1: (n) => 1000 + n,
      column2: named("Stop"),
      column3: (n) => 8 + among(8)(n),
    });
    expect(await found(tracks, stops)).toEqual([]);
  });

  test("a copy of the key within each row is no loop", async () => {
    const code = (n) => 70_000 + 11 * n;
    expect(await found(table("stops", 90, { stop_id: code, stop_code: code, name: named("Stop") }))).toEqual(
      [],
    );
  });

  test("a second code for the same thing, with orphans", async () => {
    const old = (id) => (id % 6 === 0 ? 900 + id : 1 + ((id * 7) % 60));
    const orders = table("orders", 300, {
      id: serial,
      user_id: among(60),
      old_user_id: (n) => old(among(60)(n)),
    });
    expect(await found(users, orders)).toEqual(["orders(user_id) -> users(id)"]);
  });

  test("twin tables, where every key is declared", async () => {
    const key = { key: ["id"] };
    const twins = ["credits", "debits"].map((name, i) =>
      table(
        name,
        80 + i,
        { id: (n) => 500 + n, note: named(name), user_id: among(60, 31 + i), step: among(9) },
        key,
      ),
    );
    const relations = twins.map(({ name }) => ({
      from: name,
      fromFields: ["user_id"],
      to: "users",
      toFields: ["id"],
    }));
    const catalog = await (
      await open(memoryAdapter({ tables: [{ ...users, ...key }, ...twins], relations }))
    ).profile();
    expect(catalog.relations.map(({ origin }) => origin)).toEqual(["declared", "declared"]);
  });

  test("a key that is unique by accident is a guess, and says so", async () => {
    const catalog = await profileOf([
      table("visits", 6, { town: (n) => `T${n % 4}`, guide: (n) => `G${n % 3}`, weather: () => "fine" }),
      users,
    ]);
    expect(catalog.tables.map(({ keyGuessed }) => keyGuessed)).toEqual([true, undefined]);
    expect(findingsOf(catalog, "no-key")[0].message).toContain("perhaps only by accident");
    expect(exportCatalog(catalog, "sql")).toMatch(/^-- Not added, as this key is a guess.*"visits"/m);
  });
});

describe("other evidence", () => {
  const [firms, sites] = ["firms", "sites"].map((name) => table(name, 50, { id: serial, name: named(name) }));
  const bills = table("bills", 300, { id: serial, note: named("Bill"), party: among(50) });

  test("a view's join settles what values cannot", async () => {
    const definition = 'select b.note from bills as b join "sites" s on (s.id = b.party)';
    const view = table("report", 0, { note: serial }, { kind: "view", definition });
    expect(await found(firms, sites, bills)).toEqual([]);
    const { relations } = await profileOf([firms, sites, bills, view]);
    expect(relations.map(spellRelation)).toEqual(["bills(party) -> sites(id)"]);
    expect(relations[0].evidence.summary).toContain("a view joins them");
  });

  test("an index adds to a join's confidence", async () => {
    const best = async (one) => {
      const { relations, candidates } = await profileOf([firms, sites, one]);
      return [...relations, ...candidates][0];
    };
    const [plain, indexed] = [await best(bills), await best({ ...bills, indexes: [{ fields: ["party"] }] })];
    expect(indexed.confidence).toBeGreaterThan(plain.confidence);
    expect(indexed.evidence.summary).toContain("it has an index");
  });

  test("with no rows, names and types give candidates", async () => {
    const catalog = await profileOf([users, posts].map((one) => ({ ...one, rows: [] })));
    expect(catalog.relations).toEqual([]);
    expect(catalog.candidates.map(spellRelation)).toEqual(["posts(user_id) -> users(id)"]);
  });
});
