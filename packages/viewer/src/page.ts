// The script of an exported HTML file.
import { createViewer } from "./viewer.ts";

const { map, z } = JSON.parse(document.getElementById("data")?.textContent ?? "{}");
createViewer(document.getElementById("map") ?? document.body, map, { z, captureScroll: true });
