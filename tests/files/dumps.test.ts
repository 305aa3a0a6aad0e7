import { existsSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { StatementSplitter } from "../../packages/adapter-sql/src/files/read/dump/statements.ts";
import { spellRelation } from "../profiler/generated/score.js";
import { scratchFolder } from "../support/scratch.ts";
import { folderOf, readTables, withSource } from "./folder.ts";

const scratch = scratchFolder();
const fileOf = (script, name = "dump.sql") => join(folderOf(scratch, { [name]: script }), name);
const catalogOf = (script) => withSource(fileOf(script), (source) => source.catalog());
const messagesOf = ({ warnings = [] }) => warnings.map(({ message }) => message);

const MYSQL = Buffer.from(
  String.raw`/*M!999999\- enable the sandbox mode */
-- MariaDB dump 10.19
/*!40101 SET NAMES utf8mb4 */;
DROP TABLE IF EXISTS ~pets~;
CREATE TABLE ~pets~ (
  ~id~ int(10) unsigned NOT NULL AUTO_INCREMENT,
  ~owner~ int DEFAULT NULL COMMENT 'Who feeds it; or nobody',
  ~kind~ enum('dog','cat') NOT NULL DEFAULT 'dog',
  ~note~ text CHARACTER SET latin1,
  ~photo~ blob,
  ~tame~ bit(1),
  ~born~ datetime,
  PRIMARY KEY (~id~),
  KEY ~by_note~ (~note~(10)),
  CONSTRAINT ~pets_owner~ FOREIGN KEY (~owner~) REFERENCES ~people~ (~id~) ON DELETE SET NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COMMENT='The animals';
LOCK TABLES ~pets~ WRITE;
/*!40000 ALTER TABLE ~pets~ DISABLE KEYS */;
INSERT INTO ~pets~ VALUES (1,7,'cat','It\'s \"x\";\n\\',_binary '${"\xff\xc3"}\0',_binary '${"\x01"}','0000-00-00 00:00:00'),(2,NULL,'dog','${"\xc3\xa9"}',0xABCD,b'0','2020-02-29 10:00:00');
DELIMITER ;;
/*!50003 CREATE*/ /*!50003 TRIGGER ~t~ AFTER INSERT ON ~pets~ FOR EACH ROW BEGIN SET @a = 1; INSERT INTO people VALUES (9); END */;;
DELIMITER ;
CREATE TABLE ~people~ (~id~ int NOT NULL);
INSERT INTO ~people~ (~id~) VALUES (7);
ALTER TABLE ~people~ ADD PRIMARY KEY (~id~), MODIFY ~id~ int NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=8;
`.replaceAll("~", "`"),
  "latin1",
);

const SQLITE = String.raw`PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE [Bands] (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT UNIQUE, fee NUMERIC, loose, key TEXT);
INSERT INTO Bands VALUES(1,replace('a\nb\','\n',char(10)),0.98999999999999999111,7,unistr('x\u000ay'));
INSERT INTO Bands VALUES(2,'it''s; ok',-3,8,NULL);
CREATE TABLE IF NOT EXISTS "gigs" (id INTEGER PRIMARY KEY, band INT REFERENCES bands, day DATE, poster BLOB, paid BOOLEAN DEFAULT 0);
INSERT INTO gigs (band, day, poster) VALUES (1,'2021-03-01',X'00ff'), (2,'soon',NULL);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('Bands',2);
CREATE TRIGGER t AFTER INSERT ON gigs BEGIN SELECT CASE WHEN 1 THEN 2 END; INSERT INTO Bands VALUES(9,'no',0,0,0); END;
COMMIT;
`;

test("a MySQL dump gives its rows, keys and comments", async () => {
  const { pets, people } = await readTables(fileOf(gzipSync(MYSQL), "dump.sql.gz"));
  expect(pets.rows).toEqual([
    [1, 7, "cat", 'It\'s "x";\n\\', "\\xffc300", true, null],
    [2, null, "dog", "é", "\\xabcd", false, "2020-02-29T10:00:00"],
  ]);
  expect(people.rows).toEqual([[7]]);
  const catalog = await catalogOf(MYSQL);
  expect(catalog.relations).toMatchObject([
    { name: "pets_owner", from: "pets", to: "people", origin: "declared" },
  ]);
  expect(catalog.tables).toMatchObject([
    { description: "The animals", key: ["id"], indexes: [{ name: "by_note", fields: ["note"] }] },
    { key: ["id"] },
  ]);
  expect(catalog.tables[0].fields.slice(0, 3)).toMatchObject([
    { nativeType: "int(10) unsigned", nullable: false },
    { description: "Who feeds it; or nobody" },
    { labels: ["dog", "cat"] },
  ]);
  expect(messagesOf(catalog)).toEqual([]);
});

test("a SQLite dump does too, and a value that does not fit its type is kept as text", async () => {
  expect(await readTables(fileOf(SQLITE))).toEqual({
    Bands: {
      fields: { id: "integer", name: "text", fee: "decimal", loose: "integer", key: "text" },
      rows: [
        [1, "a\nb\\", 0.99, 7, "x\ny"],
        [2, "it's; ok", -3, 8, null],
      ],
    },
    gigs: {
      fields: { id: "integer", band: "integer", day: "text", poster: "binary", paid: "boolean" },
      rows: [
        [1, 1, "2021-03-01", "\\x00ff", false],
        [2, 2, "soon", null, false],
      ],
    },
  });
  const catalog = await catalogOf(SQLITE);
  expect(catalog.relations.map(spellRelation)).toEqual(["gigs(band) -> Bands(id)"]);
  expect(messagesOf(catalog)).toEqual([]);
});

test("a view runs over a dump, with a filter", async () => {
  const view = {
    version: 1,
    nodes: [{ id: "gigs" }, { id: "Bands" }],
    edges: [{ from: "gigs", to: "Bands" }],
    filters: [{ id: "fee", kind: "range", node: "Bands", field: "fee", min: 0.5 }],
  };
  const { edges } = await withSource(fileOf(SQLITE), (source) => source.run(view));
  expect(edges).toMatchObject([{ from: "gigs:1", to: "Bands:1" }]);
});

test("a folder's schema is read before its rows, and migrations are followed", async () => {
  const folder = folderOf(scratch, {
    "data.sql": "insert into Shop.Goods (title) values ('Tea'), ('Rye');",
    "schema.sql": `create table shop.items (id serial primary key, name text, old int); create table shop.gone (a int);
      create table shop.sales (item int references shop.items);
      alter table shop.items rename to goods; alter table shop.goods rename column name to title;
      alter table shop.goods drop column old, add column stock int not null default 5; drop table shop.gone;`,
  });
  expect(await readTables(folder)).toEqual({
    sales: { fields: { item: "integer" }, rows: [] },
    goods: {
      fields: { id: "integer", title: "text", stock: "integer" },
      rows: [
        [1, "Tea", 5],
        [2, "Rye", 5],
      ],
    },
  });
  const { relations } = await withSource(folder, (source) => source.catalog());
  expect(relations.map(spellRelation)).toEqual(["sales(item) -> goods(id)"]);
});

test("code is never run: each statement that would need it is named, with none of its values", async () => {
  const marker = join(scratch, "marker");
  const catalog = await catalogOf(String.raw`-- PostgreSQL database dump
create table t (id int primary key, at timestamp default now());
insert into t (id) values (1);
copy t to '${marker}';
copy t from program 'touch ${marker}';
\! touch ${marker}
insert into t values (length(pg_read_file('hunter2')), null);
update t set id = 2 where 'hunter2' = '';
do $$ begin perform 1; end $$;
create view v as select * from t;`);
  expect(existsSync(marker)).toBe(false);
  expect(messagesOf(catalog)).toEqual([
    "dump.sql, line 4: copy t to was skipped, as it names a file or a program.",
    "dump.sql, line 5: copy t from program was skipped, as it names a file or a program.",
    "dump.sql, line 6: \\! was skipped, as it would have to be run.",
    "dump.sql, line 7: insert into t was skipped, as it computes a value.",
    "dump.sql, line 8: update t was skipped, as it would change rows.",
    "dump.sql, line 9: do was skipped, as it would have to be run.",
    'The view "v" was left out, as it cannot be read: a dump holds no rows of a view.',
  ]);
  // A map of the table repeats what bears on its rows.
  expect(messagesOf(catalog.tables[0])).toEqual(
    expect.arrayContaining([
      "t.at is null where the database would have filled it in.",
      expect.stringContaining("update t"),
    ]),
  );
});

test.each([
  ["old Mac line ends", "-- A note\rcreate table t (a int);\rCOPY t FROM stdin;\r1\r\\.\r"],
  ["spaces that do not break", "create\u00a0table t (a\u00a0int); insert into t values (1)"],
  ["UTF-16", Buffer.from("\ufeffcreate table t (a int);\r\ninsert into t values (1);", "utf16le")],
])("a script may have %s", async (_, script) => {
  expect((await readTables(fileOf(script))).t).toEqual({ fields: { a: "integer" }, rows: [[1]] });
});

test("a schema whose only rows list its migrations has nothing to draw but its tables", async () => {
  const script =
    "create table users (id int); create table schema_migrations (version text); insert into schema_migrations values ('1');";
  await expect(withSource(fileOf(script), (source) => source.starterView())).rejects.toMatchObject({
    code: "empty-source",
  });
});

test("a key that the rows repeat is not used", async () => {
  const { tables } = await catalogOf(
    "create table t (id int primary key); insert into t values (1); replace into t values (1);",
  );
  expect(tables[0].key).toBeUndefined();
  expect(messagesOf(tables[0])).toEqual([expect.stringContaining("repeat its key")]);
});

describe("what cannot be read is refused, with its place", () => {
  test.each([
    ["create table t (a text);\ninsert into t values ('cut", /line 2: a quote or a comment opens/],
    ["create table t (a text);\nCOPY t (a) FROM stdin;\nx\n", /line 2: the rows of a COPY have no end/],
    ["insert into t values (1);", /creates no table.*insert into t was skipped/],
    ["PGDMP\x01\x0e", /archive of pg_dump/],
    ["\\connect a\ncreate table t (a int);\n\\connect b\n", /more than one database/],
  ])("%j", async (script, message) => {
    await expect(readTables(fileOf(script))).rejects.toThrow(message);
  });
});

test("a script splits alike wherever its pieces end", () => {
  const scripts = {
    mysql: MYSQL.toString("latin1"),
    sqlite: SQLITE,
    postgres: "select $a$;\n$$ $a$, E'\\';\n', 'a''\n''b' /* ;\n */;\nselect 2",
  };
  const split = (flavor, pieces) => {
    const splitter = new StatementSplitter(flavor, "dump.sql");
    return [...pieces.flatMap((piece) => [...splitter.push(piece, false)]), ...splitter.push("", true)];
  };
  expect(split("postgres", [scripts.postgres]).map(({ line }) => line)).toEqual([1, 6]);
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.entries(scripts)),
      fc.integer({ min: 1, max: 90 }),
      ([flavor, script], size) => {
        expect(split(flavor, script.match(new RegExp(`[^]{1,${size}}`, "g")))).toEqual(
          split(flavor, [script]),
        );
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});
