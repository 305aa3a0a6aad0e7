import type { Graph } from "@metamaps/core";
import { disclose, disclosureWarning } from "@metamaps/core/internal";
import { layout, type RenderOptions } from "@metamaps/renderer-svg";
import { buildScene, drawingWarnings, isLaidOut, restyle } from "@metamaps/renderer-svg/internal";
import { writeHtml } from "./write.ts";

export interface HtmlOptions extends RenderOptions {
  /** Masks the fields that look personal or secret, wherever their values appear. */
  readonly redact?: boolean | undefined;
}

/** A graph as one interactive page. It reads no file and needs no DOM, so it works in any bundle. */
export function renderHtml(graph: Graph, options: HtmlOptions = {}): string {
  const { z, redact = false, onWarning } = options;
  const { graph: allowed, disclosures } = disclose(restyle(graph, options), { audience: "page", redact });
  const map = isLaidOut(allowed) ? allowed : layout(allowed, options);
  const scene = buildScene(map);
  for (const warning of [disclosureWarning(disclosures, redact) ?? [], drawingWarnings(map, scene, z)].flat())
    onWarning?.(warning);
  return writeHtml(map, scene, z);
}
