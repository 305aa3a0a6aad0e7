import { inspect } from "node:util";
import { graphqlAdapter, open, restAdapter, view } from "metamaps";
import { afterAll, describe, expect, test } from "vitest";
import { musicFixture } from "./music.js";
import { serveDrizzle } from "./servers/drizzle.js";
import { serveGraphql, serveJson, serveRelay, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const ROWS = Array.from({ length: 300 }, (_, id) => ({ id, name: `n${id}` }));
const serveItems = () =>
  serveGraphql("type Item { id: Int!, name: String } type Query { items(offset: Int): [Item] }", {
    Query: { items: (_, { offset }) => ROWS.slice(offset, offset + 10) },
  });
const searched = view().node("Item").search("Item", "name", "s3cret");

describe("a run's budget", () => {
  test.each([
    [{ maxRequests: 5 }, /5 requests/],
    [{ maxRunBytes: 1000 }, /1,000 bytes/],
  ])("of %j stops a scan, and names the filter but not its value", async (settings, message) => {
    const { url, requests } = await serveItems();
    const source = await open(graphqlAdapter({ url, ...settings }));
    const error = await source.run(searched).catch((thrown) => thrown);
    expect(error).toMatchObject({
      code: "too-large",
      hint: expect.stringContaining(Object.keys(settings)[0]),
    });
    expect(error.message).toMatch(message);
    expect(error.message).toMatch(/filter on "name" of "Item"/);
    expect(error.message).not.toContain("s3cret");
    expect(requests.length).toBeLessThanOrEqual(1 + 5);
  });

  test("is each run's own, and holds for REST", async () => {
    const { url } = await serveJson(({ searchParams }) =>
      ROWS.slice(+searchParams.get("offset")).slice(0, 100),
    );
    const settings = { url: `${url}/items`, paging: { style: "offset" }, endpoints: { items: { path: "" } } };
    const catalog = (await open(restAdapter(settings))).catalog();
    const run = async (maxRequests) => {
      const source = await open(restAdapter({ ...settings, maxRequests }), { catalog });
      await source.run(view().node("items"));
      return source.run(view().node("items"));
    };
    expect((await run(4)).nodes).toHaveLength(300);
    await expect(run(3)).rejects.toThrow(/budget of 3 requests/);
  });
});

describe("we never harm a source:", () => {
  test("the first map of a Drizzle server reads each of its four tables on its own", async () => {
    const { url, requests } = await serveRelay((await serveDrizzle(musicFixture({ tracks: 3000 }))).url);
    const source = await open(url);
    expect(source.catalog().tables.map(({ name }) => name)).toEqual(["Artist", "Genre", "Album", "Track"]);
    requests.length = 0;
    const graph = await source.run(await source.starterView());
    expect(new Set(graph.edges.map(({ type }) => type)).size).toBeGreaterThan(1);
    expect(requests.map(({ body }) => body.query).join()).not.toMatch(/\b(tracks|albums)\b/);
    expect(requests.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(3e6);
  });

  test("a view that names Drizzle's types for each path still opens", async () => {
    const source = await open((await serveDrizzle(musicFixture())).url);
    const stored = view()
      .node("AlbumSelectItem")
      .node("AlbumTracksRelation")
      .edge("AlbumSelectItem", "AlbumTracksRelation", { via: "tracks" });
    expect((await source.run(stored)).edges).toHaveLength(123);
  });

  test("a query does not go down a list, up, and down again", async () => {
    const rock = { id: 1, songs: ROWS };
    const { url, requests } = await serveGraphql(
      "type Query { tracks: [Track] } type Track { id: ID!, genre: Genre } type Genre { id: ID!, songs: [Song] } type Song { id: ID! }",
      { Query: { tracks: () => ROWS.map(({ id }) => ({ id, genre: rock })) } },
    );
    const shown = view()
      .node("Track")
      .node("Genre")
      .node("Song")
      .edge("Track", "Genre")
      .edge("Genre", "Song");
    await expect((await open(url)).run(shown)).rejects.toThrow(/"songs" 300 times over/);
    expect(requests.map(({ body }) => body.query).join()).not.toContain("songs");
  });
});

describe("what would not be honoured is refused:", () => {
  test.each([
    [{ role: "tenant" }, /no credential called "role"/],
    [{ Token: "abcd" }, /no credential called "Token"/],
    [{ token: 1234 }, /must be text/],
    [{ headers: new Headers({ authorization: "abcd" }) }, /plain object/],
    [{ token: "abcd", user: "me" }, /cannot both/],
  ])("the credentials %j", async (credentials, message) => {
    const { url, requests } = await serveItems();
    const source = await open(url);
    await expect(source.run(view().node("Item"), { credentials })).rejects.toThrow(message);
    expect(requests).toHaveLength(1);
  });

  test("settings for a table that the document lacks", async () => {
    const document = { openapi: "3.0.0", paths: {} };
    await expect(open(restAdapter({ document, endpoints: { itmes: { key: ["id"] } } }))).rejects.toThrow(
      /no table "itmes"/,
    );
  });
});

test.each([
  ["a key in the path", (url) => ({ url: `${url}/api/0123456789abcdef0123s3cret/graphql` })],
  ["a parameter of any name", (url) => ({ url: `${url}?code=0123456789s3cret` })],
  ["one cookie of several", (url) => ({ url, headers: { cookie: "a=bcdef; session=s3cret" } })],
  ["a token that JSON escapes", (url) => ({ url, token: 's3cret"\\' })],
  ["a schema given by URL", () => ({ schema: "https://me:s3cret@127.0.0.1/schema.graphql" })],
])("no error holds %s", async (_name, settingsFor) => {
  const { url } = await serveJson(({ href }, { headers }) => ({
    raw: [400, { message: JSON.stringify([href, headers.cookie?.split("=").at(-1), headers.authorization]) }],
  }));
  const error = await open(graphqlAdapter(settingsFor(url))).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect(inspect(error, { depth: 9 })).not.toContain("s3cret");
});
