import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { defineAdapter } from "@metamaps/core";
import { DatabaseSync } from "@photostructure/sqlite";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { clientOf, profiled, TOKEN } from "../server/harness.ts";
import { MUSIC, writeMusic } from "../studio/music.ts";
import { drop, eventually, pictureOf, skipsBrowser, useStudio } from "../studio/studio.ts";

const VIEW = {
  version: 1,
  title: "Records",
  sources: { music: {} },
  nodes: [{ id: "Artist" }, { id: "Album", z: 1 }],
  edges: [{ from: "Album", to: "Artist" }],
};
const LATE = { id: "late", kind: "range", node: "Album", field: "Released", min: "2005-01-01" };
const WHOLE = { Artist: 12, Album: 30 };

/** Holds each of the server's replies back for 600 ms. */
const slowly = (page) =>
  page.route("**/api/**", async (route) => {
    const response = await route.fetch().catch(() => undefined);
    await sleep(600);
    await (response ? route.fulfill({ response }) : route.abort()).catch(() => {});
  });

describe.skipIf(skipsBrowser)("no work is lost", () => {
  const { folder, serve, visit } = useStudio();

  async function withMap(view, sharing = undefined, keys = true) {
    const url = writeMusic(join(folder, `${randomUUID()}.sqlite`), { keys });
    const server = await serve({ sources: { music: { settings: { url } } } });
    await profiled(server.call, "music");
    const { id } = (await server.call("POST /api/maps", { view })).json;
    if (sharing) await server.call(`PUT /api/maps/${id}/sharing`, sharing);
    const alter = (sql) => {
      const database = new DatabaseSync(url);
      database.exec(sql);
      database.close();
    };
    return {
      server,
      id,
      alter,
      path: `/?map=${id}&token=${TOKEN}`,
      stranger: clientOf(server.url, undefined),
    };
  }

  test("each map in each tab has its draft, a save leaves the other's, and a conflict shows both", async () => {
    const { server, path } = await withMap(VIEW);
    const one = await visit(server, { path });
    const two = await visit(server, { path, beside: one, refusals: [409] });
    for (const [tab, title] of [
      [one, "First"],
      [two, "Second"],
    ] as const) {
      await tab.shows(WHOLE);
      await tab.enter("Title", title);
    }
    await one.save();
    await two.page.reload();
    await eventually(() => two.field("Title").inputValue()).toBe("Second");
    await two.click("Save");
    await two.dialog.getByText(/Version 2, First.*changes to: .*title/).waitFor();
    await two.inspect("conflict");
    await two.dialog.getByRole("button", { name: /^Open the other/ }).click();
    await eventually(() => two.field("Title").inputValue()).toBe("First");

    await two.click("Tables");
    for (const { Name } of MUSIC.Artist.slice(0, 2)) {
      if (!(await two.button("Start from one row").isVisible())) await two.click("Tables");
      await two.click("Start from one row");
      await two.enter("A name, a title or a key", Name);
      await eventually(() => two.field("Title").inputValue()).toBe(Name);
    }
    await two.page.close();
    await one.click("Maps");
    const drafts = one.page.getByRole("list", { name: "Drafts" });
    expect(await drafts.locator("strong").allInnerTexts()).toEqual([
      MUSIC.Artist[1]!.Name,
      MUSIC.Artist[0]!.Name,
      "Second",
    ]);
    await one.inspect("drafts");
    await server.call(`DELETE /api/maps/${new URL(one.page.url()).searchParams.get("map")}`);
    const three = await visit(server, { path: "/?map=new", beside: one, refusals: [404] });
    await three.click("Maps");
    await three.dialog.getByRole("button", { name: /^Second/ }).click();
    await three.page.getByText("That map has been removed.").waitFor();
    await three.shows(WHOLE);
    await three.save();
  });

  test("on a slow line, Only me holds against a quick tick and against another tab", async () => {
    const { server, id, path, stranger } = await withMap(
      { ...VIEW, filters: [LATE] },
      { visibility: "public" },
    );
    const tick = "Readers may set or clear Album · Released";
    const one = await visit(server, { path, prepare: slowly });
    // The dialog opens while the map is still on its way.
    await one.click("Maps");
    await one.canvas.waitFor();
    await one.press("Close");
    const two = await visit(server, { path, refusals: [409] });
    for (const tab of [one, two]) await tab.click("Share");
    await two.field(tick).waitFor();
    await one.field(tick).check();
    await one.field("Who can see it").selectOption("Only me");
    await eventually(async () => (await server.call(`GET /api/maps/${id}/sharing`)).json).toMatchObject({
      visibility: "private",
      openFilters: ["late"],
    });
    await two.field(tick).click();
    await two.dialog.getByText("The map's sharing has been changed elsewhere.").waitFor();
    await eventually(() => two.field("Who can see it").inputValue()).toBe("private");
    expect((await stranger(`POST /api/maps/${id}/run`)).status).toBe(401);
  });

  test("a save on a slow line waits for its picture, and a lost reply makes one map", async () => {
    const { server } = await withMap(VIEW);
    const studio = await visit(server, {
      path: `/?map=new&token=${TOKEN}`,
      prepare: slowly,
      refusals: [502],
    });
    const { page, click } = studio;
    await page.route("**/api/maps", (route) => route.fetch().then(() => route.fulfill({ status: 502 })), {
      times: 1,
    });
    await click("Add Artist to the map");
    await click("Add Album to the map");
    await page.keyboard.press("Control+s");
    await page.getByText("The server answered with 502.").waitFor();
    const id = await studio.save();
    expect((await server.call("GET /api/maps")).json.map(({ version }) => version)).toEqual([1, 1]);
    expect(pictureOf((await server.call(`GET /maps/${id}.json`)).json)).toEqual(
      pictureOf(await studio.backup()),
    );
  });

  test("a repair follows a renamed field, and readers never see more without the owner's word", async () => {
    const { server, id, path, alter, stranger } = await withMap(
      { ...VIEW, filters: [LATE] },
      { visibility: "public" },
    );
    const albums = async () => (await stranger(`POST /api/maps/${id}/run`)).json.totals?.Album.total;
    expect(await albums()).toBe(6);
    alter("alter table Album rename column Released to ReleasedOn");
    const { page, click, press, dialog, inspect, save, canvas } = await visit(server, {
      path,
      refusals: [409],
    });
    await click("Repair the map");
    await dialog.getByLabel("It is now called ReleasedOn").waitFor();
    await inspect("repair-rename");
    await press("Repair");
    await canvas.waitFor();
    await save();
    expect(await albums()).toBe(6);

    alter("alter table Album drop column ReleasedOn");
    await page.reload();
    await click("Repair the map");
    await dialog.getByText("The map may then show more rows.").waitFor();
    await press("Repair");
    await click("Save");
    await dialog.getByText('The filter "late" is gone or changed.').waitFor();
    await inspect("widening");
    expect(await albums()).toBeUndefined();
    await dialog.getByRole("button", { name: /^Save, and stop sharing/ }).click();
    await page.getByRole("button", { name: "Saved" }).waitFor();
    expect((await stranger(`POST /api/maps/${id}/run`)).status).toBe(401);
  });

  test("files are asked about, sharing lists their fields, and other files do not take their place", async () => {
    const server = await serve();
    const { page, click, press, dialog, shows, save, inspect } = await visit(server, {
      path: `/?map=new&token=${TOKEN}`,
      refusals: [400, 404],
    });
    const files = (name) => ({
      "customers.csv": `id,name,birth_date,phone,level\n1,${name},03/04/1981,+44 20 7946 0001,3\n2,Second Buyer,05/06/1982,+44 20 7946 0002,4\n`,
      "shops.csv": "id,name\n1,North\n",
    });
    async function give(name) {
      await drop(page, files(name));
      await dialog.getByRole("button", { name: /^The day comes first/ }).waitFor();
      await inspect("reading-files");
      await dialog.getByRole("button", { name: /^The day comes first/ }).click();
      await dialog.getByText("How should this be read?").waitFor({ state: "detached" });
    }
    await page.getByText("Maps worth drawing in demo").waitFor();
    await give("First Buyer");
    await click("Add customers to the map");
    await shows({ customers: 2 });
    const id = await save();
    await click("Share");
    await dialog.getByText(/stay here unless you tick them: customers.birth_date, customers.phone/).waitFor();
    await dialog.getByLabel("Who can see it").selectOption("Anyone with the link");
    await dialog.locator("summary").click();
    await press("Only what is drawn");
    await eventually(
      async () => (await clientOf(server.url, undefined)(`POST /api/maps/${id}/run`)).json.nodes?.[0].data,
    ).toEqual({});
    await dialog.getByLabel("level").click();
    await eventually(
      async () => (await clientOf(server.url, undefined)(`POST /api/maps/${id}/run`)).json.nodes[0].data,
    ).toEqual({ level: 3 });
    await inspect("shared-fields");
    await press("Close");

    await server.call("DELETE /api/connections/files");
    await give("Another Buyer");
    await page.goto(`${server.url}/?map=${id}`);
    await page.getByText('The map was made on another source called "files".').waitFor();
    await inspect("other-source");
    await give("First Buyer");
    await shows({ customers: 2 });
    await click("Rows");
    await dialog.getByText("2 rows").waitFor();
    expect((await server.call(`POST /api/maps/${id}/run`)).json.nodes[0].label).toBe("First Buyer");
  });

  test("tables that are added before their join is found are joined once it is", async () => {
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    const fieldsOf = (row): any =>
      Object.entries(row).map(([name, value]) => ({
        name,
        type: typeof value === "number" ? "integer" : "text",
      }));
    const adapter = defineAdapter(
      { title: "Slow", schemes: ["slow"], settings: z.object({ url: z.string() }) },
      () => ({
        introspect: () => ({
          tables: ["Artist", "Album"].map((name) => ({
            name,
            key: [`${name}Id`],
            fields: fieldsOf(MUSIC[name][0]),
          })),
        }),
        async *scan({ table }) {
          await gate;
          yield MUSIC[table.name];
        },
      }),
    );
    const server = await serve({
      adapters: [adapter],
      sources: { slow: { settings: { url: "slow:line" } } },
    });
    const { page, click, shows, backup } = await visit(server, { path: `/?map=new&token=${TOKEN}` });
    for (const table of ["Artist", "Album"]) await click(`Add ${table} to the map`);
    await page.getByText("No join to Album is known yet.").waitFor();
    open();
    await page.getByText("The profile has found how Album joins the map.").waitFor();
    await shows(WHOLE);
    expect((await backup()).edges).toHaveLength(30);
  });

  test("a map that is renamed beside its draft saves with no conflict, and a PNG holds a WebP", async () => {
    const { server, id, path } = await withMap(VIEW);
    const { page, click, press, enter, shows, dialog, save, download, button } = await visit(server, {
      path,
      refusals: [409],
    });
    await shows(WHOLE);
    await button("Place an image").press("Enter");
    const base64 = await page.evaluate(() => {
      const canvas = document.createElement("canvas");
      Object.assign(canvas.getContext("2d")!, { fillStyle: "red" }).fillRect(0, 0, 300, 150);
      return canvas.toDataURL("image/webp").split(",")[1]!;
    });
    await page
      .getByLabel("File")
      .setInputFiles({ name: "red.webp", mimeType: "image/webp", buffer: Buffer.from(base64, "base64") });
    await click("Maps");
    await press("New map");
    await click("Maps");
    await press("Rename Records");
    await enter("New title", "Renamed");
    await dialog.getByRole("button", { name: /^Renamed/ }).click();
    await page.getByText("Your unsaved changes are back.").waitFor();
    await save();
    expect((await server.call(`GET /api/maps/${id}`)).json).toMatchObject({
      title: "Renamed",
      view: { annotations: [{ kind: "image" }] },
    });

    await click("Export");
    const hasRed = await page.evaluate(
      async (png) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
        context.drawImage(image, 0, 0);
        const { data } = context.getImageData(0, 0, image.width, image.height);
        return data.some((red, i) => i % 4 === 0 && red > 245 && data[i + 1]! < 10 && data[i + 2]! < 10);
      },
      (await download(/^PNG/)).bytes.toString("base64"),
    );
    expect(hasRed).toBe(true);
  });

  test("a backup with no source is filtered and saved, and a required filter is asked for each time", async () => {
    const required = { id: "artist", kind: "value", node: "Artist", field: "Name", required: true };
    const { server, id, path } = await withMap({ ...VIEW, filters: [required] });
    const { page, click, press, dialog, shows, field, save, canvas } = await visit(server, {
      path,
      refusals: [404],
    });
    await dialog.getByLabel(MUSIC.Artist[1]!.Name).check();
    await press("Show the map");
    await canvas.waitFor();
    await page.reload();
    await dialog.getByText("What should the map show?").waitFor();
    await press("Close");

    await server.call(`PUT /api/maps/${id}`, { version: 1, view: VIEW });
    const backup = (await server.call(`GET /maps/${id}.json`)).text;
    await server.call("DELETE /api/connections/music");
    await page.goto(server.url);
    await page.getByText("There is no source yet").waitFor();
    await drop(page, { "records.json": backup });
    await shows(WHOLE);
    await click("Hide Artist");
    await shows({ Album: 30 });
    await page.getByRole("button", { name: /^Filters/ }).click();
    await field("Type to filter").selectOption("Album");
    await field("Add a filter on").selectOption("Released");
    await field("From").fill("2005-01-01");
    await shows({ Album: 6 });
    await save();
    await page.reload();
    await shows({ Album: 6 });
  });
});
