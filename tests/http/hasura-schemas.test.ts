// What Hasura's metadata can do to its schema. The server follows Hasura's documentation.
import { graphqlAdapter, open, view } from "metamaps";
import { afterAll, expect, test } from "vitest";
import { serveGraphql, serveRelay, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const USERS = [1, 2, 3].map((id) => ({ id }));
const COMMON = `enum order_by { asc_nulls_last desc_nulls_last } input any_exp { _eq: Int, _in: [Int!], _gt: Int }`;
const argumentsOf = (table) =>
  `(where: ${table}_bool_exp, order_by: [${table}_order_by!], limit: Int, offset: Int)`;
const typesOf = (table, fields = "") => `type ${table} { id: Int! ${fields} }
  input ${table}_bool_exp { _and: [${table}_bool_exp!], _not: ${table}_bool_exp, id: any_exp } input ${table}_order_by { id: order_by }
  type ${table}_aggregate { aggregate: counted, nodes: [${table}!]! }`;
const listOf =
  (rows) =>
  (_root, { where, offset = 0 }) =>
    JSON.stringify(where ?? {}).includes("_gt") ? [] : rows.slice(offset);
const countOf = (rows) => () => ({ aggregate: { count: rows.length } });

async function serveUsers(list, aggregate, { comments = ["", ""], rest = "" } = {}) {
  const A = argumentsOf("users");
  const sdl = `${COMMON} ${typesOf("users")} type counted { count: Int } ${rest}
    type Query { ${comments[0]} me${A}: [users!]! me_aggregate${A}: users_aggregate!
      ${comments[1]} ${list}${A}: [users!]! ${aggregate}${A}: users_aggregate! }`;
  const Query = {
    me: listOf([]),
    me_aggregate: countOf([]),
    [list]: listOf(USERS),
    [aggregate]: countOf(USERS),
  };
  return (await serveGraphql(sdl, { Query })).url;
}

test.each([
  ["the table's name", "users", "users_aggregate"],
  ["its aggregate's name", "people", "users_aggregate"],
  [
    "Hasura's comments",
    "people",
    "headcount",
    { comments: ['"execute function"', '"fetch data from the table"'] },
  ],
  ["its stream", "people", "people_aggregate", { rest: "type Subscription { people_stream: [users!]! }" }],
  [
    "the metadata",
    "people",
    "people_aggregate",
    {},
    { tables: [{ table: "users" }], functions: [{ function: { name: "me" } }] },
  ],
])("a tracked function is told from its table by %s", async (_name, list, aggregate, options, metadata) => {
  const source = await open(graphqlAdapter({ url: await serveUsers(list, aggregate, options), metadata }));
  expect(await source.run(view().node("users"))).toMatchObject({ nodes: { length: 3 }, warnings: [] });
  expect((await source.run(view().node("users").maxNodes(2))).totals.users.total).toBe(3);
});

test("where nothing tells a function from its table, the map says so", async () => {
  const source = await open(await serveUsers("people", "people_aggregate"));
  expect((await source.run(view().node("users"))).warnings[0].message).toMatch(/"people" may be the table/);
});

test("a namespace is no table, and takes filters and counts", async () => {
  const A = argumentsOf("users");
  const { url, requests } = await serveGraphql(
    `${COMMON} ${typesOf("users")} type counted { count: Int } type Query { shop: shop_query }
    type shop_query { users${A}: [users!]! users_aggregate${A}: users_aggregate! users_by_pk(id: Int!): users }`,
    { Query: { shop: () => ({}) }, shop_query: { users: listOf(USERS), users_aggregate: countOf(USERS) } },
  );
  const source = await open(url);
  expect(source.catalog().tables).toMatchObject([{ name: "users", key: ["id"] }]);
  expect((await source.run(view().node("users").maxNodes(2))).totals.users.total).toBe(3);
  expect((await source.run(view().node("users").multivalue("users", "id", [1, 2, 3]))).nodes).toHaveLength(3);
  expect(requests.at(-1).body.variables.where).toEqual({ id: { _in: [1, 2, 3] } });
});

test("an enum table is linked, though graphql-default naming puts its keys in capitals", async () => {
  const days = [{ id: 1, value: "Sunday" }];
  const shifts = [{ id: 1, day: "SUNDAY", dayByDay: days[0] }];
  const { url } = await serveGraphql(
    `${COMMON} ${typesOf("Day", "value: String!")} ${typesOf("Shift", "day: DayEnum!, dayByDay: Day!")}
    type counted { count: Int } enum DayEnum { SUNDAY }
    type Query { day${argumentsOf("Day")}: [Day!]! dayByPk(value: String!): Day
      shift${argumentsOf("Shift")}: [Shift!]! shiftByPk(id: Int!): Shift }`,
    { Query: { day: listOf(days), shift: listOf(shifts), shiftByPk: () => shifts[0] } },
  );
  const { edges } = await (await open(url)).run(view().node("Shift").node("Day").edge("Shift", "Day"));
  expect(edges).toMatchObject([{ from: "Shift:1", to: "Day:Sunday" }]);
});

test("a rate limit that comes with the status 200 is waited out, or named", async () => {
  const answer = {
    errors: [{ extensions: { code: "rate-limit-exceeded" }, message: "rate limit of 10 exceeded" }],
  };
  let refusals = 0;
  const { url } = await serveRelay(await serveUsers("users", "users_aggregate"), (request) =>
    refusals-- > 0 ? { answer } : request,
  );
  const [patient, hasty] = [await open(url), await open(graphqlAdapter({ url, retries: 0 }))];
  refusals = 2;
  await expect(hasty.run(view().node("users"))).rejects.toThrow(/limits its rate/);
  expect((await patient.run(view().node("users"))).nodes).toHaveLength(3);
});
