import {
  type Disc,
  type Focus,
  focusOn,
  fontStack,
  type Point,
  type Scene,
  type SceneEdge,
  type SceneNode,
} from "@metamaps/renderer-svg/internal";
import { nodeAt, placer, type Viewpoint } from "./camera.ts";
import { attachGestures, type GestureOptions, type Gestures } from "./gestures.ts";
import { imageCache } from "./images.ts";
import { paintRing, paintSpotlight } from "./paint.ts";
import { Screen } from "./screen.ts";

export interface SelectedNode {
  readonly node: SceneNode;
  readonly neighbours: readonly SceneNode[];
  readonly edges: readonly SceneEdge[];
}

/** What stands out from the map. Matches take the place of a selection's neighbours. */
interface Lights {
  readonly selection?: SelectedNode | undefined;
  readonly matches?: readonly SceneNode[] | undefined;
  readonly hovered?: SceneNode | undefined;
}

interface StageOptions extends GestureOptions {
  /** Pixels above and below that `fit` leaves to the host's controls. */
  readonly inset?: number | undefined;
  readonly onMove?: (() => void) | undefined;
}

/** A scene on a canvas, with a camera and no controls. The viewer and the studio each put their own round it. */
export class Stage {
  readonly #gestures: Gestures;
  readonly #screen: Screen;
  readonly #inset: number;
  readonly #images = imageCache(() => this.repaint());
  #scene: Scene;
  #focus: Focus;
  #lights: Lights = {};
  #isFitted = true;
  #isStopped = false;

  constructor(
    canvas: HTMLCanvasElement,
    scene: Scene,
    { inset = 0, onMove, ...gestures }: StageOptions = {},
  ) {
    this.#inset = inset;
    this.#scene = scene;
    this.#focus = focusOn(scene, undefined);
    const moved = (): void => {
      this.#isFitted = false;
      onMove?.();
      this.repaint();
    };
    this.#gestures = attachGestures(canvas, moved, gestures);
    this.#screen = new Screen(canvas, (context, frame) => {
      const { selection, matches = [], hovered } = this.#lights;
      if (matches.length > 0) paintSpotlight(context, frame, matches, []);
      else if (selection)
        paintSpotlight(context, frame, [selection.node, ...selection.neighbours], selection.edges);
      for (const node of [selection?.node, hovered]) if (node) paintRing(context, frame, node);
    });
  }

  /** Whether the camera has stayed where `fit` put it. */
  get isFitted(): boolean {
    return this.#isFitted;
  }

  /** A scene's page depends on all that is on it, so the camera moves to keep the layout where it was. */
  show(scene: Scene, z: number | undefined): void {
    const [before, wasFitted] = [this.#scene, this.#isFitted];
    [this.#scene, this.#focus] = [scene, focusOn(scene, z)];
    if (scene !== before && before.nodes.length > 0) {
      const { x, y, k } = this.#gestures.camera();
      const [then, now, zoom] = [originOf(before), originOf(scene), (k * before.scale) / scene.scale];
      this.#gestures.jump(x + k * then[0] - zoom * now[0], y + k * then[1] - zoom * now[1], zoom);
      this.#isFitted = wasFitted;
    }
    this.repaint();
  }

  /** A canvas does not wait for a font, so it is painted again once the font is there. */
  async loadFonts(): Promise<void> {
    const stack = fontStack(this.#scene.theme);
    await Promise.allSettled([400, 600].map((weight) => document.fonts.load(`${weight} 12px ${stack}`)));
    this.repaint();
  }

  light(lights: Lights): void {
    const before = this.#lights;
    this.#lights = { ...before, ...lights };
    if (hasSpotlight(before) === hasSpotlight(this.#lights)) this.#screen.refreshOverlay();
    else this.repaint();
  }

  repaint(): void {
    if (this.#isStopped) return;
    const camera = this.#gestures.camera();
    const isSpotlit = hasSpotlight(this.#lights);
    this.#screen.show({ scene: this.#scene, focus: this.#focus, camera, images: this.#images, isSpotlit });
  }

  fit(): void {
    this.#gestures.fit(this.#scene, this.#inset);
    this.#isFitted = true;
  }

  centre({ x, y }: SceneNode): void {
    this.#gestures.centre(x, y, 0.8 / this.#scene.scale);
  }

  zoomBy(factor: number): void {
    this.#gestures.zoomBy(factor);
  }

  /** Moves the picture by so many pixels. */
  panBy(right: number, down: number): void {
    const { x, y, k } = this.#gestures.camera();
    this.#gestures.jump(x + right, y + down, k);
  }

  get viewpoint(): Viewpoint {
    const { k, width, height } = this.#gestures.camera();
    const [x, y] = this.toLayout(width / 2, height / 2);
    return { x, y, zoom: k * this.#scene.scale };
  }

  lookFrom({ x, y, zoom }: Viewpoint): void {
    const { width, height } = this.#gestures.camera();
    const [left, top] = originOf(this.#scene);
    const k = zoom / this.#scene.scale;
    this.#gestures.jump(width / 2 - k * left - zoom * x, height / 2 - k * top - zoom * y, k);
  }

  nodeAt(x: number, y: number): SceneNode | undefined {
    const place = placer(this.#gestures.camera(), this.#scene.scale);
    const { selection, matches = [] } = this.#lights;
    const lit = matches.length > 0 ? matches : (selection?.neighbours ?? []);
    return nodeAt(lit, place, x, y) ?? nodeAt(this.#focus.nodes, place, x, y);
  }

  /** Where a node is on the canvas. */
  discOf(node: SceneNode): Disc {
    return placer(this.#gestures.camera(), this.#scene.scale)(node);
  }

  /** A point of the canvas in the coordinates of pins and annotations. It does not hold for a stack. */
  toLayout(canvasX: number, canvasY: number): Point {
    const { x, y, k } = this.#gestures.camera();
    const [left, top] = originOf(this.#scene);
    return [((canvasX - x) / k - left) / this.#scene.scale, ((canvasY - y) / k - top) / this.#scene.scale];
  }

  stop(): void {
    this.#isStopped = true;
    this.#screen.stop();
  }
}

function hasSpotlight({ selection, matches = [] }: Lights): boolean {
  return selection !== undefined || matches.length > 0;
}

function originOf({ nodes: [node], scale }: Scene): Point {
  return node ? [node.x - node.source.x * scale, node.y - node.source.y * scale] : [0, 0];
}

export function withNeighbourhood(node: SceneNode, scene: Scene): SelectedNode {
  const edges = scene.edges.filter(({ from, to }) => from === node || to === node);
  const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return {
    node,
    edges,
    neighbours: scene.byImportance.filter((other) => other !== node && linked.has(other)),
  };
}
