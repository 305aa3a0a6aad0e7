import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { exportCatalog, open, view } from "@metamaps/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { mariaDbEngine, postgresEngine, sqliteEngine } from "../../support/databases.ts";
import { scratchFolder } from "../../support/scratch.ts";

const folder = scratchFolder();

async function connect(engine, script, options = {}) {
  const database = await engine.create(script);
  const connection = await open(sqlAdapter({ url: database.url }), options);
  onTestFinished(() => connection.close());
  return Object.assign(connection, { database });
}

const ids = ({ nodes }) => nodes.map(({ key }) => key[0]);

/** Each value that a row shows must find that row again. */
async function expectFoundByEachValue(db, table, data) {
  for (const [field, value] of Object.entries(data)) {
    if (typeof value !== "object")
      expect(ids(await db.run(view().node(table).value(table, field, value))), field).toEqual([1]);
  }
}

describe.skipIf(!postgresEngine().isAvailable)("PostgreSQL", () => {
  const engine = postgresEngine();

  test("keeps every kind of value exact", async () => {
    const db = await connect(
      engine,
      `
      create type mood as enum ('sad', 'glad'); create domain year as integer; create domain era as year;
      create table t (id int primary key, nan float8, inf numeric, small real, exact numeric, padded char(6), at timestamp,
        zoned timestamptz, never date, day date, feeling mood, since era, list bigint[], doc json, uid uuid, span interval, cash money, words tsvector);
      insert into t values (1, 'NaN', '-Infinity', 0.1, 0.12345678901234567890123, 'ab', '2021-03-01 09:30:00.123456',
        '2021-03-01 00:30+02', 'infinity', '2021-03-01', 'glad', 1999, '{1,9007199254740993}', '{"n": 9007199254740993}',
        'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11', '1 day', 12.5, 'a b');`,
    );
    const [{ data }] = (await db.run(view().node("t"))).nodes;
    expect(data).toEqual({
      id: 1,
      nan: "NaN",
      inf: "-Infinity",
      small: 0.1,
      exact: "0.12345678901234567890123",
      padded: "ab",
      at: "2021-03-01T09:30:00.123456",
      zoned: "2021-02-28T22:30:00Z",
      never: "infinity",
      day: "2021-03-01",
      feeling: "glad",
      since: 1999,
      list: [1, "9007199254740993"],
      doc: { n: "9007199254740993" },
      uid: "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11",
      span: "1 day",
      cash: 12.5,
    });
    await expectFoundByEachValue(db, "t", data);
    for (const [field, value] of [
      ["uid", "nonsense"],
      ["padded", "ab "],
      ["feeling", "cross"],
      ["id", 1.5],
      ["id", "99999999999999999999"],
      ["padded", "a\0"],
    ]) {
      expect(ids(await db.run(view().node("t").value("t", field, value))), field).toEqual([]);
    }
  });

  test("text is equal only when identical, even under a collation that ignores case", async () => {
    const db = await connect(
      engine,
      `create collation loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
      create table t (id int primary key, name text collate loose); insert into t values (1, 'e'), (2, 'E'), (3, 'é');`,
    );
    expect(ids(await db.run(view().node("t").value("t", "name", "E")))).toEqual([2]);
    expect(ids(await db.run(view().node("t").search("t", "name", "E")))).toEqual([1, 2]);
  });

  test("tells schemas apart, follows keys across them, and shows no partition", async () => {
    const db = await connect(
      engine,
      `create schema a; create schema b;
      create table a.item (id int primary key) partition by range (id);
      create table a.item_low partition of a.item for values from (0) to (10);
      create table b.item (id int primary key, origin int, constraint same foreign key (origin) references a.item);
      create table b.note (id int primary key, about int, constraint same foreign key (about) references b.item);
      create table b.note_old () inherits (b.note); create table b.memo (extra int) inherits (b.note);
      insert into a.item values (1); insert into b.item values (2, 1);
      create materialized view b.summary as select 1 as n; create materialized view b.unfilled as select 1 as n with no data;`,
    );
    const { tables, relations } = db.catalog();
    expect(tables.map(({ schema, name }) => `${schema}.${name}`)).toEqual([
      "a.item",
      "b.item",
      "b.memo",
      "b.note",
      "b.summary",
    ]);
    expect(relations.map(({ name, from, to }) => [name, from, to])).toEqual([
      ["same", "b.item", "a.item"],
      ["note.same", "note", "b.item"],
    ]);
    await expect(db.run(view().node("item"))).rejects.toMatchObject({
      code: "ambiguous-table",
      hint: expect.stringContaining('"a.item", "b.item"'),
    });
    expect(
      (await db.run(view().node("x", { table: "a.item" }).node("y", { table: "b.item" }).edge("x", "y")))
        .edges,
    ).toHaveLength(1);
  });

  test("Hasura is given the fields of a key that the server holds more than once", async () => {
    const db = await connect(
      engine,
      `create table bill (id int primary key) partition by range (id); create table shop (id int primary key);
      create table bill_1 partition of bill for values from (0) to (10);
      create table item (bill int references bill, shop int references shop, twice int references shop references shop);`,
    );
    const calls = JSON.parse(exportCatalog(db.catalog(), "hasura")).args;
    const joins = calls
      .filter(({ type }) => type === "pg_create_object_relationship")
      .map(({ args }) => args.using);
    expect(
      joins.map((join) => join.manual_configuration?.column_mapping ?? join.foreign_key_constraint_on),
    ).toEqual([{ bill: "id" }, "shop", { twice: "id" }]);
  });

  test("a partitioned table's references are listed once, not for each partition", async () => {
    const db = await connect(
      engine,
      `create table shop (id int primary key);
      create table sale (id int primary key, shop int references shop) partition by range (id);
      create table sale_1 partition of sale for values from (0) to (10);
      create table sale_2 partition of sale for values from (10) to (20);`,
    );
    expect(db.catalog().relations.map(({ from, to }) => [from, to])).toEqual([["sale", "shop"]]);
  });
});

describe.skipIf(!mariaDbEngine().isAvailable)("MariaDB", () => {
  const engine = mariaDbEngine();

  test("keeps every kind of value exact", async () => {
    const db = await connect(
      engine,
      `set time_zone = '+02:00', sql_mode = '';
      create table t (id int primary key, huge bigint unsigned, small float, exact decimal(40, 25), padded char(6), at datetime(6), zoned timestamp null,
        zero date, feeling enum('sad', 'glad'), flag bit(1), bits bit(8), since year, old varchar(9) character set latin1, doc json, filled int(5) zerofill);
      insert into t values (1, 18446744073709551615, 0.1, 0.12345678901234567890123, 'ab', '2021-03-01 09:30:00.123456', '2021-03-01 00:30:00',
        '0000-00-00', 'glad', 1, 5, 1999, 'é', '{"n": 9007199254740993}', 7);`,
    );
    const [{ data }] = (await db.run(view().node("t"))).nodes;
    const { zero, ...findable } = data;
    expect({ zero, ...findable }).toEqual({
      id: 1,
      huge: "18446744073709551615",
      small: 0.1,
      exact: "0.12345678901234567890123",
      padded: "ab",
      at: "2021-03-01T09:30:00.123456",
      zoned: "2021-02-28T22:30:00Z",
      zero: "0000-00-00",
      feeling: "glad",
      flag: true,
      bits: 5,
      since: 1999,
      old: "é",
      doc: { n: "9007199254740993" },
      filled: 7,
    });
    await expectFoundByEachValue(db, "t", findable);
    for (const [field, value] of [
      ["old", "😀"],
      ["old", "e"],
      ["feeling", "2"],
      ["padded", "AB "],
      ["huge", "18446744073709551614"],
    ]) {
      expect(ids(await db.run(view().node("t").value("t", field, value))), field).toEqual([]);
    }
  });

  test("text does not equal the number that the server would take it for", async () => {
    const db = await connect(
      engine,
      `create table n (id int primary key); insert into n values (0), (7);
      create table t (id int primary key, code varchar(9)); insert into t values (1, 'abc'), (2, '7'), (3, '7up');`,
    );
    expect(ids(await db.run(view().node("t").value("t", "code", 0)))).toEqual([]);
    const linked = view()
      .node("t")
      .node("n")
      .edge("t", "n", { on: { code: "id" } });
    expect(ids(await db.run(linked.range("n", "id", { min: 0 }).type("t")))).toEqual([2]);
  });

  test("a zero date is a group like any other, and keeps its links past a limit", async () => {
    const db = await connect(
      engine,
      `set sql_mode = ''; create table shop (id int primary key); insert into shop values (1), (2), (3);
      create table sale (id int primary key, shop int, day date);
      insert into sale values (1, 1, '0000-00-00'), (2, 2, '2021-03-01'), (3, 3, '2021-03-02');`,
    );
    const days = view()
      .node("sale", { groupBy: ["day"], limit: 2 })
      .node("shop");
    const { edges } = await db.run(days.edge("sale", "shop", { on: { shop: "id" } }));
    expect(edges.map(({ from, to }) => `${from} ${to}`)).toEqual([
      "sale:0000-00-00 shop:1",
      "sale:2021-03-01 shop:2",
    ]);
  });

  test("follows a key into another database", async () => {
    const other = await engine.create(
      "create table maker (id int primary key); insert into maker values (1)",
    );
    const db = await connect(
      engine,
      `create table part (id int primary key, maker int, foreign key (maker) references ${other.name}.maker (id)); insert into part values (5, 1)`,
    );
    expect((await db.run(view().node("part").node("maker").edge("part", "maker"))).edges).toHaveLength(1);
  });
});

describe("SQLite", () => {
  const engine = sqliteEngine(folder);

  test("reads a reference that names no field and spells its table in another case", async () => {
    const db = await connect(
      engine,
      `create table Parent (Id integer primary key); create table child (p references PARENT, q references parent(ID), r references gone);
      create table base (x); create view broken as select x from base; drop table base;`,
    );
    expect(db.catalog().relations.map(({ fromFields, to, toFields }) => [fromFields, to, toFields])).toEqual([
      [["p"], "Parent", ["Id"]],
      [["q"], "Parent", ["Id"]],
    ]);
  });

  test("any field may hold any type", async () => {
    const db = await connect(
      engine,
      `create table t (id integer primary key, n integer, anything, at datetime);
      insert into t values (1, 5, 7, '2021-03-01 09:30:00.000'), (2, 'n/a', '7', '2021-03-01T10:30:00+01:00'), (3, 9.5, 'x', 1614591000), (4, null, 10, 1614591000000), (5, '', null, 'soon');`,
    );
    const t = view().node("t");
    expect((await db.run(t)).nodes.map(({ data }) => [data.n, data.at])).toEqual([
      [5, "2021-03-01T09:30:00"],
      ["n/a", "2021-03-01T09:30:00Z"],
      [9.5, "2021-03-01T09:30:00"],
      [null, "2021-03-01T09:30:00"],
      ["", "soon"],
    ]);
    expect(ids(await db.run(t.range("t", "n", { min: 6 })))).toEqual([3]);
    expect(ids(await db.run(t.value("t", "anything", 7)))).toEqual([1, 2]);
    expect(ids(await db.run(t.range("t", "anything", { min: 8 })))).toEqual([4]);
    expect(ids(await db.run(t.range("t", "at", { min: "2021-03-01", max: "2021-03-01" })))).toEqual([
      1, 2, 3, 4,
    ]);
  });

  test("a type whose name merely holds INT is no integer", async () => {
    const db = await connect(
      engine,
      "create table t (id integer primary key, span interval, spot point); insert into t values (1, '1 day', '(1,2)')",
    );
    await expectFoundByEachValue(db, "t", { span: "1 day", spot: "(1,2)" });
  });

  test("many sources at work at once make Node print no warning", async () => {
    const { url } = await engine.create("create table t (id integer primary key)");
    const warnings = [];
    const note = ({ name }) => warnings.push(name);
    process.on("warning", note);
    onTestFinished(() => void process.off("warning", note));
    await Promise.all(Array.from({ length: 12 }, async () => (await open(sqlAdapter({ url }))).close()));
    expect(warnings).toEqual([]);
  });

  test("never creates or changes a file", async () => {
    const missing = join(folder, "missing.sqlite");
    await expect(open(sqlAdapter({ url: `sqlite:${missing}` }))).rejects.toMatchObject({
      code: "missing-file",
    });
    expect(existsSync(missing)).toBe(false);

    writeFileSync(
      join(folder, "junk.sqlite"),
      "not a database, but long enough to be taken for one at first sight",
    );
    await expect(open(sqlAdapter({ url: join(folder, "junk.sqlite") }))).rejects.toThrow(/not a database/);

    const db = await connect(engine, "create table t (id integer primary key); insert into t values (1)");
    const path = db.database.url.slice("sqlite:".length);
    const before = readFileSync(path);
    await db.run(view().node("t"));
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});
