import { graphqlAdapter, open, renderSchemaSvg, view } from "metamaps";
import { afterAll, describe, expect, test } from "vitest";
import { listen, reply, serveGraphql, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const upTo = (length) => Array.from({ length }, (_, i) => i + 1);
const idsOf = ({ nodes }) => nodes.map(({ id }) => id).sort();
const pairsOf = ({ edges }) => edges.map(({ from, to }) => `${from} ${to}`).sort();
const connect = async (sdl, resolvers, settings = {}) => {
  const server = await serveGraphql(sdl, resolvers);
  return { server, source: await open(graphqlAdapter({ url: server.url, ...settings })) };
};

function connection(rows, { first, after }) {
  if (first > 3) throw new Error(`Requesting ${first} records exceeds the limit of 3.`);
  const end = Number(after ?? 0) + first;
  const edges = rows.slice(Number(after ?? 0), end).map((node) => ({ node }));
  return { edges, pageInfo: { hasNextPage: end < rows.length, endCursor: String(end) } };
}

describe("a schema with no foreign keys", () => {
  const SDL = `schema { query: Root, mutation: Changes }
    type Root { teams: [Team!]!, user(login: String!): User, repo(name: String!): Repo, finds: [Find!]!, sync(id: ID!): sync }
    type sync { id: ID!, output: String }
    type Changes { rename: RenamePayload, sync: ID } type RenamePayload { team: Team }
    type Team { id: ID!, name: String, members(first: Int!, after: String): MemberConnection }
    type MemberConnection { edges: [MemberEdge], pageInfo: PageInfo! } type MemberEdge { node: Member }
    type PageInfo { hasNextPage: Boolean!, endCursor: String }
    type Member { id: ID!, name: String, team: Team, badges: [Badge!]! } type Badge { title: String }
    type User { id: ID!, login: String!, repos: [Repo!]! } type Repo { id: ID!, name: String! }
    union Find = Book | Film type Book { id: ID!, size: Int } type Film { id: ID!, size: String }`;
  const members = (team) =>
    upTo(4 * team).map((i) => ({
      id: `${team}-${i}`,
      name: `M${i}`,
      badges: i === 4 ? [{ title: "gold" }] : [],
    }));
  const RESOLVERS = {
    Root: {
      teams: () => upTo(2).map((id) => ({ id, name: `T${id}` })),
      user: (_, { login }) =>
        login === "ada" ? { id: 1, login, repos: [{ id: 5, name: "engine" }] } : new Error("User not found"),
      finds: () => [
        { __typename: "Book", id: 1, size: 300 },
        { __typename: "Film", id: 1, size: "long" },
      ],
    },
    Team: { members: ({ id }, page) => connection(members(id), page) },
  };

  test("only types that hold data are tables, and opposite fields are one relation", async () => {
    const { tables, relations } = (await connect(SDL, RESOLVERS)).source.catalog();
    expect(tables.map(({ name }) => name).sort()).toEqual([
      "Badge",
      "Book",
      "Film",
      "Find",
      "Member",
      "Repo",
      "Team",
      "User",
    ]);
    expect(relations.map(({ name }) => name).sort()).toEqual(["Member.badges", "Team.members", "User.repos"]);
  });

  test("rows are reached through their parents, past capped pages, also from a saved catalog", async () => {
    const { server, source } = await connect(SDL, RESOLVERS);
    const saved = await open(graphqlAdapter({ url: server.url }), {
      catalog: JSON.parse(JSON.stringify(source.catalog())),
    });
    const teams = view()
      .node("Team")
      .node("Member")
      .node("Badge")
      .edge("Member", "Team")
      .edge("Member", "Badge");
    const whole = await saved.run(teams);
    expect([whole.nodes.length, whole.edges.length]).toEqual([2 + 12 + 1, 12 + 2]);
    expect(pairsOf(await saved.run(teams.value("Member", "name", "M8")))).toEqual(["Member:2-8 Team:2"]);
    expect(idsOf(await saved.run(view().node("Member")))).toHaveLength(12);
  });

  test("a required argument is a required filter, unless a parent leads to the rows", async () => {
    const { source } = await connect(SDL, RESOLVERS);
    const repos = view().node("User").node("Repo").edge("User", "Repo");
    await expect(source.run(repos)).rejects.toMatchObject({
      code: "filter-required",
      message: expect.stringMatching(/login/),
    });
    expect(pairsOf(await source.run(repos.multivalue("User", "login", ["ada", "nobody"])))).toEqual([
      "User:1 Repo:5",
    ]);
  });

  test("members of a union may share an id, and a field's name with different types", async () => {
    const { source } = await connect(SDL, RESOLVERS);
    const sizes = async (filters) =>
      (await source.run({ version: 1, nodes: [{ id: "Find" }], filters })).nodes.map(({ data }) => data.size);
    expect(await sizes([])).toEqual([300, "long"]);
    expect(await sizes([{ kind: "type", node: "Find", value: "Film" }])).toEqual(["long"]);
    expect(idsOf(await source.run(view().node("Book")))).toEqual(["Book:1"]);
  });
});

describe("plain lists", () => {
  const ROWS = upTo(23).map((id) => ({ id, kind: id % 2 ? "ODD" : "EVEN" }));
  const TYPES =
    "enum Kind { ODD EVEN } type Item { id: Int!, kind: Kind } type Items { items: [Item!]!, nextToken: String, total: Int }";
  const from = (start) => ROWS.slice(start, start + 5);
  const run = async (field, items, shown = view().node("Item")) =>
    (
      await connect(`${TYPES} type Query { items${field} }`, { Query: { items: (_, args) => items(args) } })
    ).source.run(shown);

  test.each([
    ["(limit: Int, offset: Int): [Item]", ({ offset }) => from(offset)],
    ["(page: Int): [Item]", ({ page = 0 }) => from(5 * page)],
    ["(page: Int, perPage: Int): [Item]", ({ page = 1 }) => from(5 * (page - 1))],
    [
      "(nextToken: String): Items",
      ({ nextToken: at = 0 }) => ({ items: from(+at), nextToken: +at < 20 ? +at + 5 : null }),
    ],
    ["(page: Int!): [Item]", ({ page }) => from(5 * page)],
    [
      "(page: Int!, size: Int): [Item]",
      ({ page }) => (page ? from(5 * page - 5) : new Error("No such page")),
    ],
    ["(page: Int!, first: Int): [Item]", ({ page }) => (page ? from(5 * page - 5) : [])],
    ["(page: Int!, take: Int): [Item]", ({ page }) => from(5 * Math.max(0, page - 1))],
    ["(limit: Int = 5): [Item]", ({ limit }) => ROWS.slice(0, limit)],
  ])("items%s gives every row, though the server caps its pages", async (field, items) => {
    expect((await run(field, items)).nodes).toHaveLength(23);
  });

  test.each([
    ["an ignored offset", "(offset: Int): [Item]", () => from(0), /repeats rows/],
    ["an ignored page", "(page: Int): [Item]", () => from(0), /repeats rows/],
    [
      "no fixed order",
      "(offset: Int): [Item]",
      ({ offset }) => from(Math.max(0, offset - 1)),
      /repeats rows/,
    ],
    [
      "a cursor that loops",
      "(nextToken: String): Items",
      ({ nextToken }) => ({ items: nextToken ? [] : from(0), nextToken: nextToken === "a" ? "b" : "a" }),
      /earlier page/,
    ],
    ["a total that is not reached", ": Items", () => ({ items: from(0), total: 23 }), /5 of its 23/],
    [
      "errors beside data",
      ": [Item]",
      () => [ROWS[0], { id: 2, kind: () => new Error("no kind") }],
      /items\.1\.kind: no kind/,
    ],
    [
      "a failure on a later page",
      "(offset: Int): [Item]",
      ({ offset }) => (offset === 20 ? new Error("boom") : from(offset)),
      /boom/,
    ],
  ])("%s is an error, not a smaller map", async (_name, field, items, message) => {
    await expect(run(field, items)).rejects.toThrow(message);
  });

  test("offsets are counted in the order of the ids, where the server offers one", async () => {
    const sdl = `${TYPES} enum Order { NEWEST ID_ASC } type Query { items(offset: Int, orderBy: Order): [Item] }`;
    const items = (_, { offset, orderBy }) => (orderBy === "ID_ASC" ? from(offset) : from(offset % 2));
    const { source } = await connect(sdl, { Query: { items } });
    expect((await source.run(view().node("Item"))).nodes).toHaveLength(23);
  });

  test("a limit on cost is met with smaller pages, and one on depth is reported at once", async () => {
    const costly = ({ limit, offset }) =>
      limit > 10 ? new Error("Query has complexity 5001, over 100") : ROWS.slice(offset, offset + limit);
    expect((await run("(limit: Int!, offset: Int): [Item]", costly)).nodes).toHaveLength(23);
    const asked = [];
    const deep = (args) => asked.push(args) && new Error("exceeds maximum operation depth of 1");
    await expect(run("(limit: Int!, offset: Int): [Item]", deep)).rejects.toThrow(/depth of 1/);
    expect(asked).toHaveLength(1);
  });

  test("an argument named like a field takes the filter, and a value that no enum has matches nothing", async () => {
    const asked = [];
    const items = ({ kind }) => asked.push(kind) && ROWS.filter((row) => row.kind === kind);
    expect(
      (
        await run(
          "(kind: Kind): [Item]",
          items,
          view().node("Item").multivalue("Item", "kind", ["EVEN", "even"]),
        )
      ).nodes,
    ).toHaveLength(11);
    expect(asked).toEqual(["EVEN"]);
  });

  test("a convention of one's own is tried first", async () => {
    const sinceId = {
      name: "since",
      recognise: (field, schema) =>
        field.name === "items" ? { rowType: schema.getType("Item"), rows: [], uses: ["since"] } : undefined,
      pageSize: () => 5,
      first: () => ({ since: 0 }),
      next: (_listing, { rows }) => rows.at(-1) && { since: rows.at(-1).id },
    };
    const resolvers = { Query: { items: (_, { since }) => from(since) } };
    const { source } = await connect(`${TYPES} type Query { items(since: Int!): [Item] }`, resolvers, {
      conventions: [sinceId],
    });
    expect((await source.run(view().node("Item"))).nodes).toHaveLength(23);
  });
});

test("a large Hasura schema gives only its own tables, each with its aggregate, and can be drawn", async () => {
  const typeOf = (i) => `type t${i} { id: Int!, next_id: Int, next: t${(i % 300) + 1} }
    input t${i}_bool_exp { _not: t${i}_bool_exp, id: Int_comparison_exp } input t${i}_order_by { id: order_by }
    type t${i}_aggregate { aggregate: t${i}_aggregate_fields, nodes: [t${i}!]! } type t${i}_aggregate_fields { count: Int }
    type t${i}_mutation_response { returning: [t${i}!]! }`;
  const argumentsOf = (i) => `(where: t${i}_bool_exp, order_by: [t${i}_order_by!], limit: Int, offset: Int)`;
  const rootsOf = (i) => `t${i}${argumentsOf(i)}: [t${i}!]! t${i}_aggregate${argumentsOf(i)}: t${i}_aggregate!
    t${i}_by_pk(id: Int!): t${i}`;
  const schema = `schema { query: query_root, mutation: mutation_root } ${upTo(300).map(typeOf).join(" ")}
    enum order_by { asc_nulls_last desc_nulls_last } input Int_comparison_exp { _eq: Int, _in: [Int!] }
    type query_root { ${upTo(300).map(rootsOf)} } type mutation_root { delete_t1: t1_mutation_response }`;
  const catalog = (await open(graphqlAdapter({ schema }))).catalog();
  expect(catalog.tables.map(({ name, native }) => [name, native.root.notes.aggregate.field])).toEqual(
    upTo(300).map((i) => [`t${i}`, `t${i}_aggregate`]),
  );
  expect(catalog.relations).toHaveLength(300);
  expect(renderSchemaSvg(catalog)).toContain("t300");
});

test("long numbers keep their digits, whether they come bare or as text", async () => {
  const rows = [{ id: "9007199254740992" }, { id: "9007199254740993" }];
  const bare = (result) => JSON.stringify(result).replace('"9007199254740993"', "9007199254740993");
  const { url } = await serveGraphql(
    "scalar bigint type Row { id: bigint! } type Query { rows: [Row] }",
    { Query: { rows: () => rows } },
    bare,
  );
  expect(idsOf(await (await open(url)).run(view().node("Row")))).toEqual(rows.map(({ id }) => `Row:${id}`));
});

test("where introspection is off, the error says so, and SDL takes its place even with a field defined twice", async () => {
  const { url } = await listen((_request, response) =>
    reply(response, { errors: [{ message: "GraphQL introspection is not allowed" }] }, 400),
  );
  await expect(open(graphqlAdapter({ url }))).rejects.toMatchObject({
    code: "permission-denied",
    hint: expect.stringMatching(/schema/),
  });
  const source = await open(graphqlAdapter({ schema: "type A { id: ID, id: ID } type Query { all: [A] }" }));
  expect(source.catalog().tables).toMatchObject([{ name: "A", key: ["id"] }]);
  await expect(source.run(view().node("A"))).rejects.toThrow(/holds no rows/);
});
