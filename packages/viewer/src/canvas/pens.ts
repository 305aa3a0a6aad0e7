import {
  arrowheads,
  CIRCLE_SIZE,
  type Disc,
  dashesOf,
  fontStack,
  type Mark,
  OUTLINES,
  type Point,
  routeOf,
  type SceneEdge,
  type SceneNode,
  type TextMark,
  type Theme,
} from "@metamaps/renderer-svg/internal";

export type Context = CanvasRenderingContext2D;
/** An image, once it has loaded. */
export type Images = (url: string) => HTMLImageElement | undefined;

// Below this radius in pixels, no shape can be told from a square.
const SPECK = 1.5;

export function traceNode(context: Context, { shape }: SceneNode, { x, y, r }: Disc): void {
  const outline = OUTLINES[shape];
  context.beginPath();
  if (outline) for (const [u, v] of outline) context.lineTo(x + u * r, y + v * r);
  else context.arc(x, y, r * CIRCLE_SIZE, 0, 2 * Math.PI);
}

export function paintNode(context: Context, node: SceneNode, disc: Disc, images: Images): void {
  const { x, y, r } = disc;
  if (r < SPECK) {
    const half = Math.max(0.5, 0.75 * r);
    context.fillRect(x - half, y - half, 2 * half, 2 * half);
    return;
  }
  traceNode(context, node, disc);
  context.fill();
  const image = node.image && r > 5 && images(node.image);
  if (image) paintImage(context, image, x - 0.6 * r, y - 0.6 * r, 1.2 * r, 1.2 * r);
}

function paintImage(
  context: Context,
  image: HTMLImageElement,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const scale = Math.min(width / image.naturalWidth, height / image.naturalHeight);
  const [drawnWidth, drawnHeight] = [image.naturalWidth * scale, image.naturalHeight * scale];
  context.drawImage(
    image,
    x + (width - drawnWidth) / 2,
    y + (height - drawnHeight) / 2,
    drawnWidth,
    drawnHeight,
  );
}

/** In the context's current colour and width. */
export function paintEdge(context: Context, edge: SceneEdge, from: Disc, to: Disc): void {
  const route = routeOf(edge, from, to);
  context.beginPath();
  context.moveTo(...route[0]);
  if (route.length === 2) context.lineTo(...route[1]);
  else context.bezierCurveTo(...route[1], ...route[2], ...route[3]);
  context.stroke();
  if (edge.stroke.arrow === "none") return;
  for (const head of arrowheads(route, edge.stroke)) {
    tracePoints(context, head);
    context.fill();
  }
}

function tracePoints(context: Context, points: readonly Point[]): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
}

export function paintText(context: Context, mark: TextMark, theme: Theme, hasHalo: boolean): void {
  context.font = `${mark.bold ? 600 : 400} ${mark.size}px ${fontStack(theme)}`;
  context.textAlign = mark.anchor === "middle" ? "center" : mark.anchor === "end" ? "right" : "left";
  if (hasHalo) {
    context.strokeStyle = theme.background;
    context.lineWidth = 3;
    context.lineJoin = "round";
    context.strokeText(mark.text, mark.x, mark.y);
  }
  context.fillStyle = mark.color;
  context.fillText(mark.text, mark.x, mark.y);
}

/** `zoom` is the context's own scale, which lines do not grow with. */
export function paintMark(context: Context, mark: Mark, theme: Theme, images: Images, zoom = 1): void {
  context.save();
  if (mark.kind === "text") {
    paintText(context, mark, theme, false);
  } else if (mark.kind === "image") {
    const image = images(mark.url);
    if (image) paintImage(context, image, mark.x, mark.y, mark.width, mark.height);
  } else {
    context.globalAlpha = mark.opacity ?? 1;
    tracePoints(context, mark.points);
    if (mark.closed) context.closePath();
    context.fillStyle = mark.fill ?? "transparent";
    context.fill();
    context.strokeStyle = mark.stroke ?? "transparent";
    context.lineWidth = (mark.width ?? 1) / zoom;
    context.setLineDash(dashesOf(mark.line, mark.width ?? 1).map((length) => length / zoom));
    context.stroke();
  }
  context.restore();
}
