import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { describe, expect, test } from "vitest";
import { profiled, TOKEN } from "../server/harness.ts";
import { MUSIC, writeMusic } from "../studio/music.ts";
import { eventually, skipsBrowser, useStudio } from "../studio/studio.ts";

const tracksOf = ({ AlbumId }) => MUSIC.Track.filter((track) => track.AlbumId === AlbumId);

describe.skipIf(skipsBrowser)("asking, with no JSON", () => {
  const { folder, serve, visit } = useStudio();
  const [url, second] = ["music", "shop"].map((name) => writeMusic(join(folder, `${name}.sqlite`)));

  async function openNew(sources = {}) {
    const server = await serve({ sources: { music: { settings: { url } }, ...sources } });
    await profiled(server.call, "music");
    const studio = await visit(server, { path: `/?map=new&token=${TOKEN}`, width: 1366, height: 657 });
    const { page, click } = studio;
    async function ask(type, question) {
      await click(`Menu of ${type}`);
      await page.getByRole("menuitem", { name: question }).click();
    }
    const unfold = (type) => page.getByRole("button", { name: new RegExp(`^${type} z `) }).click();
    return {
      ...studio,
      server,
      ask,
      unfold,
      add: (table) => studio.button(`Add ${table} to the map`).press("Enter"),
    };
  }

  test("a condition with or, has no and has at least counts its rows, and opens again as it was", async () => {
    const { add, ask, shows, field, dialog, press, inspect, button } = await openNew();
    await add("Album");
    await ask("Album", "Choose its rows…");
    await field("Test related rows").selectOption("Track");
    await field("Whether it has Track").selectOption("has no");
    await field("Test a field").first().selectOption("GenreId");
    expect(await button("Show these rows").isDisabled()).toBe(true);
    await field("Value of GenreId").fill("1");
    const lacksRock = (album) => tracksOf(album).every(({ GenreId }) => GenreId !== 1);
    await dialog.getByText(`${MUSIC.Album.filter(lacksRock).length} of 30 rows pass`).waitFor();
    await field("Test related rows").last().selectOption("PlaylistTrack, through Track");
    await field("Whether it has PlaylistTrack, through Track").selectOption("has at least");
    await field("How many must hold").first().selectOption("any of these");
    const isListed = ({ TrackId }) => MUSIC.PlaylistTrack.some((entry) => entry.TrackId === TrackId);
    const { length } = MUSIC.Album.filter(
      (album) => lacksRock(album) || tracksOf(album).filter(isListed).length >= 2,
    );
    await dialog.getByText(`${length} of 30 rows pass`).waitFor();
    await inspect("condition");
    await press("Show these rows");
    await shows({ Album: length });
    await ask("Album", "Choose its rows…");
    expect(await field("Whether it has Track").inputValue()).toBe("has no");
  });

  test("measures, the top of each parent, tables as edges, sharers, analyses and paths", async () => {
    const { page, add, ask, unfold, shows, field, enter, dialog, press, click, inspect, backup, find } =
      await openNew();
    await add("Artist");
    await add("Album");
    await ask("Album", "Add a count or a sum…");
    await field("Take").selectOption("the sum of Milliseconds");
    await field("Call it").fill("length");
    await inspect("measure");
    await press("Add the measure");
    await unfold("Album");
    await enter("Keep the top", "1");
    await field("Top by").selectOption("highest length");
    await field("Top of").selectOption("each Artist");
    await shows({ Artist: 11, Album: 11 });
    await inspect("top");
    const lengthOf = (album) => tracksOf(album).reduce((sum, { Milliseconds }) => sum + Milliseconds, 0);
    for (const { data } of (await backup()).nodes.filter(({ type }) => type === "Album"))
      expect(data.length).toBe(
        Math.max(...MUSIC.Album.filter(({ ArtistId }) => ArtistId === data.ArtistId).map(lengthOf)),
      );

    await enter("Keep the top", "");
    await unfold("Album");
    await add("Track");
    await ask("Track", "Turn it into edges…");
    await inspect("as-edges");
    await press("Draw the edges");
    await page.getByRole("img", { name: /Genre: 4/ }).waitFor();
    const weights = (await backup()).edges.flatMap(({ type, weight }) => (type === "Track" ? weight : []));
    expect(weights.reduce((sum, weight) => sum + weight)).toBe(180);

    await ask("Album", "Link those who share…");
    await field("The same").selectOption("Artist");
    await press("Link them");
    await unfold("Album");
    await field("Colour").selectOption("by community");
    await eventually(async () => (await backup()).nodes[0].data).toHaveProperty("community");
    const pairs = MUSIC.Album.flatMap((a) =>
      MUSIC.Album.filter((b) => a.AlbumId < b.AlbumId && a.ArtistId === b.ArtistId),
    );
    expect((await backup()).edges.filter(({ type }) => type === "same Artist")).toHaveLength(pairs.length);
    await inspect("analysis");

    await find(MUSIC.Album[0]!.Title);
    await click("See how it is connected to…");
    await enter("The other row", MUSIC.Album[11]!.Title);
    await dialog.getByRole("listitem").getByText(MUSIC.Artist[5]!.Name).waitFor();
    await inspect("path");
    await press("Open as a map");
    await eventually(async () => (await backup()).nodes.map(({ id }) => id).sort()).toEqual([
      "Album:1",
      "Album:12",
      "Artist:6",
    ]);
  });

  test("a new source opens on its suggestions, which say their rows, and a map is arranged in time and exported", async () => {
    const { page, add, shows, click, press, field, inspect, backup, download } = await openNew();
    const first = page.locator(".suggestions button").first();
    const sentence = await first.locator("small").innerText();
    await inspect("suggestions");
    await first.click();
    await eventually(() => page.locator(".sentence").innerText()).toBe(sentence);
    await click("Maps");
    await press("New map");
    await click("Maps");
    expect(await page.getByRole("list", { name: "Drafts" }).count()).toBe(0);
    await press("Close");

    await add("Album");
    await shows({ Album: 30 });
    await page.getByRole("button", { name: "Map", exact: true }).click();
    await field("Arrange").selectOption("along a time line");
    await field("Lanes").selectOption("ArtistId");
    await inspect("timeline");
    const xOfYear = async (year) =>
      (await backup()).nodes.find(({ data }) => data.Released.startsWith(year)).x;
    expect(await xOfYear("2001")).toBeLessThan(await xOfYear("2005"));
    await click("Export");
    expect((await download(/^GEXF/)).text.match(/<node /g)).toHaveLength(30);
    expect((await download(/^Subset/)).text).toMatch(/^SQLite format 3/);
  });

  test("a table's popup has its description, its finding opens as a map, and the dictionary is exported", async () => {
    const path = writeMusic(join(folder, "orphans.sqlite"));
    const database = new DatabaseSync(path);
    database.exec(`
      pragma foreign_keys = off;
      create table Review ( -- What the press said
        ReviewId integer primary key, AlbumId integer references Album);
      insert into Review values (1, 1), (2, 2), (3, 98), (4, 99)`);
    database.close();
    const { table, dialog, shows, click, download, inspect } = await openNew({
      music: { settings: { url: path } },
    });
    await table("Review").click();
    await dialog.getByText("What the press said").waitFor();
    await dialog.getByRole("button", { name: /^Findings/ }).click();
    await inspect("findings");
    await dialog.getByRole("button", { name: "Map these rows" }).first().click();
    await shows({ Review: 2 });
    await click("Export");
    await inspect("export-all");
    expect((await download(/^Dictionary/)).text).toMatch(/^PK.*index\.html/s);
  });

  test("a join of one's own leads to another source, shows its evidence, and takes its edges when it goes", async () => {
    const { page, table, field, dialog, press, shows, inspect, backup } = await openNew({
      shop: { settings: { url: second } },
    });
    const joins = async () => {
      await table("Album").click();
      await dialog.getByRole("button", { name: /^Joins/ }).click();
    };
    await joins();
    await dialog.getByText("Add a join of your own").click();
    await field("Field").selectOption("Title");
    await field("Source that it refers to").selectOption("shop");
    await field("Table that it refers to").selectOption("Artist");
    await field("Field that it refers to").selectOption("Name");
    await dialog.getByText("None of the 30 rows with a value find a match in Artist.").waitFor();
    await field("Field").selectOption("ArtistId");
    await field("Field that it refers to").selectOption("ArtistId");
    await press("Add the join");
    const own = dialog.getByRole("listitem").filter({ hasText: "your own" });
    await own.getByText("30 of the 30 rows").waitFor();
    await inspect("own-join");
    await own.getByRole("button", { name: "Add" }).click();
    await shows({ Artist: 12, Album: 30 });
    expect((await backup()).edges).toHaveLength(30);
    await page.reload();
    await page.getByRole("button", { name: "Tables" }).click();
    await field("Source").selectOption("music");
    await joins();
    await press("Take back");
    await own.waitFor({ state: "detached" });
    await press("Close");
    await eventually(async () => (await backup()).edges).toEqual([]);
  });

  test("notes take the keys, resize by a handle, keep to their layer's value, and go with Delete", async () => {
    const { page, add, unfold, shows, field, click, canvas, draft, backup, inspect } = await openNew();
    await add("Album");
    await unfold("Album");
    await page.getByRole("combobox", { name: "Layers" }).selectOption("by Title");
    await shows({ Album: 30 });
    await field("Layer").fill("3");
    const title = await page.locator(".layers output").textContent();
    await click("Write text");
    await canvas.click({ position: { x: 90, y: 120 } });
    await eventually(() => field("Text").evaluate((text) => text === document.activeElement)).toBe(true);
    await page.keyboard.type("Mine");
    await click("Draw a rectangle");
    await canvas.dragTo(canvas, { sourcePosition: { x: 100, y: 200 }, targetPosition: { x: 160, y: 260 } });
    const [text, box] = (await draft()).annotations;
    expect(text).toMatchObject({ text: "Mine", layer: title });
    await canvas.dragTo(canvas, { sourcePosition: { x: 160, y: 260 }, targetPosition: { x: 220, y: 260 } });
    expect((await draft()).annotations[1].width / box.width).toBeCloseTo(2, 1);
    await inspect("note-handles");
    await page.keyboard.press("Delete");
    expect((await backup()).view.annotations).toEqual([text]);
  });
});
