import { makeExecutableSchema } from "@graphql-tools/schema";
import { execute } from "graphql";
import { graphqlAdapter, open, restAdapter, view } from "metamaps";
import { afterAll, expect, test } from "vitest";
import { serveJson, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const rows = { type: "array", items: { properties: { id: { type: "integer" } } } };
const document = { swagger: "2.0", paths: { "/items": { get: { responses: { 200: { schema: rows } } } } } };
const idsIn = async (source, table, options = {}) =>
  (await source.run(view().node(table), options)).nodes.map(({ key }) => key[0]);
const read = async (settings) => idsIn(await open(restAdapter({ document, ...settings })), "items");

test("a host's fetch carries every request, and credentials stay at home", async () => {
  const abroad = await serveJson(() => [{ id: 1 }]);
  const home = await serveJson(() => ({ raw: [302, "", { location: `${abroad.url}/items` }] }));
  const asked = [];
  const own = (url, init) => {
    asked.push(url);
    return fetch(url, init);
  };
  expect(await read({ url: home.url, apiKey: "k3y!", fetch: own })).toEqual([1]);
  expect(asked).toEqual([`${home.url}/items`, `${abroad.url}/items`]);
  expect([home, abroad].map(({ requests }) => requests[0].headers["x-api-key"])).toEqual(["k3y!", undefined]);

  const { url } = abroad;
  await expect(read({ url, fetch, maxBytes: 5 })).rejects.toMatchObject({ code: "too-large" });
  await expect(read({ url, fetch, proxy: home.url })).rejects.toThrow("A proxy cannot be set");
  const deaf = () => new Promise(() => undefined);
  await expect(read({ url, fetch: deaf, timeout: 0.05 })).rejects.toMatchObject({ code: "timeout" });
});

test("headers that expire are asked for again, once, and never reach an error", async () => {
  let valid = "Bearer token-1";
  const { url } = await serveJson((_, { headers: { authorization } }) =>
    authorization === valid ? [{ id: 1 }] : { raw: [401, { message: `Not ${authorization}` }] },
  );
  let issued = 1;
  const getHeaders = async ({ wereRefused }) => ({
    Authorization: `Bearer token-${wereRefused ? ++issued : issued}`,
  });
  const source = await open(restAdapter({ url, document, getHeaders }));
  expect(await idsIn(source, "items")).toEqual([1]);
  valid = "Bearer token-2";
  expect(await idsIn(source, "items")).toEqual([1]);
  // A caller who is refused does not fall back on the source's rights.
  await expect(idsIn(source, "items", { credentials: { token: "mine" } })).rejects.toThrow("401");
  valid = "none";
  await expect(idsIn(source, "items")).rejects.toThrow(/answered 401: Not …$/);
  await expect(read({ url, getHeaders: () => undefined })).rejects.toThrow("`getHeaders` gave no headers.");
});

const NOTES = [1, 2, 3].map((id) => ({ id, owner: id === 2 ? "b" : "a" }));
const schema = makeExecutableSchema({
  typeDefs: "type Note { id: Int! } type Query { notes: [Note!]! }",
  resolvers: {
    Query: { notes: async (_root, _args, { user }) => NOTES.filter(({ owner }) => owner === user) },
  },
});
const executor = ({ document, variables, context }) =>
  execute({ schema, document, variableValues: variables, contextValue: context });

test.each([{ schema }, { executor }])(
  "an executable schema or an executor answers each caller in their own context",
  async (settings) => {
    const source = await open(graphqlAdapter({ ...settings, context: { user: "nobody" } }));
    const as = (user) => idsIn(source, "Note", user && { credentials: { context: { user } } });
    expect(await Promise.all(["a", "b", undefined].map(as))).toEqual([[1, 3], [2], []]);
    await expect(idsIn(source, "Note", { credentials: { token: "t" } })).rejects.toThrow(
      "no credential called",
    );
    expect(() => graphqlAdapter({ ...settings, token: "t" })).toThrow('no use for "token"');
  },
);
