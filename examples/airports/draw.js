// Draws airports by longitude and latitude: node examples/airports/draw.js <folder> <picture.png or .svg>
// The folder holds airports.csv and routes.csv from OpenFlights (ODbL), each with a header row.
import { readFile, writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { open, renderMap } from "metamaps";

const [folder, picture = "airports.png"] = process.argv.slice(2);
if (!folder) throw new Error("Give the folder that holds airports.csv and routes.csv.");

const source = await open(folder, { tables: ["airports", "routes"] });
const graph = await source.run(JSON.parse(await readFile(new URL("view.json", import.meta.url), "utf8")));
await source.close();
await writeFile(picture, await renderMap(graph, { format: extname(picture).slice(1) }));
