import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { allEngines, fixtureScript } from "../../support/databases.ts";
import { scratchFolder } from "../../support/scratch.ts";

const NUMBERS = "with recursive n(i) as (select 1 union all select i + 1 from n where i < 300)";
const SLOW_VIEW = {
  SQLite:
    "create view slow as with recursive n(i) as (select 1 union all select i + 1 from n) select max(i) as id from n",
  PostgreSQL: "create view slow as select 1 as id from pg_sleep(60)",
  MariaDB: "create view slow as select count(*) as id from big a, big b where a.id + b.id < 0",
};

for (const engine of allEngines(scratchFolder())) {
  const connect = async (script, settings = {}) => {
    const database = await engine.create(script);
    const connection = await open(sqlAdapter({ url: database.url, ...settings }));
    onTestFinished(() => connection.close());
    return Object.assign(connection, { database });
  };
  const BIG = `create table big (id integer primary key, code varchar(20));
    insert into big ${NUMBERS} select (a.i - 1) * 300 + b.i, concat('c', (a.i - 1) * 300 + b.i) from n a, n b;`;

  describe.skipIf(!engine.isAvailable)(engine.name, () => {
    test("reads keys, composite references in their own order, and two references between one pair", async () => {
      const db = await connect(`
        create table place (x integer not null, y integer not null, code varchar(9) not null unique, primary key (y, x));
        create table trip (id integer primary key, a integer, b integer, origin varchar(9), goal varchar(9),
          foreign key (b, a) references place (y, x),
          foreign key (origin) references place (code), foreign key (goal) references place (code));
        create view recent as select id from trip;`);
      const { tables, relations } = db.catalog();
      expect(tables.map(({ name, key, kind }) => [name, key, kind])).toEqual([
        ["place", ["y", "x"], "table"],
        ["recent", undefined, "view"],
        ["trip", ["id"], "table"],
      ]);
      expect(relations.map((r) => `${r.from}(${r.fromFields}) ${r.to}(${r.toFields})`).sort()).toEqual([
        "trip(b,a) place(y,x)",
        "trip(goal) place(code)",
        "trip(origin) place(code)",
      ]);
      expect(new Set(relations.map(({ name }) => name)).size).toBe(3);
    });

    test("an integer joins a bigint and its own digits as text, and long keys stay apart", async () => {
      const db = await connect(`
        create table parent (id bigint primary key); insert into parent values (1), (7), (9007199254740992), (9007199254740993);
        create table child (id integer primary key, small integer, digits varchar(20));
        insert into child values (1, 1, '007'), (2, null, '7'), (3, null, '9007199254740993'), (4, null, 'abc');`);
      const joined = (field) =>
        view()
          .node("parent")
          .node("child")
          .edge("child", "parent", { on: { [field]: "id" } })
          .range("child", "id", { min: 0 });
      expect((await db.run(joined("small"))).nodes[0].key).toEqual([1]);
      const expected = [
        ["child:2", "parent:7"],
        ["child:3", "parent:9007199254740993"],
      ];
      for (const shown of [
        joined("digits"),
        joined("digits").range("parent", "id", { min: 0 }),
        joined("digits").type("parent"),
      ]) {
        const { nodes, edges } = await db.run(shown);
        expect(nodes.filter(({ type }) => type === "parent").map(({ key }) => key)).toEqual([
          [7],
          ["9007199254740993"],
        ]);
        if (edges.length > 0) expect(edges.map(({ from, to }) => [from, to])).toEqual(expected);
      }
    });

    test("takes lists past the limit on parameters, and empty lists", async () => {
      const db = await connect(BIG);
      const codes = Array.from({ length: 70_000 }, (_, i) => `c${i * 2}`);
      const graph = await db.run(view().node("big").multivalue("big", "code", codes), { maxNodes: 50 });
      expect(graph.totals.big).toEqual({ shown: 50, total: 45_000 });
      expect((await db.run(view().node("big").multivalue("big", "code", []))).nodes).toEqual([]);
    });

    test("numbers exact repeats in a table with no key, and leaves out bytes and secrets", async () => {
      const db =
        await connect(`create table note (word varchar(9), password varchar(9), photo ${engine.types.binary});
        insert into note values ('a', 'hunter2', null), ('a', 'hunter2', null), (null, 'x', ${engine.literal("binary", "\\x00ff")});`);
      const graph = await db.run(view().node("note"));
      expect(graph.nodes.map(({ key, data }) => [key, data])).toEqual([
        [[graph.nodes[0].key[0], 1], { word: "a" }],
        [[graph.nodes[0].key[0], 2], { word: "a" }],
        [[expect.stringMatching(/^~[0-9a-f]{16}$/), 1], { word: null }],
      ]);
    });

    test("finds many rows of a table with no key again, though they hold nulls", async () => {
      const db = await connect(`${BIG} create table log as
        select id as a, id + 1 as b, id + 2 as c, id + 3 as d, nullif(id, id) as gap from big where id <= 20000`);
      const keys = Array.from({ length: 17_000 }, (_, i) => [i + 1, i + 2, i + 3, i + 4, null, 1]);
      const graph = await db.run(view().node("log", { limit: 0 }).include("log", keys), { maxNodes: 20_000 });
      expect([graph.nodes.length, graph.warnings]).toEqual([17_000, []]);
    });

    test("takes any name for a table or a field, and a table with no rows", async () => {
      const names = ["a.b", "x as y", "order", 'say "hi" `there`?', "名前", "__proto__"];
      const tables = names.map((name, i) => ({
        name,
        fields: [{ name, type: "integer" }],
        rows: i === 0 ? [] : [1, 2].map((n) => ({ [name]: n })),
      }));
      const db = await connect(fixtureScript(engine, { tables }));
      const shown = names.reduce((all, name) => all.node(name).value(name, name, 2), view());
      const { nodes } = await db.run(shown);
      expect(nodes.map(({ data }) => Object.entries(data))).toEqual(
        names.slice(1).map((name) => [[name, 2]]),
      );
    });

    test("opening reads no rows, so a slow view keeps nothing else from being drawn", async () => {
      const db = await connect(`${BIG} ${SLOW_VIEW[engine.name]}`, { timeout: 5 });
      expect(db.catalog().tables.map(({ name }) => name)).toEqual(["big", "slow"]);
      const { nodes } = await db.starterView({ profile: false });
      expect(nodes.map(({ id }) => id)).toEqual(["big"]);
    });

    test("pushes filters, semi-joins, order and limit down, with every value bound", async () => {
      const db = await connect(`create table a (id integer primary key, name varchar(30));
        create table b (id integer primary key, a_id integer, size integer, foreign key (a_id) references a (id));`);
      const attack = "'; drop table b; --";
      const shown = view()
        .node("b", { limit: 4321, orderBy: [{ field: "size", direction: "desc" }] })
        .node("a")
        .edge("b", "a")
        .value("a", "name", attack);
      const { steps } = await db.explain(shown);
      expect(steps.map(({ method, core }) => [method, core])).toEqual([
        ["query", []],
        ["query", []],
      ]);
      expect(steps[0].query.text).toMatch(/ (in|exists) \(select .* order by .* limit /);
      expect(steps[0].query.params).toEqual(expect.arrayContaining([attack, 4321]));
      expect(JSON.stringify(steps[1].query.params)).toContain("<b.a_id>");
      expect(steps.map(({ query }) => query.text).join()).not.toMatch(/drop|4321/);
      expect((await db.run(shown)).nodes).toEqual([]);
    });

    test("one run reads one snapshot", async () => {
      const wal = engine.name === "SQLite" ? "pragma journal_mode = wal;" : "";
      const { url, run } = await engine.create(
        `${wal} create table a (id integer primary key); create table b (id integer primary key); insert into a values (1);`,
      );
      const adapter = sqlAdapter({ url });
      const snapshot = async (context) => {
        const reader = await adapter.snapshot(context);
        async function* runThenWrite(query, step) {
          for await (const page of reader.run(query, step, context)) {
            if (step.table.name === "a") await run("insert into b select count(*) from b");
            yield page;
          }
        }
        return { ...reader, run: runThenWrite };
      };
      const db = await open({ ...adapter, snapshot });
      onTestFinished(() => db.close());
      expect((await db.run(view().node("a").node("b"))).totals.b.total).toBe(0);
      expect((await db.run(view().node("b"))).totals.b.total).toBe(1);
    });

    test("a slow query times out or is cancelled, and the next one works", async () => {
      const db = await connect(`${BIG} ${SLOW_VIEW[engine.name]}`, { timeout: 1.5 });
      await expect(db.run(view().node("slow"))).rejects.toMatchObject({ code: "timeout" });
      await expect(db.run(view().node("slow"), { signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
        code: "cancelled",
      });
      expect((await db.run(view().node("big", { limit: 2 }))).nodes).toHaveLength(2);
    });

    test("many runs at once share a few connections", async () => {
      const db = await connect(BIG);
      const graphs = await Promise.all(
        Array.from({ length: 20 }, (_, i) =>
          db.run(
            view()
              .node("big")
              .value("big", "id", i + 1),
          ),
        ),
      );
      expect(graphs.map(({ nodes }) => nodes[0].key[0])).toEqual(Array.from({ length: 20 }, (_, i) => i + 1));
    });

    test("a scan can be left half read, and other queries can run within one", async () => {
      const db = await connect(BIG);
      const [table] = db.catalog().tables;
      const adapter = sqlAdapter({ url: db.database.url });
      onTestFinished(() => adapter.close());
      const reader = await adapter.snapshot({});
      let [outer, inner] = [0, 0];
      for await (const page of reader.scan({ table, fields: ["id"] }, {})) {
        if (outer === 0) {
          for await (const first of reader.scan({ table, fields: ["code"] }, {})) {
            inner = first.length;
            break;
          }
        }
        outer += page.length;
      }
      await reader.release();
      expect(outer).toBe(90_000);
      expect(inner).toBeGreaterThan(0);
    });

    test("a table that has gone since the schema was read gives a clear error", async () => {
      const db = await connect("create table a (id integer primary key)");
      await db.database.run("drop table a");
      await expect(db.run(view().node("a"))).rejects.toMatchObject({ code: "schema-drift" });
    });
  });
}
