// What users stored with a release opens whole in every later one, and a later release's files are refused.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { open, openView, parseBackup, parseCatalog, parseView } from "metamaps";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { stopAll } from "../http/servers/listen.js";
import { servers } from "../server/harness.ts";
import { expectRefusal, runCommand } from "../support/command.ts";
import { postgresEngine, sqliteEngine } from "../support/databases.ts";
import { readPage } from "../support/manual.ts";
import { scratchFolder } from "../support/scratch.ts";
import { OWNER, readStored, STORED, serverOptions, storedFiles } from "./releases.ts";
import { startSources } from "./sources.ts";

const scratch = scratchFolder();
const start = servers();
const stored = (file) => JSON.parse(readStored(file));
let environment;

beforeAll(async () => {
  environment = await startSources(scratch);
});
afterAll(stopAll);

/** What a view selects. Labels that it leaves to us, and positions, may get better; a keyless row's id is a digest now. */
function selectionOf({ nodes, edges, layers, totals }, keyless) {
  const ids = new Map(
    nodes.map(({ id, type }, place) => [id, keyless.includes(type) ? `${type} ${place}` : id]),
  );
  return {
    nodes: nodes.map(({ id, type, key, z, data }) => ({
      id: ids.get(id),
      type,
      key: keyless.includes(type) ? key.at(-1) : key,
      z,
      data,
    })),
    edges: edges.map((edge) => ({ ...edge, from: ids.get(edge.from), to: ids.get(edge.to) })),
    layers,
    totals,
  };
}

test.each(storedFiles(".view.json"))("the view %s selects what it did", async (file) => {
  const view = parseView(stored(file));
  expect(view).toMatchObject(stored(file));
  const connection = await openView(view, { environment });
  const graph = await connection.run(view).finally(() => connection.close());
  const keyless = Object.keys(graph.types).filter((type) => graph.types[type].key.length === 0);
  expect(selectionOf(graph, keyless)).toMatchObject(
    selectionOf(stored(file.replace(".view.", ".backup.")), keyless),
  );
});

test.each(storedFiles(".backup.json"))(
  "the backup %s opens whole, and draws with no source",
  async (file) => {
    const backup = stored(file);
    expect(parseBackup(backup)).toMatchObject(backup);
    const { stdout } = await runCommand(scratch, ["map", join(STORED, file)]);
    expect(stdout.match(/ data-id=/g)).toHaveLength(backup.nodes.length);
  },
);

test.each(storedFiles(".catalog.json"))("the catalog %s opens whole, and its rows are read", async (file) => {
  const catalog = parseCatalog(stored(file));
  expect(catalog).toMatchObject(stored(file));
  // An adapter's notes in a catalog are a stored format too.
  const url = environment[`METAMAPS_${basename(file, ".catalog.json").toUpperCase()}`];
  const connection = await open(url, { catalog });
  const everyTable = { version: 1 as const, nodes: catalog.tables.map(({ name }) => ({ id: name })) };
  const { totals } = await connection.run(everyTable).finally(() => connection.close());
  const counted = catalog.tables.filter(({ rows }) => rows !== undefined);
  expect(counted).not.toEqual([]);
  expect(counted.map(({ name }) => totals[name].total)).toEqual(counted.map(({ rows }) => rows));
});

describe.each([
  ["sqlite", sqliteEngine(scratch)],
  ["postgres", postgresEngine()],
])("on %s", (kind, engine) => {
  test.runIf(engine.isAvailable).each(storedFiles(`.${kind}.sql`))(
    "the server's database %s keeps its connections, maps, versions and readers",
    async (file) => {
      const { url } = await engine.create(readStored(file));
      const server = await start(serverOptions(url.replace(/^sqlite:/, "")));
      for (const { player, path, answer } of stored(file.replace(/sql$/, "answers.json")))
        expect((await (await server.player(player))(`GET ${path}`)).json).toMatchObject(answer);

      const owner = await server.player(OWNER);
      const { id, version } = (await owner("GET /api/maps")).json.find(({ isOwn }) => isOwn);
      expect((await owner(`GET /maps/${id}.svg`)).text).toContain('data-type="player"');
      expect((await owner(`POST /api/maps/${id}/versions/1/restore`, { version })).json.version).toBe(
        version + 1,
      );

      // Its maps knew their sources only by name, and now keep to them.
      const { version: sharing } = (await owner(`GET /api/maps/${id}/sharing`)).json;
      const changed = await owner(`PATCH /api/maps/${id}/sharing`, {
        version: sharing,
        visibility: "public",
      });
      expect(changed.json).toMatchObject({ visibility: "public", openFilters: ["role"] });
      await owner("DELETE /api/connections/own");
      await owner("POST /api/connections", { name: "own", settings: { url: "demo" } });
      expect((await owner(`POST /api/maps/${id}/run`)).json.error.message).toMatch(/another source/);
    },
  );
});

test("the stored views use every key that a view can have", () => {
  const keysOf = (value) =>
    value && typeof value === "object"
      ? Object.entries(value).flatMap(([key, part]) => [key, ...keysOf(part)])
      : [];
  const declared = (schema) =>
    schema && typeof schema === "object"
      ? [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(declared)]
      : [];
  const used = new Set(storedFiles(".view.json").map(stored).flatMap(keysOf));
  const possible = new Set(declared(JSON.parse(readPage("docs/view.schema.json"))));
  expect(possible.size).toBeGreaterThan(50);
  expect([...possible].filter((key) => !used.has(key))).toEqual([]);
});

// A later release's database is in tests/server/storage.ts.
test.each([
  ["view", parseView],
  ["backup", parseBackup],
  ["catalog", parseCatalog],
])("a later release's %s is refused, with the way out", async (kind, parse) => {
  const later = { ...stored(`1.0/shop.${kind}.json`), version: 1000, somethingNew: true };
  expect(() => parse(later)).toThrow(
    expect.objectContaining({ code: "newer-version", hint: expect.stringMatching(/upgrade/i) }),
  );
  if (kind === "catalog") return;
  const path = join(scratch, `later-${kind}.json`);
  writeFileSync(path, JSON.stringify(later));
  expectRefusal(await runCommand(scratch, ["map", path, "--save-view", path]), /upgrade/i);
  expect(JSON.parse(readFileSync(path, "utf8"))).toEqual(later);
});
