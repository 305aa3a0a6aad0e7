import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";

export const SIZES = { laptop: { width: 1366, height: 800 }, phone: { width: 390, height: 844 } };

/** By its path, the text of each file in a folder. */
export function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true }).filter((path) => /\.[\w-]+$/.test(path));
  return Object.fromEntries(entries.sort().map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

/** The links, in HTML or Markdown, that lead to no file or to no place in it. */
export function brokenLinks(folder) {
  const files = filesIn(folder);
  return Object.entries(files).flatMap(([path, text]) => {
    const pattern = path.endsWith(".md") ? /(?<!\\)\]\(([^)]*)\)/g : / (?:href|src)="(?!data:)([^"]*)"/g;
    const targets = /\.(md|html)$/.test(path)
      ? Array.from(text.matchAll(pattern), ([, target]) => target)
      : [];
    return targets.flatMap((target) => {
      const [file, anchor] = target.split("#");
      const found = join(dirname(path), file);
      const isThere =
        existsSync(join(folder, found)) && (!anchor || files[found].includes(` id="${anchor}"`));
      return isThere ? [] : `${path}: ${target}`;
    });
  });
}

/** An offline page that lists its errors and its requests outside the folder, and on `audit` all that axe objects to. */
export async function auditedPage(browser, folder, viewport) {
  const page = await browser.newPage({ offline: true, viewport });
  const [root, faults] = [pathToFileURL(folder).href, []];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) => request.url().startsWith(root) || faults.push(`Asked for ${request.url()}`),
  );
  const audit = async (path) => {
    if (path) await page.goto(`${root}/${path}`);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'], preload: false })");
    faults.push(...violations.map(({ id, nodes }) => `${path}: ${id} at ${nodes[0].target}`));
    if (await page.evaluate("document.documentElement.scrollWidth > innerWidth"))
      faults.push(`${path} is too wide`);
  };
  return { page, faults, audit };
}
