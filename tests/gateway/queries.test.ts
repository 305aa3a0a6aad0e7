import { sqlAdapter } from "@metamaps/adapter-sql";
import { memoryAdapter } from "@metamaps/core/testing";
import { parseQuery } from "@metamaps/gateway";
import fc from "fast-check";
import { assertValidSchema, buildClientSchema, getIntrospectionQuery, parse, printSchema } from "graphql";
import { describe, expect, test } from "vitest";
import { fixtureScript, sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { expectSameAsSql } from "./against-sql.ts";
import { gatewayOver, library } from "./library.ts";

const sqlite = sqliteEngine(scratchFolder());
const overSql = async (script, options?) =>
  gatewayOver(sqlAdapter({ url: (await sqlite.create(script)).url }), options);
const fieldsOf = ({ schema }, type) => Object.keys(schema.getType(type).getFields());
const table = (name, fields, rows, key = ["id"]) => ({
  name,
  key,
  fields: Object.entries(fields).map(([field, type]) => ({ name: field, type })),
  rows,
});

test("random queries give what SQL gives, on a source that can only scan", () =>
  expectSameAsSql(memoryAdapter(library()), 150));

describe("the schema", () => {
  test("names relationships as Hasura does, and has no mutations", async () => {
    const { gateway, connection } = await overSql(`
      create table person (id integer primary key);
      create table passport (id integer primary key, person_id integer unique references person);
      create table story (id integer primary key, author_id references person, editor_id references person);`);
    expect(fieldsOf(gateway, "story").slice(3).sort()).toEqual([
      "person",
      expect.stringMatching(/^personBy(Editor|Author)Id$/),
    ]);
    expect(fieldsOf(gateway, "person")).toEqual(
      expect.arrayContaining(["passport", "stories", "stories_aggregate"]),
    );
    expect(fieldsOf(gateway, "query_root")).toEqual(
      expect.arrayContaining(["story", "story_aggregate", "story_by_pk"]),
    );
    expect(gateway.schema.getMutationType()).toBeFalsy();
    await connection.close();
  });

  test("is valid, and reaches every value, whatever the names", async () => {
    const awkward = [
      "",
      "a b",
      "a_b",
      "__proto__",
      "_and",
      "null",
      "1",
      "名前",
      "é",
      'x"""\\',
      "t",
      "t_by_pk",
      "ts",
      "String",
      "order_by",
      "_",
      "constructor",
    ];
    const names = fc.uniqueArray(fc.constantFrom(...awkward), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(names, names, async (tables, fields) => {
      const { gateway, ask } = await gatewayOver(
        memoryAdapter({
          tables: tables
            .filter(Boolean)
            .concat("last")
            .map((name) => ({
              name,
              key: [fields[0]],
              fields: fields.map((field) => ({ name: field, type: "integer" })),
              rows: [Object.fromEntries(fields.map((field, i) => [field, i]))],
            })),
          relations: tables
            .filter(Boolean)
            .map((from) => ({ from, fromFields: [fields[0]], to: "last", toFields: [fields[0]] })),
        }),
      );
      assertValidSchema(gateway.schema);
      for (const root of fieldsOf(gateway, "query_root").filter((_, i) => i % 3 === 0)) {
        const columns = fieldsOf(gateway, root).slice(0, fields.length);
        const { data } = await ask(
          `{ rows: ${root}(where: {${columns[0]}: {_eq: 0}}) { ${columns.join(" ")} } }`,
        );
        expect(Object.values(data.rows[0])).toEqual(fields.map((_, i) => i));
      }
    });
    await fc.assert(property, { seed: 6, numRuns: 40 });
  });

  test("can be introspected, beside rows in one query too", async () => {
    const { gateway, ask } = await gatewayOver(memoryAdapter(library()));
    expect(printSchema(buildClientSchema((await ask(getIntrospectionQuery())).data))).toBe(
      printSchema(gateway.schema),
    );
    expect(await ask('{ __type(name: "tag") { name } __typename tag_by_pk(id: 1) { name } }')).toEqual({
      data: { __type: { name: "tag" }, __typename: "query_root", tag_by_pk: { name: "ash" } },
    });
  });
});

describe("a query", () => {
  test("may use aliases, fragments, directives and variables", async () => {
    const { ask } = await gatewayOver(memoryAdapter(library()));
    const query = `query ($id: bigint!, $more: Boolean!) {
      author_by_pk(id: $id) { ...Named  __proto__: id  first: books(limit: 1) { id }  books @include(if: $more) { id } }
      none: book_tag_by_pk(book_id: 99, tag_id: 1) { tag_id }
      book_aggregate { aggregate { __typename count(columns: [name, rank], distinct: true) avg { id } } }
    } fragment Named on author { __typename name first: books(limit: 1) { rank } }`;
    expect(JSON.stringify((await ask(query, { id: 2, more: false })).data)).toBe(
      '{"author_by_pk":{"__typename":"author","name":"birch","first":[{"rank":2,"id":2}],"__proto__":2},"none":null,' +
        '"book_aggregate":{"aggregate":{"__typename":"book_aggregate_fields","count":24,"avg":{"id":12.5}}}}',
    );
  });

  test("is one statement, which is compiled once for all its variables", async () => {
    const adapter = sqlAdapter({ url: (await sqlite.create(fixtureScript(sqlite, library()))).url });
    const calls = [];
    const noted =
      (owner, name) =>
      (...args) =>
        calls.push(name) && owner[name](...args);
    const snapshot = async (context) => {
      const reader = await adapter.snapshot(context);
      return { ...reader, run: noted(reader, "run"), runNested: noted(reader, "runNested") };
    };
    const capabilities = { ...adapter.capabilities, nest: noted(adapter.capabilities, "nest") };
    const { gateway, connection } = await gatewayOver({ ...adapter, capabilities, snapshot });
    const document = parse(`query ($least: bigint, $few: Int) { author(where: {id: {_gte: $least}}) {
      books(limit: $few) { book_tags { tag { name } } } books_aggregate { aggregate { count } } } }`);
    for (const [least, few] of [
      [1, 2],
      [5, 1],
    ]) {
      const { data }: any = await gateway.execute({ document, variableValues: { least, few } });
      expect([data.author.length, data.author[0].books.length]).toEqual([10 - least, few]);
    }
    expect(calls).toEqual(["nest", "runNested", "runNested"]);
    await connection.close();
  });

  test("has Hasura's spreads, JSON paths and, if asked, its timestamps and codes", async () => {
    const fields = { id: "integer", at: "timestamptz", extra: "json" };
    const rows = [2, 4, 9].map((id) => ({ id, at: "2024-01-02T03:04:05Z", extra: { "a b": [{ c: id }] } }));
    const source = memoryAdapter({ tables: [table("t", fields, rows)] });
    const query = `{ t(limit: 1) { at c: extra(path: "$['a b'][0].c") none: extra(path: "x.y") }
      t_aggregate { aggregate { variance { id } var_pop { id } stddev { id } } } }`;
    for (const [spelling, zone, code] of [
      ["metamaps", "Z", "invalid-query"],
      ["hasura", "+00:00", "validation-failed"],
    ]) {
      const { ask } = await gatewayOver(source, { spelling });
      const [variance, var_pop, stddev] = [13, 26 / 3, Math.sqrt(13)].map((n) => ({
        id: expect.closeTo(n, 10),
      }));
      expect((await ask(query)).data).toEqual({
        t: [{ at: `2024-01-02T03:04:05${zone}`, c: 2, none: null }],
        t_aggregate: { aggregate: { variance, var_pop, stddev } },
      });
      expect((await ask('{ t { extra(path: "$[") } }')).errors).toMatchObject([
        { extensions: { code, path: ["t", "extra", "path"] } },
      ]);
    }
  });

  test("returns every row of a level that is larger than most", async () => {
    const rows = Array.from({ length: 50_002 }, (_, id) => ({ id }));
    const { ask } = await gatewayOver(memoryAdapter({ tables: [table("t", { id: "integer" }, rows)] }));
    expect((await ask("{ t(offset: 50001) { id } }")).data.t).toEqual([{ id: 50_001 }]);
  });

  test("keeps every digit, and reports a value that breaks its type", async () => {
    const { ask, connection } = await overSql(`
      create table t (id integer primary key, flag boolean);
      insert into t values (9007199254740992, 'maybe'), (9007199254740993, 1);`);
    expect((await ask("{ t(where: {id: {_eq: 9007199254740993}}) { id flag } }")).data.t).toEqual([
      { id: "9007199254740993", flag: true },
    ]);
    const { data, errors } = await ask("{ t { flag } }");
    expect([data.t, errors[0].path]).toEqual([
      [{ flag: null }, { flag: true }],
      ["t", 0, "flag"],
    ]);
    await connection.close();
  });

  test("follows inferred relations across sources, lists of keys and conditional relations", async () => {
    const shop = memoryAdapter({
      tables: [
        table("note", { id: "integer", kind: "text", owner: "text", tags: "json" }, [
          { id: 1, kind: "book", owner: "2", tags: [3, 1] },
          { id: 2, kind: "film", owner: "2", tags: [1] },
        ]),
      ],
    });
    const across = {
      from: "note",
      fromSource: "shop",
      toSource: "library",
      toFields: ["id"],
      origin: "inferred",
    };
    const relations = [
      { ...across, name: "a", fromFields: ["owner"], to: "book", where: { kind: "book" } },
      { ...across, name: "b", fromFields: ["tags"], to: "tag", each: true },
    ];
    const { ask } = await gatewayOver(
      { shop, library: memoryAdapter(library()) },
      { catalog: { tables: [], relations } },
    );
    const query = `{
      note { book { id } tags: tagsByTags(limit: 5) { id } }
      book(where: {notes: {}}) { id notes { id } }
      tag_by_pk(id: 1) { notes_aggregate { aggregate { count } } } }`;
    expect((await ask(query)).data).toEqual({
      note: [
        { book: { id: 2 }, tags: [{ id: 1 }, { id: 3 }] },
        { book: null, tags: [{ id: 1 }] },
      ],
      book: [{ id: 2, notes: [{ id: 1 }] }],
      tag_by_pk: { notes_aggregate: { aggregate: { count: 2 } } },
    });
  });

  test("follows a field that has no visible foreign key, both ways", async () => {
    const rows = { film: [{ id: 1 }, { id: 2 }], actor: [{ id: 7 }, { id: 8 }] };
    const cast = { 1: [7, 8], 2: [8] };
    const { ask } = await gatewayOver({
      introspect: () => ({
        tables: Object.keys(rows).map((name) => ({
          name,
          key: ["id"],
          fields: [{ name: "id", type: "integer" }],
        })),
        relations: [{ from: "film", fromFields: [], to: "actor", toFields: [], via: "cast" }],
      }),
      scan: (request) => [rows[request.table.name]],
      follow: ({ keys }) => [keys.flatMap((from) => cast[from[0]].map((id) => ({ from, row: { id } })))],
    });
    expect((await ask("{ film { cast(offset: 1) { id } } actor { films { id } } }")).data).toEqual({
      film: [{ cast: [{ id: 8 }] }, { cast: [] }],
      actor: [{ films: [{ id: 1 }] }, { films: [{ id: 1 }, { id: 2 }] }],
    });
  });
});

describe("a refusal", () => {
  const twice = Array.from(
    { length: 12 },
    (_, i) => `fragment F${i} on author { a: author { ...F${i + 1} } b: author { ...F${i + 1} } }`,
  );
  test.each([
    ["too-large", /more than 3 levels/, "{ author { books { author { books { id } } } } }"],
    ["too-large", /more than 3 levels/, "{ author(where: {books: {author: {books: {}}}}) { id } }"],
    ["too-large", /more than 50 rows/, "{ book { author { books { id } } } }"],
    ["invalid-query", /cannot be null/, "{ author(where: {id: {_eq: null}}) { id } }"],
    ["invalid-query", /cannot be negative/, "{ author(limit: -1) { id } }"],
    ["invalid-query", /must come first/, "{ author(distinct_on: name, order_by: {id: asc}) { id } }"],
    ["invalid-value", /"id" holds integer values/, '{ author_by_pk(id: "x") { id } }'],
  ])("has the code %s for %s", async (code, message, query) => {
    const { ask, askStock } = await gatewayOver(memoryAdapter(library()), { limits: { depth: 3, rows: 50 } });
    for (const { data, errors } of [await ask(query), await askStock(query)]) {
      expect(errors[0]).toMatchObject({ message: expect.stringMatching(message), extensions: { code } });
      expect(Object.values(data ?? {}).filter(Boolean)).toEqual([]);
    }
  });

  test("meets documents that are small to send and large to work on", async () => {
    const { gateway } = await gatewayOver(memoryAdapter(library()), { limits: { depth: 20 } });
    const document = parse(`{ author { ...F0 } } ${twice.join(" ")} fragment F12 on author { id }`);
    expect((await gateway.execute({ document })).errors[0].message).toMatch(/too many fields/);
    expect(() => parseQuery(`{ author { ${"id ".repeat(1000)} } }`)).toThrow(/too many fields/);
    expect(() => parseQuery("{ a ".repeat(30_000))).toThrow(/nested too deeply/);
  });
});

describe("execute", async () => {
  const { gateway, askStock } = await gatewayOver(memoryAdapter(library()));

  test.each([
    "{ author { nme } }",
    "{ autor { id } }",
    "{ author }",
    "{ author { ...Absent } }",
    "{ author(wher: {id: {_eq: 1}}) { id } }",
    "{ author(where: {di: {_eq: 1}}) { id } }",
  ])("answers %s with the errors of graphql-js, each time", async (query) => {
    const { errors } = await askStock(query);
    expect(errors).not.toEqual([]);
    const document = parseQuery(query);
    for (const answer of [await gateway.execute({ document }), await gateway.execute({ document })])
      expect(JSON.parse(JSON.stringify(answer))).toEqual({
        errors: errors.map((error) => ({ ...error, extensions: { code: "validation-failed" } })),
      });
  });

  test.each([
    { document: "{ author { id } }" },
    "{ author { id } }",
    { query: "{ author { id } }" },
    undefined,
  ])("says that %j needs parsing", async (request) => {
    expect((await gateway.execute(request as any)).errors).toMatchObject([
      { extensions: { code: "invalid-query", hint: expect.stringContaining("parseQuery") } },
    ]);
  });
});
