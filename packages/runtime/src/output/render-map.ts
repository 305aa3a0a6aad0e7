import { type Graph, type LaidOutMap, MetaMapsError } from "@metamaps/core";
import type { RenderOptions } from "@metamaps/renderer-svg";
import {
  buildScene,
  drawingWarnings,
  isLaidOut,
  restyle,
  type Scene,
  stopIfCancelled,
  writeSvg,
} from "@metamaps/renderer-svg/internal";
import { layOutInBackground } from "./background-layout.ts";
import { writeBackup } from "./backup.ts";
import { embeddingWarning } from "./exposure.ts";
import { fontFaces } from "./fonts.ts";
import { writeHtml } from "./html.ts";
import { rasterize } from "./png.ts";
import { redact } from "./redact.ts";

const FORMATS = ["svg", "png", "html", "json"] as const;

/** `json` is a backup. */
export type MapFormat = (typeof FORMATS)[number];

export interface RenderMapOptions<Format extends MapFormat = MapFormat> extends RenderOptions {
  readonly format: Format;
  /** Masks the fields that look personal or secret, wherever their values appear. */
  readonly redact?: boolean | undefined;
}

/** A graph as the content of a file. It is laid out in a worker, unless it is small or laid out already. */
export function renderMap(graph: Graph, options: RenderMapOptions<"png">): Promise<Uint8Array>;
export function renderMap(graph: Graph, options: RenderMapOptions<"svg" | "html" | "json">): Promise<string>;
export function renderMap(graph: Graph, options: RenderMapOptions): Promise<string | Uint8Array>;
export async function renderMap(graph: Graph, options: RenderMapOptions): Promise<string | Uint8Array> {
  const { format, signal, onProgress, onWarning } = options;
  checkFormat(format);
  const styled = restyle(graph, options);
  const placed = isLaidOut(styled) ? styled : await layOutInBackground(styled, options);
  stopIfCancelled(signal);
  onProgress?.({ stage: "render", message: `Writing ${format.toUpperCase()}` });

  const map = options.redact ? redact(placed) : placed;
  const embedding =
    (format === "html" || format === "json") && embeddingWarning(placed, options.redact === true);
  if (embedding) onWarning?.(embedding);
  const content = format === "json" ? writeBackup(map) : await draw(map, options);
  stopIfCancelled(signal);
  return content;
}

export function checkFormat(format: MapFormat): void {
  if (FORMATS.includes(format)) return;
  throw new MetaMapsError("invalid-option", `There is no format ${JSON.stringify(format)}.`, {
    path: ["format"],
    hint: `Choose from ${FORMATS.join(", ")}.`,
  });
}

async function draw(
  map: LaidOutMap,
  { format, z, onWarning }: RenderMapOptions,
): Promise<string | Uint8Array> {
  const scene = buildScene(map);
  for (const warning of drawingWarnings(map, scene, z)) onWarning?.(warning);
  if (format === "svg") return writeSvg(map, scene, z, fontFaces);
  if (format === "html") return writeHtml(map, scene, z);
  if (hasRemoteImages(scene)) {
    onWarning?.({
      code: "remote-images",
      message: "A PNG leaves out images on the web. Give them as data: URLs to draw them.",
    });
  }
  return rasterize({ ...scene, svg: writeSvg(map, scene, z) });
}

function hasRemoteImages({ nodes, marks }: Scene): boolean {
  const isRemote = (url: string | undefined): boolean => url !== undefined && !url.startsWith("data:");
  return (
    nodes.some(({ image }) => isRemote(image)) ||
    marks.some((mark) => mark.kind === "image" && isRemote(mark.url))
  );
}
