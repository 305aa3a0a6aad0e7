import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { describe, expect, test } from "vitest";
import { gatedAdapter, TOKEN } from "../server/harness.ts";
import { MUSIC, writeMusic } from "./music.ts";
import { eventually, freePort, skipsBrowser, useStudio } from "./studio.ts";

const VIEW = {
  version: 1,
  title: "Records",
  sources: { music: {} },
  nodes: [{ id: "Artist" }, { id: "Album", z: 1, fields: ["Title", "Released"] }],
  edges: [{ from: "Album", to: "Artist" }],
};

describe.skipIf(skipsBrowser)("keeping maps", () => {
  const { folder, serve, visit } = useStudio();
  const music = (name) => ({ music: { settings: { url: writeMusic(join(folder, name)) } } });

  test("a conflict loses neither side, maps are renamed and copied, and drift is repaired", async () => {
    const sources = music("drifting.sqlite");
    const server = await serve({ sources, limits: { schemaSeconds: 0 } });
    const { id } = (await server.call("POST /api/maps", { view: VIEW })).json;
    const { page, click, press, enter, shows, dialog, inspect, button } = await visit(server, {
      path: `/?map=${id}&token=${TOKEN}`,
      refusals: [409],
    });
    await shows({ Artist: 12, Album: 30 });
    await enter("Title", "Mine");
    await server.call(`PUT /api/maps/${id}`, { version: 1, view: { ...VIEW, title: "Theirs" } });
    await page.reload();
    await click("Save");
    await dialog.waitFor();
    await inspect("conflict");
    await dialog.getByRole("button", { name: /newest version/ }).click();
    await button("Saved").waitFor();
    const titles = async (route) => (await server.call(route)).json.map(({ title }) => title);
    expect(await titles(`GET /api/maps/${id}/versions`)).toEqual(["Mine", "Theirs", "Records"]);

    await click("Maps");
    await press("Duplicate Mine");
    await press("Rename Mine");
    await press("Cancel");
    await press("Rename Mine (copy)");
    await enter("New title", "Spare");
    await button("Remove Spare").waitFor();
    await inspect("maps");
    await press("Remove Spare");
    await press("Remove");
    await eventually(() => titles("GET /api/maps")).toEqual(["Mine"]);

    const database = new DatabaseSync(sources.music.settings.url);
    database.exec("alter table Album drop column Released");
    database.close();
    await page.reload();
    await page
      .getByRole("alert")
      .getByText(/Released/)
      .waitFor();
    await inspect("drifted");
    await click("Repair the map");
    await dialog.getByText("What the repair takes out").waitFor();
    await inspect("repair");
    await press("Repair");
    await shows({ Artist: 12, Album: 30 });
  });

  test("a player signs in with a wallet and shares a map, which asks its reader for a required filter", async () => {
    const port = await freePort();
    const server = await serve({
      sources: music("shared.sqlite"),
      port,
      shared: { publicUrl: `http://127.0.0.1:${port}` },
    });
    const account = privateKeyToAccount(generatePrivateKey());
    async function addWallet(page) {
      await page.exposeFunction("wallet", ({ method, params }) =>
        method === "personal_sign"
          ? account.signMessage({ message: { raw: params[0] } })
          : method === "eth_chainId"
            ? "0x1"
            : [account.address],
      );
      await page.addInitScript("window.ethereum = { request: (call) => wallet(call) }");
    }
    const owner = await visit(server, { path: "/", prepare: addWallet, refusals: [401] });
    await owner.button("Sign in with a wallet").waitFor();
    await owner.inspect("sign-in");
    // The first map arrives after the dialog has opened, and must leave it open.
    await owner.page.route(
      "**/api/maps/default",
      (route) => owner.dialog.waitFor().then(() => route.continue()),
      { times: 1 },
    );
    await owner.click("Sign in with a wallet");
    await owner.click("Maps");
    await owner.field("Title").waitFor();
    await owner.press("New map");
    await owner.click("Add Artist to the map");
    await owner.click("Add Album to the map");
    await owner.click("Filters");
    await owner.field("Add a filter on").selectOption("Name");
    await owner.field("Required").check();
    await owner.page.getByText("This map needs your choice").waitFor();
    await owner.click("Share");
    await owner.press("Save now");
    await owner.field("Who can see it").selectOption("Anyone with the link");
    await owner.field("Readers may set or clear Artist · Name").click();
    await owner.page.getByText("Changing who sees what").waitFor({ state: "detached" });
    await owner.inspect("share");
    expect(await owner.field("Embed in a page").inputValue()).toMatch(/^<iframe src="http.*\/embed\//);

    const reader = await visit(server, {
      path: `/${new URL(await owner.field("Link").inputValue()).search}`,
    });
    const { ArtistId, Name } = MUSIC.Artist[1]!;
    await reader.dialog.getByLabel(Name).check();
    await reader.inspect("required");
    await reader.press("Show the map");
    await reader.shows({
      Artist: 1,
      Album: MUSIC.Album.filter((album) => album.ArtistId === ArtistId).length,
    });
    await reader.inspect("reader");
    expect(await reader.button("Tables").count()).toBe(0);
  });

  test("a reader who clears an open filter does not get the owner's value in its place", async () => {
    const port = await freePort();
    const shared = { publicUrl: `http://127.0.0.1:${port}` };
    const server = await serve({ sources: music("cleared.sqlite"), port, shared });
    const filters = [
      { id: "year", kind: "range", node: "Album", field: "Released", min: "2005-01-01" },
      { id: "title", kind: "search", node: "Album", field: "Title", value: "a" },
      { id: "artist", kind: "multivalue", node: "Artist", field: "ArtistId", values: [1] },
    ];
    const share = async (filter) => {
      const { id } = (await server.call("POST /api/maps", { view: { ...VIEW, filters: [filter] } })).json;
      await server.call(`PUT /api/maps/${id}/sharing`, { visibility: "public", openFilters: [filter.id] });
      const reader = await visit(server, { path: `/?map=${id}` });
      await reader.canvas.waitFor();
      return reader;
    };
    const byYear = await share(filters[0]);
    await byYear.enter("From", "");
    await byYear.shows({ Artist: 12, Album: 30 });
    const byTitle = await share(filters[1]);
    await byTitle.field("Text to look for").fill("");
    await byTitle.shows({ Artist: 12, Album: 30 });
    const byArtist = await share(filters[2]);
    await byArtist.page.getByRole("checkbox", { checked: true }).click();
    await byArtist.shows({ Artist: 12, Album: 30 });
  });

  test("any name and any value is shown and searched, and crossing joins each keep their handle", async () => {
    const path = join(folder, "odd.sqlite");
    const database = new DatabaseSync(path);
    database.exec(`
      create table a (id integer primary key, extra json);
      create table b (id integer primary key);
      create table c (id integer primary key, a_id references a, b_id references b);
      create table d (id integer primary key, a_id references a, b_id references b);
      insert into a values (1, '{"toString": "needle"}'), (2, '{}')`);
    database.close();
    const server = await serve({ sources: { constructor: { settings: { url: path } } } });
    const { page, click, button, field, dialog, shows } = await visit(server, {
      path: `/?map=new&token=${TOKEN}`,
    });
    for (const pair of ["c and a", "c and b", "d and a", "d and b"])
      await button(`Join of ${pair}`).click({ trial: true });
    await click("Add a to the map");
    await shows({ a: 2 });
    await click("Rows");
    await field("Search rows").fill("needle");
    await dialog.getByText("1 row", { exact: true }).waitFor();
    expect(await page.getByRole("cell", { name: "needle" }).count()).toBe(1);
  });

  test("asks for its token, takes a third party's settings, and shows the schema before the profile", async () => {
    const { adapter, gate } = gatedAdapter();
    const { page, click, press, field, enter, inspect, dialog, table } = await visit(
      await serve({ adapters: [adapter] }),
      { path: "/" },
    );
    await field("Token").waitFor();
    await inspect("token");
    await enter("Token", TOKEN);
    await click("Tables");
    await click("Connect");
    await press("Gated");
    await field("url").fill("gated:here");
    await dialog.getByText("More settings").click();
    expect(await field("key").getAttribute("type")).toBe("password");
    gate.isShut = true;
    await press("Connect");
    await table("t").waitFor();
    await page.getByRole("progressbar", { name: "Profile" }).waitFor();
    await inspect("profiling");
    gate.isShut = false;
    for (const { release } of gate.scans) release();
    await table("t").getByText("2 rows").waitFor();
  });

  test("an upload that names a folder, or cannot be read, is refused and leaves no connection", async () => {
    const { call } = await serve();
    const upload = (name) => call("POST /api/uploads", { name: "given", files: [{ name, base64: "AAEC" }] });
    expect((await upload("../out.csv")).code).toBe("invalid-request");
    expect((await upload("broken.parquet")).status).toBeGreaterThanOrEqual(400);
    expect((await call("GET /api/connections")).json.map(({ name }) => name)).toEqual(["demo"]);
  });
});
