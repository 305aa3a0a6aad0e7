import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { listen, reply, require, stopAll } from "../http/servers/listen.js";
import { skipsBrowser, useBrowser } from "../pictures/browser.ts";
import { ROOT } from "../support/command.ts";
import { postgresEngine } from "../support/databases.ts";
import { tenantsScript } from "../support/tenants.ts";
import { run } from "./project.ts";

const STYLE = "body { margin: 0; height: 3000px } main, .map { height: 600px }";

/** Runs `examples/embedding` in a project that has the packages, `pg` and React installed. */
export function testEmbedding(projectOf: () => string): void {
  const postgres = postgresEngine();
  const evaluate = (folder, code, env = {}) =>
    run(folder, process.execPath, ["--input-type=module", "-e", code], env);
  const bundle = async (contents, options = {}) => {
    const stdin = { contents, resolveDir: projectOf() };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      write: false,
      jsx: "automatic",
      logLevel: "error",
      ...options,
    });
    return outputFiles[0].text;
  };
  beforeAll(() => cpSync(join(ROOT, "examples/embedding"), projectOf(), { recursive: true }));
  afterAll(stopAll);

  test.runIf(postgres.isAvailable)(
    "a route on the app's pool never shows a tenant another's rows",
    async () => {
      const { url } = await postgres.create(tenantsScript("routed"));
      const code = `import { view } from "@metamaps/core";
      import pg from "pg";
      import { mapRoute } from "./route.js";
      const pool = new pg.Pool({ connectionString: ${JSON.stringify(url)}, max: 2 });
      const route = await mapRoute({ pool, view: view().node("note"), role: "routed", signIn: (request) => request.headers.get("tenant") });
      const ask = async (tenant) => tenant + (await (await route(new Request("http://app/", { headers: { tenant } }))).text()).match(/note:\\d/g);
      const own = async () => "app" + (await pool.query("select * from note")).rowCount;
      const seen = await Promise.all(Array.from({ length: 60 }, (_, i) => (i % 3 === 2 ? own() : ask("ab"[i % 3]))));
      console.log([...new Set(seen)].join(" "));
      await pool.end();`;
      expect(await evaluate(projectOf(), code)).toBe("anote:1 bnote:2 app3\n");
    },
  );

  test.runIf(postgres.isAvailable)("a single file, with nothing beside it, writes a page", async () => {
    const { url } = await postgres.create(
      "create table t (id integer primary key); insert into t values (7)",
    );
    const alone = join(projectOf(), "../alone");
    mkdirSync(alone);
    writeFileSync(
      join(alone, "index.cjs"),
      await bundle('export * from "./lambda.js"', { platform: "node" }),
    );
    const call = 'console.log((await (await import("./index.cjs")).default.handler()).body)';
    const page = await evaluate(alone, call, { DATABASE_URL: url });
    expect(['"id":"t:7"', "@font-face", "attachShadow"].filter((part) => !page.includes(part))).toEqual([]);
  });

  describe.skipIf(skipsBrowser)("in Chromium, under default-src 'self',", () => {
    const show = useBrowser();

    /** A site of static files and one GraphQL endpoint, which graphql-js answers. */
    async function site(script) {
      const { buildSchema, graphql } = require("graphql");
      const schema = buildSchema(
        "type Team { id: Int! name: String } type Bird { id: Int! name: String team: Team } type Query { birds: [Bird!]! teams: [Team!]! }",
      );
      const teams = [{ id: 1, name: "Hedge" }];
      const rootValue = { teams, birds: ["Wren", "Swift"].map((name, id) => ({ id, name, team: teams[0] })) };
      const files = {
        "/": [
          "text/html",
          '<!doctype html><link rel="stylesheet" href="app.css"><main data-endpoint="/graphql"></main><script type="module" src="app.js"></script>',
        ],
        "/app.css": ["text/css", STYLE],
        "/app.js": ["text/javascript", script],
        "/items": ["application/json", '[{ "id": 9007199254740993 }]'],
      };
      const { url } = await listen(async (request, response) => {
        const [type, content] = files[request.url.split("?")[0]] ?? ["text/plain", ""];
        const headers = {
          "content-type": `${type}; charset=utf-8`,
          "content-security-policy": "default-src 'self'",
        };
        if (request.url !== "/graphql") return reply(response, content, 200, headers);
        const { query, variables }: any = await json(request);
        reply(response, await graphql({ schema, rootValue, source: query, variableValues: variables }));
      });
      return show(new URL(url));
    }

    test("a page maps a GraphQL endpoint and reads a REST one, with no server of ours", async () => {
      const code = await bundle(
        `import "./page.js";
        import { restAdapter } from "@metamaps/adapter-rest";
        import { open } from "@metamaps/core";
        document.title = JSON.stringify(await (await open(restAdapter({ url: location.origin + "/items" }))).query({ table: "items" }));`,
        { format: "esm" },
      );
      const page = await site(code);
      await page.getByRole("searchbox").fill("Hedge");
      await page.keyboard.press("Enter");
      expect(await page.getByRole("region", { name: "Details" }).innerText()).toMatch(/2 linked.*Wren/s);
      await expect.poll(() => page.title()).toBe('[{"id":"9007199254740993"}]');
    });

    test("the React component is driven by its host, and leaves the page its scroll", async () => {
      await run(
        projectOf(),
        join(projectOf(), "node_modules/.bin/metamaps"),
        ["map", "demo", "-o", "map.json"],
        {
          METAMAPS_HOME: join(projectOf(), "home"),
        },
      );
      const [first, second] = JSON.parse(readFileSync(join(projectOf(), "map.json"), "utf8")).nodes;
      const code = await bundle(`import { createElement as h, StrictMode } from "react";
        import { createRoot } from "react-dom/client";
        import { Explorer } from "./explorer.jsx";
        import map from "./map.json";
        const props = { map, onViewer: (viewer) => (window.viewer = viewer), onCamera: (camera) => (window.camera = camera) };
        createRoot(document.querySelector("main")).render(h(StrictMode, null, h(Explorer, props)));`);
      const page = await site(code);
      const [details, list] = [
        page.getByRole("region", { name: "Details" }),
        page.getByLabel("Row", { exact: true }),
      ];
      const ask = (code): Promise<any> => page.evaluate(code);
      await list.selectOption(first.id);
      expect(await details.innerText()).toContain(first.label);
      expect([
        await page.getByRole("searchbox").count(),
        await page.getByRole("application").count(),
      ]).toEqual([0, 1]);
      const [box, panel] = [await page.locator(".map").boundingBox(), await details.boundingBox()];
      expect(panel.width).toBe(340);
      await list.selectOption("");

      // The node is put where the panel is about to open.
      await ask(`viewer.setCamera({ x: ${second.x - 110}, y: ${second.y + 60}, zoom: 4 })`);
      expect((await ask("camera")).x).toBeCloseTo(second.x - 110);
      const before = await ask(`viewer.locate("${second.id}")`);
      expect(before.x).toBeGreaterThan(panel.x);
      await page.mouse.move(box.x + before.x, box.y + before.y);
      await expect.poll(() => page.locator("article > output").innerText()).toBe(second.label);
      await page.mouse.click(box.x + before.x, box.y + before.y);
      await expect.poll(() => list.inputValue()).toBe(second.id);
      const after = await ask(`viewer.locate("${second.id}")`);
      expect(after.x + after.r).toBeLessThan(panel.x);
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: join(process.env.SCREENSHOTS, "react.png") });

      await page.mouse.move(200, 400);
      await page.mouse.wheel(0, 100);
      await expect.poll(() => ask("scrollY")).toBeGreaterThan(0);
      expect((await ask("camera")).zoom).toBeCloseTo(4);
      await page.keyboard.down("Control");
      await page.mouse.wheel(0, 20);
      await expect.poll(async () => (await ask("camera")).zoom).toBeLessThan(3.9);
    });
  });
}
