import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { writeNotices } from "./notices.js";

const FOLDER = "packages/viewer/dist/embedded";
const FONT = "packages/viewer/node_modules/@fontsource/exo-2";

/** Writes what a page embeds, as modules that the viewer finds as `#embedded/…`. Gives the files that they hold. */
export async function buildEmbedded() {
  const { outputFiles, metafile } = await build({
    entryPoints: ["packages/viewer/src/page.ts"],
    target: "es2022",
    minify: true,
    bundle: true,
    conditions: ["@metamaps/source"],
    write: false,
    metafile: true,
    logLevel: "warning",
  });
  const script = outputFiles[0].text;
  const subsets = Object.entries(JSON.parse(readFileSync(`${FONT}/unicode.json`, "utf8"))).map(
    ([name, ranges]) => {
      const fileOf = (weight) => readFileSync(`${FONT}/files/exo-2-${name}-${weight}-normal.woff2`, "base64");
      return { ranges, files: { 400: fileOf(400), 600: fileOf(600) } };
    },
  );

  mkdirSync(FOLDER, { recursive: true });
  writeModule("script.js", { script, digest: createHash("sha256").update(script).digest("base64") });
  writeModule("font.js", { subsets });
  const held = [
    `${FONT}/unicode.json`,
    ...Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs)),
  ];
  writeNotices(`${FOLDER}/licences.txt`, held);
  return held;
}

function writeModule(name, values) {
  const lines = Object.entries(values).map(
    ([key, value]) => `export const ${key} = ${JSON.stringify(value)};\n`,
  );
  writeFileSync(`${FOLDER}/${name}`, lines.join(""));
}
