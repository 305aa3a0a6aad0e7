import fc from "fast-check";
import { expect, test } from "vitest";
import { open } from "../../connection/open.ts";
import { idsOf, openFixture, refers, table, upTo } from "../../shop.fixture.ts";
import { memoryAdapter } from "../../testing/memory-adapter.ts";
import { view } from "../../view/builder.ts";

/** Keys run against the references, so the first rows of each table have nothing to do with one another. */
function music(artists, hubShare = 0) {
  const [albums, tracks] = [4 * artists, 40 * artists];
  return {
    tables: [
      table(
        "artist",
        "id",
        upTo(artists).map((i) => [i]),
      ),
      table(
        "album",
        "id artist_id",
        upTo(albums).map((i) => [i, artists - ((i - 1) >> 2)]),
      ),
      table(
        "track",
        "id album_id genre_id",
        upTo(tracks).map((i) => [
          i,
          i <= tracks * hubShare ? albums : 1 + ((i * 7919) % albums),
          1 + (i % 5),
        ]),
      ),
      table(
        "genre",
        "id",
        upTo(5).map((i) => [i]),
      ),
    ],
    relations: [
      refers("album", "artist_id", "artist"),
      refers("track", "album_id", "album"),
      refers("track", "genre_id", "genre"),
    ],
  };
}
const ALL = view()
  .node("artist")
  .node("album")
  .node("track")
  .node("genre")
  .edge("album", "artist")
  .edge("track", "album")
  .edge("track", "genre");

function degrees({ nodes, edges }) {
  const counts = new Map(nodes.map(({ id }) => [id, 0]));
  for (const { from, to } of edges) for (const id of [from, to]) counts.set(id, counts.get(id) + 1);
  return counts;
}

test("a sample fits its budget, shows every type, leaves no node alone and no track without its album", async () => {
  const source = await openFixture(music(60));
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 4, max: 2000 }), async (maxNodes) => {
      const graph = await source.run(ALL, { maxNodes });
      expect(graph.nodes.length).toBeLessThanOrEqual(maxNodes);
      expect(graph.nodes.length).toBeGreaterThan(maxNodes * 0.8);
      expect(Object.values(graph.totals).map(({ shown, total }) => [shown > 0, total])).toEqual([
        [true, 60],
        [true, 240],
        [true, 2400],
        [true, 5],
      ]);
      expect([...degrees(graph).values()]).not.toContain(0);
      expect(graph.edges.filter(({ type }) => type === "track-album")).toHaveLength(graph.totals.track.shown);
      expect(graph.warnings).toEqual([
        { code: "sampled", message: expect.stringContaining(" of 2,705 rows") },
      ]);
    }),
    { seed: 1, numRuns: 25, examples: [[4], [5]] },
  );
});

test.each([1, 2, 5, 12])(
  "of many small families, with %i rows under each parent, hardly a node is alone",
  async (size) => {
    const source = await openFixture({
      tables: [
        table(
          "customer",
          "id",
          upTo(600).map((i) => [i]),
        ),
        table(
          "sale",
          "id customer_id",
          upTo(600 * size).map((i) => [i, 1 + (i % 600)]),
        ),
      ],
      relations: [refers("sale", "customer_id", "customer")],
    });
    for (const maxNodes of [40, 100, 250, 400, 900]) {
      const graph = await source.run(view().node("customer").node("sale").edge("sale", "customer"), {
        maxNodes,
      });
      expect(graph.nodes.length).toBeGreaterThan(0.9 * maxNodes);
      expect([...degrees(graph).values()].filter((degree) => degree === 0).length).toBeLessThanOrEqual(1);
    }
  },
);

test("it is the same whatever order the source gives its rows in", async () => {
  const fixture = music(60);
  const reversed = {
    ...fixture,
    tables: fixture.tables.map((each) => ({ ...each, rows: each.rows.toReversed() })),
  };
  expect(await (await openFixture(reversed)).run(ALL, { maxNodes: 300 })).toEqual(
    await (await openFixture(fixture)).run(ALL, { maxNodes: 300 }),
  );
});

test("a source that declares nothing gives the same sample, once the view spells out its keys and joins", async () => {
  const declared = await openFixture(music(60));
  const { schema: _schema, ...spelled } = await declared.spellOut(ALL);
  const bare = await openFixture({ tables: music(60).tables.map(({ key: _key, ...rest }) => rest) });
  expect(idsOf(await bare.run(spelled, { maxNodes: 300 }))).toEqual(
    idsOf(await declared.run(spelled, { maxNodes: 300 })),
  );
});

test("no hub takes it all", async () => {
  const graph = await (await openFixture(music(60, 0.8))).run(ALL, { maxNodes: 300 });
  const albums = [...degrees(graph)].filter(([id]) => id.startsWith("album")).map(([, degree]) => degree);
  expect(Math.max(...albums)).toBeLessThan(graph.totals.track.shown / 3);
});

test("rows of a hidden type cost nothing, and a selection that just fits is whole", async () => {
  const source = await openFixture(music(60));
  const graph = await source.run(ALL.value("genre", "id", 1).multitype(["artist", "genre"]), {
    maxNodes: 61,
  });
  expect(graph.warnings).toEqual([]);
  expect((await source.run(ALL, { maxNodes: 2705 })).warnings).toEqual([]);
});

test("included rows are always shown, within the budget", async () => {
  const graph = await (await openFixture(music(60))).run(ALL.include("track", [1234, 2345]), {
    maxNodes: 40,
  });
  expect(idsOf(graph)).toEqual(expect.arrayContaining(["track:1234", "track:2345"]));
  expect(graph.nodes.length).toBeLessThanOrEqual(40);
});

test("a long chain is sampled in a bounded number of rounds, from one scan", async () => {
  const adapter = memoryAdapter({
    tables: [
      table(
        "link",
        "id previous",
        upTo(20_000).map((i) => [i, i - 1 || null]),
      ),
    ],
    relations: [refers("link", "previous", "link")],
  });
  let scans = 0;
  const rounds = [];
  const source = await open({ ...adapter, scan: (request) => ++scans && adapter.scan(request) });
  const graph = await source.run(view().node("link").edge("link", "link"), {
    maxNodes: 1000,
    onProgress: ({ message }) => rounds.push(message),
  });
  expect(graph.edges.length).toBeGreaterThan(800);
  expect(rounds.filter((message) => message.includes("sample")).length).toSatisfy(
    (count) => count > 0 && count <= 12,
  );
  expect(scans).toBeLessThanOrEqual(2);
});

test("too many groups leave the largest", async () => {
  const graph = await (await openFixture(music(60, 0.5))).run(
    view().node("track", { groupBy: ["album_id"] }),
    { maxNodes: 10 },
  );
  expect(graph.totals.track).toEqual({ shown: 10, total: 240 });
  expect(idsOf(graph)).toContain("track:240");
});

test("a sample of parents with few children shows no parent without one", async () => {
  const families = fc.array(fc.constantFrom(0, 1, 1, 1, 1, 2, 3, 10), { minLength: 200, maxLength: 400 });
  await fc.assert(
    fc.asyncProperty(families, fc.integer({ min: 20, max: 250 }), async (sizes, maxNodes) => {
      const albums = sizes.flatMap((size, i) => upTo(size).map(() => i + 1));
      const source = await open(
        memoryAdapter({
          tables: [
            table(
              "artist",
              "id",
              sizes.map((_, i) => [i + 1]),
            ),
            table(
              "album",
              "id artist_id",
              albums.map((artist, i) => [i + 1, artist]),
            ),
          ],
          relations: [refers("album", "artist_id", "artist")],
        }),
      );
      const graph = await source.run(view().node("artist").node("album").edge("album", "artist"), {
        maxNodes,
      });
      expect([...degrees(graph)].filter(([, degree]) => degree === 0)).toEqual([]);
      expect(graph.nodes.length).toBeGreaterThan(0.9 * maxNodes);
    }),
    { seed: 9, numRuns: 60 },
  );
});
