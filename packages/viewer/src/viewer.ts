import { type LaidOutMap, MetaMapsError, type PlacedNode } from "@metamaps/core";
import { quote, suggest } from "@metamaps/core/internal";
import { buildScene, type SceneNode, whyEmpty } from "@metamaps/renderer-svg/internal";
import type { Viewpoint } from "./canvas/camera.ts";
import { ZOOM_STEP } from "./canvas/gestures.ts";
import { type SelectedNode, Stage, withNeighbourhood } from "./canvas/stage.ts";
import { details } from "./controls/details.ts";
import { button, h } from "./controls/dom.ts";
import { layerControl } from "./controls/layer-control.ts";
import { paintLegend } from "./controls/legend.ts";
import { nameOf } from "./controls/node-button.ts";
import { search } from "./controls/search.ts";
import { CONTROLS, type Control, createShell } from "./controls/shell.ts";
import { tooltipShift } from "./controls/tooltip.ts";
import { shiftToUncover } from "./controls/uncover.ts";

export interface ViewerOptions {
  /** The layer to start on. With none, all layers show. */
  readonly z?: number | undefined;
  /** The controls to show. By default, all. */
  readonly controls?: readonly Control[] | undefined;
  /** The wheel and one finger move the map. By default they scroll the page, and the map takes Ctrl or two fingers. */
  readonly captureScroll?: boolean | undefined;
  readonly onSelect?: ((node: PlacedNode | undefined) => void) | undefined;
  readonly onHover?: ((node: PlacedNode | undefined) => void) | undefined;
  readonly onCamera?: ((camera: Viewpoint) => void) | undefined;
  /** The layer has changed, to none where all show. */
  readonly onZ?: ((z: number | undefined) => void) | undefined;
}

export interface Viewer {
  /** Shows another map, or the same one with other styles, from where the camera is. */
  setMap(map: LaidOutMap): void;
  setZ(z: number | undefined): void;
  /** Brings a node to the middle, and opens its details. With no id it closes them. */
  select(id: string | undefined): void;
  camera(): Viewpoint;
  setCamera(camera: Viewpoint): void;
  /** Where a node is, in pixels from the top left of the container, for a host's own overlay. */
  locate(id: string): { x: number; y: number; r: number } | undefined;
  fit(): void;
  destroy(): void;
}

/** Fills a container, which must have a height, with an interactive map. */
export function createViewer(
  container: HTMLElement,
  initial: LaidOutMap,
  options: ViewerOptions = {},
): Viewer {
  let map = initial;
  let z = options.z;
  let scene = buildScene(initial);
  let selection: SelectedNode | undefined;
  let hasFitted = false;
  let hovered: SceneNode | undefined;

  const { controls = CONTROLS, captureScroll = false } = options;
  const stray = controls.find((name) => !CONTROLS.includes(name));
  if (stray !== undefined)
    throw new MetaMapsError("invalid-option", `There is no control ${quote(stray)}.`, {
      path: ["controls"],
      hint: suggest(String(stray), CONTROLS),
    });
  const shell = createShell(container, controls);
  const onMove = (): void => {
    hover(undefined);
    options.onCamera?.(stage.viewpoint);
  };
  const stage: Stage = new Stage(shell.canvas, scene, { onMove, leavesScroll: !captureScroll });
  const layers = layerControl(setZ);
  const finder = search((matches) => stage.light({ matches }), visit);

  function setMap(next: LaidOutMap): void {
    if (next !== map) scene = buildScene(next);
    map = next;
    shell.dress(scene);
    finder.reset(scene.byImportance);
    hover(undefined);
    setZ(z);
    if (selection) open(nodeWithId(selection.node.source.id));
    resize();
    stage.loadFonts().then(resize);
  }

  function setZ(next: number | undefined): void {
    const isNew = z !== next;
    z = next;
    layers.update(scene.layers, z);
    shell.notice.textContent = whyEmpty(map, z) ?? "";
    stage.show(scene, z);
    if (isNew) options.onZ?.(z);
  }

  function open(node: SceneNode | undefined): void {
    selection = node && withNeighbourhood(node, scene);
    shell.details.replaceChildren(...(selection ? details(selection.node, selection.neighbours, visit) : []));
    shell.details.hidden = !selection;
    shell.details.scrollTop = 0;
    stage.light({ selection });
    uncover();
    options.onSelect?.(node?.source);
  }

  function uncover(): void {
    const shift = selection && shiftToUncover(stage.discOf(selection.node), shell.details, shell.canvas);
    if (shift) stage.panBy(...shift);
  }

  function visit(node: SceneNode | undefined): void {
    if (node && z !== undefined && node.source.z !== z) setZ(node.source.z);
    if (node) stage.centre(node);
    open(node);
  }

  function hover(node: SceneNode | undefined, x = 0, y = 0): void {
    const { canvas, tooltip } = shell;
    if (node !== hovered) {
      hovered = node;
      stage.light({ hovered });
      options.onHover?.(node?.source);
    }
    tooltip.hidden = !node;
    canvas.style.cursor = node ? "pointer" : "";
    if (!node) return;
    tooltip.replaceChildren(h("bdi", {}, nameOf(node)), " ", h("small", {}, node.source.type));
    tooltip.style.translate = tooltipShift([x, y], canvas);
  }

  function resize(): void {
    if (!shell.host.isConnected) return;
    paintLegend(shell.legend, scene, shell.root.clientWidth);
    // A container may have no size until it is first shown.
    if (!hasFitted) fit();
    hasFitted ||= shell.canvas.clientHeight > 0;
    uncover();
    stage.repaint();
  }

  function locate(id: string): { x: number; y: number; r: number } | undefined {
    const node = nodeWithId(id);
    if (!node) return undefined;
    const { x, y, r } = stage.discOf(node);
    const [inner, outer] = [shell.canvas.getBoundingClientRect(), container.getBoundingClientRect()];
    return { x: x + inner.left - outer.left, y: y + inner.top - outer.top, r };
  }

  function setCamera(camera: Viewpoint): void {
    if (!(Number.isFinite(camera.x + camera.y + camera.zoom) && camera.zoom > 0))
      throw new MetaMapsError("invalid-option", "A camera has the numbers x and y, and a zoom above 0.");
    hasFitted = true;
    stage.lookFrom(camera);
  }

  const nodeWithId = (id: string | undefined) => scene.nodes.find(({ source }) => source.id === id);
  const fit = (): void => stage.fit();
  const nodeUnder = ({ offsetX, offsetY }: MouseEvent) => stage.nodeAt(offsetX, offsetY);

  if (controls.includes("layers")) shell.bar.append(layers.element);
  if (controls.includes("search")) shell.bar.append(finder.element);
  shell.zoom.append(
    button("+", "Zoom in", () => stage.zoomBy(ZOOM_STEP)),
    button("−", "Zoom out", () => stage.zoomBy(1 / ZOOM_STEP)),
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
    locate,
    setCamera,
    camera: () => stage.viewpoint,
    select: (id) => visit(nodeWithId(id)),
    destroy() {
      observer.disconnect();
      stage.stop();
      shell.host.remove();
    },
  };
}
