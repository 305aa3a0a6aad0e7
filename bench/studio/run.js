// The studio on a map of 20,000 nodes, beside Cytoscape.js in the same browser.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { startServer } from "@metamaps/server";
import { chromium } from "playwright-core";
import { findOrInstallBrowser } from "../../tests/servers/programs.js";
import { options } from "../options.js";
import { asMilliseconds, asRatio, report } from "../report.js";
import { scratch } from "../scratch.js";
import { drawWithCytoscape, frameRate, repaintTime, watchLayouts } from "./in-page.js";
import { VIEW, writeWorld } from "./world.js";

const SECONDS = options.quick ? 1 : 5;
const TOKEN = "the-token-of-the-benchmark";
const GESTURES = {
  "pan, whole map": { gesture: "pan", doublings: 0 },
  "pan, at 16×": { gesture: "pan", doublings: 4 },
  "zoom to 16× and back": { gesture: "zoom", doublings: 4 },
};
const PEERS = { "Cytoscape.js": {}, "with `textureOnViewport`": { textureOnViewport: true } };

const executablePath = findOrInstallBrowser();
const server = await startServer({
  store: join(scratch, "store.sqlite"),
  secret: TOKEN.repeat(2),
  token: TOKEN,
  sources: { world: { settings: { url: writeWorld(join(scratch, "world.sqlite")) } } },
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
  const changes = [];
  for (const [change, label] of [
    ["a type's shape", "star"],
    ["a step of z", "Next layer"],
    ["back to all layers", "All layers"],
  ]) {
    const [queriesBefore, layoutsBefore] = [queries, await page.evaluate("seen.layouts")];
    const milliseconds = await page.evaluate(repaintTime, label);
    changes.push({
      change,
      "until it is fully painted": asMilliseconds(milliseconds),
      queries: queries - queriesBefore,
      layouts: (await page.evaluate("seen.layouts")) - layoutsBefore,
    });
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
  const rows = Object.keys(GESTURES).map((gesture) => ({ gesture, studio: own[gesture].toFixed(0) }));
  const places = map.nodes.map(({ id, x, y, r }) => ({ id, x, y, r }));
  for (const [name, settings] of Object.entries(PEERS)) {
    const page = await browser.newPage({ viewport });
    await page.addScriptTag({
      path: createRequire(import.meta.url).resolve("cytoscape/dist/cytoscape.min.js"),
    });
    // As text, because Playwright is slow to pass large objects.
    await page.evaluate(
      `(${drawWithCytoscape})(${JSON.stringify({ nodes: places, edges: map.edges, options: settings })})`,
    );
    const peer = await rates(page, "#map canvas", 250 * Math.log10(2));
    for (const row of rows)
      row[name] = `${peer[row.gesture].toFixed(0)} (${asRatio(own[row.gesture] / peer[row.gesture])})`;
    await page.close();
  }
  report("studio", rows);
  report("studio changes", changes);
  report("studio layout", [
    {
      nodes: map.nodes.length,
      edges: map.edges.length,
      layout: asMilliseconds(layout.milliseconds),
      "longest frame meanwhile": asMilliseconds(layout.longestFrame),
      Chromium: browser.version().split(".")[0],
    },
  ]);
} finally {
  await browser.close();
  await server.close();
}
