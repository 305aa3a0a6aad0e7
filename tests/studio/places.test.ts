import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { describe, expect, test } from "vitest";
import { TOKEN } from "../server/harness.ts";
import { MUSIC, writeMusic } from "./music.ts";
import { freePort, pictureOf, skipsBrowser, useStudio } from "./studio.ts";

describe.skipIf(skipsBrowser)("a saved map", () => {
  const { folder, serve, visit } = useStudio();

  test("is the picture that was saved: after undo, a reload, a restart and new rows, and for its readers", async () => {
    const url = writeMusic(join(folder, "music.sqlite"));
    const options = {
      store: join(folder, "store.sqlite"),
      port: await freePort(),
      sources: { music: { settings: { url } } },
    };
    const first = await serve(options);
    const studio = await visit(first, { path: `/?map=new&token=${TOKEN}` });
    const { page, click, shows, find, backup } = studio;
    await click("Add Artist to the map");
    await shows({ Artist: 12 });
    await click("Add Album to the map");
    await shows({ Artist: 12, Album: 30 });
    await find(MUSIC.Artist[1]!.Name);
    await click("Ring it");
    const [x, y] = await find(MUSIC.Artist[1]!.Name);
    const before = pictureOf(await backup());
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 200, y - 150, { steps: 2 });
    await page.mouse.up();
    const picture = pictureOf(await backup());
    const [left, top] = picture.nodes["Artist:2"];
    expect(picture.nodes).toEqual({ ...before.nodes, "Artist:2": [left, top] });
    expect(left).toBeGreaterThan(before.nodes["Artist:2"][0]);
    const [ring] = picture.notes as any;
    expect([ring.x + ring.width / 2, ring.y + ring.height / 2]).toEqual([left, top]);

    await click("Add Track to the map");
    await shows({ Artist: 12, Album: 30, Track: 180 });
    await click("Undo");
    await shows({ Artist: 12, Album: 30 });
    expect(pictureOf(await backup())).toEqual(picture);
    const id = await studio.save();
    await first.call(`PUT /api/maps/${id}/sharing`, { visibility: "public" });
    expect(pictureOf((await first.call(`GET /maps/${id}.json`)).json)).toEqual(picture);

    await first.close();
    const database = new DatabaseSync(url);
    database.exec(
      "delete from PlaylistTrack; delete from Track; delete from Album where AlbumId = 1; insert into Album values (31, 'New', null, 2), (32, 'Newer', null, 3)",
    );
    database.close();
    const second = await serve(options);
    await page.reload();
    await shows({ Artist: 12, Album: 31 });
    const later = pictureOf(await backup());
    const { "Album:1": _gone, ...remaining } = picture.nodes;
    expect(later).toMatchObject({ nodes: remaining, notes: picture.notes });
    expect(await studio.button("Saved").count()).toBe(1);
    const reader = await visit(second, { path: `/?map=${id}` });
    await reader.shows({ Artist: 12, Album: 31 });
    expect(pictureOf(await reader.backup())).toEqual(later);
  });
});
