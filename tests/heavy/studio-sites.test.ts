// The studio as a site would run it: a PostgreSQL store, sign-in by JWT, real sources, and an embed on another origin.
import { afterAll, describe, expect, inject, test } from "vitest";
import { listen, serveCollections, startPostGraphile, stopAll } from "../http/servers/listen.js";
import { clientOf, JWT, jwtFor } from "../server/harness.ts";
import { eventually, freePort, pictureOf, skipsBrowser, useStudio } from "../studio/studio.ts";
import { postgresEngine } from "../support/databases.ts";

const postgres = postgresEngine();
const TEAMS = ["North", "South", "East"].map((name, i) => ({ id: i + 1, name }));
const boat = (id) => ({ id, name: `Boat ${id}`, teamId: 1 + (id % 3) });
const BOATS = Array.from({ length: 24 }, (_, i) => boat(i + 1));

async function database() {
  const made = await postgres.create(`
    create table team (id int primary key, name text);
    create table boat (id int primary key, name text, team_id int references team);
    insert into team values ${TEAMS.map(({ id, name }) => `(${id}, '${name}')`)};
    insert into boat values ${BOATS.map(({ id, name, teamId }) => `(${id}, '${name}', ${teamId})`)}`);
  return { ...made, launch: () => made.run("insert into boat values (25, 'Boat 25', 2)") };
}

const SOURCES = {
  async PostgreSQL() {
    const { url, launch } = await database();
    return { kind: undefined, url, tables: ["team", "boat"], launch };
  },
  async PostGraphile() {
    const { name, launch } = await database();
    const endpointOf = await startPostGraphile(inject("servers").postgres);
    return { kind: "GraphQL API", url: endpointOf(name), tables: ["Team", "Boat"], launch };
  },
  async "json-server"() {
    const boats = [...BOATS];
    const { url } = await serveCollections({ teams: TEAMS, boats });
    return { kind: "REST API", url, tables: ["teams", "boats"], launch: () => boats.push(boat(25)) };
  },
};

afterAll(stopAll);

describe.skipIf(skipsBrowser || !postgres.isAvailable)("on a shared server", () => {
  const { serve, visit } = useStudio();

  test.each(Object.keys(SOURCES))(
    "a map of %s keeps its picture, and its embed has its filter",
    async (name) => {
      const {
        kind,
        url,
        tables: [teams, boats],
        launch,
      } = await SOURCES[name]();
      const port = await freePort();
      const shared = { publicUrl: `http://127.0.0.1:${port}`, jwt: JWT, allowedHosts: ["127.0.0.1"] };
      const options = { port, shared, store: (await postgres.create("select 1")).url };
      const server = await serve(options);
      const token = await jwtFor("owner", { expires: "30m" });
      const owner = await visit(server, { path: `/?map=new&token=${token}` });
      const { page, click, press, field, shows, backup, find } = owner;
      await click("Connect");
      if (kind) await press(kind);
      await field("URL").fill(url);
      await field("Name").fill("fleet");
      if (name === "json-server") {
        await owner.dialog.getByText("More settings").click();
        await owner.dialog.locator("[name='settings.endpoints']").fill("/teams, /boats");
      }
      await press("Connect");
      await page.getByText("Maps worth drawing in fleet").waitFor();
      await page.locator(".suggestions button").first().waitFor();
      for (const table of [teams, boats]) await click(`Add ${table} to the map`);
      await shows({ [teams]: 3, [boats]: 24 });
      await find("South");
      await click("Ring it");
      await page.getByRole("button", { name: "Filters" }).click();
      await field("Add a filter on").selectOption("name");
      for (const team of ["North", "South"]) await page.getByLabel(new RegExp(`^${team}`)).check();
      await shows({ [teams]: 2, [boats]: 16 });
      const picture = pictureOf(await backup());
      const id = await owner.save();
      await click("Share");
      await field("Who can see it").selectOption("Anyone with the link");
      await field(`Readers may set or clear ${teams} · name`).check();
      await page.getByText("Changing who sees what").waitFor({ state: "detached" });
      const frame = await field("Embed in a page").inputValue();

      await server.close();
      await launch();
      const again = await serve(options);
      await page.reload();
      await shows({ [teams]: 2, [boats]: 17 });
      const later = pictureOf(await backup());
      expect(later).toMatchObject(picture);
      expect(pictureOf((await clientOf(again.url, undefined)(`GET /maps/${id}.json`)).json)).toEqual(later);

      const earlier = `<iframe src="${again.url}/maps/${id}.html?utm_source=mail" title="Earlier" width="100%" height="600"></iframe>`;
      const site = await listen((_request, response) =>
        response
          .setHeader("content-type", "text/html")
          .end(`<link rel="icon" href="data:,">${frame}${earlier}`),
      );
      // In the owner's own browser, where their token lies, the frame still acts for nobody.
      const visitor = await visit(again, { site: site.url, path: "/", beside: owner });
      for (const title of ["Map", "Earlier"]) {
        const embed = visitor.page.frameLocator(`iframe[title=${title}]`);
        const legend = () => embed.locator(".legend canvas").getAttribute("aria-label");
        await eventually(legend).toBe(`Legend. ${teams}: 2, ${boats}: 17`);
        expect(await embed.getByRole("button", { name: /^(Save|Share|Maps)/ }).count()).toBe(0);
        await embed.getByRole("button", { name: "Clear" }).click();
        await eventually(legend).toBe(`Legend. ${teams}: 3, ${boats}: 25`);
      }
      const embedded = await visit(again, { path: `/embed/${id}`, width: 760, height: 600 });
      await embedded.shows({ [teams]: 2, [boats]: 17 });
      await embedded.inspect("embed");
    },
  );
});
