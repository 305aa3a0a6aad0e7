import { cpSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build } from "esbuild";
import { writeNotices } from "./notices.js";

const FOR_NODE = { format: "esm", platform: "node" };

/** By package: the scripts that it starts or embeds, each bundled into one file. */
const SCRIPTS = [
  ["adapter-sql", "sqlite-worker", "packages/adapter-sql/src/sqlite/worker.ts", FOR_NODE],
  ["runtime", "layout-worker", "packages/runtime/src/output/layout-worker.ts", FOR_NODE],
  ["runtime", "viewer", "packages/viewer/src/page.ts", { target: "es2022", minify: true }],
];

/** GraphiQL is copied ready-made: as a dependency it would bring a hundred packages, and a React of its own. */
const GRAPHIQL = [
  "graphiql/graphiql.min.js",
  "graphiql/graphiql.min.css",
  "react/umd/react.production.min.js",
  "react-dom/umd/react-dom.production.min.js",
].map((file) => `packages/server/node_modules/${file}`);

/** Makes the files that packages find as `#assets/…`. `metamaps` holds them all, under the same names. */
export async function buildAssets() {
  for (const [owner, name, source, options] of SCRIPTS) {
    const outfile = `packages/${owner}/dist/assets/${name}.js`;
    const { metafile } = await build({
      ...options,
      entryPoints: [source],
      outfile,
      bundle: true,
      conditions: ["@metamaps/source"],
      metafile: true,
      logLevel: "warning",
    });
    writeNotices(
      join(dirname(outfile), `${name}.licences.txt`),
      Object.keys(metafile.outputs[outfile].inputs),
    );
  }

  const graphiql = "packages/server/dist/assets/graphiql";
  for (const file of GRAPHIQL)
    cpSync(file, join(graphiql, basename(file).replace(/(\.production)?\.min/, "")));
  writeNotices(`${graphiql}.licences.txt`, GRAPHIQL);

  for (const owner of new Set([...SCRIPTS.map(([name]) => name), "server"]))
    cpSync(`packages/${owner}/dist/assets`, "dist/assets", { recursive: true });
}
