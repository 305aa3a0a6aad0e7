import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.ts";
import { PACKAGES } from "../support/packages.ts";

test("the packages have one version, and Changesets keeps it so", () => {
  const { fixed } = JSON.parse(readFileSync(join(ROOT, ".changeset/config.json"), "utf8"));
  expect(fixed.map((group) => group.toSorted())).toEqual([PACKAGES.map(({ name }) => name).sort()]);
  expect(new Set(PACKAGES.map(({ manifest }) => manifest.version)).size).toBe(1);
});

test("a package that imports another's internals depends on that very version", () => {
  const uses = PACKAGES.flatMap(({ name, folder, manifest }) => {
    const sources = readdirSync(join(ROOT, folder, "src"), { recursive: true, encoding: "utf8" })
      .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file))
      .map((file) => readFileSync(join(ROOT, folder, "src", file), "utf8"));
    const used = new Set(sources.join("").match(/@metamaps\/[\w-]+(?=\/internal")/g));
    return [...used].map((other) => ({ name, other, range: manifest.dependencies?.[other] }));
  });
  expect(uses.length).toBeGreaterThan(5);
  // The studio is shipped as a bundle.
  expect(uses.filter(({ name, range }) => name !== "@metamaps/studio" && range !== "workspace:*")).toEqual(
    [],
  );
});

test("metamaps asks for the versions that the packages inside it ask for", () => {
  const [root, ...parts] = PACKAGES.map(({ manifest }) => ({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
  }));
  const rangesOf = (name) => [...new Set(parts.flatMap((part) => part[name] ?? []))];
  expect(Object.keys(root).map(rangesOf)).toEqual(Object.values(root).map((range) => [range]));
});
