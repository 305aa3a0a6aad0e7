import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.ts";

const namesIn = (text, pattern) =>
  [...text.matchAll(pattern)].flatMap(([, list]) => list.match(/(?<=(^|,)\s*(type )?)(?!type )\w+/g));

test("core hands its own packages no name that none of them uses", () => {
  const sources = readdirSync(join(ROOT, "packages")).flatMap((name) => {
    const folder = join(ROOT, "packages", name, "src");
    return readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8"));
  });
  const used = namesIn(
    sources.join("\n"),
    /\{([^{}]*)\} (?:from |= await import\()"@metamaps\/core\/internal"/g,
  );
  const offered = namesIn(readFileSync(join(ROOT, "packages/core/src/internal.ts"), "utf8"), /\{([^{}]*)\}/g);
  expect(offered).toContain("CatalogLookup");
  expect(offered.filter((name) => !used.includes(name))).toEqual([]);
});
