import { execFile } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exportCatalog, open, view } from "metamaps";
import { beforeAll, expect, test } from "vitest";
import { ROOT, runCommand } from "../support/command.ts";
import { sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";

const scratch = scratchFolder();

// Nothing declares that a track belongs to an album.
const MUSIC = `create table artist (id integer primary key, name text not null, password text);
  create table album (id integer primary key, title text not null, artist_id integer references artist,
    producer_id integer references artist, released date, recorded_at datetime, "odd name" bigint);
  create table track (id integer primary key, album_id integer not null, name text, seconds integer);
  create table venue (id integer primary key, city text);
  insert into artist values (1, 'Ada', 'x');
  with recursive n(i) as (select 1 union all select i + 1 from n where i < 9)
    insert into album select i, 'Album ' || i, 1, 1, '2020-01-0' || i, '2020-01-0' || i || ' 12:00:00', 9007199254740990 + i from n;
  insert into track select null, a.id, 'Track', a.id * 100 from album a, album b`;

const START = `import { type Connection, open, renderSvg, view } from "metamaps";
import type { Database, DateText, Exact } from "./database.js";
declare const process: { argv: string[] };
await using db = await open<Database>(process.argv[2]);
const music = view<Database>().node("album").node("track").node("artist").node("venue");
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is = <Expected>() => <Found>(_: Found, ..._proof: Same<Found, Expected> extends true ? [] : [never]) => undefined;
`;

const SOUND = `${START}
const [album] = await db.query({
  table: "album",
  fields: ["title", "released", "odd name"],
  where: { _or: [{ released: { _gte: new Date("2020-01-09") } }, { _not: { _related: { table: "track", where: { seconds: { _gt: 0n } } } } }] },
  measures: [{ op: "sum", table: "track", field: "seconds" }, { op: "count", table: "track", as: "size" }],
  orderBy: [{ field: "size" }],
  nested: { by: { table: "artist", relation: "album.artist_id" }, tracks: { table: "track", fields: ["seconds"], limit: 1 } },
});
is<{
  readonly title: string; readonly released: DateText | null; readonly "odd name": Exact | null;
  readonly sum_seconds: number | null; readonly size: number;
  readonly by: { readonly id: number; readonly name: string } | null;
  readonly tracks: readonly { readonly seconds: number | null }[];
}>()(album);
const [groups, totals] = await db.query([
  { table: "track", groupBy: ["name"], measures: [{ op: "count", as: "n" }], having: { n: { _gt: 1 } } },
  { table: "track", summary: [{ op: "mean", field: "seconds" }] },
]);
is<{ readonly name: string | null; readonly n: number }[]>()(groups);
is<{ readonly mean_seconds: number | null }[]>()(totals);
const prepared = await db.prepare({ table: "venue", fields: ["city"], where: { id: { _eq: { _variable: "id" } } } });
is<{ readonly city: string | null }[]>()(await prepared.run({ id: 1n }));

const graph = await db.run(
  view<Database>()
    .node("record", { table: "album", fields: ["title"], z: { field: "released", by: "year" } })
    .node("track", { groupBy: ["album_id"] })
    .edge("track", "record")
    .range("record", "released", { min: album.released ?? new Date() })
    .search("record", "title", "album")
    .style("track", { size: { field: "count" } })
    .analyze("degree"),
);
for (const node of graph.nodes) {
  if (node.type === "record") is<{ readonly title: string; readonly degree: number }>()(node.data);
  else is<{ readonly album_id: number; readonly count: number; readonly degree: number }>()(node.data);
}
renderSvg(graph);
music.node("other", { table: "album", qualifier: "released" }).edge("track", "album", { strongest: 3 });
const asRecords: Record<string, unknown>[] = [music.toJSON(), db.catalog(), db.catalog().tables[0]];
music.edge("album", "artist", { on: { producer_id: "id" } }).edge("track", "artist", { path: ["album"], relation: "album.artist_id" });

// Without types, anything compiles as it always did.
const plain: Connection = db;
const untyped: Awaited<ReturnType<typeof open>> = await open("demo");
const loose: ReturnType<typeof view> = view().node("plyer").range("ghost", "xq", { min: "banana" });
await untyped.close();
console.log(JSON.stringify([album, groups, totals, graph.nodes.map(({ data }) => data), plain.sources, loose.toJSON().version]));
`;

/** Each with what the compiler must say of it. */
const MISTAKES = [
  ['view<Database>().node("albun")', /'"albun"' is not assignable to .*(TableName|"album")/],
  ['view<Database>().node("a", { table: "trak" })', /Did you mean '"track"'/],
  ['view<Database>().node("track", { fields: ["secnds"] })', /Did you mean '"seconds"'/],
  ['view<Database>().node("track", { limt: 3 })', /Did you mean to write 'limit'/],
  ['music.range("ghost", "seconds", { min: 1 })', /'"ghost"' is not assignable to .*"album"/],
  ['music.range("track", "xq", { min: 1 })', /'"xq"' is not assignable/],
  ['music.range("track", "seconds", { min: "banana" })', /'"banana"' is not assignable to type '.*bigint/],
  ['music.value("album", "released", "yesterday")', /'"yesterday"' is not assignable to .*Date/],
  ['music.search("track", "seconds", "a")', /'"seconds"' is not assignable to .*"name"/],
  ['music.style("track", { size: { field: "secnds" } })', /Did you mean '"seconds"'/],
  ['music.edge("track", "venue")', /No known relation joins track and venue: add on, through or path/],
  ['music.edge("album", "artist")', /Several relations join album and artist: name one with relation/],
  ['music.edge("album", "artist", { relation: "album.artist" })', /Did you mean '"album.artist_id"'/],
  ['music.edge("album", "venue", { on: { title: "town" } })', /'"town"' is not assignable/],
  ['music.where("track", { secnds: { _gt: 1 } })', /Did you mean to write 'seconds'/],
  ['db.query({ table: "trak" })', /Did you mean '"track"'/],
  [
    'db.query({ table: "track", where: { seconds: { _like: "1%" } } })',
    /'_like' does not exist in type 'Tests</,
  ],
  ['db.query({ table: "track", where: { _or: [{ name: { _equals: "a" } }] } })', /'_equals' does not exist/],
  [
    'db.query({ table: "track", where: { name: { _eq: 7 } } })',
    /Type '(7|number)' is not assignable to type 'string/,
  ],
  [
    'db.query({ table: "album", where: { _related: { table: "track", where: { title: { _eq: "a" } } } } })',
    /'title' does not exist/,
  ],
  [
    'db.query({ table: "album", nested: { v: { table: "venue" } } })',
    /No known relation joins album and venue/,
  ],
  [
    'db.query({ table: "album", measures: [{ op: "sum", table: "track", field: "name" }] })',
    /'"name"' is not assignable/,
  ],
  ['db.query({ table: "track", orderBy: [{ field: "lenght" }] })', /'"lenght"' is not assignable/],
  [
    '(await db.query({ table: "track", fields: ["id"] }))[0].name',
    /Property 'name' does not exist on type '\{ readonly id: number; \}'/,
  ],
  ['(await db.query({ table: "artist" }))[0].password', /Property 'password' does not exist/],
  ["(await db.run(music)).nodes[0].data.title", /Property 'title' does not exist/],
  ["is<string>()(7)", /Expected 2 arguments/],
] as const;

const run = (...args) =>
  new Promise<string>((resolve) =>
    execFile(process.execPath, args, { cwd: scratch }, (_error, stdout, stderr) => resolve(stdout + stderr)),
  );

let url;
let errors;

beforeAll(async () => {
  ({ url } = await sqliteEngine(scratch).create(MUSIC));
  await runCommand(scratch, ["export", url, "--to", "typescript", "-o", "database.ts"]);
  symlinkSync(join(ROOT, "tests/node_modules"), join(scratch, "node_modules"));
  writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
  writeFileSync(join(scratch, "sound.ts"), SOUND);
  writeFileSync(join(scratch, "wrong.ts"), START + MISTAKES.map(([code]) => `${code};`).join("\n"));
  const flags = "--strict --skipLibCheck --module nodenext --target es2022 --lib esnext,dom --pretty false";
  const said = await run(
    join(ROOT, "node_modules/typescript/bin/tsc"),
    ...flags.split(" "),
    "sound.ts",
    "wrong.ts",
  );
  errors = said.split(/\n(?! )/).filter(Boolean);
});

test("a sound program compiles, with rows and nodes typed by what it selects, and gets those", async () => {
  expect(errors.filter((error) => !error.startsWith("wrong.ts"))).toEqual([]);
  const [album, groups, totals, data] = JSON.parse(await run("sound.js", url));
  expect(album).toEqual({
    ...{
      title: "Album 9",
      released: "2020-01-09",
      "odd name": "9007199254740999",
      sum_seconds: 8100,
      size: 9,
    },
    ...{ by: { id: 1, name: "Ada" }, tracks: [{ seconds: 900 }] },
  });
  expect([groups, totals]).toEqual([[{ name: "Track", n: 81 }], [{ mean_seconds: 500 }]]);
  expect(data).toMatchObject([
    { title: "Album 9", degree: 1 },
    { album_id: 9, count: 9, degree: 1 },
  ]);
});

test.each(MISTAKES.map(([code, message], i) => [code, message, START.split("\n").length + i] as const))(
  "%s does not compile",
  (_code, message, line) => {
    expect(errors.filter((error) => error.startsWith(`wrong.ts(${line},`))).toEqual([
      expect.stringMatching(message),
    ]);
  },
);

test("a Date and a bigint are values, and leave a view fit to store", async () => {
  const db = await open(url);
  const noon = new Date("2020-01-08T12:00:00Z");
  const asked = view()
    .node("album")
    .range("album", "recorded_at", { max: noon })
    .range("album", "released", undefined, { id: "since" })
    .where("album", { "odd name": { _neq: 9007199254740997n } });
  const graph = await db.run(JSON.parse(JSON.stringify(asked)), {
    set: { since: { min: new Date("2020-01-06") } },
  });
  expect(graph.nodes.map(({ key }) => key[0])).toEqual([6, 8]);
  await expect(db.run(view().node("album").value("album", "released", new Date("never")))).rejects.toThrow(
    "Invalid Date",
  );
  await expect(db.query({ table: "album", where: { id: { _in: 7n as never } } })).rejects.toThrow(
    "Expected a list",
  );
  await db[Symbol.asyncDispose]();
  await expect(db.query({ table: "album" })).rejects.toMatchObject({ code: "closed" });
});

test("a description becomes a comment, and cannot end it", () => {
  const fields = [{ name: "id", type: "integer" as const, description: "One\nof */ many" }];
  const text = exportCatalog(
    { version: 1, tables: [{ name: "t", fields }], relations: [], findings: [] },
    "typescript",
  );
  expect(text).toContain("/** One of *\\/ many */\n      id: number | null;");
});
