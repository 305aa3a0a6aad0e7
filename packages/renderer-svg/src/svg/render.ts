import type { Appearance, Graph, LaidOutMap, Warning } from "@metamaps/core";
import { checkDrawable, checkLayer, isLaidOut } from "../input/check.ts";
import { requireGraph } from "../input/kinds.ts";
import { type LayoutOptions, layout } from "../layout/layout.ts";
import { buildScene, whyEmpty } from "../scene/build.ts";
import type { Scene } from "../scene/scene.ts";
import { writeSvg } from "./document.ts";

export interface RenderOptions extends LayoutOptions {
  /** Draws this layer in full, and its neighbours on other layers as ghosts. With none, all layers are drawn. */
  readonly z?: number | undefined;
  /** In place of the view's own. */
  readonly theme?: Appearance["theme"];
  /** In place of the view's own. */
  readonly stacked?: boolean | undefined;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** Draws a graph as a standalone SVG document. A map that is laid out already keeps its positions. */
export function renderSvg(graph: Graph, options: RenderOptions = {}): string {
  const styled = restyle(graph, options);
  const map = isLaidOut(styled) ? styled : layout(styled, options);
  const scene = buildScene(map);
  for (const warning of drawingWarnings(map, scene, options.z)) options.onWarning?.(warning);
  return writeSvg(map, scene, options.z);
}

/** The graph with the options' look written into its view, and checked. */
export function restyle(graph: Graph, { theme, stacked, z }: RenderOptions): Graph {
  requireGraph(graph);
  const view = {
    ...graph.view,
    ...(theme !== undefined && { theme }),
    ...(stacked !== undefined && { stacked }),
  };
  const styled = { ...graph, view };
  checkLayer(z);
  checkDrawable(styled);
  return styled;
}

export function drawingWarnings(map: LaidOutMap, scene: Scene, z: number | undefined): Warning[] {
  const emptiness = map.nodes.length > 0 && whyEmpty(map, z);
  return [...scene.warnings, ...(emptiness ? [{ code: "empty-layer", message: emptiness }] : [])];
}
