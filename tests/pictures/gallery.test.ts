import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, expect, it } from "vitest";
import { ROOT } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { nodesOf } from "./xml.ts";

const folder = scratchFolder();
const views = readdirSync(join(ROOT, "examples/gallery")).filter((file) => file.endsWith(".json"));

beforeAll(() => promisify(execFile)(process.execPath, [join(ROOT, "examples/gallery/draw.js"), folder]));

it.each(views)("the gallery shows what %s draws", async (view) => {
  const picture = `${basename(view, ".json")}.svg`;
  const svg = readFileSync(join(folder, picture), "utf8");
  expect(nodesOf(svg).length).toBeGreaterThan(10);
  expect(readFileSync(join(ROOT, "docs/gallery.md"), "utf8")).toContain(`(gallery/${picture})`);
  await expect(svg).toMatchFileSnapshot(join(ROOT, "docs/gallery", picture));
});
