import type { Graph, LaidOutMap } from "@metamaps/core";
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
import type { RenderMapOptions } from "./render.ts";

export async function drawMap(graph: Graph, options: RenderMapOptions): Promise<string | Uint8Array> {
  const { format, signal, onProgress, onWarning } = options;
  const styled = restyle(graph, options);
  const placed = isLaidOut(styled) ? styled : await layOutInBackground(styled, options);
  stopIfCancelled(signal);
  onProgress?.({ stage: "render", message: `Writing ${format.toUpperCase()}` });

  const map = options.redact ? redact(placed) : placed;
  const embedding =
    (format === "html" || format === "json") && embeddingWarning(placed, options.redact === true);
  if (embedding) onWarning?.(embedding);
  const content = format === "json" ? writeBackup(map) : await pictureOf(map, options);
  stopIfCancelled(signal);
  return content;
}

async function pictureOf(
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
