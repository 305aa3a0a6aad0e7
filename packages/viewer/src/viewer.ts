import type { LaidOutMap, PlacedNode } from "@metamaps/core";
import {
  buildScene,
  type Focus,
  focusOn,
  fontStack,
  type Scene,
  type SceneEdge,
  type SceneNode,
  whyEmpty,
} from "@metamaps/renderer-svg/internal";
import { nodeAt, placer } from "./canvas/camera.ts";
import { attachGestures } from "./canvas/gestures.ts";
import { imageCache } from "./canvas/images.ts";
import { paintRing, paintSpotlight } from "./canvas/paint.ts";
import { Screen } from "./canvas/screen.ts";
import { details } from "./controls/details.ts";
import { button, h } from "./controls/dom.ts";
import { layerControl } from "./controls/layer-control.ts";
import { paintLegend } from "./controls/legend.ts";
import { nameOf } from "./controls/node-button.ts";
import { search } from "./controls/search.ts";
import { createShell } from "./controls/shell.ts";

export interface ViewerOptions {
  /** The layer to start on. With none, all layers show. */
  readonly z?: number | undefined;
  readonly onSelect?: ((node: PlacedNode | undefined) => void) | undefined;
}

export interface Viewer {
  /** Shows another map, or the same one with other styles, from where the camera is. */
  setMap(map: LaidOutMap): void;
  setZ(z: number | undefined): void;
  /** Brings a node to the middle, and opens its details. With no id it closes them. */
  select(id: string | undefined): void;
  fit(): void;
  destroy(): void;
}

interface Selection {
  readonly node: SceneNode;
  readonly neighbours: readonly SceneNode[];
  readonly edges: readonly SceneEdge[];
}

/** Fills a container, which must have a height, with an interactive map. */
export function createViewer(
  container: HTMLElement,
  initial: LaidOutMap,
  options: ViewerOptions = {},
): Viewer {
  let map = initial;
  let z = options.z;
  let scene: Scene;
  let focus: Focus;
  let selection: Selection | undefined;
  let hasFitted = false;
  let hovered: SceneNode | undefined;
  let matches: readonly SceneNode[] = [];

  const shell = createShell(container);
  const images = imageCache(repaint);
  const gestures = attachGestures(shell.canvas, () => {
    hover(undefined);
    repaint();
  });
  const screen = new Screen(shell.canvas, (context, frame) => {
    if (matches.length > 0) paintSpotlight(context, frame, matches, []);
    else if (selection)
      paintSpotlight(context, frame, [selection.node, ...selection.neighbours], selection.edges);
    for (const node of [selection?.node, hovered]) if (node) paintRing(context, frame, node);
  });
  const layers = layerControl(setZ);
  const finder = search((found) => {
    matches = found;
    screen.refreshOverlay();
  }, visit);

  function repaint(): void {
    screen.show({ scene, focus, z, camera: gestures.camera(), images });
  }

  function setMap(next: LaidOutMap): void {
    scene = buildScene(next);
    map = next;
    shell.dress(scene);
    finder.reset(scene.byImportance);
    hover(undefined);
    setZ(z);
    if (selection) open(nodeWithId(selection.node.source.id));
    resize();
    // A canvas does not wait for a font, so it is painted again once the font is there.
    const faces = [400, 600].map((weight) => document.fonts.load(`${weight} 12px ${fontStack(scene.theme)}`));
    Promise.allSettled(faces).then(resize);
  }

  function setZ(next: number | undefined): void {
    z = next;
    focus = focusOn(scene, z);
    layers.update(scene.layers, z);
    shell.notice.textContent = whyEmpty(map, z) ?? "";
    repaint();
  }

  function open(node: SceneNode | undefined): void {
    selection = node && selectionOf(node, scene);
    shell.details.replaceChildren(...(selection ? details(selection.node, selection.neighbours, visit) : []));
    shell.details.hidden = !selection;
    shell.details.scrollTop = 0;
    screen.refreshOverlay();
    options.onSelect?.(node?.source);
  }

  function visit(node: SceneNode | undefined): void {
    if (node && z !== undefined && node.source.z !== z) setZ(node.source.z);
    if (node) gestures.centre(node.x, node.y, 0.8 / scene.scale);
    open(node);
  }

  function hover(node: SceneNode | undefined, x = 0, y = 0): void {
    const { canvas, tooltip } = shell;
    if (node !== hovered) screen.refreshOverlay();
    hovered = node;
    tooltip.hidden = !node;
    canvas.style.cursor = node ? "pointer" : "";
    if (!node) return;
    tooltip.replaceChildren(h("bdi", {}, nameOf(node)), " ", h("small", {}, node.source.type));
    const shift = (at: number, room: number): string =>
      at > room / 2 ? `calc(${at - 12}px - 100%)` : `${at + 12}px`;
    tooltip.style.translate = `${shift(x, canvas.clientWidth)} ${shift(y, canvas.clientHeight)}`;
  }

  function resize(): void {
    if (!shell.host.isConnected) return;
    paintLegend(shell.legend, scene, shell.root.clientWidth);
    // A container may have no size until it is first shown.
    if (!hasFitted) fit();
    hasFitted ||= shell.canvas.clientHeight > 0;
    repaint();
  }

  const nodeWithId = (id: string | undefined) => scene.nodes.find(({ source }) => source.id === id);
  const fit = (): void => gestures.fit(scene);
  const nodeUnder = ({ offsetX, offsetY }: MouseEvent): SceneNode | undefined => {
    const place = placer(gestures.camera(), scene.scale);
    const lit = matches.length > 0 ? matches : (selection?.neighbours ?? []);
    return nodeAt(lit, place, offsetX, offsetY) ?? nodeAt(focus.nodes, place, offsetX, offsetY);
  };

  shell.bar.append(layers.element, finder.element);
  shell.zoom.append(
    button("+", "Zoom in", () => gestures.zoomBy(1.5)),
    button("−", "Zoom out", () => gestures.zoomBy(1 / 1.5)),
    button("Fit", "Fit the map", fit),
  );
  shell.canvas.onclick = (event) => open(nodeUnder(event));
  shell.canvas.onpointermove = (event) =>
    hover(event.buttons ? undefined : nodeUnder(event), event.offsetX, event.offsetY);
  shell.canvas.onpointerleave = () => hover(undefined);
  shell.root.addEventListener("keydown", ({ key }) => key === "Escape" && open(undefined));
  const observer = new ResizeObserver(resize);
  observer.observe(shell.root);
  setMap(initial);

  return {
    setMap,
    setZ,
    fit,
    select: (id) => visit(nodeWithId(id)),
    destroy() {
      observer.disconnect();
      screen.stop();
      shell.host.remove();
    },
  };
}

function selectionOf(node: SceneNode, scene: Scene): Selection {
  const edges = scene.edges.filter(({ from, to }) => from === node || to === node);
  const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return {
    node,
    edges,
    neighbours: scene.byImportance.filter((other) => other !== node && linked.has(other)),
  };
}
