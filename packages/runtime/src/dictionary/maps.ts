import { type Catalog, type Connection, type Graph, MetaMapsError } from "@metamaps/core";
import { disclose } from "@metamaps/core/internal";
import { renderMap } from "../output/render.ts";
import type { DictionaryOptions } from "./options.ts";
import type { Picture } from "./page.ts";

const MOST_MAPS = 4;
/** A map with masked names says little, so it is used only to reach this number. */
const FEWEST_MAPS = 2;

/** The best of the suggested maps, with every personal value masked. */
export async function bestMaps(
  connection: Connection,
  profile: Catalog,
  options: DictionaryOptions,
): Promise<(Picture & { svg: string })[]> {
  const { signal, onProgress, credentials, maxBytes, model, theme, onWarning } = options;
  const call = { signal, onProgress, credentials, maxBytes, profile };
  const [plain, masked]: [Graph[], Graph[]] = [[], []];
  try {
    for (const { view } of await connection.suggest({ ...call, model })) {
      if (plain.length === MOST_MAPS) break;
      const graph = await connection.run(view, call);
      const labels = new Set(graph.nodes.map(({ label }) => label));
      (redacted(graph).nodes.every(({ label }) => labels.has(label)) ? plain : masked).push(graph);
    }
  } catch (error) {
    if (!(error instanceof MetaMapsError) || signal?.aborted) throw error;
    if (error.code !== "empty-source")
      onWarning?.({ code: "no-maps", message: `Maps were left out. ${error.message}` });
  }
  const pictures = [];
  for (const [i, graph] of [...plain, ...masked].slice(0, Math.max(plain.length, FEWEST_MAPS)).entries()) {
    const { title = "Map", description = "" } = redacted(graph).view;
    const svg = await renderMap(graph, { format: "svg", redact: true, theme, signal, onProgress });
    pictures.push({ title, caption: description, path: `maps/map-${i + 1}.svg`, svg });
  }
  return pictures;
}

function redacted(graph: Graph): Graph {
  return disclose(graph, { audience: "picture", redact: true }).graph;
}
