import { copyFileSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { open, writeDictionary } from "@metamaps/runtime";
import { marked } from "marked";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { executablePath, skipsBrowser } from "../pictures/browser.ts";
import { sqliteEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { auditedPage, brokenLinks, filesIn, SIZES } from "./audit.ts";

const scratch = scratchFolder();
const HOSTILE = "# a | b\n<img src=x onerror=alert(1)> *c* [d](e) `f` &amp; \\| </script>";
const ODD_NAMES = ["../x", "CON", "index", "Größe", "GRÖßE", "a|`b"];
const rows = (count, row) => Array.from({ length: count }, (_, i) => `(${row(i + 1)})`).join();

let source;
let catalog;
beforeAll(async () => {
  const { url } = await sqliteEngine(scratch).create(`
    create table customer (id integer primary key, first_name text, password text,
      email text default 'nobody@private.example' check (email <> 'boss@private.example'));
    create table orders (id integer primary key, customer_id integer references customer,
      total real, -- What the kumquats cost
      state text default 'fresh' check (state <> 'mouldy'));
    create view bosses as select email as contact from customer where first_name = 'Zebedee3';
    insert into customer values ${rows(12, (i) => `${i}, 'Zebedee${i}', 'hunter${i}', 'z${i}@private.example'`)};
    insert into orders values ${rows(60, (i) => `${i}, ${(i % 13) + 1}, ${7000.5 + i}, '${i % 3 ? "fresh" : "pickled"}'`)};
    ${ODD_NAMES.map((name) => `create table "${name}" (id integer primary key, "${name}" integer references orders);`).join("")}`);
  source = await open(url);
  const fields = { state: { description: HOSTILE } };
  catalog = await source.profile({ model: { tables: [{ table: "orders", description: HOSTILE, fields }] } });
});
afterAll(() => source.close());

async function written(name, options = {}) {
  await writeDictionary(source, join(scratch, name), { catalog, ...options });
  return filesIn(join(scratch, name));
}

test.each([false, true])(
  "with markdown %s, any name gets a safe file, every link leads somewhere, and no private value leaves",
  async (markdown) => {
    const files = await written(`whole-${markdown}`, { markdown });
    const pages = Object.keys(files).filter((path) => path.startsWith("tables/"));
    expect(new Set(pages.map((path) => path.toLowerCase())).size).toBe(catalog.tables.length);
    expect(pages.filter((path) => !/^tables\/(?!(con|index)\.)[\w-]+\.\w+$/.test(path))).toEqual([]);
    expect(brokenLinks(join(scratch, `whole-${markdown}`))).toEqual([]);
    expect(Object.keys(files)).toContain("maps/map-1.svg");
    expect(Object.keys(files).filter((path) => /Zebedee|hunter|private\.example/.test(files[path]))).toEqual(
      [],
    );
    expect(files[`tables/orders.${markdown ? "md" : "html"}`]).toMatch(
      /7001\.5.*pickled.*Many to one\..*broken by 4 of 60.*join.*not exists.*mouldy/s,
    );
  },
);

test("without values, none is left in a range, a default, a check or a map", async () => {
  const files = await written("bare", { values: false });
  expect(
    Object.keys(files).filter((path) =>
      /^maps|7001\.|pickled|fresh|mouldy|class="histogram/.test(path + files[path]),
    ),
  ).toEqual([]);
  expect(files["tables/orders.html"]).toContain("kumquats");
});

test("Markdown keeps a comment as text, and has the same bytes after a new profile", async () => {
  const options = { markdown: true, maps: false };
  const html = marked((await written("text", options))["tables/orders.md"]);
  const shown = HOSTILE.replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace("\n", "<br>");
  expect(html).toContain(`<p>${shown}</p>`);
  expect(html).toContain(`<br>${shown}</td>`);
  const anew = { ...options, catalog: undefined };
  expect(await written("first", anew)).toEqual(await written("second", anew));
});

test("a later run removes only what an earlier one wrote, and replaces nothing else", async () => {
  const at = (path) => join(scratch, "kept", path);
  await written("kept", { maps: false });
  writeFileSync(at("tables/orders.html"), "Now mine");
  copyFileSync(at("index.html"), at("copy.html"));
  copyFileSync(at("index.html"), at("../outside.html"));
  writeFileSync(at(".metamaps-docs"), "../outside.html\n", { flag: "a" });
  await expect(written("kept", { maps: false })).rejects.toThrow(/would replace tables\/orders\.html/);

  const files = await written("kept", { markdown: true, maps: false });
  expect(Object.keys(files).filter((path) => /\.(html|js|css)$/.test(path))).toEqual([
    "copy.html",
    "tables/orders.html",
  ]);
  expect(existsSync(at("../outside.html"))).toBe(true);

  mkdirSync(join(scratch, "linked"));
  symlinkSync(at("tables"), join(scratch, "linked/tables"));
  await expect(written("linked", { markdown: true, maps: false })).rejects.toThrow(/would replace tables,/);
});

test.skipIf(skipsBrowser)(
  "in Chromium, offline, search leads to a field by its comment, and axe objects to nothing",
  async () => {
    await written("site", { maps: false });
    const browser = await chromium.launch({ executablePath });
    try {
      const { page, faults, audit } = await auditedPage(browser, join(scratch, "site"), SIZES.laptop);
      await audit("index.html");
      await page.getByRole("searchbox").fill("KUMQ");
      await page.keyboard.press("Enter");
      await page.waitForURL(/orders\.html#field-total$/);
      await page.setViewportSize(SIZES.phone);
      await audit();
      expect(await page.locator("main > p").nth(1).textContent()).toBe(HOSTILE);
      expect(faults).toEqual([]);
    } finally {
      await browser.close();
    }
  },
);
