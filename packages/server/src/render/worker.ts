import { type Graph, MetaMapsError, type Problem, parseBackup, parseJson } from "@metamaps/core";
import { type MapFormat, renderMap } from "@metamaps/runtime";

interface Drawing {
  readonly format: MapFormat;
  readonly z?: number | undefined;
  readonly theme?: "metagame" | "light" | undefined;
  readonly stacked?: boolean | undefined;
  readonly redact?: boolean | undefined;
}

export interface RenderTask {
  /** JSON, which crosses to a thread faster than the objects would. */
  readonly text: string;
  /** A backup came from a client, and is checked here. A graph is our own. */
  readonly kind: "graph" | "backup";
  readonly drawing: Drawing;
}

export type RenderResult = { readonly bytes: Uint8Array } | { readonly problems: readonly Problem[] };

export default async function render({ text, kind, drawing }: RenderTask): Promise<RenderResult> {
  try {
    const graph = kind === "graph" ? (JSON.parse(text) as Graph) : parseBackup(parseJson(text, "The body"));
    const content = await renderMap(graph, drawing);
    return { bytes: typeof content === "string" ? new TextEncoder().encode(content) : content };
  } catch (error) {
    // An error loses its code on the way out of a thread.
    if (error instanceof MetaMapsError) return { problems: error.problems };
    throw error;
  }
}
