import { Parser } from "@dbml/core";
import { exportCatalog, open } from "@metamaps/core";
import { Window } from "happy-dom";
import { graphqlAdapter } from "metamaps";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";

const ODD_NAMES = [
  "a b",
  'say "hi"',
  "it's",
  "back\\slash",
  "line\nbreak; drop table x",
  "1st",
  "pk",
  "%%{init}",
  "<b>",
  "größe",
  "null",
  "direction TB",
];

const fields = (...names) => names.map((name) => ({ name, type: "integer", nativeType: "numeric(10, 0)" }));
const relation = (from, fromFields, to, toFields, rest) => ({
  name: `${from}.${fromFields}`,
  from,
  fromFields,
  to,
  toFields,
  origin: "inferred",
  ...rest,
});
const catalog = {
  version: 1,
  findings: [],
  tables: [
    { name: "authors", schema: "public", key: ["id"], keyOrigin: "declared", fields: fields("id") },
    {
      name: "article",
      schema: "public",
      key: ["id"],
      keyOrigin: "inferred",
      rows: 1200,
      fields: fields("id", "author_id", "editor_id", "tag_ids"),
    },
    { name: "category", schema: "public", key: ["a", "b"], keyOrigin: "inferred", fields: fields("a", "b") },
    ...ODD_NAMES.map((name) => ({
      name,
      schema: "public",
      key: [name],
      keyOrigin: "inferred",
      fields: fields(name, "x"),
    })),
  ],
  relations: [
    relation("article", ["author_id"], "authors", ["id"], { origin: "declared" }),
    relation("article", ["editor_id"], "authors", ["id"]),
    relation("article", ["tag_ids"], "authors", ["id"], { each: true }),
    relation("article", ["id", "editor_id"], "category", ["a", "b"]),
    ...ODD_NAMES.map((name) => relation(name, [name], "article", ["id"])),
  ],
};

test("DBML parses, with every table, key and foreign key", () => {
  const [{ tables, refs }] = Parser.parse(exportCatalog(catalog, "dbml"), "dbmlv2").schemas;
  expect(tables.map(({ name }) => name)).toEqual(catalog.tables.map(({ name }) => name.replace("\n", " ")));
  expect(tables[1].fields[0].pk).toBe(true);
  expect(refs).toHaveLength(catalog.relations.length - 1);
});

test("Mermaid parses, with every table and relation", async () => {
  // Its parser cleans text with a DOM.
  globalThis.window = new Window();
  const { default: mermaid } = await import("mermaid");
  const text = exportCatalog(catalog, "mermaid");
  await mermaid.parse(text);
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
  expect(db.getEntities().size).toBe(catalog.tables.length);
  expect(db.getRelationships()).toHaveLength(catalog.relations.length);
});

test("Hasura's metadata follows its naming rules, and is manual only where there is no constraint", () => {
  const warnings = [];
  const { type, args } = JSON.parse(
    exportCatalog(catalog, "hasura", { onWarning: ({ message }) => warnings.push(message) }),
  );
  const on = (name) =>
    args
      .filter((call) => call.args.table.name === name && call.args.using)
      .map((call) => [call.args.name, call.args.using]);
  const [article, authors] = ["article", "authors"].map((name) => ({ schema: "public", name }));
  expect(type).toBe("bulk_keep_going");
  expect(on("article").slice(0, 2)).toEqual([
    ["author", { foreign_key_constraint_on: "author_id" }],
    [
      "authorByEditorId",
      { manual_configuration: { remote_table: authors, column_mapping: { editor_id: "id" } } },
    ],
  ]);
  expect(on("authors")).toEqual([
    ["articles", { foreign_key_constraint_on: { table: article, column: "author_id" } }],
    [
      "articlesByEditorId",
      { manual_configuration: { remote_table: article, column_mapping: { id: "editor_id" } } },
    ],
  ]);
  for (const [name] of on("article")) expect(name).toMatch(/^[_a-z]\w*$/i);
  expect(warnings).toEqual(["article(tag_ids) -> authors(id) is left out: its field holds a list."]);
});

test("Hasura's YAML holds the same facts as its JSON", () => {
  const calls = JSON.parse(exportCatalog(catalog, "hasura")).args;
  const entries = parseYaml(exportCatalog(catalog, "hasura-yaml"));
  expect(entries.map(({ table }) => table.name)).toEqual(catalog.tables.map(({ name }) => name));
  const relationships = entries.flatMap(({ table, object_relationships = [], array_relationships = [] }) =>
    [...object_relationships, ...array_relationships].map((one) => ({ source: "default", table, ...one })),
  );
  expect(relationships).toEqual(calls.filter(({ args }) => args.using).map(({ args }) => args));
});

test("an API's types are not passed off to Hasura as tables", async () => {
  const schema = "type Query { albums: [Album!]! } type Album { id: ID! title: String }";
  const api = (await open(graphqlAdapter({ schema }))).catalog();
  for (const format of ["hasura", "hasura-yaml"])
    expect(() => exportCatalog(api, format)).toThrow(/is an API/);

  const warnings = [];
  const tables = [
    { ...catalog.tables[0], source: "db" },
    { ...api.tables[0], source: "web" },
  ];
  const both = exportCatalog({ ...api, tables }, "hasura", {
    onWarning: ({ message }) => warnings.push(message),
  });
  expect(JSON.parse(both).args.map(({ args }) => args.table.name)).toEqual(["authors"]);
  expect(warnings).toEqual([expect.stringMatching(/^"web" and its relations are left out/)]);
});

test("an unknown format is refused with a near match", () => {
  expect(() => exportCatalog(catalog, "dbmll")).toThrow(
    expect.objectContaining({ hint: 'Did you mean "dbml"?' }),
  );
});

test("a comment with quotes, markup and line breaks stays text in DBML, Mermaid and dbt", async () => {
  const description = `It's "so" | <b>\\ }\n%%{init: {}}%% {{ x }}`;
  const described = {
    ...catalog,
    relations: [],
    tables: [{ name: "t", description, fields: [{ name: "f", type: "text", description, default: "'a'" }] }],
  };
  const [table] = Parser.parse(exportCatalog(described, "dbml"), "dbmlv2").schemas[0].tables;
  expect([table.note, table.fields[0].note, table.fields[0].dbdefault.value]).toEqual([
    description,
    description,
    "'a'",
  ]);

  globalThis.window ??= new Window();
  const { default: mermaid } = await import("mermaid");
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(exportCatalog(described, "mermaid"));
  expect([...db.getEntities().values()].map(({ attributes }) => attributes[0].comment)).toEqual([
    expect.stringMatching(/^It's .so. \|.* x }}$/),
  ]);

  const [source] = parseYaml(exportCatalog(described, "dbt")).sources;
  expect(source.tables[0].description).toBe(description.replace("{{", "{{ '{' }}{"));
});
