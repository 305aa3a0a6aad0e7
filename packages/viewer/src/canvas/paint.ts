import {
  type Disc,
  dashesOf,
  type Focus,
  GHOST_OPACITY,
  placeLabels,
  type Scene,
  type SceneEdge,
  type SceneNode,
  type Stroke,
} from "@metamaps/renderer-svg/internal";
import { type Camera, placer } from "./camera.ts";
import { type Context, type Images, paintEdge, paintMark, paintNode, paintText, traceNode } from "./pens.ts";

/** One picture's worth of state. */
export interface Frame {
  readonly scene: Scene;
  readonly focus: Focus;
  readonly camera: Camera;
  readonly images: Images;
  /** A spotlight places labels of its own, so the map under it goes without. */
  readonly isSpotlit: boolean;
}

/** Pixels of line, with each mark counted as a short line, between two chances to stop painting. */
const WORK_PER_SLICE = 100_000;
const COST_OF_A_MARK = 100;
const THIN = 1.3;

/** Paints the whole map. It yields now and then, so that a large one never holds up a gesture. */
export function* paintMap(context: Context, frame: Frame): Generator<void> {
  const { scene, focus, camera, images } = frame;
  const place = placer(camera, scene.scale);
  context.globalAlpha = 1;
  context.fillStyle = scene.theme.background;
  context.fillRect(0, 0, camera.width, camera.height);
  context.save();
  context.transform(camera.k, 0, 0, camera.k, camera.x, camera.y);
  for (const mark of focus.marks) paintMark(context, mark, scene.theme, images, camera.k);
  context.restore();

  let spent = 0;
  let stroke: Stroke | undefined;
  for (const edge of focus.edges) {
    const from = place(edge.from);
    const to = place(edge.to);
    if (!mayCross(from, to, camera)) continue;
    if (edge.stroke !== stroke) {
      stroke = edge.stroke;
      context.strokeStyle = context.fillStyle = stroke.color;
      // A hairline is many times cheaper to paint, so only a style's wider lines get their width.
      context.lineWidth = stroke.width > THIN ? stroke.width : 1 / devicePixelRatio;
      context.setLineDash(dashesOf(stroke.line, stroke.width));
    }
    const ends = Number(isInSight(from, camera)) + Number(isInSight(to, camera));
    const ghostly = focus.isGhost(edge.from) || focus.isGhost(edge.to) ? 0.5 : 1;
    context.globalAlpha = Math.min(1, ghostly * strengthOf(stroke, camera.k, ends));
    paintEdge(context, edge, from, to);
    spent += COST_OF_A_MARK + Math.min(camera.width, Math.abs(from.x - to.x) + Math.abs(from.y - to.y));
    if (spent < WORK_PER_SLICE) continue;
    spent = 0;
    yield;
  }
  context.setLineDash([]);

  for (const node of focus.nodes) {
    const disc = place(node);
    if (!isInSight(disc, camera)) continue;
    context.globalAlpha = node.opacity * (focus.isGhost(node) ? GHOST_OPACITY : 1);
    context.fillStyle = node.color;
    paintNode(context, node, disc, images);
    spent += COST_OF_A_MARK;
    if (spent < WORK_PER_SLICE) continue;
    spent = 0;
    yield;
  }
  if (frame.isSpotlit) return;
  yield;
  paintLabels(context, frame, focus);
}

/** Zooming in thins out the crowd, so edges that were faded come back: most of all those with both ends in sight. */
function strengthOf({ opacity, width }: Stroke, zoom: number, endsInSight: number): number {
  const recovered = Math.min(Math.max(opacity, 0.6), opacity * Math.max(1, zoom) ** (0.45 * endsInSight));
  if (width > THIN) return recovered;
  return recovered * Math.min(THIN, width * Math.sqrt(zoom)) * devicePixelRatio;
}

function paintLabels(context: Context, { scene, camera }: Frame, focus: Focus): void {
  context.globalAlpha = 1;
  const viewport = { width: camera.width, height: camera.height, place: placer(camera, scene.scale) };
  const marks = focus.marks.flatMap((mark) =>
    mark.kind === "text"
      ? {
          ...mark,
          x: mark.x * camera.k + camera.x,
          y: mark.y * camera.k + camera.y,
          size: mark.size * camera.k,
        }
      : [],
  );
  for (const label of placeLabels({ ...focus, marks }, viewport, scene.theme)) {
    paintText(context, label, scene.theme, true);
    if (!label.ring) continue;
    context.beginPath();
    context.arc(label.ring.x, label.ring.y, label.ring.r, 0, 2 * Math.PI);
    context.strokeStyle = scene.theme.text;
    context.lineWidth = 1;
    context.stroke();
  }
}

const MOST_SPOTLIT = 2000;

/** Dims the map, and paints some nodes and edges over it. */
export function paintSpotlight(
  context: Context,
  frame: Frame,
  nodes: readonly SceneNode[],
  edges: readonly SceneEdge[],
): void {
  const { scene, camera, images } = frame;
  const place = placer(camera, scene.scale);
  context.globalAlpha = 0.78;
  context.fillStyle = scene.theme.background;
  context.fillRect(0, 0, camera.width, camera.height);
  context.globalAlpha = 0.8;
  const lit = {
    nodes: nodes.slice(0, MOST_SPOTLIT),
    edges: edges.slice(0, MOST_SPOTLIT),
    marks: [],
    isGhost: () => false,
  };
  for (const edge of lit.edges) {
    context.strokeStyle = context.fillStyle = edge.stroke.color;
    context.lineWidth = Math.max(1, edge.stroke.width);
    paintEdge(context, edge, place(edge.from), place(edge.to));
  }
  context.globalAlpha = 1;
  for (const node of lit.nodes) {
    const { x, y, r } = place(node);
    context.fillStyle = node.color;
    paintNode(context, node, { x, y, r: Math.max(3, r) }, images);
  }
  paintLabels(context, frame, lit);
}

export function paintRing(context: Context, { scene, camera }: Frame, node: SceneNode): void {
  const { x, y, r } = placer(camera, scene.scale)(node);
  traceNode(context, node, { x, y, r: Math.max(3, r) + 3 });
  context.closePath();
  context.strokeStyle = scene.theme.text;
  context.lineWidth = 1.5;
  context.stroke();
}

function isInSight({ x, y, r }: Disc, { width, height }: Camera): boolean {
  return x + r > 0 && y + r > 0 && x - r < width && y - r < height;
}

/** With a margin, since an edge may bend or loop. */
function mayCross(a: Disc, b: Disc, { width, height }: Camera): boolean {
  const margin = 80;
  return (
    Math.max(a.x, b.x) > -margin &&
    Math.max(a.y, b.y) > -margin &&
    Math.min(a.x, b.x) < width + margin &&
    Math.min(a.y, b.y) < height + margin
  );
}
