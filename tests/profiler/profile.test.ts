import { MetaMapsError, open, parseCatalog } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { among, findingsOf, named, posts, profileOf, relationsOf, serial, table, users } from "./sources.ts";

/** The in-memory adapter, which tells each scan to `onScan`. That may throw, as a fault. */
function watched(tables, onScan) {
  const adapter = memoryAdapter({ tables });
  return {
    ...adapter,
    scan: (request, context) => onScan(request.table.name, context) ?? adapter.scan(request, context),
  };
}

function memoryCache() {
  const cache = {
    read: () => cache.entry && JSON.parse(cache.entry),
    write: (entry) => void Object.assign(cache, { entry: JSON.stringify(entry) }),
  };
  return cache;
}

describe("counts", () => {
  test("are those of the rows, and an inferred key is unique, whatever the rows", async () => {
    const cell = fc.option(fc.integer({ min: -3, max: 12 }));
    const rows = fc.array(
      fc.record({ a: cell, b: cell, c: fc.option(fc.constantFrom("", "7", "07", "é", "e")) }),
      { maxLength: 30 },
    );
    const fields = [
      { name: "a", type: "integer" },
      { name: "b", type: "integer" },
      { name: "c", type: "text" },
    ];
    await fc.assert(
      fc.asyncProperty(rows, async (some) => {
        const catalog = await profileOf([{ name: "t", fields, rows: some }]);
        const [counted] = parseCatalog(JSON.parse(JSON.stringify(catalog))).tables;
        expect(counted.rows).toBe(some.length);
        for (const field of counted.fields) {
          const values = some.map((row) => row[field.name]).filter((value) => value !== null);
          expect(field).toMatchObject({ notNull: values.length, distinct: new Set(values).size });
          if (field.type === "integer" && values.length > 0)
            expect([field.min, field.max]).toEqual([Math.min(...values), Math.max(...values)]);
          for (const { value, count } of field.frequent ?? [])
            expect(count).toBe(values.filter((other) => other === value).length);
        }
        if (counted.key)
          expect(new Set(some.map((row) => JSON.stringify(counted.key.map((name) => row[name])))).size).toBe(
            some.length,
          );
      }),
      { seed: 4, numRuns: 150 },
    );
  });

  test("of a long scan come from sketches, say so, and still find its relations", async () => {
    const events = table("events", 60_000, {
      id: (n) => 3 * n,
      user_id: (n) => (n > 50_000 ? 60 : among(59)(n)),
      trace: (n) => `t${n % 25_000}`,
    });
    const marks = table("marks", 200, { id: serial, event_id: (n) => 3 * among(60_000, 293)(n) });
    const catalog = await profileOf([users, events, marks]);
    const { rows, sampled, key, fields } = catalog.tables[1];
    expect({ rows, sampled, key }).toEqual({ rows: 60_000, sampled: 20_000, key: ["id"] });
    expect(fields[1]).toMatchObject({
      distinct: 60,
      max: 60,
      frequent: expect.arrayContaining([expect.objectContaining({ value: 60 })]),
    });
    expect(fields[2].estimated).toBe(true);
    expect(Math.abs(fields[2].distinct / 25_000 - 1)).toBeLessThan(0.05);
    expect(relationsOf(catalog)).toEqual(["events(user_id) -> users(id)", "marks(event_id) -> events(id)"]);
  });

  test("keep no value of a field that looks private by its name or its values", async () => {
    const people = table("accounts", 30, {
      id: serial,
      password: (n) => `hunter${n % 2}`,
      last_name: (n) => `hunter${n % 3}`,
      f3: (n) => `hunter${n % 3}@example.org`,
      f4: (n) => `$2b$12$hunter${n % 3}`,
      plan: (n) => `plan${n % 2}`,
    });
    const cache = memoryCache();
    const text = JSON.stringify(await profileOf([people], { cache })) + cache.entry;
    expect(text).not.toContain("hunter");
    expect(text).toContain("plan1");
  });
});

test("findings", async () => {
  const states = table("states", 3, { id: serial, label: named("State") });
  const contacts = table("contacts", 200, {
    id: (n) => Math.min(n, 198),
    state_id: among(3),
    zone: (n) => `Z${n % 10}`,
    zone_title: (n) => `Zone ${n % 10}`,
    phone1: named("Phone"),
    phone2: named("Fax"),
    tags: (n) =>
      ["red", "green", "blue", "grey", "pink"].filter((_, i) => ((n * 7) % 31) & (1 << i)).join(","),
    unused: () => null,
    version: () => 1,
  });
  const links = table("links", 100, { user_id: (n) => 1 + (n % 50), post_id: (n) => 1 + (n % 49) });
  const { findings } = await profileOf([
    users,
    posts,
    states,
    contacts,
    links,
    table("void", 0, { id: serial }),
  ]);
  expect(findings.map(({ code, table: name, fields }) => `${code} ${name}(${fields})`)).toEqual([
    "no-key users(id)",
    "no-key posts(id)",
    "no-key states(id)",
    "enum states(id)",
    "duplicate-key contacts(id)",
    "no-key contacts()",
    "empty-field contacts(unused)",
    "constant-field contacts(version)",
    "dependency contacts(zone,zone_title)",
    "repeating-group contacts(phone1,phone2)",
    "packed-list contacts(tags)",
    "no-key links(user_id,post_id)",
    "junction links(user_id,post_id)",
    "empty-table void()",
  ]);
  expect(findings.find(({ code }) => code === "dependency").message).toContain(
    "a table zone(zone, zone_title) of 10 rows",
  );
});

describe("bad input", () => {
  test("an empty source", async () => {
    expect(await profileOf([])).toEqual({
      version: 1,
      tables: [],
      relations: [],
      candidates: [],
      findings: [],
    });
  });

  test("a table that may not be read is passed over", async () => {
    const refuse = (name) => {
      if (name === "vault") throw new MetaMapsError("permission-denied", "You may not read it.");
    };
    const catalog = await (
      await open(watched([table("vault", 5, { id: serial }), users, posts], refuse))
    ).profile();
    expect(findingsOf(catalog, "unread")).toMatchObject([
      { table: "vault", message: expect.stringContaining("may not read") },
    ]);
    expect(catalog.relations).toHaveLength(1);
  });

  test("a connection lost half way gives what was read, and is not cached; lost at once, it is an error", async () => {
    const tables = Array.from({ length: 12 }, (_, n) => table(`t${n}`, 5 + n, { id: serial }));
    const lostAfter = (left) =>
      open(
        watched(tables, () => {
          if (left-- <= 0) throw new MetaMapsError("connection-failed", "The connection was lost.");
        }),
      );
    const cache = memoryCache();
    const catalog = await (await lostAfter(4)).profile({ cache });
    expect(catalog.tables.filter(({ key }) => key)).toHaveLength(4);
    expect(findingsOf(catalog, "unread")).toHaveLength(8);
    expect(cache.entry).toBeUndefined();
    await expect((await lostAfter(0)).profile()).rejects.toMatchObject({ code: "connection-failed" });
  });

  test("a source with no end is cut off at the budget, and its counts say so", async () => {
    async function* endless() {
      for (let page = 0; ; page++) yield Array.from({ length: 5000 }, (_, i) => ({ id: page * 5000 + i }));
    }
    const adapter = {
      introspect: () => ({ tables: [{ name: "feed", fields: [{ name: "id", type: "integer" }] }] }),
      scan: endless,
    };
    const { tables } = await (await open(adapter)).profile({ budget: 0.1 });
    expect(tables).toMatchObject([{ rowsEstimated: true, sampled: 20_000, fields: [{ estimated: true }] }]);
  });

  test.each([0, -1, Number.NaN])("a budget of %d is refused", async (budget) => {
    await expect(profileOf([users], { budget })).rejects.toMatchObject({ code: "invalid-option" });
  });
});

describe("the cache", () => {
  test("serves until the schema changes or a refresh is asked for, and is not trusted", async () => {
    const [cache, scanned] = [memoryCache(), []];
    const scansOf = async (tables, options) => {
      const onProgress = ({ message }) => message.startsWith("Counting") && scanned.push(message);
      await (await open(memoryAdapter({ tables }))).profile({ cache, onProgress, ...options });
      return new Set(scanned.splice(0)).size;
    };
    expect([await scansOf([users, posts]), await scansOf([users, posts])]).toEqual([2, 0]);
    expect(await scansOf([users, posts], { refresh: true })).toBe(2);
    expect(await scansOf([users, { ...posts, fields: posts.fields.slice(1) }])).toBe(2);
    cache.entry = cache.entry.replace('"tables":[', '"tables":[7,');
    expect(await scansOf([users, { ...posts, fields: posts.fields.slice(1) }])).toBe(2);
  });

  test("serves for a week, and only the caller whose profile it is", async () => {
    const used = [];
    const cache = Object.assign(memoryCache(), { onUse: (madeAt) => used.push(madeAt) });
    const isUsed = async (options) =>
      (await profileOf([users], { cache, ...options })) && used.splice(0).length > 0;
    const as = (tenant) => ({ credentials: { role: "tenant", settings: { "app.tenant": tenant } } });
    const callers = [as("a"), as("a"), as("b"), {}, {}];
    for (const [i, options] of callers.entries()) expect(await isUsed(options)).toBe(i === 1 || i === 4);
    cache.write({ ...cache.read(), madeAt: Date.now() - 8 * 86_400_000 });
    expect(await isUsed()).toBe(false);
  });
});

describe("a sample", () => {
  test("gives up a bulky field, and still counts it and finds the table's joins", async () => {
    const body = "x".repeat(100_000);
    const docs = table("docs", 400, {
      id: (i) => i,
      user_id: (i) => 1 + (i % 7),
      body: (i) => (i === 1 ? "" : body),
    });
    const { tables, relations } = await profileOf([users, docs]);
    expect(tables[1].fields[2]).toEqual({ name: "body", type: "text", notNull: 400, distinct: 2 });
    expect([tables[1].key, relations.map(({ from, to }) => [from, to])]).toEqual([
      ["id"],
      [["docs", "users"]],
    ]);
  });
});

describe("a view", () => {
  const view = {
    version: 1,
    nodes: [{ id: "posts" }, { id: "users" }],
    edges: [{ from: "posts", to: "users" }],
  };
  const stagesOf = async (work) => {
    const stages = new Set();
    await work({ onProgress: ({ stage }) => stages.add(stage) });
    return [...stages];
  };

  test("over declared keys never waits for a profile", async () => {
    const relations = [{ from: "posts", fromFields: ["user_id"], to: "users", toFields: ["id"] }];
    const source = await open(
      memoryAdapter({ tables: [users, posts].map((one) => ({ ...one, key: ["id"] })), relations }),
    );
    expect(
      await stagesOf(async (options) =>
        source.run(await source.rowView({ table: "users", key: 1 }, options), options),
      ),
    ).toEqual(["fetch"]);
  });

  test("with no declared relation is profiled for once, but never from another caller's profile", async () => {
    const source = await open(memoryAdapter({ tables: [users, posts] }));
    const isProfiled = async (extra) =>
      (await stagesOf((options) => source.run(view, { ...options, ...extra }))).includes("profile");
    const credentials = { user: "ann" };
    expect([
      await isProfiled({ credentials }),
      await isProfiled(),
      await isProfiled(),
      await isProfiled({ credentials }),
    ]).toEqual([true, true, false, true]);
    await expect(source.run(view, { profile: false })).rejects.toMatchObject({ code: "no-relation" });
    expect((await source.starterView()).edges).toMatchObject([
      { from: "posts", to: "users", on: { user_id: "id" } },
    ]);
    expect((await source.run(await source.rowView({ table: "users", key: "3" }))).edges.length).toBe(
      posts.rows.filter((row) => row.user_id === 3).length,
    );
  });
});
