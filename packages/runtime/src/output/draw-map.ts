import type { Graph, LaidOutMap } from "@metamaps/core";
import { disclose, disclosureWarning } from "@metamaps/core/internal";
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
import { fontFaces } from "./fonts.ts";
import type { GraphFormat, MapFormat, RenderMapOptions } from "./formats.ts";
import { rasterize } from "./png.ts";

type Options = RenderMapOptions<MapFormat | GraphFormat>;

const AUDIENCES = {
  svg: "picture",
  png: "picture",
  html: "page",
  json: "backup",
  gexf: "page",
  graphml: "page",
} as const;

export async function drawMap(graph: Graph, options: Options): Promise<string | Uint8Array> {
  const { format, signal, onProgress, onWarning } = options;
  const { redact = false } = options;
  if (options.z !== undefined && (format === "gexf" || format === "graphml"))
    onWarning?.({ code: "all-layers", message: `A .${format} file holds every layer. Each node has its z.` });
  const audience = AUDIENCES[format];
  const { graph: allowed, disclosures } = disclose(restyle(graph, options), { audience, redact });
  const map = isLaidOut(allowed) ? allowed : await layOutInBackground(allowed, options);
  stopIfCancelled(signal);
  onProgress?.({ stage: "render", message: `Writing ${format.toUpperCase()}` });

  const embedding = audience !== "picture" && disclosureWarning(disclosures, redact);
  if (embedding) onWarning?.(embedding);
  const content = format === "json" ? writeBackup(map) : await pictureOf(map, options);
  stopIfCancelled(signal);
  return content;
}

async function pictureOf(
  map: LaidOutMap,
  { format, z, maxSide, onWarning }: Options,
): Promise<string | Uint8Array> {
  const scene = buildScene(map);
  if (format === "gexf") return (await import("./exchange/gexf.ts")).writeGexf(scene);
  if (format === "graphml") return (await import("./exchange/graphml.ts")).writeGraphml(scene);
  for (const warning of drawingWarnings(map, scene, z)) onWarning?.(warning);
  if (format === "svg") return writeSvg(map, scene, z, fontFaces);
  if (format === "html") return (await import("@metamaps/viewer/internal/page")).writeHtml(map, scene, z);
  if (hasRemoteImages(scene)) {
    onWarning?.({
      code: "remote-images",
      message: "A PNG leaves out images on the web. Give them as data: URLs to draw them.",
    });
  }
  return rasterize({ ...scene, svg: writeSvg(map, scene, z) }, maxSide);
}

function hasRemoteImages({ nodes, marks }: Scene): boolean {
  const isRemote = (url: string | undefined): boolean => url !== undefined && !url.startsWith("data:");
  return (
    nodes.some(({ image }) => isRemote(image)) ||
    marks.some((mark) => mark.kind === "image" && isRemote(mark.url))
  );
}
