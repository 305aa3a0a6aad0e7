// Draws each view in this folder: node examples/gallery/draw.js [folder for the pictures]
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { open, renderMap } from "metamaps";

const here = fileURLToPath(new URL(".", import.meta.url));
const folder = process.argv[2] ?? join(here, "../../docs/gallery");
const options = { time: { z: 2023 } };

await mkdir(folder, { recursive: true });
const demo = await open({ demo: "demo" });
for (const file of (await readdir(here)).filter((name) => name.endsWith(".json"))) {
  const name = basename(file, ".json");
  const graph = await demo.run(JSON.parse(await readFile(join(here, file), "utf8")));
  await writeFile(join(folder, `${name}.svg`), await renderMap(graph, { format: "svg", ...options[name] }));
}
await demo.close();
