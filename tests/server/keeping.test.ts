import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/scratch.ts";
import { profiled, servers, VIEW } from "./harness.ts";

const folder = scratchFolder();
const start = servers();
const server = await start();
const { operator: owner } = server;
const stranger = server.as();

function database(sql, path = join(folder, `${randomUUID()}.sqlite`)) {
  const file = new DatabaseSync(path);
  file.exec(sql);
  file.close();
  return path;
}
const pets = (name) =>
  database(`create table pet (id integer primary key, name text); insert into pet values (1, '${name}')`);
const labels = ({ json }) => json.nodes.map(({ label }) => label);

async function publish(view, openFilters = []) {
  const map = `/api/maps/${(await owner("POST /api/maps", { view })).json.id}`;
  await owner(`PUT ${map}/sharing`, { visibility: "public", openFilters });
  return map;
}

test("other files never take an upload's place, and the same files bring its maps back", async () => {
  const drop = (name, more = {}) =>
    owner("POST /api/uploads", {
      name: "files",
      files: [{ name: "pet.csv", base64: btoa(`id,name\n1,${name}\n`) }],
      ...more,
    });
  await drop("Rex");
  const map = await publish({ version: 1, sources: { files: {} }, nodes: [{ id: "pet" }] });
  await owner("DELETE /api/connections/files");
  await drop("Tom");
  expect((await owner(`POST ${map}/run`)).json.error.message).toMatch(/another source called "files"/);
  expect((await stranger(`POST ${map}/run`)).status).toBe(404);
  const again = await Promise.all([drop("Rex", { mayRename: true }), drop("Kit", { mayRename: true })]);
  expect(again.map(({ json }) => json.name).sort()).toEqual(["files_2", "files_3"]);
  expect(labels(await stranger(`POST ${map}/run`))).toEqual(["Rex"]);
});

test("a source on the command line moves another of its name aside, with its maps", async () => {
  const [store, first, second] = [join(folder, "named.sqlite"), pets("Rex"), pets("Tom")];
  const serve = (url) => start({ store, sources: { shop: { settings: { url } } }, limits: { workers: 1 } });
  const view = { version: 1, sources: { shop: {} }, nodes: [{ id: "pet" }] };
  const before = await serve(first);
  const { id } = (await before.operator("POST /api/maps", { view })).json;
  await before.close();
  const { operator } = await serve(second);
  expect(labels(await operator(`POST /api/maps/${id}/run`))).toEqual(["Rex"]);
  expect(labels(await operator("POST /api/views/run", { view }))).toEqual(["Tom"]);
});

test("a change of sharing touches only its own part, and a stale one nothing", async () => {
  const map = await publish(VIEW);
  const { version } = (await owner(`GET ${map}/sharing`)).json;
  await owner(`PATCH ${map}/sharing`, { version, visibility: "private" });
  expect((await owner(`PATCH ${map}/sharing`, { version, openFilters: ["role"] })).status).toBe(409);
  const { json } = await owner(`PATCH ${map}/sharing`, { version: version + 1, openFilters: ["role"] });
  expect(json).toMatchObject({ visibility: "private", openFilters: ["role"] });
});

test("a save that is sent again, or changes nothing, adds no map and no version", async () => {
  const first = (await owner("POST /api/maps", { view: VIEW, key: "once" })).json;
  expect((await owner("POST /api/maps", { view: VIEW, key: "once" })).json).toEqual(first);
  expect((await owner(`PUT /api/maps/${first.id}`, { version: 1, view: VIEW })).json.version).toBe(1);
});

test("a restore opens a filter that was open, and shows readers no more than they saw", async () => {
  const [closed, open] = VIEW.filters;
  const map = await publish({ ...VIEW, filters: [open] }, ["role"]);
  await owner(`PUT ${map}`, { version: 1, view: { ...VIEW, filters: [closed] } });
  const refused = await owner(`POST ${map}/versions/1/restore`, { version: 2 });
  expect([refused.status, refused.json.widenings]).toEqual([409, ['The filter "realm" is gone or changed.']]);
  const restored = await owner(`POST ${map}/versions/1/restore`, { version: 2, mayWiden: true });
  expect(restored.json.openFilters).toEqual(["role"]);
});

test("a reader clears an open filter but no other, and its values follow the other filters", async () => {
  const role = { ...VIEW.filters[1], values: ["nobody"] };
  const guild = { id: "guild", kind: "value", node: "guild", field: "name" };
  const map = await publish({ ...VIEW, filters: [VIEW.filters[0], role, guild] }, ["role", "guild"]);
  expect((await stranger(`POST ${map}/run`)).json.nodes).toEqual([]);
  expect((await stranger(`POST ${map}/run`, { clear: ["realm"] })).status).toBe(403);
  const [name] = labels(await stranger(`POST ${map}/run`, { clear: ["role"] }));
  const given = JSON.stringify({ set: { guild: name } });
  const { values } = (await stranger(`GET ${map}/filters/role/values?${new URLSearchParams({ given })}`))
    .json;
  const { totals } = (await stranger(`POST ${map}/run`, { clear: ["role"], set: { guild: name } })).json;
  expect(values.reduce((sum, { count }) => sum + count, 0)).toBe(totals.player.total);
  const picture = `GET ${map.replace("/api", "")}.svg`;
  expect((await stranger(`${picture}?utm_source=mail&fbclid=1`)).status).toBe(200);
  expect((await stranger(`${picture}?rol=1`)).status).toBe(403);
});

test("places and notes name no row that a reader is not shown", async () => {
  const note = (node) => ({ kind: "text", text: "Here", x: 0, y: 0, node });
  const places = { "guild:1": [7, 8], "guild:2": [70, 80] };
  const nodes = [{ id: "guild", where: { id: { _eq: 1 } } }];
  const map = await publish({ version: 1, nodes, places, annotations: Object.keys(places).map(note) });
  const backup = await stranger(`GET ${map.replace("/api", "")}.json`);
  expect(backup.json.nodes).toMatchObject([{ x: 7, y: 8 }]);
  expect(backup.json.view.annotations).toHaveLength(1);
  for (const { text } of [backup, await stranger(`GET ${map}`)]) expect(text).not.toContain("guild:2");
});

test("verdicts on joins hold for each new map of a source, and a changed schema is told at once", async () => {
  const url = database(`
    create table team (id integer primary key, name text);
    create table pet (id integer primary key, name text, team_id integer, x integer);
    insert into team values (1, 'Gonçalves'), (2, 'Blue');
    insert into pet values (1, 'Rex', 1, 2), (2, 'Rex', 1, 2), (3, 'Kit', 2, 1)`);
  await owner("POST /api/connections", { name: "zoo", settings: { url } });
  await profiled(owner, "zoo");
  const zoo = "/api/connections/zoo";
  const joins = async () =>
    (await owner(`POST ${zoo}/row-view`, { table: "team", key: [1] })).json.edges.map(({ on }) => on);
  expect(await joins()).toEqual([{ team_id: "id" }]);
  const by = (field) => ({ from: "pet", fromFields: [field], to: "team", toFields: ["id"] });
  for (const join of [{ ...by("team_id"), rejected: true }, by("x"), by("gone")])
    await owner(`POST ${zoo}/joins`, { join });
  expect(await joins()).toEqual([{ x: "id" }]);

  const found = async (text) => (await owner(`GET ${zoo}/search?text=${text}`)).json.rows;
  expect(await found("goncalves")).toMatchObject([{ label: "Gonçalves" }]);
  expect((await found("rex")).map(({ detail }) => detail)).toEqual(["id 1", "id 2"]);

  const map = await publish({ version: 1, sources: { zoo: {} }, nodes: [{ id: "pet", groupBy: ["x"] }] });
  database("alter table pet drop column x", url);
  expect((await owner(`POST ${map}/run`)).json.error.message).toMatch(/^The field "x" of "pet" is gone/);
});

test("a map that is saved with a backup's rows is drawn and filtered with no source", async () => {
  const { id } = (
    await owner("POST /api/maps", { view: { ...VIEW, nodes: [{ id: "guild" }, { id: "player" }] } })
  ).json;
  const backup = (await owner(`GET /maps/${id}.json`)).json;
  const map = await publish({ ...backup.view, sources: { gone: {} } }, ["role"]);
  await owner(`PUT ${map}/backup`, backup);
  const { role } = backup.nodes.find(({ type }) => type === "player").data;
  const ids = async (path) =>
    (await owner(`POST ${path}/run`, { set: { role } })).json.nodes.map((node) => node.id);
  expect(await ids(map)).toEqual(await ids(`/api/maps/${id}`));
  expect((await stranger(`POST ${map}/run`)).json.nodes).toHaveLength(backup.nodes.length);
});
