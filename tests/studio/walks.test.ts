import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { TOKEN } from "../server/harness.ts";
import { MUSIC, narrowedTo, writeMusic } from "./music.ts";
import { eventually, skipsBrowser, useStudio } from "./studio.ts";

const LONG = narrowedTo(MUSIC.Track.filter(({ Milliseconds }) => Milliseconds >= 480_000));

describe.skipIf(skipsBrowser)("the whole way, from a source to a backup", () => {
  const { folder, serve, visit } = useStudio();

  async function connect({ click, field, press }, url) {
    await click("Tables");
    await click("Connect");
    await field("Name").fill("music");
    await field("URL").fill(url);
    await press("Connect");
  }

  /** Drags in three tables, filters, restyles, steps through z, saves, reloads and exports. */
  async function walk(
    studio,
    [artist, album, track] = ["Artist", "Album", "Track"],
    look = async (_state) => {},
  ) {
    const { page, click, field, enter, drag, shows, download, sent, canvas, settled } = studio;
    const long = { [artist]: LONG.Artist, [album]: LONG.Album, [track]: LONG.Track };
    await drag(artist);
    await shows({ [artist]: 12 });
    await drag(album);
    await shows({ [artist]: 12, [album]: 30 });
    await drag(track);
    await shows({ [artist]: 12, [album]: 30, [track]: 180 });

    await click("Filters");
    await field("Type to filter").selectOption(track);
    await field("Add a filter on").selectOption("Milliseconds");
    await enter("From", "480000");
    await shows(long);
    await look("range-filter");

    await click("Types");
    const before = sent.length;
    const picture = () => canvas.evaluate((element) => element.toDataURL());
    const pictures = [await picture()];
    async function changes(action) {
      await action;
      await eventually(async () => pictures.includes(await picture())).toBe(false);
      await settled();
      pictures.push(await picture());
    }
    await page.getByRole("button", { name: `${album} z 1` }).click();
    await changes(click("star"));
    await changes(click("#d95732"));
    await changes(field("Size").selectOption("one size"));
    await look("restyle");
    expect(
      await page
        .locator(".folds li", { hasText: `${track}z 2` })
        .locator(".shape")
        .getAttribute("fill"),
    ).toBe("#fbb53a");
    for (const z of ["0", "1"]) {
      await changes(click("Next layer"));
      expect(await field("Layer").inputValue()).toBe(z);
    }
    await look("one-layer");
    await changes(field("Layer").fill("2"));
    expect(sent.slice(before).filter((path) => !path.endsWith(".woff2"))).toEqual([]);

    await enter("Title", "Long tracks");
    await click("Save");
    await studio.button("Saved").waitFor();
    await page.reload();
    await shows(long);
    expect(await field("Title").inputValue()).toBe("Long tracks");

    await click("Export");
    await look("export");
    const svg = await download(/^SVG/);
    expect(svg.name).toBe("Long tracks.svg");
    expect(svg.text.match(/data-id=/g)).toHaveLength(LONG.Artist + LONG.Album + LONG.Track);
    expect(svg.text).toContain("#d95732");
    const backup = await download(/^Backup/);
    expect(JSON.parse(backup.text).view.styles[album]).toEqual({ shape: "star", color: "#d95732", size: 8 });
    return { backup, long };
  }

  async function openBackup({ page, click, shows, sent }, { backup, long }) {
    await page.keyboard.press("Escape");
    await click("Maps");
    const before = sent.length;
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "long.json", mimeType: "application/json", buffer: backup.bytes });
    await page.getByText("These rows are from long.json.").waitFor();
    await shows(long);
    expect(sent.slice(before)).not.toContain("/api/views/run");
  }

  test("on a database with declared keys", async () => {
    const server = await serve();
    const studio = await visit(server, { refusals: [400, 404] });
    const { page, click, press, field, inspect, download, dialog } = studio;
    await studio.canvas.waitFor();
    expect(page.url()).not.toContain(TOKEN);
    await inspect("default-map");

    const path = writeMusic(join(folder, "music.sqlite"));
    await connect(studio, `sqlite:${path}.missing`);
    await dialog.getByRole("alert").waitFor();
    await inspect("connect-failed");
    await field("URL").fill(`"file://${path}"`);
    await press("Test");
    await dialog.getByText("It works: 6 tables and 5 declared joins.").waitFor();
    await press("Connect");
    await page.getByText("180 rows").waitFor();
    await inspect("empty-map");

    await studio.table("Track").click();
    await eventually(() => dialog.getByRole("row", { name: /^GenreId/ }).innerText()).toMatch(/180\s+4$/);
    await inspect("table");
    await press("Sample rows");
    await dialog.getByText(MUSIC.Track[0]!.Name).waitFor();
    await press("Close");

    const kept = await walk(studio, undefined, inspect);
    expect((await download(/^PNG/)).bytes.subarray(1, 4).toString()).toBe("PNG");
    expect((await download(/^HTML/)).text).toContain("Long tracks");
    await dialog.getByRole("button", { name: /^CSV/ }).click();
    await field("Type").selectOption("Track");
    await inspect("rows");
    expect((await download("CSV")).text.trim().split("\r\n")).toHaveLength(LONG.Track + 1);
    await press("Queries");
    await dialog
      .getByText(/select .*"Milliseconds"/is)
      .first()
      .waitFor();
    await inspect("queries");

    await server.call("DELETE /api/connections/music");
    copyFileSync(path, `${path}.moved`);
    rmSync(path);
    await openBackup(studio, kept);
    await inspect("backup");
    await click("Read the source");
    await click("Connect its source");
    await field("URL").fill(`sqlite:${path}.moved`);
    await press("Connect");
    await dialog.waitFor({ state: "detached" });
    await eventually(() => page.locator(".notice").allInnerTexts()).toEqual([]);
    await studio.shows(kept.long);
  });

  test("on a database that declares no key", async () => {
    const studio = await visit(await serve());
    const { page, click, press, dialog, inspect } = studio;
    await connect(studio, writeMusic(join(folder, "keyless.sqlite"), { keys: false }));
    await click("Join of Album and Artist");
    await dialog.getByText(/all 30 values are in Artist.ArtistId/).waitFor();
    await press("Confirm");
    await studio.button("Take back").waitFor();
    await press("Close");
    await studio.table("Track").click();
    await dialog.getByRole("button", { name: /^Joins/ }).click();
    await dialog
      .getByRole("listitem")
      .filter({ hasText: "Genre" })
      .getByRole("button", { name: "Reject" })
      .click();
    await dialog.getByText("rejected").waitFor();
    await inspect("inferred-joins");
    await press("Close");
    expect(await studio.button("Join of Track and Genre").count()).toBe(0);
    expect(await page.locator(".diagram path.inferred").count()).toBe(3);

    await walk(studio);
    await page.keyboard.press("Escape");
    await click("Tables");
    await click("Start from one row");
    await studio.enter("A name, a title or a key", MUSIC.Track[0]!.Name);
    await page.getByRole("img", { name: /^Legend. Track: 1, (?!.*Genre)/ }).waitFor();
  });

  test("over GraphQL", async () => {
    const api = await serve({
      sources: { shop: { settings: { url: writeMusic(join(folder, "behind.sqlite")) } } },
    });
    const studio = await visit(await serve());
    const { click, press, field } = studio;
    await click("Tables");
    await click("Connect");
    await press("GraphQL API");
    await field("URL").fill(`${api.url}/graphql/shop`);
    await field("Bearer token").fill(TOKEN);
    await press("Connect");
    const kept = await walk(studio);
    expect(kept.backup.text).not.toContain(TOKEN);
    await openBackup(studio, kept);
  });
});
