import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.ts";
import { PAGES, readPage } from "../support/manual.ts";

const links = PAGES.flatMap((page) =>
  Array.from(readPage(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g), ([, path, anchor]) => ({
    page,
    target: path ? join(dirname(page), path) : page,
    anchor,
  })),
);

const anchorsOf = (page) =>
  Array.from(readPage(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link between pages leads somewhere", () => {
  const isSound = ({ target, anchor }) =>
    existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
  expect(links.filter((link) => !isSound(link))).toEqual([]);
});

test("every page is linked from the README, or from the page on sources", () => {
  const listed = links
    .filter(({ page }) => ["README.md", "docs/sources.md"].includes(page))
    .map(({ target }) => target);
  expect(PAGES.filter((page) => !listed.includes(page))).toEqual(["README.md"]);
});

test("every error code is explained", () => {
  const codes = readPage("packages/core/src/errors/error.ts").match(/(?<=^ {2}\| ").*(?=")/gm);
  expect(codes.length).toBeGreaterThan(10);
  expect(codes.filter((code) => !readPage("docs/errors.md").includes(`\`${code}\``))).toEqual([]);
});

test("the page on performance has a table for each that a benchmark reports, and no other", () => {
  const scripts = ["", ...readdirSync(join(ROOT, "bench"))].map((name) => join("bench", name, "run.js"));
  const reported = scripts
    .filter((script) => existsSync(join(ROOT, script)))
    .flatMap((script) => readPage(script).match(/(?<=\breport\(\s*")[^"]+/g));
  const marked = readPage("docs/performance.md").match(/(?<=<!-- bench: ).*(?= -->\n\n\|)/g);
  expect(marked.toSorted()).toEqual(reported.toSorted());
});
