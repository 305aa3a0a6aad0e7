import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { findBrowser } from "../servers/programs.js";
import { scratchFolder } from "../support/scratch.ts";

export const executablePath = findBrowser();

/** Under CI a missing browser is a failure, not a skip. */
export const skipsBrowser = !executablePath && process.env.CI !== "true";

/** Starts Chromium for a suite. Each page is offline, and fails its test if it errs or asks for anything. */
export function useBrowser(): (name: string, content: string) => Promise<Page> {
  const folder = scratchFolder();
  const faults: string[] = [];
  let browser: Browser | undefined;
  beforeAll(async () => {
    if (!executablePath) throw new Error("These tests need chromium on PATH.");
    browser = await chromium.launch({ executablePath });
  });
  afterEach(async () => {
    for (const context of browser?.contexts() ?? []) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (name, content) => {
    const url = pathToFileURL(join(folder, name));
    writeFileSync(url, content);
    const page = await browser!.newPage({ offline: true, viewport: { width: 1200, height: 800 } });
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url() !== url.href && faults.push(`Asked for ${request.url()}`));
    await page.goto(url.href);
    await page.evaluate(() => document.fonts.ready);
    return page;
  };
}
