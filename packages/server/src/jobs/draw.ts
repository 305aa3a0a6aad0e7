import { type Graph, parseBackup, parseJson } from "@metamaps/core";
import { type GraphFormat, type MapFormat, renderMap } from "@metamaps/runtime";
import { type Bytes, bytesOf, textOf } from "../workers/bytes.ts";
import type { JobContext } from "./job.ts";

export interface Drawing {
  readonly format: MapFormat | GraphFormat;
  readonly z?: number | undefined;
  readonly theme?: "metagame" | "light" | undefined;
  readonly stacked?: boolean | undefined;
  readonly redact?: boolean | undefined;
}

export interface DrawInput {
  readonly bytes: Bytes;
  /** A backup came from a client, and is checked here. A graph is our own. */
  readonly kind: "graph" | "backup";
  readonly drawing: Drawing;
}

export async function draw(
  { bytes, kind, drawing }: DrawInput,
  { signal }: JobContext,
): Promise<{ bytes: Bytes }> {
  const text = textOf(bytes);
  const graph = kind === "graph" ? (JSON.parse(text) as Graph) : parseBackup(parseJson(text, "The body"));
  return { bytes: bytesOf(await renderMap(graph, { ...drawing, signal })) };
}
