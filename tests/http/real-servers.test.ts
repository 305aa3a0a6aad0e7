import { graphqlAdapter, open, view } from "metamaps";
import { afterAll, describe, expect, test } from "vitest";
import { checkMusic } from "./check-music.ts";
import { musicFixture } from "./music.js";
import { onServer } from "./music-views.js";
import { LIGHT_SERVERS } from "./servers/light.js";
import { serveRelay, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const MUSIC = musicFixture();
const ONE_ARTIST = view()
  .node("artist", { table: "artist" })
  .node("album", { table: "album" })
  .node("track", { table: "track" })
  .edge("album", "artist")
  .edge("track", "album")
  .value("artist", "name", "Artist 3")
  .toJSON();

describe.each(Object.entries(LIGHT_SERVERS))("%s", (_name, serve) => {
  test("gives the music's catalog, and the oracle's graphs", async () => {
    await checkMusic(await open((await serve(MUSIC)).url, { options: { pageSize: 60 } }), MUSIC, 4);
  });

  test("finds one artist's albums and tracks with two requests for each at most, and reads no others", async () => {
    const { url, requests } = await serveRelay((await serve(MUSIC)).url);
    const source = await open(url);
    requests.length = 0;
    expect((await source.run(onServer(ONE_ARTIST, source.catalog()))).nodes).toHaveLength(1 + 3 + 14);
    expect(requests.length).toBeLessThanOrEqual(6);
    expect(requests.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(9000);
  });
});

describe("a server that offers a filter", () => {
  const long = view().node("Track").range("Track", "milliseconds", { min: 1100 });
  const longest = view().node("Track", {
    orderBy: [{ field: "milliseconds", direction: "desc" }],
    limit: 30,
  });
  async function connect(serve, tamper, settings = {}) {
    const { url } = await serveRelay((await serve(MUSIC)).url, (request) =>
      request.body.query.includes("__schema") ? request : tamper(request),
    );
    return open(graphqlAdapter({ url, ...settings }));
  }
  const ignoring = (name) => (request) => {
    delete request.body.variables[name];
    return request;
  };
  const refusing = (request) =>
    request.body.variables.where ? { answer: { errors: [{ message: "No." }] } } : request;

  test("and ignores it gives the right rows, and the right count", async () => {
    const source = await connect(LIGHT_SERVERS["json-graphql-server"], ignoring("filter"));
    expect((await source.run(long)).nodes).toHaveLength(30);
    expect((await source.run(long, { maxNodes: 5 })).totals.Track.total).toBe(30);
  });

  test("and refuses it gives an error with a way out", async () => {
    const source = await connect(LIGHT_SERVERS.Drizzle, refusing);
    await expect(source.run(long)).rejects.toMatchObject({
      hint: expect.stringContaining("pushDown: false"),
    });
    expect(
      (await (await connect(LIGHT_SERVERS.Drizzle, refusing, { pushDown: false })).run(long)).nodes,
    ).toHaveLength(30);
  });

  test("and ignores its order gives an error", async () => {
    await expect((await connect(LIGHT_SERVERS.Drizzle, ignoring("orderBy"))).run(longest)).rejects.toThrow(
      /did not sort/,
    );
  });
});
