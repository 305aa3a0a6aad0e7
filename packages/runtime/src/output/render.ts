import { type Catalog, type Graph, MetaMapsError } from "@metamaps/core";
import {
  FORMATS,
  type GraphFormat,
  type MapFormat,
  type RenderMapOptions,
  type RenderSchemaOptions,
  SCHEMA_FORMATS,
} from "./formats.ts";

/** The drawing code loads on demand. A caller that is waiting for a source anyway may start that early. */
export function loadMapDrawing(): void {
  // A failure shows when the map is drawn.
  import("./draw-map.ts").catch(() => undefined);
}

/** A graph as the content of a file. It is laid out in a worker, unless it is small or laid out already. */
export function renderMap(graph: Graph, options: RenderMapOptions<"png">): Promise<Uint8Array>;
export function renderMap(graph: Graph, options: RenderMapOptions<"svg" | "html" | "json">): Promise<string>;
export function renderMap(graph: Graph, options: RenderMapOptions<GraphFormat>): Promise<string>;
export function renderMap(
  graph: Graph,
  options: RenderMapOptions<MapFormat | GraphFormat>,
): Promise<string | Uint8Array>;
export async function renderMap(
  graph: Graph,
  options: RenderMapOptions<MapFormat | GraphFormat>,
): Promise<string | Uint8Array> {
  checkFormat(options, FORMATS);
  return (await import("./draw-map.ts")).drawMap(graph, options);
}

/** A catalog's schema diagram as the content of a file. */
export function renderSchema(catalog: Catalog, options: RenderSchemaOptions<"png">): Promise<Uint8Array>;
export function renderSchema(
  catalog: Catalog,
  options: RenderSchemaOptions<"svg" | "html" | "json">,
): Promise<string>;
export function renderSchema(catalog: Catalog, options: RenderSchemaOptions): Promise<string | Uint8Array>;
export async function renderSchema(
  catalog: Catalog,
  options: RenderSchemaOptions,
): Promise<string | Uint8Array> {
  checkFormat(options, SCHEMA_FORMATS);
  return (await import("./draw-schema.ts")).drawCatalog(catalog, options);
}

function checkFormat(options: { readonly format: string } | undefined, formats: readonly string[]): void {
  const format = options?.format;
  if (format && formats.includes(format)) return;
  const message =
    format === undefined ? "No format is given." : `There is no format ${JSON.stringify(format)}.`;
  throw new MetaMapsError("invalid-option", message, {
    path: ["format"],
    hint: `Choose from ${formats.join(", ")}.`,
  });
}
