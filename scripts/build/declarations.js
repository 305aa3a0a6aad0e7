import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

const { dirname, join, relative } = posix;
const EMITTED = "dist/.declarations";
const SPECIFIER = /(?<=(?:from |import\()")(\.{1,2}\/|@metamaps\/)[^"]*(?=")/g;

/** Gives `metamaps` types that stand alone: a copy of each declaration that it reaches, with paths for package names. */
export function gatherDeclarations() {
  const files = new Set(
    readdirSync(EMITTED)
      .filter((file) => file.endsWith(".d.ts"))
      .map((file) => join(EMITTED, file)),
  );
  for (const file of files) {
    const copy = copyOf(file);
    const text = readFileSync(file, "utf8").replace(SPECIFIER, (specifier) => {
      const target = declarationOf(specifier, file);
      files.add(target);
      return `./${relative(dirname(copy), copyOf(target))}`
        .replace(/^\.\/(?=\.\.)/, "")
        .replace(/\.d\.ts$/, ".js");
    });
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, text);
  }
}

function declarationOf(specifier, importer) {
  if (specifier.startsWith(".")) return join(dirname(importer), specifier.replace(/\.[jt]s$/, ".d.ts"));
  const [, name, ...subpath] = specifier.split("/");
  const { exports } = JSON.parse(readFileSync(`packages/${name}/package.json`, "utf8"));
  return join("packages", name, exports[[".", ...subpath].join("/")].types);
}

function copyOf(file) {
  return file.replace(EMITTED, "dist").replace(/^packages\/([^/]+)\/dist/, "dist/types/$1");
}
