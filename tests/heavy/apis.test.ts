import { open } from "metamaps";
import { test } from "vitest";
import { checkFollowing, checkMusic } from "../http/check-music.ts";
import { musicFixture } from "../http/music.js";
import { LIGHT_SERVERS } from "../http/servers/light.js";
import { stopAll } from "../http/servers/listen.js";
import { createDatabase } from "./apis/database.ts";
import { HEAVY_SERVERS } from "./apis/servers.js";

test.each(Object.entries({ ...HEAVY_SERVERS, ...LIGHT_SERVERS }))(
  "%s gives the music's catalog, and the oracle's graphs",
  async (name, start) => {
    const fixture = musicFixture();
    const { url, settings, stop } = await start(fixture, createDatabase);
    try {
      await checkMusic(await open(url, { options: { ...settings, pageSize: 50 } }), fixture, 100);
      // The others cannot hide a foreign key.
      if (/Directus|Strapi|Keystone|Drizzle|Pothos/.test(name))
        await checkFollowing({ url, settings }, fixture, 25);
    } finally {
      await (stop ?? stopAll)();
    }
  },
);
