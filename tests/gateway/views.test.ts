import { view } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import fc from "fast-check";
import { parse, print, visit } from "graphql";
import { describe, expect, test } from "vitest";
import { gatewayOver, LINKS, library } from "./library.ts";
import { conditions } from "./random-queries.ts";

const { gateway, connection, ask } = await gatewayOver(memoryAdapter(library()));
const sorted = (items) => [...new Set(items)].sort();

/** Each row of an answer as `level table id`, and each pair that it nests. */
function rowsIn(value, level = 0, found = { nodes: [], edges: [] }, parent = undefined) {
  for (const row of Object.values(value)
    .flat()
    .filter((inner) => inner?.__typename)) {
    const name = `${level} ${row.__typename} ${row.id}`;
    found.nodes.push(name);
    if (parent) found.edges.push([parent, name].sort().join());
    rowsIn(row, level + 1, found, name);
  }
  return found;
}

function plainQueries(table, name = table, isList = true, depth = 0) {
  const children = Object.entries(depth < 2 ? LINKS[table] : {}).map(([field, [far, , , many]]) =>
    fc.option(plainQueries(far, field, many, depth + 1), { nil: "", freq: 2 }),
  );
  const where = fc.option(conditions(table, 0, true), { nil: { text: "{}" }, freq: 2 });
  return fc
    .tuple(where, ...children)
    .map(
      ([{ text }, ...inner]) =>
        `${name}${isList ? `(where: ${text})` : ""} { __typename id ${inner.join(" ")} }`,
    );
}

describe("a query as a view", () => {
  test("shows exactly the rows and links of its answer", async () => {
    const property = fc.asyncProperty(
      fc.oneof(plainQueries("author"), plainQueries("book")),
      async (text) => {
        const expected = rowsIn((await ask(`{ ${text} }`)).data);
        const { nodes, edges, types } = await connection.run(await gateway.toView(`{ ${text} }`));
        const names = new Map(nodes.map(({ id, z, type, key }) => [id, `${z} ${types[type].table} ${key}`]));
        expect(sorted(names.values())).toEqual(sorted(expected.nodes));
        expect(sorted(edges.map(({ from, to }) => [names.get(from), names.get(to)].sort().join()))).toEqual(
          expect.arrayContaining(expected.edges),
        );
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 150 });
  });

  test("reads as a person would write it", async () => {
    const query =
      "query ($n: bigint) { author(where: {rank: {_gt: $n}}, order_by: {id: desc}, limit: 2) { name books { rank } } }";
    expect(await gateway.toView(query, { variableValues: { n: 1 } })).toEqual({
      version: 1,
      nodes: [
        {
          id: "author",
          table: "author",
          key: ["id"],
          fields: ["name"],
          z: 0,
          orderBy: [{ field: "id", direction: "desc" }],
          limit: 2,
        },
        { id: "book", table: "book", key: ["id"], fields: ["rank"], z: 1 },
      ],
      edges: [{ from: "book", to: "author", on: { author_id: "id" } }],
      filters: [{ kind: "range", node: "author", field: "rank", min: 2 }],
    });
  });

  test.each([
    ["{ author { books(limit: 1) { id } } }", "author.books.limit"],
    ["{ author(offset: 1) { id } }", "author.offset"],
    ["{ author { n: books_aggregate { aggregate { count } } } }", "author.n"],
    ["{ book(where: {author: {rank: {_neq: 1}}}) { id } }", "book.where.author.rank._neq"],
    ["{ book(where: {_or: [{id: {_eq: 1}}, {rank: {_eq: 1}}]}) { id } }", "book.where._or"],
    ["{ book(where: {_not: {id: {_eq: 1}}}) { id } }", "book.where._not"],
    ["{ book(order_by: {rank: desc}, limit: 1) { id } }", "book.order_by"],
    ["{ author(limit: 2) { books(where: {rank: {_eq: 1}}) { id } } }", "author.books.where"],
  ])("refuses %s at %s", async (query, place) => {
    await expect(gateway.toView(query)).rejects.toMatchObject({
      code: "unsupported",
      path: place.split("."),
      hint: expect.any(String),
    });
  });

  test("reports a mistake with its line", async () => {
    await expect(gateway.toView("{\n autor { id } }")).rejects.toThrow(
      /line 2, column 2.*Did you mean "author"/,
    );
    await expect(gateway.toView("{ author {")).rejects.toMatchObject({ code: "invalid-query" });
  });
});

describe("a view as a query", () => {
  const base = view().node("author").node("book").node("tag").edge("book", "author").edge("book", "tag");

  test("returns exactly the view's rows", async () => {
    const filter = fc
      .tuple(fc.constantFrom("author", "book", "tag"), fc.integer({ min: 1, max: 3 }))
      .chain(([node, n]) =>
        fc.constantFrom(
          { kind: "value", node, field: "rank", value: n },
          { kind: "multivalue", node, field: "rank", values: [n, null] },
          { kind: "range", node, field: "id", min: n, max: n * 4 },
          { kind: "search", node, field: "name", value: n === 1 ? "%" : "AS" },
        ),
      );
    const property = fc.asyncProperty(
      fc.array(filter, { maxLength: 3 }),
      fc.nat(5),
      async (filters, limited) => {
        const plain = base.toJSON();
        const cut = { limit: 2, orderBy: [{ field: "rank", direction: "desc" }] };
        const made = {
          ...plain,
          filters,
          nodes: plain.nodes.map((node, i) => (i === limited ? { ...node, ...cut } : node)),
        };
        const typeName = { kind: "Field", name: { kind: "Name", value: "__typename" } };
        const named = visit(parse(await gateway.toDocument(made)), {
          SelectionSet: { leave: (set) => ({ ...set, selections: [...set.selections, typeName] }) },
        });
        const { data } = await ask(print(named));
        const found = rowsIn(data)
          .nodes.map((name) => name.split(" ").slice(1).join(":"))
          .filter((id) => !id.startsWith("book_tag"));
        expect(sorted(found)).toEqual(sorted((await connection.run(made)).nodes.map(({ id }) => id)));
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 150 });
  });

  test("nests outward from the filtered type, and turns back into the same rows", async () => {
    const made = view()
      .node("author", { fields: [] })
      .node("book", { fields: [] })
      .edge("book", "author")
      .value("author", "rank", 1)
      .value("book", "rank", 2);
    const document = await gateway.toDocument(made);
    expect(document).toBe(`{
  author(where: {rank: {_eq: 1}, books: {rank: {_eq: 2}}}) {
    id
    name
    books(where: {rank: {_eq: 2}}) {
      id
      name
    }
  }
}
`);
    const ids = async (input) => (await connection.run(input)).nodes.map(({ id }) => id);
    expect((await gateway.toView(document)).nodes).toHaveLength(2);
    expect(await ids(await gateway.toView(document))).toEqual(await ids(made));
  });

  test("names the part that it cannot print", async () => {
    const joined = view()
      .node("author")
      .node("tag")
      .edge("author", "tag", { on: { name: "name" } });
    await expect(gateway.toDocument(joined)).rejects.toThrow(/"author-tag" follows no relation/);
  });
});

test("a view's bounds on whole numbers are printed as the schema takes them, or refused", async () => {
  const fields = [{ name: "id", type: "integer", nativeType: "int4" }];
  const rows = [1, 2, 3, 4].map((id) => ({ id }));
  const { gateway, ask } = await gatewayOver(
    memoryAdapter({ tables: [{ name: "t", key: ["id"], fields, rows }] }),
  );
  const within = (bounds) =>
    gateway.toDocument({
      version: 1,
      nodes: [{ id: "t" }],
      filters: [{ kind: "range", node: "t", field: "id", ...bounds }],
    });
  expect((await ask(await within({ min: 1.5, max: 3.5 }))).data.t).toEqual([{ id: 2 }, { id: 3 }]);
  await expect(within({ max: 1e12 })).rejects.toMatchObject({ code: "unsupported", path: ["filters"] });
});
