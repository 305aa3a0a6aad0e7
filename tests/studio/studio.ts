import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { startServer } from "@metamaps/server";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { placedNotes } from "../../packages/renderer-svg/src/scene/notes.ts";
import { executablePath } from "../pictures/browser.ts";
import { clientOf, SECRET, TOKEN } from "../server/harness.ts";
import { scratchFolder } from "../support/scratch.ts";

export { skipsBrowser } from "../pictures/browser.ts";

const PATIENCE = { timeout: 30_000 };
export const eventually = (read) => expect.poll(read, PATIENCE);

/** Starts Chromium for a suite. A page fails its test if it errs, or asks any host but its server. */
export function useStudio() {
  const folder = scratchFolder();
  const faults = [];
  const running = [];
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    await Promise.all(running.splice(0).map((server) => server.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  async function serve(options = {}) {
    const server = await startServer({
      store: join(folder, `${randomUUID()}.sqlite`),
      secret: SECRET,
      token: TOKEN,
      ...options,
    });
    running.push(server);
    return { ...server, call: clientOf(server.url, TOKEN) };
  }

  /** `refusals` are the statuses that the test provokes, which Chromium itself reports on the console. `beside` opens another tab of that browser. */
  async function visit(
    server,
    {
      path = `/?token=${TOKEN}`,
      width = 1440,
      height = 900,
      refusals = [],
      prepare = undefined,
      beside = undefined,
      site = server.url,
    } = {},
  ) {
    const context =
      beside?.page.context() ??
      (await browser.newContext({ viewport: { width, height }, reducedMotion: "reduce" }));
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE.timeout);
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => {
      const isProvoked = refusals.some((status) => message.text().includes(`status of ${status}`));
      if (message.type() === "error" && !isProvoked) faults.push(message.text());
    });
    const sent = [];
    page.on("request", (request) => {
      const { origin, pathname, protocol } = new URL(request.url());
      if (![server.url, site].includes(origin) && protocol !== "data:")
        faults.push(`Asked for ${request.url()}`);
      sent.push(pathname);
    });
    await prepare?.(page);
    await page.goto(site + path);
    return { ...handsOn(page), sent };
  }

  return { folder, serve, visit };
}

function handsOn(page) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const table = (name) => page.getByTitle(`About ${name}`, { exact: true });
  const dialog = page.getByRole("dialog");
  const canvas = page.getByRole("application");
  const field = (name) =>
    page.getByLabel(name, { exact: true }).or(page.getByRole("combobox", { name, exact: true }));

  async function settled() {
    await page.locator(".notice .waiting").waitFor({ state: "detached" });
    await page.locator("canvas[aria-busy=true]").waitFor({ state: "detached" });
  }

  const hands = {
    page,
    button,
    table,
    field,
    dialog,
    canvas,
    settled,
    click: (name) => button(name).click(),
    press: (name) => dialog.getByRole("button", { name, exact: true }).click(),
    drag: (name) => table(name).dragTo(page.getByRole("region", { name: "Map", exact: true })),

    async enter(name, text) {
      await field(name).fill(text);
      await field(name).press("Enter");
    },

    /** Waits until the legend counts these nodes of each type. */
    async shows(counts) {
      const legend = `Legend. ${Object.entries(counts)
        .map(([type, count]) => `${type}: ${count}`)
        .join(", ")}`;
      await eventually(() => page.locator(".legend canvas").getAttribute("aria-label")).toBe(legend);
      await settled();
    },

    /** Selects a node through the search, which brings it to the middle of the canvas, and returns that point. */
    async find(label) {
      await field("Search the map").fill(label);
      await field("Search the map").press("Enter");
      await page.getByRole("heading", { name: label, exact: true }).waitFor();
      const { x, y, width, height } = await canvas.boundingBox();
      return [x + width / 2, y + height / 2];
    },

    async download(name) {
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        dialog.getByRole("button", { name }).click(),
      ]);
      const path = await file.path();
      return { name: file.suggestedFilename(), bytes: readFileSync(path), text: readFileSync(path, "utf8") };
    },

    /** This tab's draft. */
    draft: () => page.evaluate(() => JSON.parse(localStorage[`metamaps.draft.${history.state.draft}`]).view),

    /** The map on screen, as its backup has it. */
    async backup() {
      await settled();
      await hands.click("Export");
      const { text } = await hands.download(/^Backup/);
      await hands.press("Close");
      return JSON.parse(text);
    },

    async save() {
      await hands.click("Save");
      await button("Saved").waitFor();
      return new URL(page.url()).searchParams.get("map");
    },

    /** Audits a state with axe. With SCREENSHOTS set to a folder, it also puts a picture of the state there. */
    async inspect(state) {
      await settled();
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: join(process.env.SCREENSHOTS, `${state}.png`) });
      if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'], preload: false })");
      expect
        .soft(violations.map(({ id, nodes }) => `${state}: ${id} at ${nodes.map(({ target }) => target)}`))
        .toEqual([]);
    },
  };
  return hands;
}

/** Where each node and each note of a backup lies. */
export function pictureOf(map) {
  return {
    nodes: Object.fromEntries(map.nodes.map(({ id, x, y }) => [id, [x, y]])),
    notes: placedNotes(map),
  };
}

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as any;
  await once(probe.close(), "close");
  return port;
}

/** Drops files, given as name and text, on the page. */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent("main", "drop", { dataTransfer });
}
