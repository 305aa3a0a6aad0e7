import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { writeNotices } from "./notices.js";

// As CommonJS, a worker starts without Node's loader of ES modules, and so a little sooner.
const FOR_NODE = { format: "cjs", platform: "node", define: { "import.meta.url": "__filename" } };

/** By package: the scripts that it starts or embeds, each bundled into one file. */
const SCRIPTS = [
  ["adapter-sql", "sqlite-worker.cjs", "packages/adapter-sql/src/sqlite/worker.ts", FOR_NODE],
  ["runtime", "layout-worker.cjs", "packages/runtime/src/output/layout-worker.ts", FOR_NODE],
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
    const outfile = `packages/${owner}/dist/assets/${name}`;
    const { metafile } = await build({
      ...options,
      entryPoints: [source],
      outfile,
      bundle: true,
      conditions: ["@metamaps/source"],
      metafile: true,
      logLevel: "warning",
    });
    writeNotices(outfile.replace(/c?js$/, "licences.txt"), Object.keys(metafile.outputs[outfile].inputs));
  }

  const graphiql = "packages/server/dist/assets/graphiql";
  for (const file of GRAPHIQL)
    cpSync(file, join(graphiql, basename(file).replace(/(\.production)?\.min/, "")));
  writeNotices(`${graphiql}.licences.txt`, GRAPHIQL);

  for (const owner of new Set([...SCRIPTS.map(([name]) => name), "server"]))
    cpSync(`packages/${owner}/dist/assets`, "dist/assets", { recursive: true });
}
