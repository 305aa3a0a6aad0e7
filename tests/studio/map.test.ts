import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { profiled, TOKEN } from "../server/harness.ts";
import { MUSIC, narrowedTo, writeMusic } from "./music.ts";
import { drop, eventually, skipsBrowser, useStudio } from "./studio.ts";

describe.skipIf(skipsBrowser)("working on a map", () => {
  const { folder, serve, visit } = useStudio();
  const url = writeMusic(join(folder, "music.sqlite"));

  async function openNew(options = {}) {
    const server = await serve({ sources: { music: { settings: { url } } } });
    await profiled(server.call, "music");
    const studio = await visit(server, { path: `/?map=new&token=${TOKEN}`, ...options });
    const add = (table) => studio.button(`Add ${table} to the map`).press("Enter");
    return { ...studio, add };
  }

  test("joins by the shortest path, asks where there are several, and filters by each kind", async () => {
    const { page, add, shows, click, button, press, field, enter, dialog, inspect, draft } = await openNew();
    await add("Artist");
    await add("Track");
    await shows({ Artist: 12, Album: 30, Track: 180 });
    await button("Join of Track and Genre").dragTo(page.locator(".stage"));
    await shows({ Artist: 12, Album: 30, Track: 180, Genre: 4 });
    await click("Menu of Track");
    await inspect("type-menu");
    await page.getByRole("menuitem", { name: "Remove from the map" }).click();
    await add("Track");
    await dialog.getByLabel(/Genre — Track/).check();
    await inspect("choice-of-join");
    await press("Add Track");
    expect((await draft()).edges.map(({ id }) => id)).toEqual(["Album-Artist", "Track-Album", "Track-Genre"]);

    await click("Hide Genre");
    await page.getByRole("button", { name: /^Filters/ }).click();
    await field("Type to filter").selectOption("Genre");
    await field("Add a filter on").selectOption("Name");
    await page.getByLabel(/^Jazz/).check();
    const jazz = MUSIC.Track.filter(({ GenreId }) => GenreId === 2);
    await shows(narrowedTo(jazz));
    await field("Type to filter").selectOption("Album");
    await field("Add a filter on").selectOption("Released");
    await enter("From", "2004-01-01");
    const late = jazz.filter(({ AlbumId }) => MUSIC.Album[AlbumId - 1]!.Released >= "2004");
    await shows(narrowedTo(late));
    await inspect("filters");
    await field("Type to filter").selectOption("Track");
    await field("Add a filter on").selectOption("Name");
    await field("Kind of filter").first().selectOption("contains");
    await field("Text to look for").fill("no such track");
    await page.getByText("There is nothing to draw").waitFor();
    await inspect("no-rows");
    await page.locator(".blank").getByRole("button", { name: "Undo" }).click();
    await shows(narrowedTo(late));
  });

  test("pins, isolates, brings in neighbours, draws notes, undoes, and keeps it all over a reload", async () => {
    const { page, add, shows, click, find, field, inspect, draft, canvas } = await openNew();
    await add("Artist");
    await add("Album");
    await shows({ Artist: 12, Album: 30 });
    const { Title, AlbumId } = MUSIC.Album[0]!;
    const [x, y] = await find(Title);
    await inspect("details");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 90, y + 60, { steps: 2 });
    await page.mouse.up();
    expect(Object.keys((await draft()).pins)).toEqual([`Album:${AlbumId}`]);

    // The node is found where it was dropped, so neither it nor the camera has moved since.
    await page.mouse.dblclick(x + 90, y + 60);
    await shows({ Artist: 12, Album: 30, Track: 6 });
    await page.mouse.click(...(await find(Title)), { button: "right" });
    await inspect("node-menu");
    await page.getByRole("menuitem", { name: /^Show only/ }).click();
    await shows({ Artist: 1, Album: 1, Track: 6 });
    await page.keyboard.press("Control+z");
    await shows({ Artist: 12, Album: 30, Track: 6 });

    await field("Layer").fill("1");
    await click("Draw an ellipse");
    await canvas.dragTo(canvas, { sourcePosition: { x: 200, y: 200 }, targetPosition: { x: 420, y: 330 } });
    await page.getByRole("button", { name: "Write text" }).press("Enter");
    await field("Text").fill("Early records");
    await inspect("notes");
    expect((await draft()).annotations).toMatchObject([
      { kind: "ellipse", z: 1 },
      { text: "Early records", z: 1 },
    ]);
    const before = await draft();
    await page.reload();
    await shows({ Artist: 12, Album: 30, Track: 6 });
    await page.getByText("Your unsaved changes are back.").waitFor();
    expect(await draft()).toEqual(before);
  });

  test("layers by a field, opens a group into its rows, says when it is a sample, and starts from a row", async () => {
    const { page, add, shows, click, field, enter, find, dialog, inspect } = await openNew();
    await add("Album");
    await add("Track");
    await page.getByRole("button", { name: "Album z 0" }).click();
    await page.getByRole("combobox", { name: "Layers" }).selectOption("by Released");
    await eventually(async () => {
      await field("Layer").fill("2003");
      return page.locator(".layers output").textContent();
    }).toBe("Album");
    await page.getByRole("button", { name: "Track z 1" }).click();
    await field("Group").selectOption("by GenreId");
    await click("All layers");
    await shows({ Album: 30, Track: 4, "Track-Album": 40 });
    await inspect("groups");
    await page.mouse.dblclick(...(await find("2 · 45")));
    const { Album, Track } = narrowedTo(MUSIC.Track.filter(({ GenreId }) => GenreId === 2));
    await shows({ Album, Track });

    await page.getByRole("button", { name: "Map", exact: true }).click();
    await enter("Most nodes", "20");
    await page.getByText(`A sample: 20 of ${Album + Track} rows`).waitFor();
    await inspect("sample");
    await click("Show more");
    await shows({ Album, Track });

    const { ArtistId, Name } = MUSIC.Artist[1]!;
    const albums = MUSIC.Album.filter((album) => album.ArtistId === ArtistId).length;
    await click("Start from one row");
    await field("A name, a title or a key").fill(Name.toLowerCase());
    await dialog.getByRole("button", { name: `${Name} Artist` }).waitFor();
    await inspect("find-row");
    await field("A name, a title or a key").press("Enter");
    await page.getByRole("img", { name: `Artist: 1, Album: ${albums}, Track: ${6 * albums}` }).waitFor();
    await inspect("one-row");
  });

  test("takes dropped files as a source, on a narrow screen", async () => {
    const { page, add, shows, click, inspect, find } = await openNew({ width: 390, height: 780 });
    await page.getByText("180 rows").waitFor();
    const csvOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n");
    await drop(page, {
      "artists.csv": csvOf(MUSIC.Artist),
      "albums.csv": csvOf(MUSIC.Album),
      ".DS_Store": "",
    });
    await page.getByRole("button", { name: "Join of albums and artists" }).waitFor();
    await inspect("narrow-drawer");
    await add("artists");
    await click("Tables");
    await add("albums");
    await shows({ artists: 12, albums: 30 });
    await inspect("narrow-map");
    await find(MUSIC.Album[0]!.Title);
    await inspect("narrow-details");
    const overflowing = await page
      .locator(".bar button")
      .evaluateAll((all) => all.filter((one) => one.getBoundingClientRect().right > innerWidth).length);
    expect(overflowing).toBe(0);
  });
});
