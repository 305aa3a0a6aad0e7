// The studio on a map of 20,000 nodes, beside Cytoscape.js in the same browser: `node bench/studio/run.js`.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { startServer } from "@metamaps/server";
import { chromium } from "playwright-core";
import { drawWithCytoscape, frameRate, repaintTime, watchLayouts } from "./in-page.js";
import { VIEW, writeWorld } from "./world.js";

const SECONDS = 5;
const TOKEN = "the-token-of-the-benchmark";
const GESTURES = {
  "pan, whole map": { gesture: "pan", doublings: 0 },
  "pan, at 16×": { gesture: "pan", doublings: 4 },
  "zoom to 16× and back": { gesture: "zoom", doublings: 4 },
};
const PEERS = { "Cytoscape.js": {}, "Cytoscape.js, textureOnViewport": { textureOnViewport: true } };

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find(existsSync);
const folder = mkdtempSync(join(tmpdir(), "metamaps-bench-"));
const server = await startServer({
  store: join(folder, "store.sqlite"),
  secret: TOKEN.repeat(2),
  token: TOKEN,
  sources: { world: { settings: { url: writeWorld(join(folder, "world.sqlite")) } } },
});
const browser = await chromium.launch({ executablePath });

async function rates(page, selector, doubling) {
  const found = {};
  for (const [name, gesture] of Object.entries(GESTURES))
    found[name] = await page.evaluate(frameRate, { ...gesture, selector, doubling, seconds: SECONDS });
  return found;
}

async function measureStudio() {
  const saved = await fetch(`${server.url}/api/maps`, {
    method: "POST",
    headers: { authorization: `Bearer ${TOKEN}`, "content-type": "application/json" },
    body: JSON.stringify({ view: VIEW }),
  });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(300_000);
  let queries = 0;
  page.on("request", (request) => (queries += Number(request.url().endsWith("/run"))));
  await page.addInitScript(watchLayouts);
  await page.goto(`${server.url}/?map=${(await saved.json()).id}&token=${TOKEN}`);
  const painted = () => page.locator("canvas[aria-busy=false]").waitFor();
  await painted();
  const layout = await page.evaluate("seen");

  await page.getByRole("button", { name: "customer z 1" }).click();
  const changes = {};
  for (const [change, label] of [
    ["restyle", "star"],
    ["z step", "Next layer"],
    ["all layers", "All layers"],
  ]) {
    const [queriesBefore, layoutsBefore] = [queries, await page.evaluate("seen.layouts")];
    const milliseconds = Math.round(await page.evaluate(repaintTime, label));
    changes[change] = {
      milliseconds,
      queries: queries - queriesBefore,
      layouts: (await page.evaluate("seen.layouts")) - layoutsBefore,
    };
  }

  const viewport = await page.getByRole("application").boundingBox();
  const own = await rates(page, "canvas[role=application]", 500);
  await page.getByRole("button", { name: "Export" }).click();
  const [backup] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: /^Backup/ }).click(),
  ]);
  const map = JSON.parse(readFileSync(await backup.path(), "utf8"));
  await page.close();
  return {
    own,
    layout,
    changes,
    map,
    viewport: { width: Math.round(viewport.width), height: Math.round(viewport.height) },
  };
}

try {
  const { own, layout, changes, map, viewport } = await measureStudio();
  const row = (cell) => Object.fromEntries(Object.keys(GESTURES).map((gesture) => [gesture, cell(gesture)]));
  const table = { studio: row((gesture) => `${own[gesture].toFixed(1)}/s`) };
  const places = map.nodes.map(({ id, x, y, r }) => ({ id, x, y, r }));
  for (const [name, options] of Object.entries(PEERS)) {
    const page = await browser.newPage({ viewport });
    await page.addScriptTag({
      path: createRequire(import.meta.url).resolve("cytoscape/dist/cytoscape.min.js"),
    });
    // As text, because Playwright is slow to pass large objects.
    await page.evaluate(
      `(${drawWithCytoscape})(${JSON.stringify({ nodes: places, edges: map.edges, options })})`,
    );
    const peer = await rates(page, "#map canvas", 250 * Math.log10(2));
    table[name] = row(
      (gesture) => `${peer[gesture].toFixed(1)}/s (ours ${(own[gesture] / peer[gesture]).toFixed(1)}×)`,
    );
    await page.close();
  }
  console.log(`${map.nodes.length} nodes and ${map.edges.length} edges, in Chromium ${browser.version()}`);
  console.table(table);
  console.table(changes);
  console.log(
    `The layout took ${Math.round(layout.milliseconds)} ms, and the longest frame meanwhile ${Math.round(layout.longestFrame)} ms.`,
  );
} finally {
  await browser.close();
  await server.close();
  rmSync(folder, { recursive: true, force: true });
}
