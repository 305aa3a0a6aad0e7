import { spawnSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { describe, expect, onTestFinished, test } from "vitest";
import { serveGraphql, stopAll } from "../http/servers/listen.js";
import { expectRefusal, ROOT, runCommand, startCommand } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

const folder = scratchFolder();
const run = (...args) => runCommand(folder, args);
const read = (name) => readFileSync(join(folder, name), "utf8");
const idsIn = (name) => JSON.parse(read(name)).nodes.map(({ id }) => id);

function database(name) {
  const db = new DatabaseSync(join(folder, name));
  db.exec(`create table artist (id integer primary key, name text); insert into artist values (1, 'Aurora'), (2, 'Basalt'), (9007199254740993, 'Cinder');
    create table album (id integer primary key, title text, artist_id references artist, year integer);
    insert into album values (1, 'Dawn', 1, 1999), (2, 'Dusk', 1, 2004), (3, 'Ash', 9007199254740993, 2010);`);
  db.close();
  return name;
}

function viewFile(name, parts) {
  const nodes = [{ id: "artist" }, { id: "album", z: 1 }];
  const view = {
    version: 1,
    sources: { db: { url: "sqlite:music.db" } },
    nodes,
    edges: [{ from: "album", to: "artist" }],
    ...parts,
  };
  writeFileSync(join(folder, name), JSON.stringify(view, null, 2));
  return name;
}

database("music.db");

describe("map", () => {
  test("draws the demo, to a file or to standard output, with the same bytes", async () => {
    const [toFile, toOutput] = await Promise.all([run("map", "demo", "-o", "demo.svg"), run("map", "demo")]);
    expect([toFile.code, toFile.stdout, toOutput.code, toOutput.stderr]).toEqual([0, "", 0, ""]);
    expect(read("demo.svg")).toBe(toOutput.stdout);
    expect(toOutput.stdout.match(/<g data-z="\d"/g)).toHaveLength(4);
  });

  test("a saved view draws the same map from another folder", async () => {
    mkdirSync(join(folder, "views"));
    const first = await run("map", "music.db", "--from", "artist:1", "--save-view", "views/one.json");
    expect(JSON.parse(read("views/one.json")).sources.music.url).toBe("../music.db");
    expect(
      (await runCommand("/", ["map", join(folder, "views/one.json")], { METAMAPS_HOME: folder })).stdout,
    ).toBe(first.stdout);
    expect(first.stdout).toContain("Dusk");
    expect(first.stdout).not.toContain("Ash");
  });

  test("a saved view finds a schema's file from another folder", async () => {
    const { url } = await serveGraphql("type Bird { id: ID! } type Query { birds: [Bird!]! }", {
      Query: { birds: () => [{ id: 7 }] },
    });
    onTestFinished(stopAll);
    mkdirSync(join(folder, "api"));
    writeFileSync(join(folder, "birds.graphql"), "type Bird { id: ID! } type Query { birds: [Bird!]! }");
    await run("map", url, "--option", "schema=birds.graphql", "--save-view", "api/birds.json");
    expect(Object.values<any>(JSON.parse(read("api/birds.json")).sources)[0].options).toEqual({
      schema: "../birds.graphql",
    });
    expect((await run("map", "api/birds.json")).stdout).toContain('data-id="Bird:7"');
  });

  test("a backup never replaces a view, nor a view a backup", async () => {
    await run("map", "music.db", "--save-view", "mine.json", "-o", "kept.json");
    const before = [read("mine.json"), read("kept.json")];
    expectRefusal(await run("map", "demo", "-o", "mine.json"), /would replace a view/, 2);
    expectRefusal(await run("map", "demo", "--save-view", "kept.json"), /would replace a backup/, 2);
    expect([read("mine.json"), read("kept.json")]).toEqual(before);
  });

  test("a source cannot be sent the server's own secrets", async () => {
    const args = ["map", "music.db", "--option", "token=${METAMAPS_SERVER_TOKEN}"];
    expectRefusal(await runCommand(folder, args, { METAMAPS_SERVER_TOKEN: "x" }), /may not be read/);
  });

  test("a third party's failure to open is reported as theirs", async () => {
    writeFileSync(join(folder, "failing.mjs"), 'export default () => { throw new Error("no such cellar"); }');
    expectRefusal(
      await run("map", "cellar:1", "--adapter", "./failing.mjs"),
      /adapter could not open the source: no such cellar/,
    );
  });

  test("no output replaces data that the command reads", async () => {
    mkdirSync(join(folder, "exports"));
    const rows = '[{ "id": 1, "name": "Wren" }]';
    writeFileSync(join(folder, "exports/birds.json"), rows);
    expect((await run("map", "exports/birds.json", "--save-view", "exports/view.json")).code).toBe(0);
    for (const args of [
      ["map", "exports", "-o"],
      ["map", "exports", "--save-view"],
      ["map", "exports/view.json", "-o"],
      ["schema", "exports/view.json", "-o"],
      ["export", "exports", "--to", "hasura", "-o"],
      ["check", "exports/view.json", "--prune", "-o"],
    ])
      expectRefusal(await run(...args, "exports/birds.json"), /would replace the source itself/, 2);
    expect(read("exports/birds.json")).toBe(rows);
    for (const time of ["first", "second"])
      expect((await run("schema", "exports", "-o", "exports/catalog.json")).code, time).toBe(0);
    expect((await run("map", "exports", "--save-view", "exports/view.json")).code).toBe(0);
  });

  test("a backup draws the same map with its source gone", async () => {
    const source = database("gone.db");
    const { stdout } = await run("map", source, "--z", "1");
    await run("map", source, "-o", "gone.json");
    rmSync(join(folder, source));
    expect(await run("map", "gone.json", "--z", "1")).toMatchObject({ code: 0, stdout });
    expectRefusal(await run("map", "gone.json", "--set", "a=1"), /--set chooses rows/, 2);
  });

  test("--set fills filters, and a long number in a view keeps its digits", async () => {
    const years = viewFile("years.json", {
      filters: [{ id: "years", kind: "range", node: "album", field: "year", required: true }],
    });
    expectRefusal(await run("map", years), /"years" is required.*\n.*--set years=1\.\.5/);
    await run("map", years, "--set", "years=2000..2005", "-o", "out.json");
    expect(idsIn("out.json")).toEqual(["artist:1", "album:2"]);

    const long = viewFile("long.json", {
      filters: [{ kind: "value", node: "artist", field: "id", value: 4242 }],
    });
    writeFileSync(join(folder, long), read(long).replace("4242", "9007199254740993"));
    await run("map", long, "-o", "out.json");
    expect(idsIn("out.json")).toEqual(["artist:9007199254740993", "album:3"]);
  });

  test("a view as Windows saves it gives the same map", async () => {
    const plain = viewFile("plain.json");
    writeFileSync(
      join(folder, "wide.JSON"),
      Buffer.from(`\uFEFF${read(plain).replaceAll("\n", "\r\n")}`, "utf16le"),
    );
    expect(await run("map", "wide.JSON")).toMatchObject({
      code: 0,
      stdout: (await run("map", plain)).stdout,
    });
  });

  test("a view reads only the variables that it is allowed", async () => {
    const env = { PLACE: "music.db", METAMAPS_PLACE: "music.db" };
    const [own, other] = ["METAMAPS_PLACE", "PLACE"].map((name) =>
      viewFile(`${name}.json`, { sources: { db: { url: `sqlite:\${${name}}` } } }),
    );
    expect((await runCommand(folder, ["map", own], env)).code).toBe(0);
    expectRefusal(await runCommand(folder, ["map", other], env), /--env PLACE/);
    expect((await runCommand(folder, ["map", other, "--env", "PLACE"], env)).code).toBe(0);
  });

  test("--tables and --exclude narrow a source", async () => {
    await run("map", "music.db", "--tables", "a*", "--exclude", "ALBUM", "-o", "out.json");
    expect(Object.keys(JSON.parse(read("out.json")).totals)).toEqual(["artist"]);
  });

  test("an output file is replaced whole or not at all", async () => {
    mkdirSync(join(folder, "out"));
    const path = join(folder, "out/map.svg");
    writeFileSync(path, "old");
    chmodSync(path, 0o640);
    expectRefusal(
      await run("map", viewFile("bad.json", { nodes: [{ id: "artsit" }], edges: [] }), "-o", path),
      /Did you mean "artist"/,
    );
    expect(read("out/map.svg")).toBe("old");
    await run("map", "music.db", "-o", path);
    expect([readdirSync(join(folder, "out")), statSync(path).mode & 0o777]).toEqual([["map.svg"], 0o640]);
  });

  test("a result that does not fit on the disk is a failure", () => {
    // A limit on a file's size makes a write fall short, as a disk that fills up does.
    const script = 'ulimit -f 4; "$0" map demo > cut.svg';
    const { status, stderr } = spawnSync("sh", ["-c", script, join(ROOT, "metamaps")], {
      cwd: folder,
      encoding: "utf8",
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Cannot write the result.*cut short/s)]);
  });

  test("long work shows progress, and Ctrl-C stops it with nothing written", async () => {
    const db = new DatabaseSync(join(folder, "endless.db"));
    db.exec(
      "create view endless as with recursive n(i) as (select 1 union all select i + 1 from n) select max(i) as id from n",
    );
    db.close();
    const endless = viewFile("endless.json", {
      sources: { db: { url: "sqlite:endless.db" } },
      nodes: [{ id: "endless" }],
      edges: [],
    });
    const { child, done } = startCommand(folder, ["map", endless, "-o", "never.svg"]);
    child.stderr.on(
      "data",
      (text) => String(text).includes("Reading the rows of endless…") && child.kill("SIGINT"),
    );
    expectRefusal(await done, /cancelled/, 130);
    expect(existsSync(join(folder, "never.svg"))).toBe(false);
    expectRefusal(await run("map", endless, "--timeout", "0.2"), /longer than 0.2 s/);
  });

  test.each([
    [["map", "sqlite:nothing.db"], /nothing\.db does not exist/, 1],
    [["map", "nothing.json"], /nothing\.json does not exist/, 1],
    [["map", "oracle://me:pw@host/db"], /^(?!.*pw@).*"oracle:"/s, 1],
    [["map", "music.db", "--from", "artist:7"], /has no row with the key "7"/, 1],
    [["map", "music.db", "--tables", "albun"], /Did you mean "album"/, 1],
    [["map", "music.db", "-o", "nowhere/map.svg"], /its folder does not exist/, 1],
    [["map", "music.db", "-o", "map.pdf"], /\.svg, \.png/, 2],
    [["map", "music.db", "--save-view", "music.db"], /would replace the source itself/, 2],
    [["map", "music.db", "--from", "artist"], /TABLE:KEY/, 2],
    [["map", "music.db", "--max-nodes", "0"], /from 1 to/, 2],
    [["map", "demo", "--set", "xq=1"], /Did you mean "xp"/, 2],
    [["map", "music.db", "--option", "timout=1"], /Unknown key "timout"\.\n {2}Did you mean "timeout"/, 1],
    [["map", "demo", "--option", "size=1"], /no option "size"/, 1],
    [["map", "music.db", "--set", "year=1"], /--save-view writes a view to edit/, 2],
    [["map", "demo", "--colour"], /unknown option/, 2],
    [["mpa"], /Did you mean map/, 2],
    [[], /Usage/, 2],
  ])("%j is refused with one message", async (args, message, code) => {
    expectRefusal(await run(...args), message, code);
    expect(existsSync(join(folder, "nothing.db"))).toBe(false);
  });

  test("broken JSON is refused with its line", async () => {
    writeFileSync(join(folder, "broken.json"), '{\n  "version": 1,\n  "nodes": [,]\n}');
    expectRefusal(await run("map", "broken.json"), /broken\.json is not valid JSON at line 3/);
  });
});

test("explain prints each query with its parameters", async () => {
  const file = viewFile("explain.json", {
    filters: [{ id: "name", kind: "value", node: "artist", field: "name" }],
  });
  const { stdout } = await run("explain", file, "--set", "name=Aurora");
  expect(stdout).toMatch(
    /1\. rows of artist \(db\)\n {3}select .* = \? limit \?\n {3}parameters: \["Aurora",5001\]/,
  );
  expect(
    JSON.parse((await run("explain", file, "--json")).stdout).steps.map(({ query }) => query.language),
  ).toEqual(["sql", "sql"]);
});

test("--help shows the sources and examples", async () => {
  expect(await run("--help")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/postgres:\/\/.*Examples/s),
  });
  expect((await run("map", "--help")).stdout).toContain("--from <table:key>");
});
