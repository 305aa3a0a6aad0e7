import { view } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import fc from "fast-check";
import { parse, print, visit } from "graphql";
import { describe, expect, test } from "vitest";
import { gatewayOver, library } from "./library.ts";
import { selections } from "./random-queries.ts";

const { gateway, connection, ask } = await gatewayOver(memoryAdapter(library()));
const sorted = (items) => [...new Set(items)].sort();

/** Each row of an answer as `level table id`, and each pair that it nests. */
function rowsIn(value, level = 0, found = { nodes: [], edges: [] }, parent = undefined) {
  for (const row of Object.values<any>(value)
    .flatMap((inner) => inner?.nodes ?? inner)
    .filter((inner) => inner?.__typename)) {
    const name = `${level} ${row.__typename} ${row.id}`;
    found.nodes.push(name);
    if (parent) found.edges.push([parent, name].sort().join());
    rowsIn(row, level + 1, found, name);
  }
  return found;
}

describe("a query as a view", () => {
  test("shows exactly the rows and links of its answer", async () => {
    const property = fc.asyncProperty(
      fc.oneof(selections("author"), selections("book")).filter(({ text }) => text.includes("__typename")),
      async ({ text }) => {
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
          where: { rank: { _gt: 1 } },
          orderBy: [{ field: "id", direction: "desc", nulls: "first" }],
          limit: 2,
        },
        { id: "book", table: "book", key: ["id"], fields: ["rank"], z: 1 },
      ],
      edges: [{ from: "book", to: "author", on: { author_id: "id" }, narrows: "from" }],
    });
  });

  test("has a measure for each aggregate of related rows, and needs some rows to draw", async () => {
    const made = await gateway.toView("{ author(limit: 1) { books_aggregate { aggregate { count } } } }");
    expect((await connection.run(made)).nodes.map(({ data }) => data.books_count)).toEqual([4]);
    await expect(gateway.toView("{ book_aggregate { aggregate { count } } }")).rejects.toMatchObject({
      code: "unsupported",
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

  test("returns the rows of a view with conditions, measures and a limit for each parent", async () => {
    const made = {
      version: 1,
      nodes: [
        {
          id: "author",
          where: { _not: { _related: { table: "book", where: { rank: { _is_null: true } } } } },
          measures: [{ op: "sum", table: "book", field: "rank", as: "total" }],
          having: { total: { _gt: 7 } },
        },
        { id: "book", orderBy: [{ field: "rank", direction: "desc" }], limit: 2, per: "book-author" },
      ],
      edges: [{ from: "book", to: "author" }],
    };
    const { data } = await ask(await gateway.toDocument(made));
    const found = data.author.flatMap(({ id, books }) => [
      `author:${id}`,
      ...books.map((book) => `book:${book.id}`),
    ]);
    expect(found.length).toBeGreaterThan(3);
    expect(sorted(found)).toEqual(sorted((await connection.run(made)).nodes.map(({ id }) => id)));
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

test.each([{ type: "any" }, { type: "text", nativeType: "uuid" }])(
  "a search in a field of %o, which has no patterns in GraphQL, is refused and not left out",
  async (kind) => {
    const tables = [{ name: "t", fields: [{ name: "code", ...kind }], rows: [] }];
    const own = await gatewayOver(memoryAdapter({ tables } as never));
    await expect(own.gateway.toDocument(view().node("t").search("t", "code", "ab"))).rejects.toThrow(
      /no _ilike for "code"/,
    );
  },
);
