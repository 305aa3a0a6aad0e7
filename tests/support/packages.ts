import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./command.ts";

/** Every package that is published, with `metamaps` first. Each `folder` is relative to the root. */
export const PACKAGES = [".", ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}`)].map(
  (folder) => {
    const manifest = JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
    return { name: manifest.name, folder, manifest };
  },
);
