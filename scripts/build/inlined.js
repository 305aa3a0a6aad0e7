import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { writeNotices } from "./notices.js";

/**
 * Some libraries install megabytes, of which we run a few kilobytes. A package's `imports` then names the library for
 * its source, and a file under `dist/inlined` for its users. This writes those files.
 */
export async function buildInlined(name) {
  const folder = `packages/${name}`;
  const { imports = {} } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  for (const { "@metamaps/source": library, default: copy } of Object.values(imports)) {
    if (!copy?.startsWith("./dist/inlined/")) continue;
    const outfile = join(folder, copy);
    const { metafile } = await build({
      stdin: { contents: `export * from "${library}";`, resolveDir: folder },
      outfile,
      bundle: true,
      format: "esm",
      legalComments: "none",
      metafile: true,
      logLevel: "warning",
    });
    writeNotices(outfile.replace(/js$/, "licences.txt"), Object.keys(metafile.inputs));
  }
}
