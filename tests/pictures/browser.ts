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

/** Starts Chromium for a suite. A page fails its test if it errs, or asks for anything: a file at all, a site abroad. */
export function useBrowser(): (file: string | URL, content?: string) => Promise<Page> {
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

  return async (file, content) => {
    const isSite = file instanceof URL;
    const url = isSite ? file : pathToFileURL(join(folder, file));
    if (!isSite) writeFileSync(url, content);
    const isOwn = (asked) => (isSite ? asked.startsWith(url.href) : asked === url.href);
    const page = await browser!.newPage({ offline: !isSite, viewport: { width: 1200, height: 800 } });
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => !isOwn(request.url()) && faults.push(`Asked for ${request.url()}`));
    await page.goto(url.href);
    await page.evaluate(() => document.fonts.ready);
    return page;
  };
}
